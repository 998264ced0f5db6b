import type { Size } from '../../golden-model/ccsds122/subbands.js';
import type { PixelFormat } from '../../golden-model/image.js';
import type { CoreRules, Family } from '../config/rules.js';
import { type ImageCoreConfig, refuseRateControl, resolveImageCore } from './config.js';
import { IMAGE_KEYS } from './keys.js';
import { imagePortValues, presetSize } from './settings.js';

const IMAGES: Family<typeof IMAGE_KEYS, 'Images'> = {
  title: 'Images',
  keys: IMAGE_KEYS,
  // Any framed segment may be lost, the first too, so each needs its whole header.
  implied: ({ framing }) => (framing === 'space-packets' ? { headerParts: 'all' } : {}),
};

export const imageRules: CoreRules<typeof IMAGES, ImageCoreConfig, Size & PixelFormat> = {
  family: IMAGES,
  resolve: resolveImageCore,
  portValues: (config, image) => imagePortValues(config, image ?? presetSize(config)),
};

export const imageBlockRules: typeof imageRules = {
  ...imageRules,
  resolve(config, image) {
    refuseRateControl(config);
    return resolveImageCore(config, image);
  },
};
