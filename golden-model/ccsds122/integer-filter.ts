// The integer 9/7 transform (3.3.2, 3.4.2), a line at a time as in the hardware, so that it holds only a few lines.
// A line of one level has its low-pass half first, and then its high-pass half.
import type { Samples } from './dwt.js';
import { lift, prediction, tapSum, update } from './kernels.js';
import { MAX_EXTENDED_DEPTH } from './parameters.js';
import { type Level, LEVELS } from './subbands.js';

/** The even sample that stands for number `j` of `count` once the line is mirrored at both ends. */
export function mirrorEven(j: number, count: number): number {
  return j < 0 ? -j : j < count ? j : 2 * count - 1 - j;
}

/** An odd sample from even samples j-1 to j+2. With `deep` pixels, the kernel's sum would not fit 32 bits. */
function predict(before: number, even: number, next: number, after: number, deep: boolean): number {
  const near = tapSum(even, next) | 0;
  const far = tapSum(before, after) | 0;
  return deep ? Math.floor((9 * near - far + 8) / 16) | 0 : prediction(near, far);
}

/** Equations 5 and 6 on the first `2 * half` samples of a line. */
export function analyseRow(line: Int32Array, bands: Int32Array, half: number, deep: boolean = false): void {
  let before = line[2];
  let even = line[0];
  let next = line[2];
  let previous = 0;
  for (let j = 0; j < half; j++) {
    const after = j + 2 < half ? line[2 * j + 4] : j + 2 === half ? next : before;
    const high = lift(line[2 * j + 1], predict(before, even, next, after, deep)) | 0;
    bands[half + j] = high;
    bands[j] = lift(even, update(j === 0 ? high : previous, high));
    previous = high;
    before = even;
    even = next;
    next = after;
  }
}

/** The inverse. */
function synthesiseRow(bands: Samples, line: Samples, half: number, deep: boolean): void {
  let high = bands[half];
  let nextHigh = bands[half + 1];
  let even = (bands[0] + update(high, high)) | 0;
  let next = (bands[1] + update(high, nextHigh)) | 0;
  let before = next;
  for (let j = 0; j < half; j++) {
    const afterHigh = j + 2 < half ? bands[half + j + 2] : 0;
    const after =
      j + 2 < half ? (bands[j + 2] + update(nextHigh, afterHigh)) | 0 : j + 2 === half ? next : before;
    line[2 * j] = even;
    line[2 * j + 1] = high + predict(before, even, next, after, deep);
    high = nextHigh;
    nextHigh = afterHigh;
    before = even;
    even = next;
    next = after;
  }
}

/** Four lines, of which number `j` is held until `j + 4` comes. */
function ring<Line>(line: () => Line): Line[] {
  return [0, 1, 2, 3].map(line);
}

/** Takes or gives row `j` of a level's subbands: LL and HL in `low`, LH and HH in `high`. LL counts only at level 3. */
export type SubbandRows<Row = Int32Array> = (level: Level, j: number, low: Row, high: Row) => void;

/** Transforms a padded image, and hands on each row of the subbands as soon as it is known. */
export class LineAnalyser {
  private readonly evens: Int32Array[];
  private readonly odds: Int32Array[];
  private readonly low: Int32Array;
  private readonly deep: boolean;
  private readonly deeper?: LineAnalyser;
  private lines = 0;

  constructor(
    private readonly width: number,
    private readonly height: number,
    bitDepth: number,
    private readonly onRows: SubbandRows,
    private readonly level: Level = 1,
  ) {
    const line = (): Int32Array => new Int32Array(width);
    [this.evens, this.odds, this.low] = [ring(line), ring(line), line()];
    this.deep = bitDepth > MAX_EXTENDED_DEPTH;
    if (level < LEVELS.length)
      this.deeper = new LineAnalyser(width / 2, height / 2, bitDepth, onRows, LEVELS[level as 1]);
  }

  push(line: Int32Array): void {
    const [y, j] = [this.lines, this.lines++ >> 1];
    analyseRow(line, (y & 1 ? this.odds : this.evens)[j & 3], this.width / 2, this.deep);
    if (y % 2 === 0 && j >= 2) this.analyseColumns(j - 2);
    if (this.lines === this.height) for (const last of [j - 1, j]) this.analyseColumns(last);
  }

  /** Equations 5 and 6 for output `j` of every column. The odd line becomes the high-pass one. */
  private analyseColumns(j: number): void {
    const { low, deep } = this;
    const [before, even, next, after] = [-1, 0, 1, 2].map(
      (i) => this.evens[mirrorEven(j + i, this.height / 2) & 3],
    );
    const [high, previous] = [this.odds[j & 3], this.odds[Math.max(j - 1, 0) & 3]];
    for (let x = 0; x < low.length; x++) {
      const sample = even[x];
      const detail = lift(high[x], predict(before[x], sample, next[x], after[x], deep)) | 0;
      high[x] = detail;
      low[x] = lift(sample, update(previous[x], detail));
    }
    this.onRows(this.level, j, low, high);
    this.deeper?.push(low);
  }
}

/** The arithmetic of the inverse filter. */
export interface InverseSteps {
  /** Makes a line of the kind that the steps work on. */
  line(width: number): Samples;
  /** Down the columns: turns a low-pass line into an even one, from the high-pass lines on either side. */
  evens(even: Samples, previous: Samples, high: Samples): void;
  /** Down the columns: an odd line from its high-pass one and even lines j-1 to j+2. */
  odds(odd: Samples, high: Samples, evens: Samples[]): void;
  row(bands: Samples, line: Samples, half: number): void;
}

/** For coefficients of which every bit is known. */
export function exactSteps(bitDepth: number): InverseSteps {
  const deep = bitDepth > MAX_EXTENDED_DEPTH;
  return {
    line: (width) => new Int32Array(width),
    evens(even, previous, high) {
      for (let x = 0; x < even.length; x++) even[x] += update(previous[x], high[x]);
    },
    odds(odd, high, [before, even, next, after]) {
      for (let x = 0; x < odd.length; x++)
        odd[x] = high[x] + predict(before[x], even[x], next[x], after[x], deep);
    },
    row: (bands, line, half) => synthesiseRow(bands, line, half, deep),
  };
}

/** Restores a padded image a line at a time, and asks for each row of the subbands as it needs it. */
export class LineSynthesiser {
  private evens: Samples[];
  private highs: Samples[];
  private odd: Samples;
  private readonly deeper?: LineSynthesiser;
  private lines = 0;
  private fetched = 0;

  constructor(
    private readonly width: number,
    private steps: InverseSteps,
    private readonly fetchRows: SubbandRows<Samples>,
    private readonly level: Level = 1,
  ) {
    const line = (): Samples => steps.line(width);
    [this.evens, this.highs, this.odd] = [ring(line), ring(line), line()];
    if (level < LEVELS.length)
      this.deeper = new LineSynthesiser(width / 2, steps, fetchRows, LEVELS[level as 1]);
  }

  /** Goes on with other arithmetic, whose lines can hold all that these do. */
  changeTo(steps: InverseSteps): void {
    const copy = (from: Samples): Samples => {
      const line = steps.line(this.width);
      line.set(from);
      return line;
    };
    [this.evens, this.highs, this.odd] = [this.evens.map(copy), this.highs.map(copy), copy(this.odd)];
    this.steps = steps;
    this.deeper?.changeTo(steps);
  }

  /** Writes the next line. The image's `height` matters only within 28 lines of its end. */
  next(line: Samples, height: number): void {
    const [y, j] = [this.lines, this.lines++ >> 1];
    while (this.fetched <= Math.min(j + 2 * (y & 1), height / 2 - 1))
      this.restoreEven(this.fetched++, height);
    this.steps.row(y & 1 ? this.restoreOdd(j, height) : this.evens[j & 3], line, this.width / 2);
  }

  private restoreEven(j: number, height: number): void {
    const [even, high, previous] = [this.evens[j & 3], this.highs[j & 3], this.highs[Math.max(j - 1, 0) & 3]];
    this.deeper?.next(even, height / 2);
    this.fetchRows(this.level, j, even, high);
    this.steps.evens(even, previous, high);
  }

  private restoreOdd(j: number, height: number): Samples {
    const evens = [-1, 0, 1, 2].map((i) => this.evens[mirrorEven(j + i, height / 2) & 3]);
    this.steps.odds(this.odd, this.highs[j & 3], evens);
    return this.odd;
  }
}
