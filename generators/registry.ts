import { bpe } from './bpe/core.js';
import { imageAppetite, transformAppetite } from './ccsds122/appetite.js';
import { ccsds122 } from './ccsds122/core.js';
import { ccsds124 } from './ccsds124/core.js';
import type { CoreConfig, CoreConfigOf, CoreName } from './config/registry.js';
import type { CoreGenerator } from './core.js';
import { withColumnCorrection } from './correction/option.js';
import { dwt } from './dwt/core.js';
import { lineFifo } from './line-fifo/core.js';
import { withExternalMemory } from './memory/option.js';
import { multispectralAppetite } from './multispectral/appetite.js';
import { multispectral, storedBands } from './multispectral/core.js';
import { withPacketizer } from './packetizer/option.js';
import { pocketMask } from './pocket-mask/core.js';
import { potAppetite } from './pot/appetite.js';
import { pot } from './pot/core.js';
import { potLut } from './pot-lut/core.js';
import { withRateControl } from './rate-control/option.js';
import { withRedundancy } from './redundancy/option.js';
import { withVideoInput } from './video/option.js';

const imageEncoder = withExternalMemory(ccsds122, (coded) => ({ coded }));
const cubeEncoder = withExternalMemory(multispectral, storedBands);
const cubeTransform = withExternalMemory(pot, (input) => ({ input }));

const GENERATORS: { [Name in CoreName]: CoreGenerator<CoreConfigOf<Name>> } = {
  ccsds122: withVideoInput(
    withColumnCorrection(withPacketizer(withRateControl(imageEncoder))),
    imageAppetite,
  ),
  dwt: withVideoInput(withColumnCorrection(dwt), transformAppetite),
  bpe,
  'line-fifo': lineFifo,
  ccsds124: withPacketizer(ccsds124),
  'pocket-mask': pocketMask,
  multispectral: withVideoInput(withPacketizer(withRateControl(cubeEncoder)), multispectralAppetite),
  pot: withVideoInput(cubeTransform, potAppetite),
  'pot-lut': potLut,
};

export function generatorOf({ core }: CoreConfig): CoreGenerator<CoreConfig> {
  const generator: CoreGenerator<CoreConfig> = GENERATORS[core];
  return { ...generator, sheet: (config) => withRedundancy(generator.sheet(config), config) };
}
