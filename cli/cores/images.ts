import { bandFrom, imageFrom } from '../../formats/image-file.js';
import { frameImageStream } from '../../formats/image-stream.js';
import { openPicture } from '../../formats/picture.js';
import { encodingParameters, type ImageConfig } from '../../generators/ccsds122/config.js';
import { DEFAULT_PRECISION } from '../../generators/ccsds122/keys.js';
import { columnTable } from '../../generators/correction/keys.js';
import { CornerWatch } from '../../golden-model/ccsds122/corners.js';
import { streamSegments } from '../../golden-model/ccsds122/encoder.js';
import { correctColumns, correctSource } from '../../golden-model/correction/columns.js';
import type { CoreCommands } from '../core-commands.js';
import { restorePictures } from '../decode-images.js';
import { keepHeapSmall } from '../heap.js';
import { inspectPictureOrStream } from '../inspect-picture.js';
import { imageCoder } from '../quality.js';

const DOUBLE_PRECISION =
  "these bytes are not the hardware's: the float filter ran in double precision. " +
  `For the hardware's, give --dwt-precision ${DEFAULT_PRECISION}, or set dwtPrecision in the config`;

function* watched(segments: Iterable<{ bytes: Uint8Array }>, watch: CornerWatch): Generator<Uint8Array> {
  keepHeapSmall();
  for (const { bytes } of segments) {
    watch.see(bytes);
    yield bytes;
  }
}

/** A building block's config encodes as the whole encoder's would. */
export const imageBlock: CoreCommands<ImageConfig> = {
  open: openPicture,
  read: ({ picture, config }) => imageFrom(picture!, config),
  encode({ picture, config, hasConfigFile, warnings }) {
    const image = correctSource(bandFrom(picture!, config), columnTable(config));
    const [parameters, watch] = [encodingParameters(config, image), new CornerWatch(config)];
    if (hasConfigFile && config.dwt === 'float' && config.dwtPrecision === undefined)
      warnings.push(DOUBLE_PRECISION);
    const pieces = frameImageStream(watched(streamSegments(image, parameters), watch), config);
    return {
      shape: image,
      pieces,
      watch,
      coder: () => imageCoder(correctColumns(imageFrom(picture!, config), config), parameters),
    };
  },
  decode: restorePictures,
  inspect: inspectPictureOrStream,
};

export const imageEncoder: CoreCommands<ImageConfig> = {
  ...imageBlock,
  stream: (frames, config) => (config.packetizer ? frames : frameImageStream(frames, config)),
  warn(frames, config) {
    const watch = new CornerWatch(config);
    for (const frame of frames) watch.see(frame);
    return watch.warnings;
  },
};
