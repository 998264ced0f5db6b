// The bit-plane encoder alone.
import { addCoder } from '../ccsds122/coder.js';
import type { ImageCoreConfig } from '../ccsds122/config.js';
import { largestSegment } from '../ccsds122/largest-segment.js';
import { SEGMENT_MARKS, settingPorts, subbandPorts } from '../ccsds122/ports.js';
import { coderSettings } from '../ccsds122/settings.js';
import { CODER_PATH, firstSegment, imageSummary } from '../ccsds122/sheet.js';
import { subbandFormat, subbandStreams } from '../ccsds122/subband-format.js';
import { imageVectors, segmentVectors, subbandVectors } from '../ccsds122/vectors.js';
import type { CoreGenerator } from '../core.js';
import { frameWaves, latency } from '../delivery/sheet.js';
import { byteStream } from '../ports.js';
import { slice } from '../verilog.js';
import { addCoderKeepers } from './keepers.js';

/** The clocks that level 1 takes to go in, and those through the survey and the header. */
const [BLOCK_CLOCKS, PIPELINE_CLOCKS] = [24, 32];

export const bpe: CoreGenerator<ImageCoreConfig> = {
  build(design, config) {
    const format = subbandFormat(config);
    addCoder(design, config, format);
    const settings = coderSettings(config);
    const spare = settings
      .filter(({ narrowed }) => narrowed)
      .map(({ name, bits, portBits }) => `cfg_${name}${slice(bits, portBits - bits)}`);
    const inputs = subbandStreams(format).map(({ name, places, bits, laneBits }) => {
      const parts = (low: number, width: number): string[] =>
        places.map((place) => `s_axis_${name}_tdata${slice(place * laneBits + low, width)}`);
      if (laneBits > bits) spare.push(parts(bits, laneBits - bits).join(', '));
      return { name, data: `{${parts(0, bits).join(', ')}}` };
    });
    const ports = [
      settingPorts(
        "Sampled with an image's first DC coefficient. The values are not checked.",
        settings.map((setting) => ({ ...setting, bits: setting.portBits })),
      ),
      ...subbandPorts('s', format),
      byteStream(config.outputBits, SEGMENT_MARKS),
    ];
    design.addTop('bpe/top', ports, { summary: imageSummary(config), settings, inputs, spare });
  },

  keepers: addCoderKeepers,

  vectors: (config) =>
    imageVectors(config, (image) => ({
      ...subbandVectors('s', config, image),
      m_axis: segmentVectors(config, image),
    })),

  sheet(config) {
    const { blocks, size } = firstSegment(config);
    return {
      latency: latency(
        BLOCK_CLOCKS * blocks + PIPELINE_CLOCKS,
        `${size} the first segment starts about CLOCKS after the first coefficient`,
      ),
      path: CODER_PATH,
      waves: [frameWaves('s_axis_l1', "a row of a level's subbands"), frameWaves('m_axis', 'a segment')],
      bounds: [largestSegment(config)],
    };
  },
};
