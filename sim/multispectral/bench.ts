import { cubeParameters } from '../../generators/multispectral/config.js';
import type { CubeCoreConfig } from '../../generators/pot/config.js';
import { streamCubeFrames } from '../../golden-model/multispectral/encoder.js';
import type { CubeTransform } from '../../golden-model/pot/cube-transform.js';
import type { Bench } from '../bench.js';
import { locateInSegment } from '../ccsds122/segments.js';
import { type Expectation, FrameChecker } from '../frame-checker.js';
import { asOutput } from '../packets.js';
import { feed } from '../pot/cube-bench.js';
import { ReadAhead } from '../read-ahead.js';

export function multispectralBench(config: CubeCoreConfig, transform: CubeTransform): Bench {
  const parameters = cubeParameters(config, transform.cube);
  const frames = new ReadAhead(streamCubeFrames(transform, parameters));
  // What the model refuses at the start is refused before the build.
  frames.at(0);
  const expected: Expectation = {
    noun: 'frame',
    frames,
    release: (index) => frames.release(index),
    marksEnd: true,
    locate(index, bit) {
      const frame = frames.at(index)!;
      if (frame.kind !== 'segment')
        return {
          part: frame.kind === 'tag' ? "a group's tag" : `side information of region ${frame.region}`,
          place: {},
        };
      const { part, place } = locateInSegment(frame, frame.index, bit);
      return {
        part: `band ${frame.band}, segment ${frame.index}, ${part}`,
        place: { ...place, band: frame.band },
      };
    },
  };
  const checker = new FrameChecker(asOutput(config, expected));
  return {
    async run({ source, sink, output }) {
      await feed(source, config, transform, parameters);
      await checker.receive(sink('m_axis'), output);
    },
    result: () => checker.result(),
  };
}
