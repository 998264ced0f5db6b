// Where other encoders part from the standard's text. docs/cores/ccsds122.md has the table.
import { BitReader } from '../bit-reader.js';
import { memberShifts } from './blocks.js';
import { readPart } from './header.js';
import { type Ccsds122Parameters, weightsOf } from './parameters.js';
import type { QualityLimit, SegmentDepths } from './segment-plan.js';
import { bitShift, FAMILIES } from './subbands.js';

/** The other encoders' readings. */
export interface Dialect {
  /** A stop at or above the top plane still sends the block depths. */
  depthsAboveTop?: boolean;
  /** tranB is sent as a 0 where the text makes it null. */
  zeroTranB?: boolean;
}

function stopsAboveTop({
  dcStop,
  bitPlaneStop,
  bitDepthAc,
}: QualityLimit & Pick<SegmentDepths, 'bitDepthAc'>): boolean {
  return !dcStop && bitDepthAc > 0 && bitPlaneStop >= bitDepthAc;
}

/** Members 4 and up of a block are its descendants. */
function descendantsCanAllDie(shifts: Uint8Array): boolean {
  return shifts.subarray(4).every((shift) => shift > 0);
}

/** The other reading of a segment, if its settings allow one. */
export function otherDialect(format: QualityLimit & SegmentDepths & { shifts: Uint8Array }): Dialect | null {
  if (stopsAboveTop(format)) return { depthsAboveTop: true };
  return !format.dcStop && descendantsCanAllDie(format.shifts) ? { zeroTranB: true } : null;
}

/** Collects the warnings that a stream deserves, from its settings and its segments. */
export class CornerWatch {
  private stopped = 0;

  constructor(
    private readonly parameters: QualityLimit & Pick<Ccsds122Parameters, 'dwt' | 'customWeights'>,
  ) {}

  see(segment: Uint8Array): void {
    if (segment.length < 3) return;
    const { bitDepthAc } = readPart(new BitReader(segment), 'part1a');
    if (stopsAboveTop({ ...this.parameters, bitDepthAc })) this.stopped++;
  }

  get warnings(): string[] {
    const { bitPlaneStop, dcStop } = this.parameters;
    const weights = weightsOf(this.parameters);
    const found: [boolean, string][] = [
      [
        this.stopped > 0,
        `bitPlaneStop ${bitPlaneStop} is at or above the top plane of ${this.stopped} segment(s); lower it, or set useFill`,
      ],
      [
        !dcStop && descendantsCanAllDie(memberShifts(weights)),
        'customWeights has no exponent of 0 at levels 1 and 2; make one 0',
      ],
      [
        !dcStop &&
          FAMILIES.some((family) => bitShift(weights, `${family}1`) > bitShift(weights, `${family}2`)),
        "customWeights has a level 1 exponent above its family's at level 2; keep it at or below",
      ],
    ];
    return found
      .filter(([applies]) => applies)
      .map(([, text]) => `other CCSDS 122.0 programs may misread this stream: ${text}`);
  }
}
