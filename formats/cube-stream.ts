// A cube stream on disk, plain or in space packets.
import type { ByteSource } from '../golden-model/byte-source.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import type { StripSink } from '../golden-model/multispectral/cube-restorer.js';
import { decodePlainCubes } from '../golden-model/multispectral/decoder.js';
import type { CubeReceiver, DecodedCubes } from '../golden-model/multispectral/decoding.js';
import { decodeFramedCubes } from '../golden-model/multispectral/framed-decoder.js';
import { isTag, segmentStart } from '../golden-model/multispectral/received-frames.js';
import type { AssumedCube } from '../golden-model/multispectral/stand-ins.js';
import { type Framing, mayBeFramed } from './image-stream.js';
import { unframeSegments } from './segment-packets.js';

/** Enough to know a cube stream by. */
const START_BYTES = 16;

export function isPlainCubeStream(source: ByteSource): boolean {
  return isCubeStream(source.read(0, START_BYTES));
}

/** In packets, a header or a tag shows a cube. An image starts with a segment, or has segments of unlike counts in a row. */
export function holdsCubes(source: ByteSource, framing: Framing): boolean {
  if (isPlainCubeStream(source)) return true;
  if (!mayBeFramed(source, framing)) return false;
  let count: number | undefined;
  for (const { bytes, packetsLost } of unframeSegments(
    source,
    framing.streamApid,
    framing.secondaryHeaderBytes,
  )) {
    if (isCubeStream(bytes) || isTag(bytes)) return true;
    const next = segmentStart(bytes);
    if (packetsLost === 0 && (count === undefined ? next.start : !next.end && next.count === count + 1))
      return false;
    count = next.count;
  }
  return false;
}

/** Decodes all that a stream's damage allows. */
export function decodeCubeStream<Sink extends StripSink>(
  source: ByteSource,
  settings: Framing & AssumedCube,
  receiver: CubeReceiver<Sink>,
): DecodedCubes<Sink> {
  if (isPlainCubeStream(source)) return decodePlainCubes(source, receiver);
  const frames = unframeSegments(source, settings.streamApid, settings.secondaryHeaderBytes);
  return decodeFramedCubes(frames, source.length, settings, receiver);
}
