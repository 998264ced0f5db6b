// What the decoders of plain and of framed cube streams take and give.
import type { Loss } from '../ccsds122/image-decoder.js';
import type { DecodeOptions } from '../ccsds122/stream-decoder.js';
import { type Cube, holdLines, type Strip } from '../cube.js';
import { InputError } from '../errors.js';
import { type Host, IN_MEMORY } from '../host.js';
import { MAX_HELD_SAMPLES } from '../image.js';
import { MemoryScratch } from '../scratch.js';
import { StripStore } from '../strip-store.js';
import type { CubeHeader } from './container.js';
import type { StripSink } from './cube-restorer.js';

export type SegmentWatcher = (
  segment: Parameters<NonNullable<DecodeOptions['onSegment']>>[0],
  band: number,
) => void;

export interface CubeReceiver<Sink extends StripSink> extends Host {
  /** Called as each cube begins. One that turns out to be beyond repair is left out of the result. */
  open(header: CubeHeader): Sink;
  onSegment?: SegmentWatcher;
}

export interface DecodedCube<Sink> {
  header: CubeHeader;
  height: number;
  sink: Sink;
  losses: Loss[];
}

export interface DecodedCubes<Sink> {
  cubes: DecodedCube<Sink>[];
  /** Damage that belongs to no cube. */
  faults: string[];
}

export interface RecoveredCubes {
  cubes: { cube: Cube; header: CubeHeader; losses: Loss[] }[];
  /** Damage that belongs to no cube. */
  faults: string[];
}

class HeldCube extends StripStore {
  private samples = 0;

  override add(strip: Strip): void {
    this.samples += strip.length * strip[0].length;
    if (this.samples > MAX_HELD_SAMPLES)
      throw new InputError(
        `the cube has more than ${MAX_HELD_SAMPLES} samples, the most that are held in memory`,
      );
    super.add(strip);
  }
}

/** Runs a decoder, and keeps its cubes in memory. */
export function intoMemory(
  decode: (receiver: CubeReceiver<StripStore>) => DecodedCubes<StripStore>,
  onSegment?: SegmentWatcher,
): RecoveredCubes {
  const open = (header: CubeHeader): StripStore => new HeldCube(header, new MemoryScratch());
  const { cubes, faults } = decode({ ...IN_MEMORY, open, onSegment });
  return {
    cubes: cubes.map(({ sink, header, losses }) => ({ cube: holdLines(sink.source), header, losses })),
    faults,
  };
}
