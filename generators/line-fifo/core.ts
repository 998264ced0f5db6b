import { roundUp } from '../../golden-model/bits.js';
import type { ImageCoreConfig } from '../ccsds122/config.js';
import { imageVectors, pixelVectors } from '../ccsds122/vectors.js';
import { lagClocks } from '../common/ecc.js';
import { addFifo } from '../common/storage.js';
import type { CoreGenerator } from '../core.js';
import { fixedLatency, frameWaves } from '../delivery/sheet.js';
import { stream } from '../ports.js';
import { signExtend, slice, zeroExtend } from '../verilog.js';

export const lineFifo: CoreGenerator<ImageCoreConfig> = {
  build(design, { bitDepth, signed, maxWidth }) {
    const laneBits = roundUp(bitDepth, 8);
    const ports = [
      stream('s_axis', { data: [laneBits, 'a sample, in the low bits'], last: 'ends a line' }),
      stream('m_axis', {
        data: [laneBits, `the sample, ${signed ? 'sign' : 'zero'}-extended`],
        last: 'ends a line',
      }),
    ];
    design.addTop('line-fifo/top', ports, {
      bitDepth,
      fifo: addFifo(design, 'the line', bitDepth + 1, maxWidth),
      extendedSample: (signed ? signExtend : zeroExtend)('sample', bitDepth, laneBits),
      spare: laneBits > bitDepth && `s_axis_tdata${slice(bitDepth, laneBits - bitDepth)}`,
    });
  },

  vectors: (config) =>
    imageVectors(config, (image) => ({ s_axis: pixelVectors(image, 1), m_axis: pixelVectors(image, 1) })),

  sheet: (config) => ({
    latency: fixedLatency(2 + lagClocks(config)),
    path: [['fifo']],
    waves: [frameWaves('s_axis', 'a line, on either side')],
    bounds: [],
  }),
};
