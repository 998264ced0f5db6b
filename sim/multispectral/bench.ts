import { cubeParameters } from '../../generators/multispectral/config.js';
import type { CubeCoreConfig } from '../../generators/pot/config.js';
import type { Cube } from '../../golden-model/cube.js';
import { encodeCubeFrames } from '../../golden-model/multispectral/encoder.js';
import type { Bench } from '../bench.js';
import { locateInSegment } from '../ccsds122/segments.js';
import { type Expectation, FrameChecker } from '../frame-checker.js';
import { asOutput } from '../packets.js';
import { feed } from '../pot/cube-bench.js';

export function multispectralBench(config: CubeCoreConfig, cube: Cube): Bench {
  const parameters = cubeParameters(config, cube);
  const frames = encodeCubeFrames(cube, parameters);
  const expected: Expectation = {
    noun: 'frame',
    frames,
    marksEnd: true,
    locate(index, bit) {
      const frame = frames[index];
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
    async run({ source, sink }) {
      await feed(source, config, cube, parameters);
      await checker.receive(sink('m_axis'));
    },
    result: () => checker.result(),
  };
}
