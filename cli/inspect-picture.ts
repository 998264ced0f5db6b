// `inspect` on what the image and cube cores take or give.
import { looksLikeCapture, surveyCapture } from '../formats/capture-survey.js';
import { holdsCubes } from '../formats/cube-stream.js';
import { aboutFile } from '../formats/files.js';
import { isDescribed, openPicture } from '../formats/picture.js';
import type { CoderConfig } from '../generators/ccsds122/config.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import { leastFormat, sampleRange, shapeOf } from '../golden-model/cube.js';
import { CcsdsError, DamagedDataError, InputError } from '../golden-model/errors.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import { withAdvice } from './advice.js';
import { assumedFrom } from './config-flags.js';
import type { InspectOptions } from './core-commands.js';
import { inspectCapture, PREFIX_ADVICE } from './inspect-capture.js';
import { inspectCubeStream, inspectImageStream } from './inspect-stream.js';
import { printTable, printWarnings } from './print.js';
import { describeImage } from './summary.js';

const START_IMAGE_FLAG = 0x80;

async function inspectPicture(file: string, layout: object, options: InspectOptions): Promise<void> {
  const picture = await openPicture(file, layout);
  const { format, warnings } = picture;
  const [shape, { min, max }] = [shapeOf(picture), sampleRange(picture)];
  const least = leastFormat(Int32Array.of(min, max));
  printWarnings(warnings);
  printTable(
    options,
    { kind: 'image', format, ...shape, min, max, leastBitDepth: least.bitDepth, warnings },
    [
      [format, describeImage(shape)],
      [
        'range',
        `${min} to ${max}, which fits ${least.bitDepth} bits, ${least.signed ? 'signed' : 'unsigned'}`,
      ],
    ],
  );
}

/** A file with no start flag: an image stream in space packets, which have CRCs, or some other capture. */
function inspectUnflagged(
  file: string,
  source: ByteSource,
  asStream: () => void,
  options: InspectOptions,
): void {
  const survey = surveyCapture(source);
  const isCapture = looksLikeCapture(survey);
  if (isCapture && !survey.apids.some(({ crc }) => crc)) return inspectCapture(survey, [], options);
  try {
    asStream();
  } catch (error) {
    if (!(error instanceof CcsdsError)) throw error;
    const isDamaged = error instanceof DamagedDataError;
    if (isCapture)
      return inspectCapture(survey, isDamaged ? [] : [`if it is an image stream: ${error.message}`], options);
    if (!isDamaged) throw error;
    throw new InputError(
      `${file} is no image or stream of a known format, and no capture; for raw samples, give --width and --bit-depth; ${PREFIX_ADVICE}`,
    );
  }
}

export function inspectPictureOrStream(
  file: string,
  source: ByteSource,
  config: CoderConfig,
  options: InspectOptions,
): void | Promise<void> {
  const start = source.read(0, 16);
  if (isCubeStream(start)) return aboutFile(file, () => inspectCubeStream(source, config, options));
  const asStream = (): void =>
    aboutFile(file, () =>
      holdsCubes(source, config)
        ? inspectCubeStream(source, config, options)
        : inspectImageStream(source, { ...config, assume: assumedFrom(config, options) }, options),
    );
  if (options.stream) return asStream();
  if (config.width !== undefined || isDescribed(file, source)) return inspectPicture(file, config, options);
  if (start[0] < START_IMAGE_FLAG) return inspectUnflagged(file, source, asStream, options);
  withAdvice(`For raw samples, give --width and --bit-depth; ${PREFIX_ADVICE}`, asStream);
}
