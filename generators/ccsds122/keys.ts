import * as z from 'zod/mini';
import { MAX_PRECISION, MIN_PRECISION } from '../../golden-model/ccsds122/fixed-filter.js';
import {
  ALL_WORD_BITS,
  deepestPixel,
  DEFAULT_PARAMETERS as DEFAULTS,
  MAX_IMAGE_WIDTH,
  MAX_SEGMENT_BLOCKS,
  MAX_SEGMENT_BYTES,
  MIN_IMAGE_SIDE,
  MIN_SEGMENT_BLOCKS,
  MIN_SEGMENT_BYTES,
} from '../../golden-model/ccsds122/parameters.js';
import { SUBBANDS } from '../../golden-model/ccsds122/subbands.js';
import {
  apid,
  boolean,
  commonKeys,
  derived,
  framing,
  integer,
  key,
  oneOf,
  onPort,
  secondaryHeaderBytes,
} from '../config/key.js';
import { CORRECTION_KEYS } from '../correction/keys.js';
import { FIXING_KEYS } from '../fixed-settings/keys.js';
import { MEMORY_KEYS } from '../memory/keys.js';
import { VIDEO_KEYS } from '../video/keys.js';
import { PACKETIZER_KEYS } from '../packetizer/keys.js';

export const MAX_PIXELS_PER_CLOCK = 8;

export const DEFAULT_PRECISION = 12;

const weights = {
  schema: z.nullable(z.array(integer(0, 3).schema).check(z.length(SUBBANDS.length))),
  allowed: 'null, or ten exponents from 0 to 3',
};
const segmentBlocks = {
  // The least image has 9 blocks. Whether a given one fits is checked with the image.
  schema: integer(9, MAX_SEGMENT_BLOCKS).schema,
  allowed: `${MIN_SEGMENT_BLOCKS} to ${MAX_SEGMENT_BLOCKS}, or fewer if that holds the whole image`,
};
const byteLimit = {
  schema: z.union([z.literal(0), integer(MIN_SEGMENT_BYTES, MAX_SEGMENT_BYTES).schema]),
  allowed: `0, or ${MIN_SEGMENT_BYTES} to ${MAX_SEGMENT_BYTES} in whole code words`,
};
const imageWidth = integer(MIN_IMAGE_SIDE, MAX_IMAGE_WIDTH);

const bitDepth = {
  ...integer(1, deepestPixel({ dwt: 'float', signed: true })),
  allowed: '1 to 16; in software to 25, or with the float DWT 27 unsigned and 28 signed',
};
const rate = { schema: z.number().check(z.positive()), allowed: 'a number above 0' };

/** The keys that the cube cores have too. */
// prettier-ignore
export const CODER_KEYS = {
  ...commonKeys,
  ...PACKETIZER_KEYS,
  bitDepth: derived('hardware', bitDepth, "the file's", 'Bits in a pixel.'),
  signed: key('hardware', boolean, false, "Pixels are in two's complement."),
  maxWidth: derived('hardware', imageWidth, "the image's width", 'The widest image that the core takes.'),
  maxBlocksPerSegment: derived('hardware', integer(MIN_SEGMENT_BLOCKS, MAX_SEGMENT_BLOCKS), 'one strip, at least 16', 'The largest segment that the core holds.'),
  pixelsPerClock: key('hardware', oneOf(1), 1, 'Samples in an input beat.'),
  dwt: key('hardware', oneOf('integer', 'float'), 'integer', 'The 9/7 wavelet filter. float is never lossless.'),
  codeWordBits: key('hardware', oneOf(...ALL_WORD_BITS), 8, 'A segment is padded to whole words of this size. Above 32 is for software only.'),
  customWeights: key('hardware', weights, null, `Subband weights as powers of two, for ${SUBBANDS.join(' ')}.`),
  rateControl: key('hardware', boolean, false, 'Meet rate in one pass, in hardware. encode then gives the same bytes.'),
  ...VIDEO_KEYS,
  ...MEMORY_KEYS,

  rate: onPort(derived('run-time', rate, 'none', 'The most bits a pixel, headers included. The hardware needs rateControl for it.')),
  blocksPerSegment: onPort(derived('run-time', segmentBlocks, 'one strip, at least 16, at most maxBlocksPerSegment', 'S: blocks of 8 x 8 pixels in a segment.')),
  segByteLimit: onPort(key('run-time', byteLimit, DEFAULTS.segByteLimit, 'The most bytes in a segment, header included. 0 stands for 2^27.')),
  dcStop: onPort(key('run-time', boolean, DEFAULTS.dcStop, 'End each segment after the DC coefficients.')),
  bitPlaneStop: onPort(key('run-time', integer(0, 31), DEFAULTS.bitPlaneStop, 'The last bit plane to code.')),
  stageStop: onPort(key('run-time', integer(1, 4), DEFAULTS.stageStop, 'The last stage of that plane. The port and the header hold one less.')),
  useFill: onPort(key('run-time', boolean, DEFAULTS.useFill, 'Fill each segment with zeros up to segByteLimit, which must not be 0.')),
  optDcSelect: onPort(key('run-time', boolean, DEFAULTS.optDcSelect, 'Optimum k for the DC coefficients; false uses the heuristic.')),
  optAcSelect: onPort(key('run-time', boolean, DEFAULTS.optAcSelect, 'Optimum k for the block depths; false uses the heuristic.')),
  headerParts: onPort(key('run-time', oneOf('first', 'all'), DEFAULTS.headerParts, 'The segments that carry header parts 2 to 4. With framing or packetizer the default is all.')),

  width: onPort(derived('files', imageWidth, 'none', 'The width of a raw image.')),
  height: onPort(derived('files', integer(MIN_IMAGE_SIDE, 2 ** 32 - 1), "from the file's size", 'The height of a raw image, or of one whose stream may be cut off.')),
  byteOrder: key('files', oneOf('big', 'little'), 'big', 'The byte order of raw samples, read or written.'),
  streamApid: onPort(derived('files', apid, '0; to decode, that of the first packet', "The APID of the stream's space packets. With packetizer, it is on cfg_apid.")),
  secondaryHeaderBytes,
  headerBytes: derived('files', integer(0, 2 ** 32 - 1), 'none', 'Bytes to pass over at the start of a raw input. With it, a label is not read.'),
};

// prettier-ignore
export const IMAGE_KEYS = {
  ...CODER_KEYS,
  pixelsPerClock: key('hardware', oneOf(1, 2, 4, MAX_PIXELS_PER_CLOCK), 1, 'Pixels in an input beat.'),
  coders: derived('hardware', integer(1, 8), 'enough for lossless noise of that depth', 'Bit-plane coders, which take the segments in turn.'),
  dwtPrecision: derived('hardware', integer(MIN_PRECISION, MAX_PRECISION), `${DEFAULT_PRECISION} in hardware, and double precision for encode`, "Bits after the point in the float filter's factors. Raise it for over 4 bits a pixel."),
  ...FIXING_KEYS,
  ...CORRECTION_KEYS,
  band: derived('files', integer(1, 2 ** 31 - 1), 'the only one', 'The band to take from a file of several, counting from 1.'),
  transpose: key('files', boolean, false, 'For encode: code the transposed image, and set TransposeImg so that decoders turn it back.'),
  framing: key('files', framing, 'none', 'How segments lie in a stream. With space packets, a damaged one costs only its own region.'),
};
