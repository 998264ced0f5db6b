// Decodes cubes from frames whose bounds are known, so that a lost one costs only the lines near it.
import { BitReader } from '../bit-reader.js';
import { LineStore } from '../ccsds122/decoder.js';
import { type Loss, PixelBudget } from '../ccsds122/image-decoder.js';
import { stripSegment } from '../ccsds122/parameters.js';
import { type FramedSegment, StreamDecoder } from '../ccsds122/stream-decoder.js';
import { type Assumed, HeaderReader, type SegmentHeader } from '../ccsds122/stream-header.js';
import { DamagedDataError, InputError } from '../errors.js';
import { MAX_HELD_SAMPLES } from '../image.js';
import { regionsOf } from '../pot/format.js';
import { inversePot, type Region } from '../pot/transform.js';
import { type CubeHeader, HEADER_BYTES, readHeader, reading, readSide } from './container.js';
import type { RecoveredCubes, SegmentWatcher } from './decoder.js';
import { STRIP_LAG } from './encoder.js';
import { type CubeLayout, frameOrder, type Place, placeFrames } from './frame-places.js';
import { type KnownFrame, type ReceivedFrame, type SegmentFrame, sortFrames } from './received-frames.js';
import { type AssumedCube, fillRegions, standInHeader } from './stand-ins.js';

const LOST = 'lost, or damaged in transit';

interface Extent extends CubeLayout {
  /** Up to the latest of which a segment came. */
  groups: number;
  height: number;
  /** A band's last segment came, so the height is certain. */
  ended: boolean;
}

/** The first segment's header that has every part. */
function modelHeader(segments: SegmentFrame[]): SegmentHeader {
  for (const { bytes } of segments) {
    try {
      return new HeaderReader().read(new BitReader(bytes));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof DamagedDataError)) throw error;
    }
  }
  throw new DamagedDataError('no segment with a whole header has come');
}

function extentOf(
  header: CubeHeader,
  model: SegmentHeader,
  final: SegmentFrame,
  assumed: AssumedCube,
): Extent {
  const stripBlocks = Math.ceil(header.width / 8);
  const usual = assumed.blocksPerSegment ?? stripSegment(header.width);
  const blocksPerSegment = model.last && !model.first ? Math.max(model.blocks, usual) : model.blocks;
  const headers = new HeaderReader();
  headers.adopt(model);
  const { blocks, padRows } = headers.read(new BitReader(final.bytes));
  const reached = 8 * Math.ceil((final.group * blocksPerSegment + blocks) / stripBlocks) - padRows;
  const given = final.last ? 0 : (assumed.height ?? 0);
  const height = given > reached - 8 ? given : reached;
  return { ...header, stripBlocks, blocksPerSegment, groups: final.group + 1, height, ended: final.last };
}

/** Side records run ahead of the groups and stop at the cube's end, so without its height each number of them is tried. */
function place(frames: KnownFrame[], extent: Extent): [KnownFrame, Place][] {
  const { regionLines, groups, ended, blocksPerSegment, stripBlocks, height } = extent;
  const regionsIn = (lines: number): number => (regionLines === 0 ? 1 : Math.ceil(lines / regionLines));
  const linesOf = (count: number): number => 8 * Math.ceil((count * blocksPerSegment) / stripBlocks);
  const [most, least] = ended ? [height, height] : [linesOf(groups + 1) + STRIP_LAG, linesOf(groups) - 7];
  // Frames after both the last segment and a gap are of no use.
  const lastSegment = frames.findLastIndex(({ kind }) => kind === 'segment');
  const cut = frames.findIndex(({ framesLost }, i) => i > lastSegment && framesLost.most > 0);
  const useful = cut < 0 ? frames : frames.slice(0, cut);
  for (let regions = regionsIn(most); regions >= regionsIn(least); regions--) {
    const placed = placeFrames(useful, frameOrder(extent, ended ? groups : groups + 1, regions), ended);
    if (placed) return placed;
  }
  const advice = frames[0].kind === 'header' ? '' : '; its header is lost, so give its config (--config)';
  throw new DamagedDataError(`its packets are not in the order of a cube of ${extent.bands} bands${advice}`);
}

function sideOf({ kind, bytes }: KnownFrame, header: CubeHeader): Region {
  const record = bytes.subarray((kind === 'header' ? HEADER_BYTES : 0) + 1);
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

class FramedCubes {
  readonly found: RecoveredCubes = { cubes: [], faults: [] };
  /** One for the cubes' sizes, before any work, and one for the bands' decoders. */
  private readonly budgets: PixelBudget[];

  constructor(
    streamBytes: number,
    private readonly assumed: AssumedCube,
    private readonly onSegment?: SegmentWatcher,
  ) {
    this.budgets = [new PixelBudget(streamBytes), new PixelBudget(streamBytes)];
  }

  /** `own` is the cube's header if it came, and `other` that of any cube in the stream. */
  add(frames: KnownFrame[], own?: CubeHeader, other?: CubeHeader): void {
    const segments = frames.filter((frame) => frame.kind === 'segment');
    const model = modelHeader(segments);
    const header = own ?? standInHeader(frames, model.image, this.assumed, other);
    if (header.contents !== 'segments' || header.width !== model.image.width || model.image.transpose)
      throw new DamagedDataError('its header does not agree with its segments');
    const extent = extentOf(header, model, segments.at(-1)!, this.assumed);
    const { width, bands, height } = { ...header, ...extent };
    this.budgets[0].claim(bands * extent.stripBlocks * Math.ceil(height / 8));
    if (width * height * bands > MAX_HELD_SAMPLES)
      throw new InputError(
        `the cube has more than ${MAX_HELD_SAMPLES} samples, the most that are held in memory`,
      );

    const rows = regionsOf(header.regionLines, height);
    const received: (Region | undefined)[] = rows.map(() => undefined);
    const byBand: SegmentFrame[][] = Array.from({ length: bands }, () => []);
    for (const [frame, at] of place(frames, extent)) {
      if (frame.kind === 'segment' && at.kind === 'segment') byBand[at.band].push(frame);
      else if ('region' in at && at.region < rows.length) received[at.region] = sideOf(frame, header);
    }
    const samples = new Int32Array(width * height * bands);
    const assume = { ...model, ...model.image, blocksPerSegment: extent.blocksPerSegment, height };
    const bandLosses = byBand.map((own, band) => {
      const pixels = samples.subarray(band * width * height, (band + 1) * width * height);
      return this.readBand(own, band, assume, pixels).map((loss) => bounded(loss, extent));
    });
    const sideLosses = rows.flatMap(([firstRow, end], region): Loss[] => {
      const reason = `the side information of region ${region} is ${LOST}`;
      return received[region] ? [] : [{ segment: 0, segments: 0, firstRow, lastRow: end - 1, reason }];
    });
    const cube = {
      width,
      height,
      bands,
      bitDepth: model.image.bitDepth,
      signed: model.image.signed,
      samples,
    };
    const regions = fillRegions(received, header, this.assumed);
    const losses = [...mergeLosses(bandLosses), ...sideLosses].sort((a, b) => a.firstRow - b.firstRow);
    this.found.cubes.push({ cube: inversePot({ cube, regions }, header), header, losses });
    if (!own) this.found.faults.push(describeStandIn(header, frames[0].offset));
  }

  /** A band of which nothing can be read stays zero. */
  private readBand(segments: SegmentFrame[], band: number, assume: Assumed, pixels: Int32Array): Loss[] {
    const store = new LineStore();
    const decoder = new StreamDecoder(this.budgets[1], () => store.add, {
      assume,
      ownOnly: true,
      onSegment: (segment) => this.onSegment?.(segment, band),
    });
    const frames = segments.map((frame, i): FramedSegment => ({
      ...frame,
      packetsLost: frame.group - (segments[i - 1]?.group ?? -1) - 1,
      single: true,
    }));
    try {
      decoder.readFramed(frames);
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      return [{ segment: 0, segments: null, firstRow: 0, lastRow: null, reason: error.message }];
    }
    const [image] = decoder.images;
    pixels.set(store.take(image).pixels.subarray(0, pixels.length));
    return image.losses;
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

/** Restores each cube of which any segment came. Throws only if there is none. */
export function recoverFramedCubes(
  frames: Iterable<ReceivedFrame>,
  streamBytes: number,
  assumed: AssumedCube = {},
  onSegment?: SegmentWatcher,
): RecoveredCubes {
  const cubes = sortFrames(frames);
  const headers = cubes.map(([{ kind, bytes }]) =>
    kind === 'header' ? reading('a header', () => readHeader(new BitReader(bytes))) : undefined,
  );
  const decoder = new FramedCubes(streamBytes, assumed, onSegment);
  const { found } = decoder;
  cubes.forEach((own, i) => {
    const [{ offset, packetsLost }] = own;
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
  if (found.cubes.length === 0)
    throw new DamagedDataError(found.faults[0] ?? 'no packet of a cube can be read');
  return found;
}
