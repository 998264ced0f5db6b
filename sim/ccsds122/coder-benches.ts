import { coderPortValues } from '../../generators/ccsds122/settings.js';
import { codingParameters, type ImageCoreConfig } from '../../generators/ccsds122/config.js';
import { forwardDwt } from '../../golden-model/ccsds122/dwt.js';
import { streamSegments } from '../../golden-model/ccsds122/encoder.js';
import type { Image } from '../../golden-model/image.js';
import type { Bench } from '../bench.js';
import { sendImage } from './pixels.js';
import { segmentChecker } from './segments.js';
import { subbandBeats } from '../../generators/ccsds122/subband-beats.js';

export function ccsds122Bench(config: ImageCoreConfig, image: Image, sent: Image = image): Bench {
  const parameters = codingParameters(config, image);
  const checker = segmentChecker(streamSegments(image, parameters), config);
  return {
    run({ source, sink }) {
      sendImage(source('s_axis'), sent, { ...parameters, pixelsPerClock: config.pixelsPerClock });
      return checker.receive(sink('m_axis'));
    },
    result: () => checker.result(),
  };
}

/** Feeds the coder alone with the model's coefficients. */
export function bpeBench(config: ImageCoreConfig, image: Image): Bench {
  const parameters = codingParameters(config, image);
  const checker = segmentChecker(streamSegments(image, parameters));
  const coefficients = forwardDwt(image, config);
  return {
    run({ source, sink }) {
      // The coder samples its settings with the first DC coefficient.
      const settings = coderPortValues(image, parameters);
      for (const stream of subbandBeats(config, coefficients)) {
        const { data, last, user } = stream.beats(coefficients, image);
        if (stream.name === 'dc') source('s_axis_dc').send({ data, user }, settings);
        else source(`s_axis_${stream.name}`).send({ data, last });
      }
      return checker.receive(sink('m_axis'));
    },
    result: () => checker.result(),
  };
}
