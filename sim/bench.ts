// What `verify` asks of the bench for each core.
import type { Sink, Source } from './streams.js';

/** Where hardware and model first differ. A place is null where it does not apply. */
export interface Mismatch {
  message: string;
  /** In the output as a whole. */
  byte: number | null;
  packet: number | null;
  band: number | null;
  segment: number | null;
  plane: number | null;
  stage: number | null;
}

export function mismatch(message: string, place: Partial<Mismatch> = {}): Mismatch {
  return { message, byte: null, packet: null, band: null, segment: null, plane: null, stage: null, ...place };
}

/** Attaches streams with the pace that the user asked for. */
export interface Streams {
  source(prefix: string): Source;
  sink(prefix: string): Sink;
  /** Takes a frame that the hardware wrote, so that the bench need not keep it for its result. */
  output?(frame: Uint8Array): void;
}

export interface BenchResult {
  /** What the hardware wrote, frame by frame, after any that went to `output`. */
  frames: Uint8Array[];
  mismatch: Mismatch | null;
}

/** Making a bench checks the input, so it comes before Verilator runs. */
export interface Bench {
  /** Sends the input and waits for the output. */
  run(streams: Streams): Promise<void>;
  /** What the hardware wrote, even if `run` failed. `mismatch` is about that much only. */
  result(): Promise<BenchResult>;
}
