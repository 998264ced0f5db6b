// The bench's ends of AXI4-Stream ports.
import type { Beats, Field } from '../generators/beats.js';
import { InputError } from '../golden-model/errors.js';
import type { Port } from './build.js';
import { BeatLayout, Frame } from './frame.js';
import { NO_PORT, Request, stallShare, toColumn, toWords } from './protocol.js';
import type { Scheduler, StreamState } from './scheduler.js';

export { MAX_STALL } from './protocol.js';

export interface Pace {
  /** The share of clocks in which this side stalls, from 0 to 0.99. The pattern follows from the seed. */
  stall?: number;
  /** For a sink: raise ready only after valid, which hangs a core whose valid waits for ready. */
  waitForValid?: boolean;
}

/** The design's ports, by name. */
export interface PortTable {
  all: readonly Port[];
  indexOf(name: string, mustBeInput?: boolean): number;
  /** An image's settings, with those that the bench's own models decide. */
  complete(settings: Record<string, number | bigint>): Record<string, number | bigint>;
}

/** The request that makes a driver in the harness, and the fields of its beats. */
export interface Wiring {
  request: Request;
  words: number[];
  layout: BeatLayout;
}

function streamWiring(
  request: Request.AddSource | Request.AddSink,
  prefix: string,
  ports: PortTable,
): Wiring {
  const isSource = request === Request.AddSource;
  const handshake = [
    ports.indexOf(`${prefix}_tvalid`, isSource),
    ports.indexOf(`${prefix}_tready`, !isSource),
  ];
  const layout = new BeatLayout(prefix, ports.all);
  layout.field('data');
  const payload = [...layout.fields.values()].map(({ port }) => ports.indexOf(port.name));
  const last = layout.fields.has('last') ? ports.indexOf(`${prefix}_tlast`) : NO_PORT;
  return { request, words: [...handshake, last, ...payload], layout };
}

abstract class StreamEnd {
  protected readonly layout: BeatLayout;
  protected readonly state: StreamState;
  protected readonly index: number;

  constructor(
    prefix: string,
    protected readonly ports: PortTable,
    protected readonly scheduler: Scheduler,
    { request, words, layout }: Wiring,
  ) {
    if (scheduler.streams.some(({ name }) => name === prefix))
      throw new InputError(`${prefix} already has a driver`);
    this.layout = layout;
    scheduler.link.tell(request, words);
    this.state = {
      name: prefix,
      beats: 0,
      firstCycle: 0,
      lastCycle: 0,
      deliver: (words) => this.deliver(words),
      refill: (beats) => this.refill(beats),
    };
    this.index = scheduler.streams.push(this.state) - 1;
  }

  /** Beats that have moved since the simulation began. */
  get beats(): number {
    return this.state.beats;
  }

  /** The clock in which the first of them moved. */
  get firstCycle(): number {
    return this.state.firstCycle;
  }

  /** The clock in which the latest of them moved. */
  get lastCycle(): number {
    return this.state.lastCycle;
  }

  /** The width of one of the stream's fields. */
  bits(field: Field): number {
    return this.layout.field(field).port.bits;
  }

  /** Whether the design has a port of this name. */
  sees(port: string): boolean {
    return this.ports.all.some(({ name }) => name === port);
  }

  setPace({ stall = 0, waitForValid = false }: Pace): void {
    this.scheduler.link.tell(Request.Pace, [this.index, stallShare(stall), Number(waitForValid)]);
  }

  /** Drops what is queued, as a reset does in the harness. */
  abstract forget(): void;

  protected abstract deliver(words: Uint32Array): void;

  protected abstract refill(beats: number): void;
}

export class Source extends StreamEnd {
  private queued = 0;
  /** The beats that are queued and not made yet, and the parts that will give them. */
  private unmade = 0;
  private parts?: Iterator<Beats>;

  constructor(
    prefix: string,
    ports: PortTable,
    scheduler: Scheduler,
    wiring: Wiring = streamWiring(Request.AddSource, prefix, ports),
  ) {
    super(prefix, ports, scheduler, wiring);
  }

  /**
   * Queues beats, which go out as the clock runs. A missing field is zero, but `last` marks the final beat.
   * `sampled` gives other ports that are valid with
   * the first beat only: once it has moved they take random values. Behind an AXI4-Lite wrapper
   * they are ignored, since registers hold the settings.
   */
  send(beats: Beats, sampled: Record<string, number | bigint> = {}): void {
    this.sendParts([beats], beats.data.length, sampled);
  }

  /** The same for `count` beats in all, of which each part but the first is made only shortly before it is needed. */
  sendParts(parts: Iterable<Beats>, count: number, sampled: Record<string, number | bigint> = {}): void {
    if (count === 0) return;
    this.refill(Infinity);
    const settings = this.settingsOf(sampled);
    [this.parts, this.unmade] = [parts[Symbol.iterator](), count];
    try {
      this.sendNext(settings);
    } catch (error) {
      this.unmade = 0;
      throw error;
    }
    this.queued += count;
  }

  /** The share of all beats queued so far that have been taken. */
  get progress(): number {
    return this.queued > 0 ? this.beats / this.queued : 1;
  }

  /** Waits until every queued beat has been taken. */
  drained(): Promise<void> {
    return this.scheduler.until(() => {
      const afterBeats = this.queued - this.beats;
      return afterBeats > 0 ? { stream: this.state, afterBeats } : { result: undefined };
    });
  }

  forget(): void {
    [this.queued, this.unmade] = [this.beats, 0];
  }

  protected deliver(): void {}

  protected refill(beats: number): void {
    while (this.unmade > 0 && this.queued - this.unmade - this.beats < beats) this.sendNext([]);
  }

  /** Each as a port's index and its value. */
  private settingsOf(sampled: Record<string, number | bigint>): number[][] {
    const wrapped = this.sees('s_axil_awvalid');
    return Object.entries(wrapped ? {} : this.ports.complete(sampled)).map(([name, value]) => {
      const index = this.ports.indexOf(name, true);
      return [index, ...toWords(this.ports.all[index], value)];
    });
  }

  private sendNext(settings: number[][]): void {
    const beats: Beats | undefined = this.parts!.next().value;
    const count = beats?.data.length ?? 0;
    if (!beats || count === 0 || count > this.unmade)
      throw new InputError(`a part has ${count} beats, where ${this.unmade} are still due`);
    const goesOn = count < this.unmade;
    const head = [this.index, settings.length, ...settings.flat(), count, Number(goesOn)];
    this.scheduler.link.tell(Request.Send, head, ...this.columnsOf(beats, !goesOn));
    this.unmade -= count;
  }

  private columnsOf(beats: Beats, isFinal: boolean): Uint32Array[] {
    const { layout } = this;
    const count = beats.data.length;
    for (const [field, values] of Object.entries(beats)) {
      if (!values) continue;
      layout.field(field as Field);
      if (values.length !== count)
        throw new InputError(`${field} has ${values.length} values for ${count} beats`);
    }
    return [...layout.fields].map(([field, { port }]) =>
      toColumn(port, beats[field] ?? new Uint8Array(count).fill(Number(field === 'last' && isFinal), -1)),
    );
  }
}

export class Sink extends StreamEnd {
  private words = new Uint32Array(1024);
  private start = 0;
  private end = 0;

  constructor(prefix: string, ports: PortTable, scheduler: Scheduler) {
    super(prefix, ports, scheduler, streamWiring(Request.AddSink, prefix, ports));
  }

  /** Beats that have arrived and have not been handed out yet. */
  get pending(): number {
    return (this.end - this.start) / this.layout.words;
  }

  /**
   * Waits for the beats up to and including the next `tlast`, or for `maxBeats` if that comes first.
   * The clock may run on for `ahead` more frames, which is quicker than stopping at each.
   */
  receive(maxBeats: number = Infinity, ahead: number = 0): Promise<Frame> {
    const { offset } = this.layout.field('last');
    return this.scheduler.until<Frame>(() => {
      const count = Math.min(this.pending, maxBeats);
      for (let beat = 0; beat < count; beat++) {
        if (this.words[this.start + beat * this.layout.words + offset])
          return { result: this.take(beat + 1) };
      }
      if (count === maxBeats) return { result: this.take(count) };
      return { stream: this.state, afterBeats: maxBeats - count, afterFrames: 1 + ahead };
    });
  }

  /** Waits for `count` beats, whatever their `tlast`. */
  receiveBeats(count: number): Promise<Frame> {
    return this.scheduler.until<Frame>(() =>
      this.pending >= count
        ? { result: this.take(count) }
        : { stream: this.state, afterBeats: count - this.pending },
    );
  }

  forget(): void {
    this.start = this.end;
  }

  protected deliver(words: Uint32Array): void {
    if (this.end + words.length > this.words.length) {
      const held = this.words.subarray(this.start, this.end);
      this.words = new Uint32Array(2 * (held.length + words.length));
      this.words.set(held);
      [this.start, this.end] = [0, held.length];
    }
    this.words.set(words, this.end);
    this.end += words.length;
  }

  protected refill(): void {}

  private take(beats: number): Frame {
    return new Frame(this.layout, this.words.slice(this.start, (this.start += beats * this.layout.words)));
  }
}
