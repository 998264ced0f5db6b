// The arithmetic that the model and the hardware share. Each function is small enough for one clock.
// A level is a threshold of distortion, in eighths of a bit plane.

/** A running mean, which moves by one part in 2^memory of the way to each new value. */
export function smooth(mean: number, value: number, memory: number): number {
  return mean + ((value - mean) >> memory);
}

/** How busy a block is. */
export function blockActivity(depth: number): number {
  return depth * depth;
}

/** The bytes that a segment is due for being busier than the mean. */
export function tilt(activity: number, mean: number): number {
  return (activity - mean) >> 4;
}

/** A segment takes at most an eighth more than its share, and gives up at most half. */
export function boundedTilt(bytes: number, share: number): number {
  const most = share >> 3;
  const least = -(share >> 1);
  return bytes > most ? most : bytes < least ? least : bytes;
}

/** A share with its tilt. */
export function tilted(share: number, bytes: number): number {
  return share + bytes;
}

/** How far apart two byte counts are. */
export function distance(one: number, other: number): number {
  return one > other ? one - other : other - one;
}

/** A new limit costs header part 2, so the old one stays while it is out by no more than this. */
export function tolerance(bytes: number): number {
  return (bytes >> 3) + 4;
}

/** What is left of so many bytes, if anything. */
export function remainder(bytes: number, taken: number): number {
  const left = bytes - taken;
  return left < 0 ? 0 : left;
}

/** The whole code words in so many bytes. For words of three, a series that never overshoots stands in for the division. */
export function wordsIn(bytes: number, wordBytes: number): number {
  const thirds = (bytes >> 2) + (bytes >> 4) + (bytes >> 6) + (bytes >> 8);
  return wordBytes === 3 ? thirds : bytes >> (wordBytes >> 1);
}

/** The most that a group should take of its fair part: twice it, or just that once the cube's end is in sight. */
export function ceiling(fair: number, ended: number): number {
  return ended === 1 ? fair : 2 * fair;
}

/** A cube's first lines are transformed before any training, so their group aims half as high again. */
export function boosted(share: number, untrained: number): number {
  return share + (untrained === 1 ? share >> 1 : 0);
}

/** What a group must leave for the cube's last ones, however far out its level is: three quarters of their part. */
export function reserved(spare: number, fair: number): number {
  const theirs = spare - fair;
  return theirs - (theirs >> 2);
}

/** A block's place in the curve's histogram, in half planes. */
export function binOf(depth: number, offset: number): number {
  return 2 * depth + offset;
}

/** What the curve is usually out by, for the first group: most of a plane at the lowest rates, and nothing from 1.5 bits up. */
export function firstBias(rate: number): number {
  const quarterBits = rate >> 6;
  return quarterBits < 6 ? quarterBits - 6 : 0;
}

/** The same for the second group. The first one's own error is no guide, since its lines are untrained. */
export function secondBias(first: number): number {
  return (first >> 1) + 2;
}

/** A level of the curve, corrected by what the groups before have shown. */
export function biased(level: number, bias: number): number {
  return level + bias;
}

/** A level with six bits after the point, for its running mean. */
export function fineLevel(level: number): number {
  return 64 * level;
}

/** The mean level, unless the group would then overspend. */
export function groupLevel(mean: number, affordable: number): number {
  const rounded = (mean + 32) >> 6;
  return rounded > affordable ? rounded : affordable;
}

/** How far the curve was out, to a plane either way. Below plane 1 the bytes no longer follow the level. */
export function curveError(level: number, predicted: number): number {
  const error = (level > 8 ? level : 8) - predicted;
  return error > 8 ? 8 : error < -8 ? -8 : error;
}

/** Halfway to the newest error. */
export function nextBias(bias: number, error: number): number {
  return (bias + error + 1) >> 1;
}

/** The level in a band's own planes. `offset` is in half planes. */
export function bandCut(level: number, offset: number): number {
  const cut = level - 4 * offset;
  return cut < 0 ? 0 : cut > 255 ? 255 : cut;
}

/** Where a cut ends the coding: four times the plane, plus the stages that are left out of that plane. */
export function stopAt(cut: number): number {
  const eighths = cut & 7;
  return 4 * (cut >> 3) + (eighths < 5 ? 0 : eighths < 7 ? 1 : 2);
}

/** Whether a cut lies within a plane and a half of the top, so that even the DC terms are not worth their bytes. */
export function isAboveAll(cut: number, depth: number): number {
  return cut > 0 && cut + 12 >= 8 * depth ? 1 : 0;
}
