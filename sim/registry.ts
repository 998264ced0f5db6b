import type { CoreConfig, CoreConfigOf, CoreName } from '../generators/config/registry.js';
import { bpeBench, ccsds122Bench } from './ccsds122/coder-benches.js';
import { dwtBench } from './ccsds122/dwt-bench.js';
import { onImage } from './ccsds122/image-bench.js';
import { ccsds124Bench, onPackets, pocketMaskBench } from './ccsds124/benches.js';
import type { CoreBench } from './core-bench.js';
import { corrected } from './correction/bench.js';
import { lineFifoBench } from './line-fifo/bench.js';
import { multispectralBench } from './multispectral/bench.js';
import { potLut } from './pot-lut/bench.js';
import { potBench } from './pot/bench.js';
import { onCube } from './pot/cube-bench.js';

const BENCHES: { [Name in CoreName]: CoreBench<CoreConfigOf<Name>, unknown> } = {
  ccsds122: onImage(corrected(ccsds122Bench)),
  dwt: onImage(corrected(dwtBench)),
  bpe: onImage(bpeBench),
  'line-fifo': onImage(lineFifoBench),
  ccsds124: onPackets(ccsds124Bench),
  'pocket-mask': onPackets(pocketMaskBench),
  multispectral: onCube(multispectralBench),
  pot: onCube(potBench),
  'pot-lut': potLut,
};

export function benchOf({ core }: { core: CoreName }): CoreBench<CoreConfig, unknown> {
  return BENCHES[core];
}
