import type { Size } from '../../golden-model/ccsds122/subbands.js';
import type { PixelFormat } from '../../golden-model/image.js';
import type { CoreRules, Family } from '../config/rules.js';
import { type ImageCoreConfig, resolveImageCore } from './config.js';
import { impliedByFixing } from '../fixed-settings/keys.js';
import { impliedByPackets } from '../packetizer/keys.js';
import { IMAGE_KEYS } from './keys.js';
import { imagePortValues, presetSize } from './settings.js';

const IMAGES: Family<typeof IMAGE_KEYS, 'Images'> = {
  title: 'Images',
  keys: IMAGE_KEYS,
  implied: (values) => ({ ...impliedByPackets(values), ...impliedByFixing(values) }),
};

export const imageRules: CoreRules<typeof IMAGES, ImageCoreConfig, Size & PixelFormat> = {
  family: IMAGES,
  resolve: resolveImageCore,
  portValues: (config, image) => imagePortValues(config, image ?? presetSize(config)),
};
