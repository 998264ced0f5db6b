import type { PacketizerConfig } from '../../generators/packetizer/keys.js';
import type { EncodedSegment, Landmark } from '../../golden-model/ccsds122/segment-encoder.js';
import { type Expectation, FrameChecker } from '../frame-checker.js';
import { asOutput } from '../packets.js';
import { ReadAhead } from '../read-ahead.js';
import type { Sink } from '../streams.js';

/** Waits for the next image from a `ccsds122` or `bpe` core, or cube from a `multispectral` core, and returns its bytes. */
export async function receiveImage(sink: Sink): Promise<Uint8Array> {
  const frames = [await sink.receive()];
  while (frames[frames.length - 1].get('user', -1) === 0n) frames.push(await sink.receive());
  return Buffer.concat(frames.map((frame) => frame.bytes()));
}

function describe(landmark: Landmark): string {
  if (landmark.kind === 'stage') return `plane ${landmark.plane}, stage ${landmark.stage}`;
  return landmark.kind === 'extra DC plane' ? `extra DC plane ${landmark.plane}` : landmark.kind;
}

/** Names the part of segment number `segment` that holds one of its bits. */
export function locateInSegment(
  { landmarks }: EncodedSegment,
  segment: number,
  bit: number,
): ReturnType<Expectation['locate']> {
  const landmark = landmarks.findLast(({ startBit }) => startBit <= bit)!;
  const plane = 'plane' in landmark ? landmark.plane : null;
  return {
    part: describe(landmark),
    place: { segment, plane, stage: 'stage' in landmark ? landmark.stage : null },
  };
}

export function segmentChecker(
  sequence: Iterable<EncodedSegment>,
  config: PacketizerConfig = {},
): FrameChecker {
  const segments = new ReadAhead(sequence);
  return new FrameChecker(
    asOutput(config, {
      noun: 'segment',
      frames: segments,
      marksEnd: true,
      locate: (index, bit) => locateInSegment(segments.at(index)!, index, bit),
    }),
  );
}
