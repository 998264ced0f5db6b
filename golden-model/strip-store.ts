// Keeps a cube of up to 16 bits that comes a strip at a time, so that it can be read in any order.
import { type CubeShape, type CubeSource, type Strip, STRIP_LINES, stripSpans } from './cube.js';
import { appendNumbers, readNumbers, type Scratch } from './scratch.js';
import { takeArray } from './spare-arrays.js';

export class StripStore {
  private height = 0;
  /** In samples. */
  private readonly start: number;
  /** One band's strip on its way in or out. */
  private narrow?: Int16Array | Uint16Array;

  /** Cubes may share a scratch, one after another. */
  constructor(
    private readonly shape: Omit<CubeShape, 'height'>,
    private readonly scratch: Scratch,
  ) {
    this.start = scratch.length / Int16Array.BYTES_PER_ELEMENT;
  }

  /** Only the last may be short. */
  add(strip: Strip): void {
    const narrow = this.room(strip[0].length);
    for (const samples of strip) {
      narrow.set(samples);
      appendNumbers(this.scratch, narrow);
    }
    this.height += narrow.length / this.shape.width;
  }

  /** What has been added. */
  get source(): CubeSource {
    const { width, bands, bitDepth, signed } = this.shape;
    const lines = (band: number, first: number, count: number): Int32Array => {
      const samples = takeArray(count * width);
      for (const [top] of stripSpans(first - (first % STRIP_LINES), first + count)) {
        const stripLines = Math.min(STRIP_LINES, this.height - top);
        const [from, to] = [Math.max(first, top), Math.min(first + count, top + stripLines)];
        const at = this.start + (top * bands + band * stripLines + from - top) * width;
        samples.set(readNumbers(this.scratch, at, this.room((to - from) * width)), (from - first) * width);
      }
      return samples;
    };
    return { width, height: this.height, bands, bitDepth, signed, checked: true, lines };
  }

  private room(count: number): Int16Array | Uint16Array {
    if (!this.narrow || this.narrow.length < count)
      this.narrow = new (this.shape.signed ? Int16Array : Uint16Array)(count);
    return this.narrow.subarray(0, count);
  }
}
