// A CCSDS 122.0 stream on disk, with or without framing.
import { outputFrames, type PacketizerConfig } from '../generators/packetizer/keys.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import { type LineSink, PixelBudget } from '../golden-model/ccsds122/image-decoder.js';
import { type DecodeOptions, StreamDecoder } from '../golden-model/ccsds122/stream-decoder.js';
import type { ImageFormat } from '../golden-model/ccsds122/stream-header.js';
import { InputError } from '../golden-model/errors.js';
import { frameSegments, unframeSegments } from './segment-packets.js';

export interface Framing extends PacketizerConfig {
  framing?: 'none' | 'space-packets';
  secondaryHeaderBytes?: number;
}

export function frameImageStream(segments: Iterable<Uint8Array>, config: Framing): Iterable<Uint8Array> {
  if (config.packetizer) return outputFrames(segments, config);
  return config.framing === 'space-packets' ? frameSegments(segments, config.streamApid) : segments;
}

/** A plain stream starts with its StartImgFlag, where a space packet has a version of 0. */
export function mayBeFramed(source: ByteSource, { framing, packetizer }: Framing): boolean {
  return framing === 'space-packets' || packetizer === true || source.read(0, 1)[0] < 0x80;
}

export function isFramed(source: ByteSource, config: Framing): boolean {
  if (config.framing === 'space-packets') return true;
  const { streamApid, secondaryHeaderBytes } = config;
  return (
    mayBeFramed(source, config) && !unframeSegments(source, streamApid, secondaryHeaderBytes).next().done
  );
}

/** Decodes all that a stream's damage allows. The result lists its images, their losses and any other faults. */
export function decodeImageStream(
  source: ByteSource,
  open: (format: ImageFormat) => LineSink,
  options: DecodeOptions & Framing = {},
): Pick<StreamDecoder, 'images' | 'faults'> & { framed: boolean } {
  if (source.length === 0) throw new InputError('the stream is empty');
  const decoder = new StreamDecoder(new PixelBudget(source.length), open, options);
  const framed = isFramed(source, options);
  if (framed) {
    for (const frame of unframeSegments(source, options.streamApid, options.secondaryHeaderBytes))
      decoder.readFramed(frame);
    decoder.endFramed();
  } else {
    decoder.readAll(source);
  }
  return { images: decoder.images, faults: decoder.faults, framed };
}
