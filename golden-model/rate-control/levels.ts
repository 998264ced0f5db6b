// The policy for several bands: all of a group's segments stop at the same distortion.
import type { QualityLimit } from '../ccsds122/segment-plan.js';
import { Curve, LEVELS_PER_BIN } from './curve.js';
import {
  bandCut,
  biased,
  boosted,
  ceiling,
  curveError,
  fineLevel,
  firstBias,
  groupLevel,
  isAboveAll,
  nextBias,
  remainder,
  reserved,
  secondBias,
  smooth,
  stopAt,
} from './kernels.js';
import type { Choice, Group, Policy } from './policy.js';

/** Each band may take all that is spare, so the one before must have left. */
export const LEVELS_LAG = 1;
const STAGES = 4;

/** For each band, by how many half planes its coefficients count for more in the cube, given its log2 gain. */
export function bandOffsets(log2Gains: number[]): number[] {
  return log2Gains.map((gain) => 2 * (1 - gain));
}

export class Levels implements Policy {
  readonly lag = LEVELS_LAG;
  private curve = new Curve();
  private isFirst = true;
  private bias: number;
  private mean = 0;
  private level = 0;

  /** `asked` holds the user's own stops, which no segment passes. */
  constructor(
    private readonly offsets: number[],
    private readonly asked: QualityLimit,
    ratePort: number,
  ) {
    this.bias = firstBias(ratePort);
  }

  plan({ surveys, isFirst, isShort, memory, share, spare, fair, ended }: Group): ReturnType<Policy['plan']> {
    this.isFirst = isFirst;
    this.curve = new Curve();
    surveys.forEach(({ blockDepths }, band) => this.curve.add(blockDepths, this.offsets[band]));
    const levelFor = (bytes: number): number => biased(this.curve.levelFor(bytes), this.bias);
    this.mean = smooth(
      this.mean,
      fineLevel(levelFor(boosted(share, Number(isFirst && isShort && !ended)))),
      memory,
    );
    this.level = groupLevel(this.mean, levelFor(Math.min(spare, ceiling(fair, Number(ended)))));
    const reserve = ended ? reserved(spare, fair) : 0;

    return (band, left): Choice => {
      const { bitDepthDc, bitDepthAc } = surveys[band];
      const cut = bandCut(this.level, this.offsets[band]);
      const stop = Math.max(stopAt(cut), STAGES * this.asked.bitPlaneStop + STAGES - this.asked.stageStop);
      const bitPlaneStop = Math.floor(stop / STAGES);
      // Decoders differ on a stop above the top plane, but not on DCStop.
      const dcStop = this.asked.dcStop || bitPlaneStop >= bitDepthAc;
      return {
        bytes: isAboveAll(cut, Math.max(bitDepthDc, bitDepthAc)) ? 0 : remainder(left, reserve),
        stops: { dcStop, bitPlaneStop, stageStop: STAGES - (stop % STAGES) },
      };
    };
  }

  review(bytes: number): void {
    if (this.isFirst) this.bias = secondBias(this.bias);
    // A group that was cut at its very top shows nothing of the curve.
    else if (this.level < this.curve.top - LEVELS_PER_BIN)
      this.bias = nextBias(this.bias, curveError(this.level, this.curve.levelFor(bytes)));
  }
}
