// A store's two ports, which turn its words into bursts and back.
import { addFifo } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import type { Parameters } from '../modules/frame.js';
import { bitsFor, literal, slice, zeroExtend } from '../verilog.js';
import { type Bus, type BusSignal, busSignals } from './bus.js';
import { FLIGHTS } from './master.js';

/** A burst is gathered while others wait for the bus. */
const WRITE_BURSTS = 4;

/** Reading this far ahead hides a latency of 250 clocks at 8 bytes a clock. */
export const READ_AHEAD_BYTES = 2048;

export interface PortSizes {
  /** Of a word that is written, and of one that is read. */
  putBits: number;
  gotBits: number;
  /** Of a word's index within a run that is read. */
  countBits: number;
  tagBits: number;
}

/** The context of the `store_ports` and `store_access` partials. */
export interface StorePorts extends PortSizes {
  bus: Bus;
  signals: BusSignal[];
  writer: string;
  reader: string;
}

interface Resizer {
  suffix: string;
  widens: boolean;
  parameters: Parameters;
}

function addResizer(design: DesignBuilder, inBits: number, outBits: number): Resizer {
  const widens = outBits > inBits;
  const BITS = Math.min(inBits, outBits);
  const suffix = design.addModule(widens ? 'memory/widener' : 'memory/narrower', {});
  return { suffix, widens, parameters: { BITS, PARTS: Math.max(inBits, outBits) / BITS } };
}

/** The index of a run's last beat, from that of its last word. */
function lastBeat(
  { dataBits, lenBits }: Bus,
  { gotBits, countBits }: PortSizes,
): { leftBits: number; lastBeat: string } {
  const shift = Math.log2(gotBits / dataBits);
  const bits = countBits + shift;
  const leftBits = Math.max(bits, lenBits + 1);
  if (bits <= 0) return { leftBits, lastBeat: literal(leftBits, 0) };
  const index = shift > 0 ? `{ask_last_word, ${literal(shift, -1)}}` : `ask_last_word${slice(-shift, bits)}`;
  return { leftBits, lastBeat: zeroExtend(index, bits, leftBits) };
}

/** `store` starts the modules' names, and `what` those of their memories. */
export function addStorePorts(
  design: DesignBuilder,
  bus: Bus,
  { store, what }: { store: string; what: string },
  sizes: PortSizes,
): StorePorts {
  const { putBits, gotBits, countBits, tagBits } = sizes;
  const writer = design.addModule(
    'memory/write_port',
    {
      bus,
      wordBits: putBits,
      resizer: addResizer(design, putBits, bus.dataBits),
      beats: addFifo(design, `${what} on their way out`, bus.dataBits, WRITE_BURSTS * bus.burstBeats),
      bursts: addFifo(design, `bursts of ${what} to write`, bus.writeBits, FLIGHTS),
    },
    `${store}_write_port`,
  );
  const beats = addFifo(design, `${what} read ahead`, bus.dataBits, (8 * READ_AHEAD_BYTES) / bus.dataBits);
  design.addModule('common/skid', {});
  const reader = design.addModule(
    'memory/read_port',
    {
      bus,
      countBits,
      tagBits,
      wordBits: gotBits,
      gotBits: tagBits + 1 + gotBits,
      ...lastBeat(bus, sizes),
      freeBits: bitsFor(beats.depth),
      resizer: addResizer(design, bus.dataBits, gotBits),
      beats,
      runs: addFifo(design, `runs of ${what} to read`, tagBits + countBits, FLIGHTS),
    },
    `${store}_read_port`,
  );
  return { ...sizes, bus, signals: busSignals(bus), writer, reader };
}
