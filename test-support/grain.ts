// Images drawn as wavelet coefficients, so that over many seeds every code option wins, ties, and meets its rarest symbols.
import { BLOCK_SIZE, blockCount, scatterBlocks } from '../golden-model/ccsds122/blocks.js';
import { inverseDwt } from '../golden-model/ccsds122/dwt.js';
import { pixelRange } from '../golden-model/image.js';
import { Dice } from '../sweep/dice.js';

const [WIDTH, HEIGHT] = [64, 48];
const BLOCKS = blockCount({ width: WIDTH, height: HEIGHT });
/** Clear of the image's edges. */
const SPECK_BLOCK = 19;

export function grainImage({ bitDepth, signed, dwt = 'integer' }, seed: number) {
  const dice = new Dice(seed);
  const within = (bits) => dice.between(-(2 ** bits), 2 ** bits - 1);
  // Small values tie most often.
  const most = dice.chance(0.5) ? bitDepth : Math.min(bitDepth, 5);
  const [dcBits, acBits] = [dice.between(0, most - 1), dice.between(0, Math.max(0, most - 3))];
  const level = (signed ? 0 : 2 ** dcBits) + (dice.chance(0.5) ? 0 : 2 ** dice.between(0, bitDepth - 1));
  const [usual, odd] = dice.list(2, () => 2 ** (-dice.between(0, 16) / 2));
  // The float filter has a gain of 8 for the DC coefficient.
  const gain = dwt === 'float' ? 8 : 1;

  const blocks = dice.list(BLOCKS, () => {
    const density = dice.chance(0.1) ? odd : usual;
    const ac = dice.list(BLOCK_SIZE - 1, () => (dice.chance(density) ? within(acBits) : 0));
    return [gain * (level + within(dcBits)), ...ac];
  });
  return imageOf({ bitDepth, signed, dwt }, blocks);
}

/** A flat image, but for one coefficient of one block. */
export function speckImage(config, member: number, value: number) {
  const level = config.signed ? 0 : 2 ** (config.bitDepth - 1);
  const blocks = Array.from({ length: BLOCKS }, () => [level, ...Array(BLOCK_SIZE - 1).fill(0)]);
  blocks[SPECK_BLOCK][member] = value;
  return imageOf(config, blocks);
}

function imageOf({ bitDepth, signed, dwt }, blocks: number[][]) {
  const { min, max } = pixelRange({ bitDepth, signed });
  const coefficients = { width: WIDTH, height: HEIGHT, values: new Int32Array(WIDTH * HEIGHT) };
  scatterBlocks(coefficients, 0, Int32Array.from(blocks.flat()));
  const values = dwt === 'float' ? Float64Array.from(coefficients.values) : coefficients.values;
  const exact = inverseDwt({ ...coefficients, values }, dwt);
  const pixels = Int32Array.from(exact, (value) => Math.max(min, Math.min(max, Math.round(value))));
  return { width: WIDTH, height: HEIGHT, bitDepth, signed, pixels };
}
