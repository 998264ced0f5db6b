// No segment names its band, and no side record its region. But the order of a cube's frames follows from its sizes,
// so each unbroken run of frames is laid against that order, wherever the gaps around it allow.
import { STRIP_LAG } from './encoder.js';
import type { Gap, KnownFrame } from './received-frames.js';

export type Place =
  | { kind: 'header' | 'side'; region: number }
  | { kind: 'tag' }
  | { kind: 'segment'; group: number; band: number };

export interface CubeLayout {
  bands: number;
  regionLines: number;
  stripBlocks: number;
  blocksPerSegment: number;
}

/** The frames that encoders write for so many groups, of a cube of at most so many regions. */
export function frameOrder(layout: CubeLayout, groups: number, regions: number): Place[] {
  const { bands, regionLines, stripBlocks, blocksPerSegment } = layout;
  const blocksBefore = (region: number): number =>
    stripBlocks * Math.max(0, Math.floor((region * regionLines - STRIP_LAG) / 8) + 1);
  const order: Place[] = [];
  for (let group = 0, region = 0; group < groups; group++) {
    for (; region < regions && blocksBefore(region) < (group + 1) * blocksPerSegment; region++)
      order.push({ kind: region === 0 ? 'header' : 'side', region });
    order.push({ kind: 'tag' });
    for (let band = 0; band < bands; band++) order.push({ kind: 'segment', group, band });
  }
  return order;
}

interface Run {
  frames: KnownFrame[];
  gap: Gap;
  /** Where in the order it can start, lowest first. */
  starts: number[];
}

function runsOf(frames: KnownFrame[]): Run[] {
  const runs: Run[] = [];
  for (const frame of frames) {
    if (runs.length === 0 || frame.framesLost.most > 0)
      runs.push({ frames: [], gap: frame.framesLost, starts: [] });
    runs.at(-1)!.frames.push(frame);
  }
  // What was lost before the first frame may have been another cube's.
  runs[0].gap = { least: 0, most: frames[0].kind === 'header' ? 0 : runs[0].gap.most };
  return runs;
}

function fits(frame: KnownFrame, place: Place | undefined): boolean {
  if (frame.kind === 'segment') return place?.kind === 'segment' && place.group === frame.group;
  return place?.kind === frame.kind;
}

/**
 * The frames whose place is certain, or null if they cannot be in this order. If `ended`, the order is the whole cube's,
 * and a last run that can reach its end is taken to do so.
 */
export function placeFrames(
  frames: KnownFrame[],
  order: Place[],
  ended: boolean,
): [KnownFrame, Place][] | null {
  const runs = runsOf(frames);
  let [earliest, latest] = [0, 0];
  for (const run of runs) {
    for (let at = earliest + run.gap.least; at <= Math.min(latest + run.gap.most, order.length); at++)
      if (run.frames.every((frame, i) => fits(frame, order[at + i]))) run.starts.push(at);
    if (run.starts.length === 0) return null;
    [earliest, latest] = [run.starts[0], run.starts.at(-1)!].map((start) => start + run.frames.length);
  }
  if (ended && latest === order.length) runs.at(-1)!.starts = runs.at(-1)!.starts.slice(-1);
  for (let i = runs.length - 2; i >= 0; i--) {
    const { gap, starts: next } = runs[i + 1];
    runs[i].starts = runs[i].starts.filter((start) => {
      const end = start + runs[i].frames.length;
      return end + gap.least <= next.at(-1)! && end + gap.most >= next[0];
    });
  }
  return runs
    .filter(({ starts }) => starts.length === 1)
    .flatMap(({ frames: own, starts }) =>
      own.map((frame, i): [KnownFrame, Place] => [frame, order[starts[0] + i]]),
    );
}
