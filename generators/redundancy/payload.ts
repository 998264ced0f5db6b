// The registers that `redundancy: parity` leaves without a twin. Any that is not listed here has one.
import type { ModuleContexts } from '../templates/contexts.js';

type Template = keyof ModuleContexts;

const ALL = /./;

/**
 * They hold samples, coefficients or finished code bits on their way through. With a wrong sample the core does what it would
 * do for another image, and a code bit steers nothing, so neither can outlast its image. Symbols and lengths are no payload:
 * a wrong one could overfill a buffer that is sized for the longest code.
 */
export const PAYLOAD: Partial<Record<Template, RegExp>> = {
  'correction/lane': ALL,
  'dwt/framer': /^(beat|last)_pixel_q$/,
  'dwt/rows': /^(even_in|before_\d+|sample_\d+)_q$/,
  'dwt/columns': /^(data_q|odd_after_q|out_(even|odd)\w*)$/,
  'dwt/lifting': /^held$/,
  'dwt/integer_filter': ALL,
  'dwt/float_filter': ALL,
  'dwt/interleaver': /^high_q$/,
  'dwt/level': /^l[lh]_q$/,
  'bpe/store': /^(hl|lh|hh|any\d+)_q$/,
  'bpe/plane_reader': /^(coefficients|kept)_q$/,
  'bpe/slicer': /^signs$/,
  'bpe/lanes': /^(signs_\d_q|\w+_signs|refine_bits)$/,
  'bpe/codewords': /^\w+_(code|id|signs)_q$/,
  'bpe/joiner': /^chunk_data_q$/,
  'common/concat': /^node\d+_q$/,
  'common/extractor': /^group\d+_q$/,
  'common/packer': /^(chunk_q|placed_q|spilled_q|out_data)$/,
  'pot/engine': /^[xy]$/,
  'pot/operation': ALL,
};

export function isPayload(template: Template, register: string): boolean {
  return PAYLOAD[template]?.test(register) ?? false;
}
