// The spectral transform in front of the image encoder.
import { MAX_BIT_DEPTH, MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import { cubeLayout, encodeCubeFrames } from '../../golden-model/multispectral/encoder.js';
import { resolveFormat } from '../../golden-model/pot/parameters.js';
import { frameBeats } from '../beats.js';
import { addCoder } from '../ccsds122/coder.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { addCoderFront } from '../ccsds122/front.js';
import { largestSegment } from '../ccsds122/largest-segment.js';
import { imagePortValues } from '../ccsds122/settings.js';
import { CODER_PATH, firstSegment, IMAGE_WAVES } from '../ccsds122/sheet.js';
import { subbandFormat } from '../ccsds122/subband-format.js';
import { addTransform } from '../ccsds122/transform.js';
import { comesByLine } from '../common/bands.js';
import { addGearbox } from '../common/gearbox.js';
import type { CoreGenerator } from '../core.js';
import { frameWaves, latency } from '../delivery/sheet.js';
import { addLineInput, lineInputClocks, lineInputPath } from '../interleave/line-input.js';
import { isExternal } from '../memory/keys.js';
import { firstLines } from '../memory/pace.js';
import { addMemoryPaths } from '../memory/paths.js';
import { byteStream } from '../ports.js';
import type { CubeCoreConfig } from '../pot/config.js';
import { cubeSummary } from '../pot/core.js';
import { type Sizes, sizesOf } from '../pot/sizes.js';
import { addSpectral, loadPorts, spareLoadBits } from '../pot/spectral.js';
import { cubeVectors, testCube } from '../pot/vectors.js';
import { cubeParameters } from './config.js';
import { addContainer, BEAT_BITS, largestRecord } from './container.js';

/** The header goes out once the first batch is in. */
const [BAND_CLOCKS, PIPELINE_CLOCKS] = [16, 28];

/** The image encoder's hardware, for the transformed bands. */
export function codedBands(config: CubeCoreConfig, { outBits }: Sizes): ImageHardware {
  return { ...config, bitDepth: outBits, signed: true, outputBits: BEAT_BITS };
}

/** What it keeps in an external memory. */
export function storedBands(config: CubeCoreConfig): { input?: CubeCoreConfig; coded: ImageHardware } {
  return { input: comesByLine(config) ? config : undefined, coded: codedBands(config, sizesOf(config)) };
}

export const multispectral: CoreGenerator<CubeCoreConfig> = {
  build(design, config) {
    const front = addCoderFront(design, config, { pads: false });
    const spectral = addSpectral(design, config, 'segments');
    const coded = codedBands(config, spectral);
    const format = subbandFormat(coded);
    const memory = isExternal(config) ? addMemoryPaths(design, config.axiBits, storedBands(config)) : null;
    if (!memory) addTransform(design, coded, format);
    addCoder(design, coded, format, cubeLayout(resolveFormat(config, config), config));
    addContainer(design, config, spectral);
    const output = byteStream(config.outputBits, {
      last: "ends a region's side information, a group's tag or a segment",
      user: 'with tlast, ends the cube',
    });
    design.addTop('multispectral/top', [...front.portGroups, ...loadPorts(spectral), output], {
      summary: cubeSummary(config),
      extended: spectral.outBits > MAX_BIT_DEPTH,
      rateControl: config.rateControl,
      banded: spectral.banded,
      front,
      spectral,
      format: memory?.tiles?.format ?? format,
      master: memory?.master,
      tiles: memory?.tiles,
      lineInput: addLineInput(design, config, memory),
      mayStart: 'may_start && spectral_may_start && container_room',
      gearbox: addGearbox(design, BEAT_BITS, config.outputBits),
      spare: [
        ...front.spare,
        ...spareLoadBits(spectral),
        ...(spectral.banded && !memory ? [] : ['dc_line_end']),
        ...(memory?.inputPins ? ['input_idle'] : []),
      ],
    });
  },

  vectors(config) {
    const cube = testCube(config, MIN_IMAGE_SIDE, MIN_IMAGE_SIDE);
    const frames = encodeCubeFrames(cube, cubeParameters(config, cube)).map(({ bytes }) => bytes);
    return cubeVectors(config, cube, imagePortValues(config, cube), {
      m_axis: frameBeats(frames, config.outputBits, true),
    });
  },

  sheet(config) {
    const [sizes, first] = [sizesOf(config), firstSegment(config)];
    const lines = isExternal(config) ? firstLines(config) : first.lines;
    return {
      latency: latency(
        BAND_CLOCKS * config.bands + PIPELINE_CLOCKS + lineInputClocks(config),
        "the stream's header starts about CLOCKS after the first sample",
        `The first segments, ${first.size}, follow once ${lines} lines of all bands are in: ${lines * config.maxWidth * config.bands} samples.`,
      ),
      path: [['framer'], ...lineInputPath(config), ['spectral'], ['transform'], ...CODER_PATH, ['container']],
      waves: [IMAGE_WAVES, frameWaves('m_axis', 'a segment, or a record of side information')],
      bounds: [largestSegment(codedBands(config, sizes)), largestRecord(sizes)],
    };
  },
};
