// No segment names its band, and no side record its region. But the order of a cube's frames follows from its sizes,
// so each unbroken run of frames is laid against that order, wherever the gaps around it allow.
import { firstWhere } from '../bisection.js';
import type { FrameLog, Gap, KnownFrame, LoggedFrame, Span } from './frame-log.js';
import type { FrameOrder, Place } from './frame-order.js';

/** Frames with no gap between them. */
export interface Run extends Span {
  /** Before the first. */
  gap: Gap;
}

export function runsOf(log: FrameLog, { start, end }: Span): Run[] {
  const runs: Run[] = [];
  for (let index = start; index < end; index++) {
    const { framesLost } = log.at(index);
    if (runs.length === 0 || framesLost.most > 0) runs.push({ start: index, end: index, gap: framesLost });
    runs.at(-1)!.end++;
  }
  // What was lost before the first frame may have been another cube's.
  runs[0].gap = { least: 0, most: log.at(start).kind === 'header' ? 0 : runs[0].gap.most };
  return runs;
}

function fits(frame: KnownFrame, place: Place | undefined): boolean {
  if (frame.kind === 'segment') return place?.kind === 'segment' && place.group === frame.group;
  return place?.kind === frame.kind;
}

function fitsAt(log: FrameLog, run: Run, order: FrameOrder, position: number): boolean {
  for (const frame of log.frames(run)) if (!fits(frame, order.at(position++))) return false;
  return true;
}

/** The frames whose place is certain. */
export class PlacedFrames {
  constructor(
    private readonly log: FrameLog,
    private readonly order: FrameOrder,
    /** With the position of each one's first frame, rising. */
    private readonly runs: (Span & { position: number })[],
  ) {}

  side(region: number): LoggedFrame | undefined {
    return this.at(this.order.ofSide(region));
  }

  *segments(band: number): Generator<LoggedFrame> {
    for (let group = 0; group < this.order.groups; group++) {
      const frame = this.at(this.order.ofSegment(group, band));
      if (frame) yield frame;
    }
  }

  private at(position: number): LoggedFrame | undefined {
    const { runs } = this;
    const run = runs[firstWhere(runs.length, (i) => runs[i].position > position) - 1];
    const index = run && run.start + position - run.position;
    return run && index < run.end ? this.log.at(index) : undefined;
  }
}

/**
 * Null if the frames cannot be in this order. If `ended`, the order is the whole cube's, and a last run that can reach
 * its end is taken to do so.
 */
export function placeFrames(
  log: FrameLog,
  runs: Run[],
  order: FrameOrder,
  ended: boolean,
): PlacedFrames | null {
  const lengthOf = ({ start, end }: Span): number => end - start;
  /** For each run, where in the order it can start, lowest first. */
  const starts = runs.map((): number[] => []);
  let [earliest, latest] = [0, 0];
  for (const [i, run] of runs.entries()) {
    for (let at = earliest + run.gap.least; at <= Math.min(latest + run.gap.most, order.length); at++)
      if (fitsAt(log, run, order, at)) starts[i].push(at);
    if (starts[i].length === 0) return null;
    [earliest, latest] = [starts[i][0], starts[i].at(-1)!].map((start) => start + lengthOf(run));
  }
  if (ended && latest === order.length) starts.push(starts.pop()!.slice(-1));
  for (let i = runs.length - 2; i >= 0; i--) {
    const [{ gap }, next] = [runs[i + 1], starts[i + 1]];
    starts[i] = starts[i].filter((start) => {
      const end = start + lengthOf(runs[i]);
      return end + gap.least <= next.at(-1)! && end + gap.most >= next[0];
    });
  }
  const certain = runs.flatMap((run, i) =>
    starts[i].length === 1 ? { ...run, position: starts[i][0] } : [],
  );
  return new PlacedFrames(log, order, certain);
}
