// Runs the clock while, and only while, some part of a bench waits on it.
import { setImmediate } from 'node:timers/promises';
import { StreamRuleError, TimeoutError } from './errors.js';
import { type Link, Outcome, Request } from './protocol.js';

/** What the harness reports of a stream. */
export interface StreamState {
  readonly name: string;
  beats: number;
  firstCycle: number;
  lastCycle: number;
  /** Takes the words of the beats that a sink has newly received. */
  deliver(words: Uint32Array): void;
  /** Before a run: has a source queue at least so many beats, if it has them. */
  refill(beats: number): void;
}

/** What the harness reports of the memory. */
export type MemoryCounts = Record<(typeof MEMORY_COUNTS)[number], number>;

const MEMORY_COUNTS = [
  'bytesRead',
  'readBursts',
  'mostReadsInFlight',
  'bytesWritten',
  'writeBursts',
  'mostWritesInFlight',
] as const;

function memoryCounts(next: () => number): MemoryCounts {
  return Object.fromEntries(MEMORY_COUNTS.map((name) => [name, next()])) as MemoryCounts;
}

/** When the harness must stop, so that a wait can be looked at again. */
export type Wake = { cycle: number } | { stream: StreamState; afterBeats: number; afterFrames?: number };

interface Wait {
  /** Settles the wait if it can, and otherwise says when to ask again. */
  poll(): Wake | null;
  reject(error: unknown): void;
}

/** Bounds the time between progress reports, and the size of a reply. */
const CYCLES_PER_RUN = 50_000;

export class Scheduler {
  cycle = 0;
  coreSeconds = 0;
  memoryCounts = memoryCounts(() => 0);
  readonly streams: StreamState[] = [];
  private waits: Wait[] = [];
  private running = false;

  constructor(
    readonly link: Link,
    private readonly idleLimit: number,
    private readonly onRun?: () => void,
  ) {}

  /** Runs until `poll` gives a result in place of a time to wake. */
  until<T>(poll: () => { result: T } | Wake): Promise<T> {
    return new Promise((resolve, reject) => {
      const settle = (): Wake | null => {
        const state = poll();
        if (!('result' in state)) return state;
        resolve(state.result);
        return null;
      };
      this.waits.push({ poll: settle, reject });
      if (!this.running) void this.loop();
    });
  }

  private async loop(): Promise<void> {
    this.running = true;
    try {
      while (this.waits.length > 0) {
        // Every task gets to its next wait before time moves, so a run does not depend on Node's timing.
        do await setImmediate();
        while (this.link.busy);
        const wakes = this.poll();
        if (wakes.every((wake) => wake !== null)) await this.run(wakes);
      }
    } catch (error) {
      for (const { reject } of this.waits.splice(0)) reject(error);
    }
    this.running = false;
  }

  private async run(wakes: Wake[]): Promise<void> {
    // A run stops at half as many, so no source runs dry.
    for (const stream of this.streams) stream.refill(2 * CYCLES_PER_RUN);
    const deadlines = wakes.flatMap((wake) => ('cycle' in wake ? wake.cycle - this.cycle : []));
    const onStreams = wakes.filter((wake) => 'stream' in wake);
    const wishes = this.streams.flatMap((stream) => {
      const own = onStreams.filter((wake) => wake.stream === stream);
      const afterBeats = Math.min(CYCLES_PER_RUN, ...own.map((wake) => wake.afterBeats));
      return [afterBeats, Math.min(CYCLES_PER_RUN, ...own.flatMap((wake) => wake.afterFrames ?? []))];
    });
    const idleLimit = onStreams.length > 0 ? this.idleLimit : 0;
    const reply = await this.link.ask(Request.Run, [
      Math.min(CYCLES_PER_RUN, ...deadlines),
      idleLimit,
      ...wishes,
    ]);

    let at = 2;
    const count = (): number => reply[at++] + 2 ** 32 * reply[at++];
    this.cycle = count();
    this.coreSeconds = count() / 1e9;
    for (const stream of this.streams) {
      [stream.beats, stream.firstCycle, stream.lastCycle] = [count(), count(), count()];
      const length = reply[at++];
      stream.deliver(reply.subarray(at, (at += length)));
    }
    if (at < reply.length) this.memoryCounts = memoryCounts(count);
    this.onRun?.();
    // A wait that let the clock run ahead may have all that it needs.
    if (reply[0] === Outcome.Timeout && this.poll().includes(null)) return;
    this.check(reply[0], this.streams[reply[1]], String.fromCharCode(...reply.subarray(at)));
  }

  /** Null for each wait that is settled, and so dropped. */
  private poll(): (Wake | null)[] {
    const wakes = this.waits.map((wait) => wait.poll());
    this.waits = this.waits.filter((_, i) => wakes[i]);
    return wakes;
  }

  private check(outcome: Outcome, culprit: StreamState, breach: string): void {
    if (outcome === Outcome.Running) return;
    if (outcome === Outcome.MemoryRule) throw new StreamRuleError(`${breach}, at clock ${this.cycle - 1}`);
    if (outcome === Outcome.Timeout || outcome === Outcome.EndlessTraffic) {
      const cause =
        outcome === Outcome.Timeout
          ? `no beat has moved for ${this.idleLimit} clocks`
          : 'the core goes over its memory again and again, and no beat moves';
      const counts = this.streams.map(({ name, beats }) => `${beats} on ${name}`).join(', ');
      throw new TimeoutError(`time-out at clock ${this.cycle}: ${cause} (so far ${counts})`);
    }
    const fault = outcome === Outcome.ValidDropped ? 'dropped valid' : 'changed its beat';
    throw new StreamRuleError(
      `${culprit.name} ${fault} while it waited for ready, at clock ${this.cycle - 1}`,
    );
  }
}
