// RAMs and what is built on them. Each call declares one instance, and returns what a template needs to write it.
import type { DesignBuilder } from '../design-builder.js';
import type { Parameters } from '../modules/frame.js';
import { bitsFor } from '../verilog.js';
import { protectRam, type RamKind } from './ecc.js';

export interface Storage {
  width: number;
  depth: number;
  parameters: Parameters;
}

export interface Ram extends Storage {
  /** The module to instantiate. For a plain RAM, `{{#ram}}` knows it. */
  suffix: string;
}

export interface BitBuffer extends Storage {
  /** Bits in the length of a chunk or word. */
  lenBits: number;
}

/** Clocks from a section's last chunk going into the packer until its last word is in the FIFO. */
const PACKER_LATENCY = 4;

type AddRam = (design: DesignBuilder, name: string, width: number, depth: number, kind?: RamKind) => Ram;

function ramAdder(isPiped: boolean): AddRam {
  return (design, name, width, depth, kind = 'plain') => {
    design.addModule('common/ram', {});
    const { suffix, width: stored } = protectRam(design, width, { kind, isPiped });
    design.memories.push({ name, width: stored, depth });
    return { width, depth, parameters: { WIDTH: width, DEPTH: depth }, suffix };
  };
}

export const addRam = ramAdder(false);

/** For a RAM whose `{{#ram}}` is given a `step`. */
export const addPipedRam = ramAdder(true);

/** A FIFO that shows room for `capacity` words, and takes `slack` more after that. */
export function addFifo(
  design: DesignBuilder,
  name: string,
  width: number,
  capacity: number,
  slack: number = 0,
): Storage {
  const ram = addPipedRam(design, name, width, capacity + slack);
  design.addModule('common/fifo', {});
  return { ...ram, parameters: { ...ram.parameters, SLACK: slack } };
}

/** A packer and FIFO for `capacity` words, whose chunks arrive up to `latency` clocks after room was seen. */
export function addBitBuffer(
  design: DesignBuilder,
  name: string,
  { width, capacity, latency }: { width: number; capacity: number; latency: number },
): BitBuffer {
  const lenBits = bitsFor(width);
  const { depth, parameters } = addFifo(
    design,
    name,
    width + lenBits + 1,
    capacity,
    latency + PACKER_LATENCY,
  );
  design.addModule('common/packer', {});
  design.addModule('common/pipe', {});
  design.addModule('common/bit_buffer', {});
  return { width, depth, lenBits, parameters: { ...parameters, WIDTH: width } };
}
