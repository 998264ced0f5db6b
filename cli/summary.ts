// How the commands speak of an input.
import { countPackets, type Packets } from '../golden-model/ccsds124/vectors.js';
import type { Image } from '../golden-model/image.js';
import type { Row } from './print.js';

/** An input, less its samples. */
export type Shape =
  | Packets
  | { packets: number; bytes: number; apids: number }
  | { packetBits: number; count: number }
  | (Omit<Image, 'pixels'> & { bands?: number });

export function describeImage({
  width,
  height,
  bands = 1,
  bitDepth,
  signed,
}: Omit<Image, 'pixels'> & { bands?: number }): string {
  return `${width} x ${height}${bands > 1 ? ` x ${bands} bands` : ''}, ${bitDepth}-bit ${signed ? 'signed' : 'unsigned'}`;
}

export interface Summary {
  /** JSON fields. A sample is a pixel, or a bit of a packet. */
  fields: { samples: number; bytes: number; bitsPerSample: number; packets?: number };
  input: Row;
  size: Row;
  /** What samples are called. */
  unit: string;
}

/** Describes an input, and its compression to `bytes`. The weight table takes no input, and has `entries`. */
export function summarize(input: Shape | undefined, bytes: number, entries: number = 0): Summary {
  if (!input) {
    const fields = { samples: entries, bytes, bitsPerSample: (8 * bytes) / entries };
    return {
      fields,
      input: ['table', `${entries} values of t`],
      size: ['read out', `${bytes} bytes`],
      unit: 'entries',
    };
  }
  if ('width' in input) {
    const [kind, unit] = input.bands === undefined ? ['image', 'pixel'] : ['cube', 'sample'];
    const samples = input.width * input.height * (input.bands ?? 1);
    const bitsPerSample = (8 * bytes) / samples;
    return {
      fields: { samples, bytes, bitsPerSample },
      input: [kind, describeImage(input)],
      size: [`bits a ${unit}`, `${bitsPerSample.toFixed(3)} (${bytes} bytes)`],
      unit: `${unit}s`,
    };
  }
  const packets = 'apids' in input ? input.packets : 'count' in input ? input.count : countPackets(input);
  const samples = 'apids' in input ? 8 * input.bytes : packets * input.packetBits;
  return {
    fields: { samples, bytes, bitsPerSample: (8 * bytes) / samples, packets },
    input: [
      'packets',
      `${packets} of ${'apids' in input ? `${input.apids} APIDs` : `${input.packetBits} bits`}`,
    ],
    size: ['compression', `${(samples / (8 * bytes)).toFixed(2)} to 1 (${bytes} bytes)`],
    unit: 'input bits',
  };
}
