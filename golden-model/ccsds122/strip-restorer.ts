// The inverse of strips.ts. The integer filter goes line by line, and the float one by windows.
import { roundUp } from '../bits.js';
import { type PixelFormat, pixelRange } from '../image.js';
import { giveBack, partOf, takeArray } from '../spare-arrays.js';
import { stripOf, takeRows } from './block-rows.js';
import { BLOCK_SIZE, scatterBlocks } from './blocks.js';
import { type DwtKind, inverseDwt, type Samples } from './dwt.js';
import { GUESS_STEPS } from './guess-filter.js';
import { exactSteps, type InverseSteps, LineSynthesiser } from './integer-filter.js';
import { MARGIN_STRIPS, windowStrips } from './strips.js';

/** The least that the filters' mirroring is defined for. */
export const LEAST_STRIPS = 3;

export interface StripFormat extends PixelFormat {
  width: number;
  dwt: DwtKind;
}

/** Takes unweighted blocks in order, and gives out lines of pixels as soon as no later block can change them. */
export class StripRestorer {
  /** Blocks taken so far. */
  blocks = 0;
  readonly stripBlocks: number;
  /** The strips from number `top` on. Only one with guesses in it is a `Float64Array`. */
  private readonly held: Samples[] = [];
  private top = 0;
  private restored = 0;
  /** Exact until the first guess comes. */
  private steps: InverseSteps;
  private synthesiser?: LineSynthesiser;
  private line?: Samples;

  constructor(
    private readonly format: StripFormat,
    private readonly onLines: (pixels: Int32Array) => void,
  ) {
    this.stripBlocks = Math.ceil(format.width / 8);
    this.steps = exactSteps(format.bitDepth);
  }

  /** `blocks` are its own from then on. */
  add(blocks: Samples): void {
    const { held } = this;
    const size = this.stripBlocks * BLOCK_SIZE;
    if (blocks instanceof Float64Array && blocks.length > 0) this.allowGuesses();
    for (let from = 0; from < blocks.length;) {
      const filled = (this.blocks % this.stripBlocks) * BLOCK_SIZE;
      const part = partOf(blocks, from, from + size - filled);
      if (filled === 0) this.makeRoom();
      if (part.length === size) {
        held.push(part);
      } else {
        if (filled === 0) held.push(new Int32Array(size));
        if (held.at(-1) instanceof Int32Array && part instanceof Float64Array)
          held.push(new Float64Array(held.pop()!));
        held.at(-1)!.set(part, filled);
      }
      this.blocks += part.length / BLOCK_SIZE;
      from += part.length;
    }
  }

  /** Stands in for lost blocks: each is flat, at the level of the block above it, or else of the one before. */
  conceal(count: number): void {
    const { stripBlocks } = this;
    const { min, max } = pixelRange(this.format);
    // The float filter's low-pass gain is the root of two, six times over.
    const middle = Math.round((min + max) / 2) * (this.format.dwt === 'float' ? 8 : 1);
    for (let i = 0; i < count; i++) {
      const model = this.blocks - (this.blocks >= stripBlocks ? stripBlocks : 1);
      const strip = this.held[Math.floor(model / stripBlocks) - this.top];
      const level = model >= 0 ? strip[(model % stripBlocks) * BLOCK_SIZE] : middle;
      this.add(new (Number.isInteger(level) ? Int32Array : Float64Array)(BLOCK_SIZE).fill(level, 0, 1));
    }
  }

  /** Gives out the rest of an image of `height` lines, after concealing whatever blocks it lacks. */
  finish(height: number): void {
    const strips = Math.max(LEAST_STRIPS, Math.ceil(height / 8), Math.ceil(this.blocks / this.stripBlocks));
    this.conceal(strips * this.stripBlocks - this.blocks);
    this.restore(height);
    for (const strip of this.held.splice(0)) giveBack(strip);
  }

  private allowGuesses(): void {
    if (this.steps === GUESS_STEPS) return;
    [this.steps, this.line] = [GUESS_STEPS, undefined];
    this.synthesiser?.changeTo(GUESS_STEPS);
  }

  /** Before another strip begins. The margin below holds the padding rows, if the image ends there. Only a window needs one above. */
  private makeRoom(): void {
    const [step, above] =
      this.format.dwt === 'float' ? [windowStrips(this.format.width), MARGIN_STRIPS] : [1, 0];
    if (this.held.length < above + step + MARGIN_STRIPS) return;
    const end = this.top + this.held.length - MARGIN_STRIPS;
    this.restore(8 * end);
    for (; this.top < end - above; this.top++) giveBack(this.held.shift()!);
  }

  /** Gives out the lines up to `end`. */
  private restore(end: number): void {
    const { width, dwt } = this.format;
    const pixels = takeArray(width * Math.max(0, end - this.restored));
    if (dwt === 'float') this.restoreWindow(pixels, end);
    else this.restoreLines(pixels, end);
    this.restored = end;
    this.onLines(pixels);
  }

  private restoreLines(pixels: Int32Array, end: number): void {
    const { width } = this.format;
    const line = (this.line ??= this.steps.line(roundUp(width, 8)));
    this.synthesiser ??= new LineSynthesiser(line.length, this.steps, (level, j, low, high) =>
      takeRows(this.held[stripOf(level, j) - this.top], level, j, low, high),
    );
    for (let y = this.restored; y < end; y++) {
      this.synthesiser.next(line, 8 * (this.top + this.held.length));
      if (line instanceof Float64Array) roundAll(line);
      clip(line, 0, pixels, (y - this.restored) * width, this.format);
    }
  }

  private restoreWindow(pixels: Int32Array, end: number): void {
    const { width, dwt } = this.format;
    const [padded, height] = [roundUp(width, 8), 8 * this.held.length];
    const window = { width: padded, height, values: new Float64Array(padded * height) };
    this.held.forEach((strip, i) => scatterBlocks(window, i * this.stripBlocks, strip));
    const values = roundAll(inverseDwt(window, dwt));
    for (let y = this.restored; y < end; y++)
      clip(values, (y - 8 * this.top) * padded, pixels, (y - this.restored) * width, this.format);
  }
}

function roundAll(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] = Math.round(values[i]);
  return values;
}

/** Copies a line. A lossy stream can overshoot the range of its pixels. */
function clip(from: Samples, start: number, to: Int32Array, at: number, format: StripFormat): void {
  const { min, max } = pixelRange(format);
  const [least, most] = [min | 0, max | 0];
  for (let x = 0; x < format.width; x++) {
    const value = from[start + x];
    to[at + x] = value < least ? least : value > most ? most : value;
  }
}
