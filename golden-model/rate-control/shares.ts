// The policy for one band: a byte limit near the even share, tilted towards the busy segments.
import {
  blockActivity,
  boundedTilt,
  distance,
  remainder,
  smooth,
  tilt,
  tilted,
  tolerance,
} from './kernels.js';
import type { Choice, Group, Policy } from './policy.js';

/** Several coders can work at once, and the bytes do not depend on how many there are. */
export const SHARES_LAG = 4;

export class Shares implements Policy {
  readonly lag = SHARES_LAG;
  private mean = 0;
  /** What the limit in force leaves to a segment in the middle of the image. */
  private standing = 0;

  /** The first segment's header is so many bytes `longer` than the next one's. */
  constructor(private readonly longer: number) {}

  plan({ surveys: [{ blockDepths }], isFirst, isLast, memory, share, spare }: Group): () => Choice {
    const activity = blockDepths.reduce((total, depth) => total + blockActivity(depth), 0);
    this.mean = smooth(this.mean, activity, memory);
    const due = tilted(share, boundedTilt(tilt(activity, this.mean), share));
    const wanted = isLast ? spare : Math.min(due, spare);
    const { standing, longer } = this;
    const stands = distance(wanted, standing) <= tolerance(standing) && standing <= spare;
    const bytes = isLast ? wanted : isFirst ? remainder(wanted, longer) : stands ? standing : wanted;
    this.standing = isFirst ? bytes + longer : bytes;
    return () => ({ bytes });
  }
}
