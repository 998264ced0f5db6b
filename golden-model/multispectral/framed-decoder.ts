// Decodes cubes from frames whose bounds are known, so that a lost one costs only the lines near it. A frame's place may be
// certain only at the cube's end, so the frames wait in a scratch, and then the bands, which are decoded one by one.
import { BitReader } from '../bit-reader.js';
import { type Loss, PixelBudget } from '../ccsds122/image-decoder.js';
import { stripSegment } from '../ccsds122/parameters.js';
import { StreamDecoder } from '../ccsds122/stream-decoder.js';
import { type Assumed, HeaderReader, type SegmentHeader } from '../ccsds122/stream-header.js';
import { stripSpans } from '../cube.js';
import { DamagedDataError, InputError } from '../errors.js';
import { regionCount } from '../pot/format.js';
import type { Region } from '../pot/transform.js';
import { appendNumbers, readNumbers, type Scratch } from '../scratch.js';
import { giveBack, takeArray } from '../spare-arrays.js';
import { type CubeHeader, HEADER_BYTES, readHeader, reading, readSide } from './container.js';
import { CubeRestorer, type StripSink } from './cube-restorer.js';
import type { CubeReceiver, DecodedCubes } from './decoding.js';
import { FrameLog, type LoggedFrame, type Span } from './frame-log.js';
import { type FrameLayout, FrameOrder, STRIP_LAG } from './frame-order.js';
import { type PlacedFrames, placeFrames, runsOf } from './frame-places.js';
import { type ReceivedFrame, sortFrames } from './received-frames.js';
import { type AssumedCube, fillRegions, standInHeader } from './stand-ins.js';

const LOST = 'lost, or damaged in transit';

interface Extent extends FrameLayout {
  width: number;
  /** Up to the latest of which a segment came. */
  groups: number;
  height: number;
  /** A band's last segment came, so the height is certain. */
  ended: boolean;
}

/** The first segment's header that has every part. */
function modelHeader(frames: Iterable<LoggedFrame>): SegmentHeader {
  for (const { kind, bytes } of frames) {
    if (kind !== 'segment') continue;
    try {
      return new HeaderReader().read(new BitReader(bytes()));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof DamagedDataError)) throw error;
    }
  }
  throw new DamagedDataError('no segment with a whole header has come');
}

function extentOf(
  header: CubeHeader,
  model: SegmentHeader,
  final: LoggedFrame,
  assumed: AssumedCube,
): Extent {
  const stripBlocks = Math.ceil(header.width / 8);
  const usual = assumed.blocksPerSegment ?? stripSegment(header.width);
  const blocksPerSegment = model.last && !model.first ? Math.max(model.blocks, usual) : model.blocks;
  const headers = new HeaderReader();
  headers.adopt(model);
  const { blocks, padRows } = headers.read(new BitReader(final.bytes()));
  const reached = 8 * Math.ceil((final.group * blocksPerSegment + blocks) / stripBlocks) - padRows;
  const given = final.last ? 0 : (assumed.height ?? 0);
  const height = given > reached - 8 ? given : reached;
  return { ...header, stripBlocks, blocksPerSegment, groups: final.group + 1, height, ended: final.last };
}

/** Side records run ahead of the groups and stop at the cube's end, so without its height each number of them is tried. */
function place(log: FrameLog, frames: Span, lastSegment: number, extent: Extent): PlacedFrames {
  const { regionLines, groups, ended, blocksPerSegment, stripBlocks, height } = extent;
  const linesOf = (count: number): number => 8 * Math.ceil((count * blocksPerSegment) / stripBlocks);
  const [most, least] = ended ? [height, height] : [linesOf(groups + 1) + STRIP_LAG, linesOf(groups) - 7];
  // Frames after both the last segment and a gap are of no use.
  const runs = runsOf(log, frames).filter(({ start }) => start <= lastSegment);
  for (let regions = regionCount(regionLines, most); regions >= regionCount(regionLines, least); regions--) {
    const placed = placeFrames(
      log,
      runs,
      new FrameOrder(extent, ended ? groups : groups + 1, regions),
      ended,
    );
    if (placed) return placed;
  }
  const advice =
    log.at(frames.start).kind === 'header' ? '' : '; its header is lost, so give its config (--config)';
  throw new DamagedDataError(`its packets are not in the order of a cube of ${extent.bands} bands${advice}`);
}

function sideOf({ kind, bytes }: LoggedFrame, header: CubeHeader): Region {
  const record = bytes().subarray((kind === 'header' ? HEADER_BYTES : 0) + 1);
  return reading('a side record', () => readSide(new BitReader(record), header));
}

/** One entry for all the bands that lost the same. */
function mergeLosses(byBand: Loss[][]): Loss[] {
  const merged = new Map<string, { loss: Loss; bands: number[] }>();
  byBand.forEach((losses, band) => {
    for (const loss of losses) {
      const key = JSON.stringify(loss);
      if (!merged.has(key)) merged.set(key, { loss, bands: [] });
      merged.get(key)!.bands.push(band);
    }
  });
  return [...merged.values()].map(({ loss, bands }) => {
    const which = bands.length === byBand.length ? 'all bands' : `transformed band ${bands.join(', ')}`;
    return { ...loss, reason: `${which}: ${loss.reason}` };
  });
}

function sideLosses(placed: PlacedFrames, { regionLines, height }: Extent): Loss[] {
  const losses: Loss[] = [];
  const lines = regionLines || height;
  for (let region = 0; region < regionCount(regionLines, height); region++) {
    if (placed.side(region)) continue;
    const [firstRow, lastRow] = [region * lines, Math.min((region + 1) * lines, height) - 1];
    const reason = `the side information of region ${region} is ${LOST}`;
    losses.push({ segment: 0, segments: 0, firstRow, lastRow, reason });
  }
  return losses;
}

/** Gives a restorer the transformed bands that lie one after another in a scratch. */
function restoreFrom(
  scratch: Scratch,
  { width, height, bands }: Extent,
  regions: Iterator<Region>,
  restorer: CubeRestorer,
  onShare: (share: number) => void,
): void {
  for (const [first, count] of stripSpans(0, height)) {
    while (restorer.linesCovered < first + count) restorer.addRegion(regions.next().value);
    for (let band = 0; band < bands; band++)
      restorer.addLines(
        band,
        readNumbers(scratch, (band * height + first) * width, takeArray(count * width)),
      );
    restorer.advanceTo(first + count);
    onShare((first + count) / height);
  }
}

class FramedCubes<Sink extends StripSink> {
  readonly found: DecodedCubes<Sink> = { cubes: [], faults: [] };
  /** One for the cubes' sizes, before any work, and one for the bands' decoders. */
  private readonly budgets: PixelBudget[];

  constructor(
    private readonly log: FrameLog,
    streamBytes: number,
    private readonly assumed: AssumedCube,
    private readonly receiver: CubeReceiver<Sink>,
  ) {
    this.budgets = [new PixelBudget(streamBytes), new PixelBudget(streamBytes)];
  }

  /** `own` is the cube's header if it came, and `other` that of any cube in the stream. */
  add(frames: Span, own?: CubeHeader, other?: CubeHeader): void {
    const { log, assumed } = this;
    const model = modelHeader(log.frames(frames));
    const header = own ?? standInHeader(() => log.frames(frames), model.image, assumed, other);
    if (header.contents !== 'segments' || header.width !== model.image.width || model.image.transpose)
      throw new DamagedDataError('its header does not agree with its segments');
    let lastSegment = frames.end - 1;
    while (log.at(lastSegment).kind !== 'segment') lastSegment--;
    const extent = extentOf(header, model, log.at(lastSegment), assumed);
    this.budgets[0].claim(extent.bands * extent.stripBlocks * Math.ceil(extent.height / 8));

    const placed = place(log, frames, lastSegment, extent);
    const sink = this.receiver.open(header);
    const bandLosses = this.restore(placed, header, model, extent, sink);
    const losses = [...mergeLosses(bandLosses), ...sideLosses(placed, extent)];
    losses.sort((a, b) => a.firstRow - b.firstRow);
    this.found.cubes.push({ header, height: extent.height, sink, losses });
    if (!own) this.found.faults.push(describeStandIn(header, log.at(frames.start).offset));
  }

  /** Returns each band's losses. */
  private restore(
    placed: PlacedFrames,
    header: CubeHeader,
    model: SegmentHeader,
    extent: Extent,
    sink: Sink,
  ): Loss[][] {
    const { receiver } = this;
    const { bands, height, regionLines, blocksPerSegment } = extent;
    const assume = { ...model, ...model.image, blocksPerSegment, height };
    const received = (region: number): Region | undefined => {
      const frame = placed.side(region);
      return frame && sideOf(frame, header);
    };
    const scratch = receiver.openScratch();
    try {
      const losses = Array.from({ length: bands }, (_, band) =>
        this.readBand(placed, band, assume, extent, scratch).map((loss) => bounded(loss, extent)),
      );
      const regions = fillRegions(received, regionCount(regionLines, height), header, this.assumed);
      const onShare = (share: number): void => receiver.onProgress?.('undoing the transform', share);
      restoreFrom(scratch, extent, regions, new CubeRestorer(header, sink), onShare);
      return losses;
    } finally {
      scratch.close();
    }
  }

  /** Appends all of a band's samples to the scratch. A band of which nothing can be read is zero. */
  private readBand(
    placed: PlacedFrames,
    band: number,
    assume: Assumed,
    extent: Extent,
    scratch: Scratch,
  ): Loss[] {
    const { width, height, bands, groups } = extent;
    let left = width * height;
    const keep = (samples: Int32Array): void => {
      appendNumbers(scratch, samples.subarray(0, left));
      left = Math.max(0, left - samples.length);
      giveBack(samples);
    };
    // Damage can make a later segment start another image, which is not the band.
    const decoder: StreamDecoder = new StreamDecoder(
      this.budgets[1],
      () => (decoder.images.length === 0 ? keep : giveBack),
      {
        assume,
        ownOnly: true,
        onSegment: (segment) => this.receiver.onSegment?.(segment, band),
      },
    );
    let losses: Loss[];
    try {
      let before = -1;
      for (const { bytes, offset, group } of placed.segments(band)) {
        decoder.readFramed({ bytes: bytes(), offset, packetsLost: group - before - 1, single: true });
        before = group;
        this.receiver.onProgress?.('decoding', (band + group / groups) / bands);
      }
      decoder.endFramed();
      losses = decoder.images[0].losses;
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      losses = [{ segment: 0, segments: null, firstRow: 0, lastRow: null, reason: error.message }];
    }
    while (left > 0) keep(takeArray(width).fill(0));
    return losses;
  }
}

/** Where one band's end is lost, another's tells how far the loss goes. */
function bounded(loss: Loss, { ended, groups, height }: Extent): Loss {
  if (loss.segments !== null || !ended) return loss;
  return { ...loss, segments: groups - loss.segment, lastRow: height - 1, reason: LOST };
}

function describeStandIn(
  { bands, bitDepth, signed, variant, theta, tBits, regionLines }: CubeHeader,
  offset: number,
): string {
  const keys = Object.entries({ bands, bitDepth, signed, variant, theta, tBits, regionLines });
  const taken = keys.map(([key, value]) => `${key} ${value}`).join(', ');
  return `the header of the cube at byte ${offset} is lost; it was taken to have ${taken}`;
}

function decodeLogged<Sink extends StripSink>(
  decoder: FramedCubes<Sink>,
  log: FrameLog,
  cubes: Span[],
): void {
  const { found } = decoder;
  const headers = cubes.map(({ start }) => {
    const { kind, bytes } = log.at(start);
    return kind === 'header' ? reading('a header', () => readHeader(new BitReader(bytes()))) : undefined;
  });
  cubes.forEach((own, i) => {
    const { offset, packetsLost } = log.at(own.start);
    const follows = found.cubes.at(-1)?.losses.length === 0;
    if (headers[i] && packetsLost > 0 && follows)
      found.faults.push(`${packetsLost} packet(s) before byte ${offset} are ${LOST}`);
    try {
      decoder.add(own, headers[i], headers.find(Boolean));
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      found.faults.push(`the cube at byte ${offset} cannot be restored: ${error.message}`);
    }
  });
}

/** Restores each cube of which any segment came. Throws only if there is none. */
export function decodeFramedCubes<Sink extends StripSink>(
  frames: Iterable<ReceivedFrame>,
  streamBytes: number,
  assumed: AssumedCube,
  receiver: CubeReceiver<Sink>,
): DecodedCubes<Sink> {
  function* watched(): Generator<ReceivedFrame> {
    for (const frame of frames) {
      receiver.onProgress?.('reading packets', frame.offset / streamBytes);
      yield frame;
    }
  }
  const log = new FrameLog(receiver);
  const decoder = new FramedCubes(log, streamBytes, assumed, receiver);
  try {
    decodeLogged(decoder, log, sortFrames(watched(), log));
  } finally {
    log.close();
  }
  const { found } = decoder;
  if (found.cubes.length === 0)
    throw new DamagedDataError(found.faults[0] ?? 'no packet of a cube can be read');
  return found;
}
