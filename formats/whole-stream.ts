// Work on an image or cube stream that needs all of it, plain or in packets, and no inverse transform.
import type { ByteSource } from '../golden-model/byte-source.js';
import type { Assumed } from '../golden-model/ccsds122/stream-header.js';
import type { Cube } from '../golden-model/cube.js';
import { DamagedDataError, InputError } from '../golden-model/errors.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import { packetize, packetizedBytes } from '../golden-model/packetizer.js';
import { previewStream } from '../golden-model/preview.js';
import { truncateFrames } from '../golden-model/truncation.js';
import { type Framing, isFramed } from './image-stream.js';
import { type UnframedFrame, unframeSegments } from './segment-packets.js';

type Settings = Framing & { assume?: Assumed };

/** The plain stream, and its frames if it was in packets. The count may start anywhere, as it does for a core's later images. */
function unwrap(source: ByteSource, settings: Settings): { stream: Uint8Array; frames: UnframedFrame[] } {
  if (source.length === 0) throw new InputError('the stream is empty');
  const all = source.read(0, source.length);
  if (isCubeStream(all) || !isFramed(source, settings)) return { stream: all, frames: [] };
  const frames = [...unframeSegments(source, settings.streamApid, settings.secondaryHeaderBytes)];
  if (frames.length === 0) throw new DamagedDataError('no packet with a good CRC was found');
  const afterGap = frames.slice(1).find(({ packetsLost }) => packetsLost > 0);
  if (afterGap)
    throw new DamagedDataError(`${afterGap.packetsLost} packet(s) before byte ${afterGap.offset} are lost`);
  return { stream: Buffer.concat(frames.map(({ bytes }) => bytes)), frames };
}

/** Packets keep their APID and count towards the rate. Unless the config has a packetizer, none is longer than the longest that came. */
export function truncateSource(
  source: ByteSource,
  rate: number,
  settings: Settings = {},
): { pieces: Uint8Array[]; samples: number } {
  const { stream, frames: received } = unwrap(source, settings);
  const longest = received.reduce((most, frame) => Math.max(most, frame.packetBytes), 0);
  const packetBytes = (settings.packetizer && settings.packetBytes) || longest;
  const inPackets = received.length > 0;
  const cost = inPackets ? (bytes: number) => packetizedBytes(bytes, packetBytes) : undefined;
  const { frames, samples } = truncateFrames(stream, rate, { assume: settings.assume, cost });
  return { pieces: inPackets ? [...packetize(frames, received[0].apid, packetBytes)] : frames, samples };
}

export function previewSource(source: ByteSource, settings: Settings = {}): Cube[] {
  const { stream, frames } = unwrap(source, settings);
  const dcOnly = new Map<number, number>();
  frames.reduce((offset, { bytes }) => (dcOnly.set(offset, bytes.length), offset + bytes.length), 0);
  return previewStream(stream, { assume: settings.assume, dcOnly });
}
