import { formatRaw } from '../../formats/raw.js';
import { roundUp } from '../../golden-model/bits.js';
import { type Coefficients, forwardDwt } from '../../golden-model/ccsds122/dwt.js';
import type { Size } from '../../golden-model/ccsds122/subbands.js';
import { laneBeats } from '../../generators/beats.js';
import type { ImageCoreConfig } from '../../generators/ccsds122/config.js';
import type { Image } from '../../golden-model/image.js';
import { type Bench, type Mismatch, mismatch } from '../bench.js';
import type { Frame } from '../frame.js';
import { imageEndMark, type SubbandBeats, subbandBeats } from '../../generators/ccsds122/subband-beats.js';

/** Stores a stream's coefficients in `actual`, and returns the first that differs from `expected`. */
function collect(
  stream: SubbandBeats,
  frame: Frame,
  actual: Int32Array,
  expected: Coefficients,
  image: Size,
): Mismatch | null {
  let first: Mismatch | null = null;
  frame.values().forEach((data, beat) => {
    const place = (what: string, lane?: number): string => {
      const { row, column } = stream.position(beat, lane);
      return `${what}, row ${row}, column ${column}`;
    };
    stream.subbands.forEach((subband, lane) => {
      const at = stream.index(beat, lane);
      actual[at] = stream.unpack(data, lane);
      if (actual[at] === expected.values[at]) return;
      const values = `the hardware gave ${actual[at]} where the model gave ${expected.values[at]}`;
      first ??= mismatch(`${place(subband, lane)}: ${values}`, { byte: 4 * at });
    });
    const user = BigInt(beat === stream.count - 1 ? imageEndMark(image) : 0);
    if (
      Boolean(frame.get('last', beat)) !== stream.endsRow(beat) ||
      (stream.name === 'dc' && frame.get('user', beat) !== user)
    ) {
      first ??= mismatch(`${place(`m_axis_${stream.name}`)}: tlast or tuser is wrong`);
    }
  });
  return first;
}

/** The output is the transformed image, LL3 at the top left, as big-endian 32-bit integers. */
export function dwtBench(config: ImageCoreConfig, image: Image, sent: Image = image): Bench {
  const expected = forwardDwt(image, config);
  const actual = new Int32Array(expected.values.length);
  const found: (Mismatch | null)[] = [];
  return {
    async run({ source, sink }) {
      source('s_axis').send(laneBeats(sent, false, config.pixelsPerClock, roundUp(config.bitDepth, 8)), {
        cfg_width: image.width,
        cfg_height: image.height,
      });
      await Promise.all(
        subbandBeats(config, expected).map(async (stream, i) => {
          const frame = await sink(`m_axis_${stream.name}`).receiveBeats(stream.count);
          found[i] = collect(stream, frame, actual, expected, image);
        }),
      );
    },
    result: async () => ({
      frames: [formatRaw({ pixels: actual, bitDepth: 32 })],
      mismatch: found.find(Boolean) ?? null,
    }),
  };
}
