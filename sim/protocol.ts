// The pipe to a running harness. A message is 32-bit little-endian words: their number, then the words.
// Ports and streams are named by index. A value takes as many words as its port needs, lowest first.
import { type ChildProcess, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { InputError, ToolError } from '../golden-model/errors.js';
import type { Port } from './build.js';
import { Transcript } from './transcript.js';

/** The first word of a request; the comments give the rest. Only `Get`, `Run`, `Access` and `List` have a reply. */
export enum Request {
  /** port, value */
  Set,
  /** port. Reply: value. */
  Get,
  /** valid, ready, last or `NO_PORT`, the payload ports */
  AddSource,
  AddSink,
  /** stream, share of clocks to stall (of 2^32), whether ready waits for valid */
  Pace,
  /**
   * stream, n, n times (port, value) that hold with the first beat, the number of beats, whether more of the frame follows,
   * and a column of values for each payload port. There a value of up to 8 or 16 bits takes one or two bytes, and each column
   * starts on a word.
   */
  Send,
  /** port, clocks */
  Reset,
  /**
   * most clocks, idle clocks that mean a hang or 0, and for each stream: the beats, and the frames, to stop after.
   * Reply: outcome, stream at fault, clock, nanoseconds in the core, and for each stream: beats, first clock, last clock, n, n words received.
   * With a memory there follow the bytes, the bursts and the most in flight, of reads and then of writes, and the letters of any breach.
   * Clocks, counts and the time take two words there.
   */
  Run,
  /** index or `NO_PORT`, n, n letters of a signal's name, the bits to invert. Reply: width and value, or nothing. */
  Access,
  /** vid_clk, frame, line, valid, data, the hertz of clk and of vid_clk, lineBlank, frameBlankLines, clocks before the first frame */
  AddSensor,
  /** the reset port, its active level, and for each of aw, w, b, ar and r: n, valid, ready, n payload ports */
  AddMemory,
  /** latency, share of clocks to stall (of 2^32) */
  MemoryTiming,
  /** base, bytes less one */
  AddWindow,
  /** whether it is a write, the burst's number, the response */
  FailBurst,
  /** Reply: the letters of the name of each signal that can be reached, each followed by a newline. */
  List,
}

export enum Outcome {
  Running,
  Timeout,
  ValidDropped,
  PayloadChanged,
  MemoryRule,
  EndlessTraffic,
}

export const NO_PORT = 2 ** 32 - 1;

export const MAX_STALL = 0.99;

/** A share of clocks as the harness takes it. */
export function stallShare(stall: number): number {
  if (!(stall >= 0 && stall <= MAX_STALL))
    throw new InputError(`stall is ${stall}; allowed: 0 to ${MAX_STALL}`);
  return stall * 2 ** 32;
}

export function portWords({ bits }: Port): number {
  return Math.ceil(bits / 32);
}

function requireFits(port: Port, value: number | bigint): void {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  if (!isWhole || value >= 2 ** port.bits || value < -(2 ** (port.bits - 1)))
    throw new InputError(`${value} does not fit ${port.name}, which has ${port.bits} bits`);
}

/** The size of each value in a column. */
function valueBytes(port: Port): number {
  return port.bits <= 16 ? Math.ceil(port.bits / 8) : 4 * portWords(port);
}

function extremes(values: ArrayLike<number>): number[] {
  let min = 0;
  let max = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return [min, max];
}

/** Values for a port, one after another, in whole words. A negative value is taken as two's complement. */
export function toColumn(port: Port, values: ArrayLike<number | bigint>): Uint32Array {
  const size = valueBytes(port);
  const words = new Uint32Array(Math.ceil((size * values.length) / 4));
  const cells =
    size === 1 ? new Uint8Array(words.buffer) : size === 2 ? new Uint16Array(words.buffer) : words;
  if (size <= 4 && (values instanceof Uint8Array || values instanceof Int32Array)) {
    for (const value of extremes(values)) requireFits(port, value);
    cells.set(values);
    return words;
  }
  for (let i = 0, at = 0; i < values.length; i++) {
    requireFits(port, values[i]);
    if (size <= 4) cells[at++] = Number(values[i]);
    else
      for (let k = 0; k < size / 4; k++)
        cells[at++] = Number(BigInt.asUintN(32, BigInt(values[i]) >> BigInt(32 * k)));
  }
  return words;
}

export function toWords(port: Port, value: number | bigint): Uint32Array {
  return toColumn(port, [value]);
}

export function fromWords(words: Uint32Array): bigint {
  return words.reduceRight((value, word) => (value << 32n) | BigInt(word), 0n);
}

export class Link {
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private readonly waiting: { resolve(reply: Uint32Array): void; reject(error: Error): void }[] = [];
  private unread: Buffer = Buffer.alloc(0);
  private failure?: Error;

  constructor(program: string, args: string[]) {
    this.child = spawn(program, args, { stdio: ['pipe', 'pipe', 2, 'pipe'] });
    const transcript = new Transcript();
    this.child.stdout!.setEncoding('utf8').on('data', (text: string) => transcript.add(text));
    (this.child.stdio[3] as Readable).on('data', (chunk: Buffer) => this.receive(chunk));
    // A write fails only when the harness has gone, and 'close' reports that.
    this.child.stdin!.on('error', () => {});
    this.ended = new Promise((resolve) => {
      const end = (why: string): void => {
        this.failure ??= transcript.end() ?? new ToolError(`the simulator ${why}`);
        for (const { reject } of this.waiting.splice(0)) reject(this.failure);
        resolve();
      };
      this.child.on('error', (error) => end(`could not start: ${error.message}`));
      this.child.on('close', (code, signal) => end(`has ended, with ${signal ?? `status ${code}`}`));
    });
  }

  tell(request: Request, head: number[], ...body: Uint32Array[]): void {
    const length = body.reduce((sum, words) => sum + words.length, 1 + head.length);
    for (const words of [Uint32Array.of(length, request, ...head), ...body]) {
      if (words.length > 0)
        this.child.stdin!.write(new Uint8Array(words.buffer, words.byteOffset, words.byteLength));
    }
  }

  ask(request: Request, head: number[]): Promise<Uint32Array> {
    if (this.failure) return Promise.reject(this.failure);
    this.tell(request, head);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** A reply is still due. */
  get busy(): boolean {
    return this.waiting.length > 0;
  }

  close(): Promise<void> {
    this.child.stdin!.end();
    return this.ended;
  }

  private receive(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    while (this.unread.length >= 4) {
      const end = 4 + 4 * this.unread.readUInt32LE(0);
      if (this.unread.length < end) return;
      // The copy aligns the words.
      this.waiting.shift()?.resolve(new Uint32Array(new Uint8Array(this.unread.subarray(4, end)).buffer));
      this.unread = this.unread.subarray(end);
    }
  }
}
