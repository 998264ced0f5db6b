// Each design takes Verilator some ten seconds to build, so the tests share these few.
export const CORES = {
  small: { bitDepth: 8, maxWidth: 136, maxBlocksPerSegment: 192 },
  tight: { bitDepth: 12, maxWidth: 64 },
  wide: { bitDepth: 16, maxWidth: 1024 },
  signed: { bitDepth: 16, signed: true, maxWidth: 256, maxBlocksPerSegment: 96, outputBits: 128 },
  odd: {
    bitDepth: 5,
    signed: true,
    maxWidth: 201,
    maxBlocksPerSegment: 17,
    codeWordBits: 24,
    outputBits: 24,
    customWeights: [3, 1, 2, 1, 2, 3, 0, 2, 1, 0],
  },
  four: { bitDepth: 8, maxWidth: 136, maxBlocksPerSegment: 192, pixelsPerClock: 4, outputBits: 64 },
  eight: {
    bitDepth: 8,
    maxWidth: 136,
    maxBlocksPerSegment: 40,
    pixelsPerClock: 8,
    coders: 2,
    outputBits: 64,
  },
  float: { bitDepth: 10, signed: true, maxWidth: 75, pixelsPerClock: 2, dwt: 'float' },
  tiny: {
    bitDepth: 1,
    maxWidth: 17,
    codeWordBits: 32,
    outputBits: 8,
    customWeights: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1],
  },
};

export const PACKET_CONFIGS = {
  csa: { core: 'ccsds124', packetBits: 1168 },
  bit: { core: 'ccsds124', packetBits: 1, inputBits: 64, outputBits: 64 },
  narrow: {
    core: 'ccsds124',
    packetBits: 203,
    inputBits: 8,
    outputBits: 8,
    initialMask: '00ff'.repeat(12) + '10a0',
  },
  odd: { core: 'ccsds124', packetBits: 333, inputBits: 56, outputBits: 24 },
  whole: { core: 'ccsds124', packetBits: 96, inputBits: 24, outputBits: 128 },
  longest: { core: 'ccsds124', packetBits: 65535, inputBits: 40 },
};

const pot = (bands, keys = {}) => ({ core: 'pot', bands, bitDepth: 12, maxWidth: 40, ...keys });

/** Every count from 1 to 9, which has each kind of unpaired input, with the other keys spread over them. */
export const POT_CONFIGS = [
  pot(1, { bitDepth: 1, regionLines: 1 }),
  pot(2, { bitDepth: 16, signed: true, regionLines: 2 }),
  pot(3, { bitDepth: 3, tBits: 4, regionLines: 3 }),
  pot(4, { variant: 'original', regionLines: 1 }),
  pot(5, { bitDepth: 8, training: 'external' }),
  pot(6, { bitDepth: 8, tBits: 12, theta: 12, table: 'block' }),
  pot(7, { theta: 2, allowLowTheta: true, maxWidth: 8, regionLines: 5 }),
  pot(8, { bitDepth: 16, variant: 'original', training: 'external' }),
  pot(9, { bitDepth: 16, regionLines: 4 }),
  pot(33, { bitDepth: 13, signed: true, training: 'external', maxWidth: 12 }),
];

export const MULTISPECTRAL_CONFIGS = [
  {
    core: 'multispectral',
    bands: 3,
    bitDepth: 16,
    maxWidth: 70,
    maxBlocksPerSegment: 21,
    regionLines: 3,
    outputBits: 64,
  },
  {
    core: 'multispectral',
    bands: 2,
    bitDepth: 7,
    signed: true,
    maxWidth: 160,
    training: 'external',
    codeWordBits: 16,
  },
];

/** Between them they have every RAM and every state machine. */
export const GUARDED_CONFIGS = [
  { core: 'ccsds122', bitDepth: 6, maxWidth: 24, coders: 2, ecc: 'secded' },
  { core: 'ccsds124', packetBits: 203, inputBits: 16, ecc: 'secded', reset: 'async-low' },
  { core: 'multispectral', bands: 3, bitDepth: 4, maxWidth: 17, tBits: 4, regionLines: 2, ecc: 'secded' },
];

/** One of each core, with packets that end inside a beat, on one, and several times within one. */
export const RATE_CORES = {
  image: { bitDepth: 12, maxWidth: 200, maxBlocksPerSegment: 70, rateControl: true },
  wide: {
    bitDepth: 7,
    signed: true,
    maxWidth: 136,
    pixelsPerClock: 4,
    codeWordBits: 24,
    outputBits: 64,
    rateControl: true,
  },
  cube: {
    core: 'multispectral',
    bands: 5,
    bitDepth: 10,
    maxWidth: 136,
    maxBlocksPerSegment: 30,
    regionLines: 5,
    codeWordBits: 16,
    rateControl: true,
  },
};

export const PACKETIZED = {
  image: { bitDepth: 8, maxWidth: 40, packetizer: true, packetBytes: 61, outputBits: 24 },
  vectors: { core: 'ccsds124', packetBits: 96, packetizer: true, packetBytes: 13, outputBits: 128 },
  bytes: {
    core: 'ccsds124',
    packetBits: 96,
    packetizer: true,
    packetBytes: 16,
    outputBits: 8,
    ecc: 'secded',
    reset: 'async-low',
    axiLite: true,
  },
  cube: {
    core: 'multispectral',
    bands: 3,
    bitDepth: 6,
    maxWidth: 24,
    tBits: 4,
    packetizer: true,
    packetBytes: 48,
  },
};

const external = (keys) => ({ ...keys, memory: 'external' });

/** Between them they have each width of the bus, each size of a sample's slot, and words both wider and narrower than a beat. */
export const EXTERNAL_CORES = {
  /** Three lanes of columns. */
  wide: external({ bitDepth: 7, maxWidth: 2100, maxBlocksPerSegment: 300, axiBits: 256 }),
  fast: external({ ...CORES.float, pixelsPerClock: 2, rateControl: true, axiBits: 32, reset: 'async-low' }),
  cube: external({
    core: 'multispectral',
    bands: 3,
    bitDepth: 16,
    maxWidth: 70,
    maxBlocksPerSegment: 70,
    regionLines: 3,
    interleave: 'bil',
    rateControl: true,
    axiBits: 64,
  }),
  packets: external({ core: 'multispectral', bands: 2, bitDepth: 10, maxWidth: 131, packetizer: true }),
  pot: external(pot(5, { bitDepth: 8, maxWidth: 140, interleave: 'bil', training: 'external' })),
};

export const BY_LINE_POT = pot(3, { interleave: 'bil', regionLines: 2 });

/** Between them they use every template, in each of its main forms. */
export const EVERY_MODULE = [
  { ...GUARDED_CONFIGS[0], axiLite: true },
  CORES.four,
  CORES.float,
  ...['dwt', 'bpe', 'line-fifo'].map((core) => ({ ...CORES.odd, core })),
  ...['ccsds124', 'pocket-mask'].map((core) => ({ ...PACKET_CONFIGS.narrow, core })),
  { core: 'pot-lut', theta: 4, tBits: 4 },
  POT_CONFIGS[4],
  GUARDED_CONFIGS[2],
  { ...CORES.tight, input: 'video', columnCorrection: true, ecc: 'secded' },
  PACKETIZED.image,
  PACKETIZED.bytes,
  ...Object.values(RATE_CORES),
  EXTERNAL_CORES.wide,
  EXTERNAL_CORES.cube,
  BY_LINE_POT,
];
