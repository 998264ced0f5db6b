import { bpe } from './bpe/core.js';
import { ccsds122 } from './ccsds122/core.js';
import { ccsds124 } from './ccsds124/core.js';
import type { CoreConfig, CoreConfigOf, CoreName } from './config/registry.js';
import type { CoreGenerator } from './core.js';
import { dwt } from './dwt/core.js';
import { lineFifo } from './line-fifo/core.js';
import { multispectral } from './multispectral/core.js';
import { withPacketizer } from './packetizer/option.js';
import { pocketMask } from './pocket-mask/core.js';
import { pot } from './pot/core.js';
import { potLut } from './pot-lut/core.js';

const GENERATORS: { [Name in CoreName]: CoreGenerator<CoreConfigOf<Name>> } = {
  ccsds122: withPacketizer(ccsds122),
  dwt,
  bpe,
  'line-fifo': lineFifo,
  ccsds124: withPacketizer(ccsds124),
  'pocket-mask': pocketMask,
  multispectral: withPacketizer(multispectral),
  pot,
  'pot-lut': potLut,
};

export function generatorOf({ core }: CoreConfig): CoreGenerator<CoreConfig> {
  return GENERATORS[core];
}
