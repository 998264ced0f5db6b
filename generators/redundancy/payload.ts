// The registers that `redundancy: parity` leaves without a twin. Any that is not listed here has one.
import type { ModuleContexts } from '../templates/contexts.js';

type Template = keyof ModuleContexts;

const ALL = ['.+'];

/**
 * They hold samples, coefficients or finished code bits on their way through. With a wrong sample the core does what it would
 * do for another image, and a code bit steers nothing, so neither can outlast its image. Symbols and lengths are no payload:
 * a wrong one could overfill a buffer that is sized for the longest code. Each entry is a pattern for a whole name.
 */
export const PAYLOAD: Partial<Record<Template, string[]>> = {
  'correction/lane': ALL,
  'dwt/framer': ['beat_pixel_q', 'last_pixel_q'],
  'dwt/rows': ['even_in_q', 'before_\\d+_q', 'sample_\\d+_q'],
  'dwt/columns': ['data_q', 'odd_after_q', 'out_even\\w*', 'out_odd\\w*'],
  'dwt/lifting': ['held'],
  'dwt/integer_filter': ALL,
  'dwt/float_filter': ALL,
  'dwt/interleaver': ['high_q'],
  'dwt/level': ['ll_q', 'lh_q'],
  'bpe/store': ['hl_q', 'lh_q', 'hh_q', 'read_q'],
  'bpe/plane_reader': ['coefficients_q', 'kept_q'],
  'bpe/slicer': ['signs'],
  'bpe/lanes': ['signs_\\d_q', '\\w+_signs', 'refine_bits'],
  'bpe/codewords': ['\\w+_code_q', '\\w+_id_q', '\\w+_signs_q'],
  'bpe/joiner': ['chunk_data_q'],
  'common/concat': ['node\\d+_q'],
  'common/extractor': ['group\\d+_q'],
  'common/packer': ['chunk_q', 'placed_q', 'spilled_q', 'out_data'],
  'pot/engine': ['x', 'y'],
  'pot/operation': ALL,
};

export const isNamed = (register: string, pattern: string): boolean =>
  new RegExp(`^${pattern}$`).test(register);

export function isPayload(template: Template, register: string): boolean {
  return PAYLOAD[template]?.some((pattern) => isNamed(register, pattern)) ?? false;
}
