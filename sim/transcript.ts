// What a simulated design prints. It goes to standard error, so that standard output stays the caller's.
import { FAILED_ASSERTION } from '../generators/assertions.js';
import { AssertionFailure } from './errors.js';

export class Transcript {
  private unfinished = '';
  private assertion?: string;
  private clock = '';

  /** A failed assertion, and all that follows it, is kept for `end`. */
  add(text: string): void {
    const lines = (this.unfinished + text).split('\n');
    this.unfinished = lines.pop()!;
    for (const line of lines) {
      if (line.startsWith(FAILED_ASSERTION)) this.assertion ??= line.slice(FAILED_ASSERTION.length);
      else if (this.assertion === undefined) process.stderr.write(`${line}\n`);
      else this.clock = /^Stopped( at clock \d+)$/.exec(line)?.[1] ?? this.clock;
    }
  }

  /** The assertion that ended the simulation, if one did. */
  end(): AssertionFailure | undefined {
    if (this.unfinished) this.add('\n');
    if (this.assertion === undefined) return undefined;
    return new AssertionFailure(
      `an assertion failed${this.clock} in ${this.assertion.replace(/^TOP\./, '')}`,
    );
  }
}
