import type { CoreConfig, CoreConfigOf, CoreName } from '../generators/config/registry.js';
import type { CoreSweep } from './core-sweep.js';
import { multispectral, pot, potLut } from './cores/cubes.js';
import { bpe, ccsds122, dwt, lineFifo } from './cores/images.js';
import { withMemory } from './cores/memory.js';
import { withPackets } from './cores/packetizer.js';
import { ccsds124, pocketMask } from './cores/packets.js';
import { withRate } from './cores/rate-control.js';

const SWEEPS: { [Name in CoreName]: CoreSweep<CoreConfigOf<Name>> } = {
  ccsds122: withRate(withPackets(withMemory(ccsds122))),
  dwt,
  bpe,
  'line-fifo': lineFifo,
  ccsds124: withPackets(ccsds124),
  'pocket-mask': pocketMask,
  multispectral: withRate(withPackets(withMemory(multispectral))),
  pot: withMemory(pot),
  'pot-lut': potLut,
};

export function sweepOf({ core }: { core: CoreName }): CoreSweep<CoreConfig> {
  return SWEEPS[core];
}
