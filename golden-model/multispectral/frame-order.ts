// The order of a cube's frames, which follows from its sizes. A group is a tag and then a segment of each band.
// A region's side record follows the groups that the lines before the region complete, and precedes all others.
// That is the order in which the hardware has them.
import { firstWhere } from '../bisection.js';

/** A strip's blocks are complete when the wavelet transform has had this many lines, counted from the strip's first. */
export const STRIP_LAG = 29;

export interface FrameLayout {
  bands: number;
  regionLines: number;
  stripBlocks: number;
  blocksPerSegment: number;
}

export type Place =
  | { kind: 'header' | 'side'; region: number }
  | { kind: 'tag' }
  | { kind: 'segment'; group: number; band: number };

/** The side records that come before a group, in a cube of so many regions. */
export function sidesBefore(layout: FrameLayout, group: number, regions: number): number {
  const { regionLines, stripBlocks, blocksPerSegment } = layout;
  const lastStrip = Math.ceil(((group + 1) * blocksPerSegment) / stripBlocks) - 1;
  return Math.min(regions, Math.ceil((8 * lastStrip + STRIP_LAG) / regionLines));
}

/** The frames that encoders write for so many groups, of a cube of at most so many regions. */
export class FrameOrder {
  readonly length: number;

  constructor(
    private readonly layout: FrameLayout,
    readonly groups: number,
    private readonly regions: number,
  ) {
    this.length = this.ofSegment(groups - 1, layout.bands);
  }

  /** Undefined past the end. */
  at(position: number): Place | undefined {
    if (position >= this.length) return undefined;
    const { bands } = this.layout;
    const group = firstWhere(this.groups, (candidate) => position < this.ofSegment(candidate, bands));
    const band = position - this.ofSegment(group, 0);
    if (band >= 0) return { kind: 'segment', group, band };
    if (band === -1) return { kind: 'tag' };
    const region = position - group * (bands + 1);
    return { kind: region === 0 ? 'header' : 'side', region };
  }

  ofSegment(group: number, band: number): number {
    return sidesBefore(this.layout, group, this.regions) + group * (this.layout.bands + 1) + 1 + band;
  }

  /** Past the end for one that no group follows. */
  ofSide(region: number): number {
    const group = firstWhere(
      this.groups,
      (candidate) => region < sidesBefore(this.layout, candidate, this.regions),
    );
    return region + group * (this.layout.bands + 1);
  }
}
