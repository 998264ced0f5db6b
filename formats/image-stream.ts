// A CCSDS 122.0 stream on disk, with or without framing.
import type { ByteSource } from '../golden-model/byte-source.js';
import { type LineSink, PixelBudget } from '../golden-model/ccsds122/image-decoder.js';
import { type DecodeOptions, StreamDecoder } from '../golden-model/ccsds122/stream-decoder.js';
import type { ImageFormat } from '../golden-model/ccsds122/stream-header.js';
import { InputError } from '../golden-model/errors.js';
import { frameSegments, unframeSegments } from './segment-packets.js';

export interface Framing {
  framing?: 'none' | 'space-packets';
  streamApid?: number;
  secondaryHeaderBytes?: number;
}

export function frameImageStream(
  segments: Iterable<Uint8Array>,
  { framing, streamApid }: Framing,
): Iterable<Uint8Array> {
  return framing === 'space-packets' ? frameSegments(segments, streamApid) : segments;
}

/** A plain stream starts with its StartImgFlag, where a space packet has a version of 0. */
function isFramed(source: ByteSource, { framing, streamApid, secondaryHeaderBytes }: Framing): boolean {
  if (framing === 'space-packets') return true;
  return (
    source.read(0, 1)[0] < 0x80 && !unframeSegments(source, streamApid, secondaryHeaderBytes).next().done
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
  if (framed) decoder.readFramed(unframeSegments(source, options.streamApid, options.secondaryHeaderBytes));
  else decoder.readAll(source);
  return { images: decoder.images, faults: decoder.faults, framed };
}
