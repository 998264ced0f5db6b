// The wavelet transform alone.
import { roundUp } from '../../golden-model/bits.js';
import { LEVELS } from '../../golden-model/ccsds122/subbands.js';
import type { ImageCoreConfig } from '../ccsds122/config.js';
import { addFront } from '../ccsds122/front.js';
import { subbandPorts } from '../ccsds122/ports.js';
import { floatClocks, IMAGE_WAVES, imageSummary, REACH_LINES } from '../ccsds122/sheet.js';
import { subbandFormat, subbandStreams } from '../ccsds122/subband-format.js';
import { addTransform } from '../ccsds122/transform.js';
import { imageVectors, pixelVectors, subbandVectors } from '../ccsds122/vectors.js';
import { lagClocks } from '../common/ecc.js';
import type { CoreGenerator } from '../core.js';
import { frameWaves, latency } from '../delivery/sheet.js';
import { signExtend } from '../verilog.js';

/** What the three levels take beyond whole lines: pixels of the next line, and clocks at any rate. */
const PIPELINE = { pixels: 56, clocks: 28 };

export const dwt: CoreGenerator<ImageCoreConfig> = {
  build(design, config) {
    const format = subbandFormat(config);
    const front = addFront(design, config, { pads: true });
    addTransform(design, config, format);
    const outputs = subbandStreams(format).map(({ name, places, bits, laneBits }) => ({
      name,
      lanes: places.map((place) => signExtend(`${name}_data`, bits, laneBits, place * bits)),
    }));
    const context = { summary: imageSummary(config), mayStart: "1'b1", front, format, outputs };
    design.addTop('dwt/top', [...front.portGroups, ...subbandPorts('m', format)], context);
  },

  vectors: (config) =>
    imageVectors(config, (image) => ({
      s_axis: pixelVectors(image, config.pixelsPerClock),
      ...subbandVectors('m', config, image),
    })),

  sheet(config) {
    const { maxWidth, pixelsPerClock: lanes } = config;
    const about = lanes > 1 || floatClocks(config) ? 'about ' : '';
    return {
      latency: latency(
        (REACH_LINES * roundUp(maxWidth, 8) + PIPELINE.pixels) / lanes +
          PIPELINE.clocks +
          LEVELS.length * lagClocks(config) +
          floatClocks(config),
        `for lines of ${maxWidth} the first DC coefficient comes ${about}CLOCKS after the first pixel`,
        'The other subbands start sooner.',
      ),
      path: [['framer'], ['level1'], ['level2'], ['level3']],
      waves: [IMAGE_WAVES, frameWaves('m_axis_dc', 'a row of LL3, as of any subband')],
      bounds: [],
    };
  },
};
