// Collects a core's frames of bytes, and finds where they leave the model's.
import { type BenchResult, type Mismatch, mismatch, type Streams } from './bench.js';
import type { Frame } from './frame.js';
import type { Sink } from './streams.js';

export interface Expectation {
  /** What a frame is called: "segment". */
  noun: string;
  /** `length` may be only those known so far. */
  frames: { length: number; at(index: number): { bytes: Uint8Array } | undefined };
  /** Is told that the frames before this one will not be asked for again. */
  release?(index: number): void;
  /** Names the part of a frame that holds one of its bits. */
  locate(frame: number, bit: number): { part: string; place: Partial<Mismatch> };
  /** Whether `tuser` marks the last beat of the last frame. */
  marksEnd: boolean;
}

/** The model only bounds the wait, so that a runaway core is stopped; every byte comes from the hardware. */
export class FrameChecker {
  private readonly unchecked: Frame[] = [];
  private readonly kept: Uint8Array[] = [];
  private found: Mismatch | null = null;
  /** The frames that have been checked, and their bytes. */
  private count = 0;
  private bytes = 0;
  private sink?: Sink;

  constructor(private readonly expected: Expectation) {}

  /** With `output`, each frame is checked as it comes, and is not kept. */
  async receive(sink: Sink, output?: Streams['output']): Promise<void> {
    const { frames, marksEnd } = this.expected;
    this.sink = sink;
    for (let index = 0, due; (due = frames.at(index)); index++) {
      const frame = await sink.receive(2 * due.bytes.length + 1024, frames.length - index - 1);
      this.unchecked.push(frame);
      if (output) this.checkAll(output);
      if (frame.get('last', -1) === 0n || (marksEnd && frame.get('user', -1) === 1n)) return;
    }
  }

  async result(): Promise<BenchResult> {
    while (this.sink?.pending) this.unchecked.push(await this.sink.receive(this.sink.pending));
    this.checkAll((bytes) => this.kept.push(bytes));
    return { frames: this.kept, mismatch: this.found };
  }

  /** A frame that breaks the stream's rules stays, so that `result` throws for it too. */
  private checkAll(output: (frame: Uint8Array) => void): void {
    const frames = this.unchecked.map((frame) => frame.bytes());
    for (const [i, frame] of this.unchecked.splice(0).entries()) {
      this.found ??= this.check(frame, frames[i], this.count, this.bytes);
      this.expected.release?.(this.count);
      this.count++;
      this.bytes += frames[i].length;
      output(frames[i]);
    }
  }

  private check(frame: Frame, actual: Uint8Array, index: number, start: number): Mismatch | null {
    const { noun, frames, locate, marksEnd } = this.expected;
    const expected = frames.at(index)?.bytes;
    if (!expected)
      return mismatch(`the hardware wrote more after the last ${noun}, at byte ${start}`, { byte: start });

    const complete = frame.get('last', -1) === 1n;
    let at = 0;
    while (at < actual.length && actual[at] === expected[at]) at++;
    if (at < actual.length || (complete && at < expected.length)) {
      // A byte can hold several parts, so the first bit that differs decides.
      const both = at < actual.length && at < expected.length;
      const { part, place } = locate(index, 8 * at + (both ? Math.clz32(actual[at] ^ expected[at]) - 24 : 0));
      const did = (bytes: Uint8Array): string =>
        at < bytes.length ? `wrote 0x${bytes[at].toString(16).padStart(2, '0')}` : `ended the ${noun}`;
      return mismatch(
        `${noun} ${index}, ${part}, byte ${at} of the ${noun} (byte ${start + at} of the stream): ` +
          `the hardware ${did(actual)} where the model ${did(expected)}`,
        { ...place, byte: start + at },
      );
    }
    if (!marksEnd) return null;
    const marks = frame.ones('user');
    const due = complete && !frames.at(index + 1) ? [frame.length - 1] : [];
    return marks.join() === due.join()
      ? null
      : mismatch(`${noun} ${index}: m_axis_tuser must mark the very last beat and no other`);
  }
}
