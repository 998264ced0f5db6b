// How the budget of a group of segments is given out. Byte counts leave out the headers.
import type { QualityLimit, SegmentDepths } from '../ccsds122/segment-plan.js';

/** The most of the `memory` of a running mean, which grows as the groups go by. */
export const MAX_MEMORY = 4;

/** What is known of a segment before it is coded. */
export interface Survey extends SegmentDepths {
  blockDepths: Uint8Array;
}

export interface Group {
  /** One for each band. */
  surveys: Survey[];
  isFirst: boolean;
  isLast: boolean;
  /** Its segments are no longer than a strip. */
  isShort: boolean;
  /** For `smooth`. */
  memory: number;
  /** Its even part of the forecast, or of what is left once the end is in sight. */
  share: number;
  /** What the firm budget holds, and the group's even part of that. */
  spare: number;
  fair: number;
  ended: boolean;
}

export interface Choice {
  /** At most what is spare. */
  bytes: number;
  stops?: QualityLimit;
}

export interface Policy {
  /** The segments that may be granted before the first of them must tell what it left unused. */
  readonly lag: number;
  /** Returns the choice for each band, given what is spare when its turn comes. */
  plan(group: Group): (band: number, spare: number) => Choice;
  /** Tells what the group took. */
  review?(bytes: number): void;
}
