// Testbench vectors for the image cores.
import { roundUp } from '../../golden-model/bits.js';
import { forwardDwt } from '../../golden-model/ccsds122/dwt.js';
import { encodeSegments } from '../../golden-model/ccsds122/encoder.js';
import { correctColumns } from '../../golden-model/correction/columns.js';
import type { Image } from '../../golden-model/image.js';
import { planetImage } from '../../golden-model/synthetic-images.js';
import { type Beats, frameBeats, laneBeats } from '../beats.js';
import type { Vectors } from '../core.js';
import { codingParameters, type ImageCoreConfig } from './config.js';
import { imagePortValues } from './settings.js';
import { subbandBeats } from './subband-beats.js';

/** Needs padding both ways, and has two segments, yet takes Icarus only seconds. */
const SIZE = { width: 43, height: 21 };

export function subbandVectors(side: 's' | 'm', config: ImageCoreConfig, image: Image): Vectors['streams'] {
  const coefficients = forwardDwt(image, config);
  return Object.fromEntries(
    subbandBeats(config, coefficients).map((stream) => [
      `${side}_axis_${stream.name}`,
      stream.beats(coefficients, image),
    ]),
  );
}

export function pixelVectors(image: Image, lanes: number): Beats {
  return laneBeats(image, false, lanes, roundUp(image.bitDepth, 8));
}

export function segmentVectors(config: ImageCoreConfig, image: Image): Beats {
  const segments = encodeSegments(image, codingParameters(config, image));
  return frameBeats(
    segments.map(({ bytes }) => bytes),
    config.outputBits,
    true,
  );
}

export function testImage({ bitDepth, signed, maxWidth, fixedWidth }: ImageCoreConfig): Image {
  const width = fixedWidth ? maxWidth : Math.min(maxWidth, SIZE.width);
  return planetImage({ bitDepth, signed, width, height: SIZE.height });
}

/** Makes up an image, of which `streams` gives a core's input and output. */
export function imageVectors(
  config: ImageCoreConfig,
  streams: (image: Image) => Vectors['streams'],
): Vectors {
  const image = correctColumns(testImage(config), config);
  return {
    summary: `a made-up image of ${image.width} x ${image.height}`,
    settings: imagePortValues(config, image),
    streams: streams(image),
  };
}
