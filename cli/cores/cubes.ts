import { type Producer, produce } from '../../formats/content.js';
import { bandsFrom } from '../../formats/image-file.js';
import { openPicture } from '../../formats/picture.js';
import { cubeParameters } from '../../generators/multispectral/config.js';
import { outputFrames } from '../../generators/packetizer/keys.js';
import { checkTransformOnly, type CubeConfig } from '../../generators/pot/config.js';
import { CornerWatch } from '../../golden-model/ccsds122/corners.js';
import { MAX_BIT_DEPTH } from '../../golden-model/ccsds122/parameters.js';
import type { CubeShape } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import type { Host } from '../../golden-model/host.js';
import { streamCubeFrames } from '../../golden-model/multispectral/encoder.js';
import { streamTransformed } from '../../golden-model/multispectral/sample-stream.js';
import { CubeTransform } from '../../golden-model/pot/cube-transform.js';
import { transformedBits } from '../../golden-model/pot/format.js';
import { resolveFormat } from '../../golden-model/pot/parameters.js';
import type { CoreCommands } from '../core-commands.js';
import { restorePictures } from '../decode-images.js';
import { withHost } from '../host.js';
import { inspectPictureOrStream } from '../inspect-picture.js';
import type { Row } from '../print.js';
import { cubeCoder } from '../quality.js';
import type { Shape } from '../summary.js';

/** The transform's precision, and the depth of its output, which matters to the segments if it is `coded`. */
function describe(coded: boolean, config: CubeConfig, cube?: Shape): { fields: object; row: Row } {
  const shape =
    cube && 'bands' in cube
      ? { ...cube, bands: cube.bands! }
      : { bands: config.bands!, bitDepth: config.bitDepth!, signed: config.signed };
  const format = resolveFormat(shape, config);
  const bits = transformedBits(format);
  const extendedDepth = coded && bits > MAX_BIT_DEPTH;
  const note = extendedDepth ? '; past 16, so the segments use the extended depth of CCSDS 122.0-B-2' : '';
  return {
    fields: { theta: format.theta, transformedBits: bits, extendedDepth },
    row: ['transform', `${format.variant} POT, theta ${format.theta}, ${bits} bits out${note}`],
  };
}

export const potLut: CoreCommands<CubeConfig> = {
  read: () => undefined,
  encode() {
    throw new InputError('pot-lut is a table, and encodes nothing; set core to pot or multispectral');
  },
  decode: restorePictures,
  inspect: inspectPictureOrStream,
};

export const pot: CoreCommands<CubeConfig> = {
  ...potLut,
  open: openPicture,
  read: ({ picture, config }) => bandsFrom(picture!, config),
  encode({ picture, config }) {
    const cube = bandsFrom(picture!, config);
    checkTransformOnly(config, cube);
    const pieces: Producer = (write) =>
      withHost((host) => {
        for (const { bytes } of streamTransformed(new CubeTransform(cube, config, host))) write(bytes);
      });
    return { shape: cube, pieces };
  },
  describe: (config, cube) => describe(false, config, cube),
};

export const multispectral: CoreCommands<CubeConfig> = {
  ...pot,
  encode({ picture, config }) {
    const cube = bandsFrom(picture!, config);
    const [parameters, watch] = [cubeParameters(config, cube), new CornerWatch(config)];
    function* frames(host: Host): Generator<Uint8Array> {
      for (const { kind, bytes } of streamCubeFrames(new CubeTransform(cube, parameters, host), parameters)) {
        if (kind === 'segment') watch.see(bytes);
        yield bytes;
      }
    }
    const pieces: Producer = (write) =>
      withHost((host) => produce(outputFrames(frames(host), config), write));
    return { shape: cube, pieces, watch, coder: () => cubeCoder(cube, parameters) };
  },
  warn(frames, config, cube) {
    const watch = new CornerWatch(config);
    // A tag of one byte comes before each group of the bands' segments.
    let due = 0;
    for (const frame of frames) {
      if (due-- > 0) watch.see(frame);
      else if (frame.length === 1) due = (cube as CubeShape).bands;
    }
    return watch.warnings;
  },
  describe: (config, cube) => describe(true, config, cube),
};
