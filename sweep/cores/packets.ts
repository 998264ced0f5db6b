import type { PacketCoreConfig } from '../../generators/ccsds124/config.js';
import { housekeepingPackets } from '../../golden-model/ccsds124/synthetic-packets.js';
import { packetBytes } from '../../golden-model/ccsds124/vectors.js';
import { InputError } from '../../golden-model/errors.js';
import type { CoreSweep, InputMaker } from '../core-sweep.js';
import type { Dice } from '../dice.js';
import { paint } from '../made-up-input.js';
import type { Keys } from '../matrix.js';

/** Packets back to back. */
const input: InputMaker<PacketCoreConfig> = {
  size({ packetBits, apid }, dice, typical) {
    if (apid !== undefined) throw new InputError('apid needs a capture: give inputs');
    const most = Math.min(typical ? 1000 : 120, Math.ceil(2 ** (typical ? 21 : 20) / packetBits));
    return { packets: typical ? most : dice.cornerOr([most], 1, most) };
  },
  make({ packetBits }, recipe) {
    if (recipe.pattern === 'scene')
      return housekeepingPackets(packetBits, recipe.packets!, recipe.seed).bytes;
    const width = packetBytes(packetBits);
    const bytes = new Uint8Array(
      paint({ width, height: recipe.packets!, bands: 1, bitDepth: 8, signed: false }, recipe),
    );
    for (let end = width - 1; end < bytes.length; end += width) bytes[end] &= 0xff << (-packetBits & 7);
    return bytes;
  },
};

function draw(dice: Dice, fixed: Keys): Keys {
  const packetBits = Number(fixed.packetBits ?? dice.cornerOr([1, 1, 65535, 65535, 8, 32, 33, 64], 1, 3000));
  const mask = Buffer.from(dice.list(packetBytes(packetBits), () => dice.between(0, 255)));
  mask[mask.length - 1] &= 0xff << (-packetBits & 7);
  const period = (): number => dice.cornerOr([0, 1], 2, 25);
  return {
    packetBits,
    initialMask: dice.chance(0.3) ? mask.toString('hex') : null,
    inputBits: 8 * dice.cornerOr([1, 4, 8], 1, 8),
    robustness: dice.between(0, 7),
    newMaskPeriod: period(),
    sendMaskPeriod: period(),
    uncompressedPeriod: period(),
  };
}

export const ccsds124: CoreSweep<PacketCoreConfig> = {
  weight: 5,
  unit: 'input bits',
  hasSettings: true,
  draw,
  input,
};
export const pocketMask: CoreSweep<PacketCoreConfig> = { ...ccsds124, weight: 1 };
