import * as z from 'zod/mini';
import { CODE_WORD_BITS, MAX_IMAGE_WIDTH } from '../../golden-model/ccsds122/parameters.js';
import { MAX_BANDS } from '../../golden-model/cube.js';
import { MAX_THETA } from '../../golden-model/pot/bounds.js';
import {
  DEFAULT_REGION_LINES,
  MAX_POT_DEPTH,
  MAX_REGION_LINES,
  T_BITS,
} from '../../golden-model/pot/format.js';
import { TRAININGS } from '../../golden-model/pot/parameters.js';
import { CODER_KEYS } from '../ccsds122/keys.js';
import { boolean, derived, integer, key, oneOf, onPort } from '../config/key.js';

const theta = {
  schema: z.union([z.literal('auto'), integer(1, MAX_THETA).schema]),
  allowed: `auto, or 1 to ${MAX_THETA}`,
};
const means = { schema: z.array(z.int()), allowed: 'a list of sample values, one a band', list: true };
const t = {
  schema: z.array(z.number().check(z.gte(-1), z.lte(1))),
  allowed: 'a list from -1 to 1, one an operation',
  list: true,
};
const side = {
  ...integer(1, MAX_IMAGE_WIDTH),
  allowed: `1 to ${MAX_IMAGE_WIDTH}; at least 17 for multispectral`,
};

// prettier-ignore
export const CUBE_KEYS = {
  ...CODER_KEYS,
  bitDepth: derived('hardware', integer(1, MAX_POT_DEPTH), "that of the file's data type, with its sign", 'Bits in a sample, before the transform.'),
  maxWidth: derived('hardware', side, "the cube's width", 'The widest cube that the core takes.'),
  dwt: key('hardware', oneOf('integer'), 'integer', 'The 9/7 wavelet filter.'),
  codeWordBits: key('hardware', oneOf(...CODE_WORD_BITS), 8, 'A segment is padded to whole words of this size.'),
  bands: derived('hardware', integer(1, MAX_BANDS), "the cube's", 'Spectral bands.'),
  interleave: key('hardware', oneOf('bip', 'bil'), 'bip', "The order in which a cube reaches the core, whatever the file's: pixel after pixel, or each band's line in turn."),
  variant: key('hardware', oneOf('isorange', 'original'), 'isorange', 'The isorange POT adds 3 bits. The original adds 1, and half a bit a level.'),
  theta: key('hardware', theta, 'auto', 'Fraction bits of a weight. auto takes the least that guarantees the range.'),
  allowLowTheta: key('hardware', boolean, false, 'Accept a smaller theta, and widen the outputs to stay lossless.'),
  tBits: key('hardware', integer(T_BITS.min, T_BITS.max), T_BITS.usual, 'Bits of t. The weight table has 2^tBits entries.'),
  training: key('hardware', oneOf(...TRAININGS), TRAININGS[0], 'Where means and t come from. region is for software only.'),
  regionLines: key('hardware', integer(0, MAX_REGION_LINES), DEFAULT_REGION_LINES, 'Lines that share their means and t. 0 is the whole cube, which external always takes.'),
  table: key('hardware', oneOf('logic', 'block'), 'logic', 'Asks synthesis to build the weight table from logic or from block ROM.'),
  operation: key('hardware', oneOf('balanced', 'unbalanced'), 'balanced', 'The table that pot-lut holds.'),

  means: derived('run-time', means, 'trained on the input', 'What verify loads and encode uses when training is external.'),
  t: derived('run-time', t, 'trained on the input', 'The same for t, level by level from the left.'),

  width: onPort(derived('files', side, 'none', 'The width of a raw cube, which lies band after band.')),
  height: onPort(derived('files', integer(1, 2 ** 32 - 1), "from the file's size", 'The height of a raw cube.')),
  rate: { ...CODER_KEYS.rate, help: 'The most bits a sample, headers included, shared out for the least error. The hardware needs rateControl for it.' },
};
