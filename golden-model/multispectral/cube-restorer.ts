// Undoes the spectral transform a strip at a time, as the bands' lines and the regions' side information come in.
import { type Strip, STRIP_LINES } from '../cube.js';
import { InputError } from '../errors.js';
import { MAX_HELD_SAMPLES } from '../image.js';
import { regionAround } from '../pot/format.js';
import { Pot, type Region } from '../pot/transform.js';
import { giveBack, partOf } from '../spare-arrays.js';
import type { CubeHeader } from './container.js';

/** Takes a restored cube from the top. Only the last strip is short. It must not keep the arrays. */
export interface StripSink {
  add(strip: Strip): void;
}

export class CubeRestorer {
  /** The regions that have come. */
  regions = 0;
  private readonly pot: Pot;
  /** The strips of each band, and the regions, that are not used up yet. */
  private readonly waiting: Int32Array[][] = [];
  private readonly waitingRegions: Region[] = [];
  private waitingSamples = 0;
  private lines = 0;

  constructor(
    private readonly header: CubeHeader,
    private readonly sink: StripSink,
  ) {
    this.pot = new Pot(header);
  }

  /** The lines that the regions so far are for. */
  get linesCovered(): number {
    return this.regions === 0 ? 0 : this.regions * (this.header.regionLines || Infinity);
  }

  addRegion(region: Region): void {
    this.waitingRegions.push(region);
    this.regions++;
  }

  /** Takes over a band's next lines: whole strips, unless they are its last. */
  addLines(band: number, samples: Int32Array): void {
    this.waitingSamples += samples.length;
    if (this.waitingSamples > MAX_HELD_SAMPLES)
      throw new InputError(`the stream needs more than ${MAX_HELD_SAMPLES} samples in memory at once`);
    const size = STRIP_LINES * this.header.width;
    for (let at = 0; at < samples.length; at += size)
      (this.waiting[band] ??= []).push(partOf(samples, at, at + size));
  }

  /** Gives out the whole strips for which all has come. */
  advance(): void {
    const { bands, width } = this.header;
    const isWhole = (band: number): boolean => this.waiting[band]?.[0]?.length === STRIP_LINES * width;
    const everyBand = Array.from({ length: bands }, (_, band) => band);
    while (this.lines + STRIP_LINES <= this.linesCovered && everyBand.every(isWhole))
      this.restore(STRIP_LINES);
  }

  /** Gives out the lines up to a strip's end or the cube's. Every band, and the regions, must have reached it. */
  advanceTo(height: number): void {
    while (this.lines < height) this.restore(Math.min(STRIP_LINES, height - this.lines));
  }

  private restore(count: number): void {
    const { width, regionLines } = this.header;
    const strip = this.waiting.map((strips) => strips.shift()!);
    const linesOf = (first: number, end: number): Strip =>
      strip.map((samples) => partOf(samples, first * width, end * width));
    for (let y = 0; y < count;) {
      const regionEnd = regionAround(regionLines, this.lines + y)[1] - this.lines;
      const end = Math.min(regionEnd, count);
      this.pot.inverse(linesOf(y, end), this.waitingRegions[0]);
      if (end === regionEnd) this.waitingRegions.shift();
      y = end;
    }
    this.sink.add(this.pot.slotsOf(linesOf(0, count)));
    this.lines += count;
    for (const samples of strip) {
      this.waitingSamples -= samples.length;
      giveBack(samples);
    }
  }
}
