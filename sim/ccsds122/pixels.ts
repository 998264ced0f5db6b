import { laneBeats } from '../../generators/beats.js';
import { coderPortValues } from '../../generators/ccsds122/settings.js';
import { type Ccsds122Parameters, resolveParameters } from '../../golden-model/ccsds122/parameters.js';
import type { Image } from '../../golden-model/image.js';
import type { RateSettings } from '../../golden-model/rate-control/controller.js';
import type { Source } from '../streams.js';

export interface SendOptions extends Partial<Ccsds122Parameters>, RateSettings {
  /** Set `cfg_height` to 0, and end the image with `tuser[1]`. */
  pushBroom?: boolean;
  /** That of the core. Default 1. */
  pixelsPerClock?: number;
}

/** Queues an image for a `ccsds122` core, with its settings on the `cfg_` ports. */
export function sendImage(
  source: Source,
  image: Image,
  { pushBroom = false, pixelsPerClock = 1, ...given }: SendOptions = {},
): void {
  const ports = coderPortValues(image, { ...given, ...resolveParameters(image, given) });
  const portBits = source.bits('data');
  const lanes = pixelsPerClock;
  source.send(laneBeats(image, pushBroom, lanes, portBits / lanes), {
    ...ports,
    cfg_height: pushBroom ? 0 : image.height,
  });
}
