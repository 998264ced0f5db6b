// Codes an input and decodes it again, to measure what the settings cost.
import type { RatePoint } from '../formats/rate-plot.js';
import { decodeImage } from '../golden-model/ccsds122/decoder.js';
import { encodeImage, type EncodeParameters } from '../golden-model/ccsds122/encoder.js';
import type { CubeSource } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import type { Host } from '../golden-model/host.js';
import type { Image } from '../golden-model/image.js';
import type { StripSink } from '../golden-model/multispectral/cube-restorer.js';
import { decodePlainCubes } from '../golden-model/multispectral/decoder.js';
import { type MultispectralParameters, streamCubeFrames } from '../golden-model/multispectral/encoder.js';
import { CubeTransform } from '../golden-model/pot/cube-transform.js';
import { measureQuality, type Quality, QualityMeter } from '../golden-model/quality.js';
import { giveBack } from '../golden-model/spare-arrays.js';
import { withHost } from './host.js';

/** With a rate, that alone limits the stream. Framing is not counted. */
export type Coder = (rate?: number) => Quality & { bitsPerSample: number };

const RATES = [0.125, 0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16];
const NO_LIMIT = { segByteLimit: 0, dcStop: false, bitPlaneStop: 0, stageStop: 4, useFill: false };

export function imageCoder(image: Image, parameters: EncodeParameters): Coder {
  return (rate) => {
    const stream = encodeImage(image, rate ? { ...parameters, ...NO_LIMIT, rate } : parameters);
    const quality = measureQuality(image.pixels, decodeImage(stream).pixels, image.bitDepth);
    return { bitsPerSample: (8 * stream.length) / image.pixels.length, ...quality };
  };
}

/** Sets each restored strip against the original's. */
function compareWith(cube: CubeSource, meter: QualityMeter): StripSink {
  let first = 0;
  return {
    add(strip) {
      const count = strip[0].length / cube.width;
      strip.forEach((restored, band) => {
        const original = cube.lines(band, first, count);
        meter.add(original, restored);
        giveBack(original);
      });
      first += count;
    },
  };
}

export function cubeCoder(cube: CubeSource, parameters: MultispectralParameters): Coder {
  const samples = cube.width * cube.height * cube.bands;
  return (rate) =>
    withHost(({ openScratch, onProgress }) => {
      const at = rate ? ` at ${rate} bits a sample` : '';
      const host: Host = { openScratch, onProgress: (pass, share) => onProgress(pass + at, share) };
      const [stream, meter] = [openScratch(), new QualityMeter(cube.bitDepth)];
      try {
        const settings = rate ? { ...parameters, ...NO_LIMIT, rate } : parameters;
        const transform = new CubeTransform(cube, settings, host);
        for (const { bytes } of streamCubeFrames(transform, settings)) stream.append(bytes);
        decodePlainCubes(stream, { ...host, open: () => compareWith(cube, meter) });
        return { bitsPerSample: (8 * stream.length) / samples, ...meter.quality };
      } finally {
        stream.close();
      }
    });
}

/** From the least rate that holds the headers, up to where more bytes change nothing. */
export function rateCurve(code: Coder, onRate: (rate: number) => void): RatePoint[] {
  const points: RatePoint[] = [];
  for (const rate of RATES) {
    onRate(rate);
    try {
      const { bitsPerSample, psnr } = code(rate);
      if (psnr === null || bitsPerSample === points.at(-1)?.bitsPerSample) break;
      points.push({ bitsPerSample, psnr });
    } catch (error) {
      if (!(error instanceof InputError && error.message.startsWith('rate is'))) throw error;
    }
  }
  return points;
}
