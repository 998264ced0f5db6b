// The files that a benchmark is given, by kind, after one input of each kind that the project makes itself.
import path from 'node:path';
import { isHeaderName } from '../formats/labels/header-pair.js';
import { readFile } from '../formats/files.js';
import { splitSpacePackets } from '../formats/capture.js';
import {
  housekeepingPackets,
  type Image,
  type Packets,
  planetImage,
  readImage,
  readPackets,
} from '../index.js';

const isImage = (file: string): boolean => /\.pgm$/i.test(file);

export async function benchImages(files: string[]): Promise<[name: string, image: Image][]> {
  const images: [string, Image][] = [
    ['the demo image', planetImage({ width: 1024, height: 1024, bitDepth: 12, signed: false })],
  ];
  for (const file of files.filter(isImage)) images.push([path.basename(file), await readImage(file)]);
  return images;
}

/** Of a capture, the packets with the APID of its first. */
export function benchPackets(files: string[]): [name: string, packets: Packets][] {
  const captures = files.filter((file) => !isImage(file) && !isHeaderName(file));
  return [
    ['made-up telemetry', housekeepingPackets(1168, 2000)],
    ...captures.map((file): [string, Packets] => [
      path.basename(file),
      readPackets(file, { apid: splitSpacePackets(readFile(file)).packets[0]?.apid ?? 0 }),
    ]),
  ];
}
