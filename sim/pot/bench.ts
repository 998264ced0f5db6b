import type { CubeCoreConfig } from '../../generators/pot/config.js';
import type { Cube } from '../../golden-model/cube.js';
import { headerWords } from '../../golden-model/multispectral/container.js';
import { encodeTransformed, sampleBits } from '../../golden-model/multispectral/sample-stream.js';
import { regionsOf } from '../../golden-model/pot/format.js';
import { resolveFormat } from '../../golden-model/pot/parameters.js';
import { type Bench, type Mismatch, mismatch } from '../bench.js';
import type { Frame } from '../frame.js';
import { feed } from './cube-bench.js';

/** A frame's beats as big-endian numbers of `size` bytes. */
function bigEndian(frame: Frame, size: number): Uint8Array {
  const bytes = frame.bytes();
  for (let at = 0; at < bytes.length; at += size) bytes.subarray(at, at + size).reverse();
  return bytes;
}

/** The output is the two streams in turn: a region's side information, then its samples. */
export function potBench(config: CubeCoreConfig, cube: Cube): Bench {
  const expected = encodeTransformed(cube, config);
  const header = { ...resolveFormat(cube, config), contents: 'samples', width: cube.width } as const;
  const regions = regionsOf(header.regionLines, cube.height);
  const [size, line] = [sampleBits(header) / 8, cube.width * cube.bands];
  const sideWords = (region: number): number =>
    2 * cube.bands - 1 + (region === 0 ? headerWords(header).length : 0);
  const sides: Frame[] = [];
  const lines: Frame[] = [];

  function compare(frames: Uint8Array[], places: string[]): Mismatch | null {
    let start = 0;
    for (const [i, bytes] of frames.entries()) {
      const at = bytes.findIndex((byte, k) => byte !== expected[start + k]);
      if (at >= 0) {
        const sample = Math.floor(at / size);
        const band = places[i].startsWith('row') ? sample % cube.bands : null;
        const where =
          band === null
            ? `word ${at >> 1}`
            : `column ${Math.floor(sample / cube.bands)}, output band ${band}`;
        return mismatch(`${places[i]}, ${where}: the hardware differs from the model`, {
          byte: start + at,
          band,
        });
      }
      start += bytes.length;
    }
    const marked = (frame: Frame, field: 'last' | 'user', due: boolean): boolean =>
      frame.ones(field).join() === (due ? String(frame.length - 1) : '');
    const marksRight =
      [...sides, ...lines].every((frame) => marked(frame, 'last', true)) &&
      lines.every((frame, y) => marked(frame, 'user', y === cube.height - 1));
    return marksRight ? null : mismatch('tlast or tuser is in the wrong place');
  }

  return {
    async run({ source, sink }) {
      await feed(source, config, cube);
      const [side, samples] = [sink('m_axis_side'), sink('m_axis')];
      for (const [region, [first, end]] of regions.entries()) {
        sides.push(await side.receiveBeats(sideWords(region)));
        for (let y = first; y < end; y++) lines.push(await samples.receiveBeats(line));
      }
    },
    async result() {
      const parts = sides.flatMap((side, region): [Uint8Array, string][] => [
        [bigEndian(side, 2), `side information of region ${region}`],
        ...lines
          .slice(...regions[region])
          .map((frame, y): [Uint8Array, string] => [bigEndian(frame, size), `row ${regions[region][0] + y}`]),
      ]);
      const frames = parts.map(([bytes]) => bytes);
      return {
        frames,
        mismatch: compare(
          frames,
          parts.map(([, place]) => place),
        ),
      };
    },
  };
}
