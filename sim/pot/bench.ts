import type { CubeCoreConfig } from '../../generators/pot/config.js';
import {
  type SampleFrame,
  sampleBits,
  streamTransformed,
} from '../../golden-model/multispectral/sample-stream.js';
import type { CubeTransform } from '../../golden-model/pot/cube-transform.js';
import { type Bench, type Mismatch, mismatch } from '../bench.js';
import type { Frame } from '../frame.js';
import { feed } from './cube-bench.js';

const WORD_BYTES = 2;

/** A frame's beats as big-endian numbers of `size` bytes. */
function bigEndian(frame: Frame, size: number): Uint8Array {
  const bytes = frame.bytes();
  for (let at = 0; at < bytes.length; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
  return bytes;
}

function marked(frame: Frame, field: 'last' | 'user', due: boolean): boolean {
  return frame.ones(field).join() === (due ? String(frame.length - 1) : '');
}

/** The output is the two streams in turn: a region's side information, then its samples. */
export function potBench(config: CubeCoreConfig, transform: CubeTransform): Bench {
  const { bands, height } = transform.cube;
  const sampleBytes = sampleBits(transform.format) / 8;
  const kept: Uint8Array[] = [];
  let difference: Mismatch | null = null;
  let marksRight = true;

  function compare(bytes: Uint8Array, due: SampleFrame, start: number): Mismatch | null {
    if (Buffer.compare(bytes, due.bytes) === 0) return null;
    const at = bytes.findIndex((byte, k) => byte !== due.bytes[k]);
    const sample = Math.floor(at / sampleBytes);
    const [place, band] =
      due.kind === 'side'
        ? [`side information of region ${due.region}, word ${at >> 1}`, null]
        : [
            `row ${due.row}, column ${Math.floor(sample / bands)}, output band ${sample % bands}`,
            sample % bands,
          ];
    return mismatch(`${place}: the hardware differs from the model`, { byte: start + at, band });
  }

  return {
    async run({ source, sink, output = (bytes) => kept.push(bytes) }) {
      await feed(source, config, transform);
      const sinks = { side: sink('m_axis_side'), line: sink('m_axis') };
      let start = 0;
      for (const due of streamTransformed(transform)) {
        const size = due.kind === 'side' ? WORD_BYTES : sampleBytes;
        const frame = await sinks[due.kind].receiveBeats(due.bytes.length / size);
        const bytes = bigEndian(frame, size);
        difference ??= compare(bytes, due, start);
        marksRight &&= marked(frame, 'last', true);
        if (due.kind === 'line') marksRight &&= marked(frame, 'user', due.row === height - 1);
        start += bytes.length;
        output(bytes);
      }
    },
    result: async () => ({
      frames: kept,
      mismatch: difference ?? (marksRight ? null : mismatch('tlast or tuser is in the wrong place')),
    }),
  };
}
