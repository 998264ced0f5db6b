// Those outside vectors whose inputs follow a rule, so that the tests can paint them. outside-digests.json has each
// one's parameters, the digest of its stream, and the encoders that wrote that stream. None of them is this project's.
import fs from 'node:fs';
import { filterTaps } from '../generators/ccsds122/subband-ranges.js';
import { pixelRange } from '../golden-model/image.js';
import { packetOf } from './packets.js';

const digests = JSON.parse(fs.readFileSync(new URL('outside-digests.json', import.meta.url), 'utf8'));

/** For each subband: where its two patterns lie, the second `step` to the right of the first. */
const WORST_CASE_PLACES = {
  LL3: { x: 32, y: 32, step: 64 },
  HL3: { x: 160, y: 32, step: 64 },
  LH3: { x: 32, y: 96, step: 64 },
  HH3: { x: 160, y: 96, step: 64 },
  HL2: { x: 16, y: 144, step: 32 },
  LH2: { x: 80, y: 144, step: 32 },
  HH2: { x: 144, y: 144, step: 32 },
  HL1: { x: 16, y: 176, step: 32 },
  LH1: { x: 80, y: 176, step: 32 },
  HH1: { x: 144, y: 176, step: 32 },
};

/** White where a subband's filter has a positive tap, and beside that where it has a negative one. */
function worstCase({ min, max }) {
  const LINE = 128;
  const patterns = Object.entries(WORST_CASE_PLACES).map(([subband, place]) => {
    const [across, down] = [0, 1].map((pass) => {
      const taps = filterTaps(LINE, Number(subband[2]), subband[pass]);
      return (offset) => taps[taps.length / 2][LINE / 2 + offset] ?? 0;
    });
    return (x, y) => (across(x - place.x) - across(x - place.x - place.step)) * down(y - place.y);
  });
  return (x, y) => (patterns.some((tap) => tap(x, y) > 0) ? max : min);
}

/** From the range of a pixel, the pixel at each position. */
// prettier-ignore
const IMAGES = {
  black: ({ min }) => () => min,
  white: ({ max }) => () => max,
  minusOne: () => () => -1,
  checker: ({ min, max }) => (x, y) => ((x + y) % 2 ? max : min),
  tiles: ({ min, max }) => (x, y) => ((((x + 4) >> 3) + ((y + 4) >> 3)) % 2 ? max : min),
  impulse: ({ max }) => (x, y) => (x === 21 && y === 19 ? max : 0),
  faint: () => (x, y) => ({ '57,3': 1001, '13,9': 1001, '43,21': 999 })[`${x},${y}`] ?? 1000,
  step: () => (x) => (x < 32 ? -1 : 0),
  ramp: () => (x, y) => 3 * x + y,
  worstCase,
};

export const PAINTED_IMAGES = digests.ccsds122.map(({ input, shape, ...entry }) => ({
  ...entry,
  paint() {
    const { width, height } = shape;
    const pixel = IMAGES[input](pixelRange(shape));
    const pixels = new Int32Array(width * height).map((_, i) => pixel(i % width, Math.floor(i / width)));
    return { ...shape, pixels };
  },
}));

const bit = (position: number) => 1n << BigInt(position);

/** Run lengths at both ends of each length of counter code. */
const SHORT_RUNS = [1, 2, 3, 32, 33, 34, 35, 64, 65, 66, 67, 68, 128, 129, 130, 131, 132, 196];
const LONG_RUNS = [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15].flatMap((n) => [2 ** n + 1, 2 ** n + 2]);

/** What is left at time t of flips that start at `first` and follow every `period` packets. */
const flipped = (flips: bigint[], t: number, first: number, period: number) =>
  flips.filter((_, i) => first + i * period <= t).reduce((a, b) => a ^ b, 0n);

/** The packet of each time index, as a number. */
const PACKETS = {
  zeros: () => 0n,
  ones: () => -1n,
  counter: (t) => BigInt(2 ** 31 - 150 + t),
  toggle: (t) => (t % 2 === 1 && (t < 12 || t > 30) ? -1n : 0n),
  expand: (t) => BigInt(`0x${'0356'[t % 4].repeat(64)}`),
  /** Each run alone, and then after a change in bit 3. At the end, one change in the packet's first bit. */
  shortRuns(t) {
    if (t >= 110) return t < 112 ? 0n : bit(199);
    const flips = SHORT_RUNS.flatMap((run) => [bit(run - 1), bit(3) | bit(3 + run)]);
    return flipped(flips, t, 2, 3);
  },
  longRuns(t) {
    const flips = [...LONG_RUNS, 65535].map((run) => bit(run - 1));
    return flipped(flips, t, 1, 2);
  },
};

export const PAINTED_PACKETS = digests.ccsds124.map(({ input, shape: { packetBits, count }, ...entry }) => ({
  ...entry,
  paint() {
    const packets = Array.from({ length: count }, (_, t) => {
      const digits = BigInt.asUintN(packetBits, PACKETS[input](t)).toString(2);
      return packetOf(packetBits, (i) => digits[digits.length - 1 - i] === '1');
    });
    return { packetBits, bytes: Buffer.concat(packets) };
  },
}));
