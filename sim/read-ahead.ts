/** It makes no more than so many beyond the latest that was asked for. */
const MOST_AHEAD = 512;

/** The items of a slow sequence. They are made in idle moments, so that the model runs while the simulator does. */
export class ReadAhead<T> {
  /** Items made so far. */
  length = 0;
  private readonly items = new Map<number, T>();
  private readonly rest: Iterator<T>;
  private released = 0;
  private wanted = 0;
  private done = false;
  private failure?: unknown;
  private timer?: NodeJS.Timeout;

  constructor(sequence: Iterable<T>) {
    this.rest = sequence[Symbol.iterator]();
  }

  /** Undefined past the end. */
  at(index: number): T | undefined {
    this.wanted = Math.max(this.wanted, index);
    // Until the first item has been used, the input is still on its way to the simulator, and must not be held up.
    if (index > 0) this.timer ??= setInterval(() => this.useIdleMoment(), 1).unref();
    while (index >= this.length && this.advance());
    if (index >= this.length && this.failure) throw this.failure;
    return this.items.get(index);
  }

  /** Nothing will ask for the items before this one again. */
  release(index: number): void {
    while (this.released < index) this.items.delete(this.released++);
  }

  private useIdleMoment(): void {
    if (this.length < this.wanted + MOST_AHEAD && this.advance()) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private advance(): boolean {
    if (this.done) return false;
    try {
      const next = this.rest.next();
      if (next.done) this.done = true;
      else this.items.set(this.length++, next.value);
    } catch (error) {
      [this.done, this.failure] = [true, error];
    }
    return !this.done;
  }
}
