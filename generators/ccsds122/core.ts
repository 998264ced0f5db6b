// The whole image encoder.
import type { CoreGenerator } from '../core.js';
import { frameWaves, latency } from '../delivery/sheet.js';
import { isExternal } from '../memory/keys.js';
import { firstTile } from '../memory/pace.js';
import { addMemoryPaths } from '../memory/paths.js';
import { byteStream } from '../ports.js';
import { addCoder } from './coder.js';
import type { ImageCoreConfig } from './config.js';
import { addCoderFront, describeRate } from './front.js';
import { largestSegment } from './largest-segment.js';
import { SEGMENT_MARKS } from './ports.js';
import { CODER_PATH, firstSegment, floatClocks, IMAGE_WAVES, imageSummary } from './sheet.js';
import { subbandFormat } from './subband-format.js';
import { addTransform } from './transform.js';
import { imageVectors, pixelVectors, segmentVectors } from './vectors.js';

/** Through the transform, the survey and the header. */
const PIPELINE_CLOCKS = 97;

export const ccsds122: CoreGenerator<ImageCoreConfig> = {
  build(design, config) {
    const format = subbandFormat(config);
    const front = addCoderFront(design, config, { pads: !isExternal(config) });
    const memory = isExternal(config) ? addMemoryPaths(design, config.axiBits, { coded: config }) : null;
    if (!memory) addTransform(design, config, format);
    addCoder(design, config, format);
    design.addTop('ccsds122/top', [...front.portGroups, byteStream(config.outputBits, SEGMENT_MARKS)], {
      summary: imageSummary(config),
      maxBlocks: config.maxBlocksPerSegment,
      rate: describeRate(config),
      rateControl: config.rateControl,
      banded: false,
      mayStart: 'may_start',
      front,
      format: memory?.tiles?.format ?? format,
      master: memory?.master,
      tiles: memory?.tiles,
    });
  },

  vectors: (config) =>
    imageVectors(config, (image) => ({
      s_axis: pixelVectors(image, config.pixelsPerClock),
      m_axis: segmentVectors(config, image),
    })),

  sheet(config) {
    const first = firstSegment(config);
    const { lines, clocks } = isExternal(config)
      ? firstTile(config.axiBits, config)
      : { lines: first.lines, clocks: first.pixels / config.pixelsPerClock };
    return {
      latency: latency(
        clocks + PIPELINE_CLOCKS + floatClocks(config),
        `${first.size} the first segment starts about CLOCKS after the first pixel`,
        `It needs ${lines} lines of the image, or all of a shorter one.`,
      ),
      path: [['framer'], ['transform'], ...CODER_PATH],
      waves: [IMAGE_WAVES, frameWaves('m_axis', 'a segment')],
      bounds: [largestSegment(config)],
    };
  },
};
