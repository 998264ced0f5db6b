// The bus between the stores and the AXI master.
import { bitsFor } from '../verilog.js';
import { ADDRESS_BITS } from './keys.js';
import { BURST_BEATS } from './ports.js';

/** What a write says when it is done. */
const MARK_BITS = 2;

export interface Bus {
  dataBits: number;
  burstBeats: number;
  lenBits: number;
  markBits: number;
  /** Of a beat's place within the window, and within the address space. */
  offsetBits: number;
  beatAddressBits: number;
  /** Of a burst's description. */
  writeBits: number;
  readBits: number;
}

export interface BusSignal {
  name: string;
  bits: number;
  fromStore: boolean;
}

export function busOf(dataBits: number, windowBeats: number): Bus {
  const lenBits = bitsFor(BURST_BEATS - 1);
  const offsetBits = Math.max(bitsFor(windowBeats - 1), lenBits + 1);
  return {
    dataBits,
    burstBeats: BURST_BEATS,
    lenBits,
    markBits: MARK_BITS,
    offsetBits,
    beatAddressBits: ADDRESS_BITS - Math.log2(dataBits / 8),
    writeBits: MARK_BITS + lenBits + offsetBits,
    readBits: lenBits + offsetBits,
  };
}

/** The one signal that all stores share. The master has a field of each of the others for every store. */
export const SHARED_SIGNAL = 'reply_data';

export function busSignals({ dataBits, markBits, writeBits, readBits }: Bus): BusSignal[] {
  const out = (name: string, bits: number = 1): BusSignal => ({ name, bits, fromStore: true });
  const back = (name: string, bits: number = 1): BusSignal => ({ name, bits, fromStore: false });
  // prettier-ignore
  return [
    out('write_valid'), back('write_ready'), out('write_burst', writeBits),
    out('beat_valid'), back('beat_ready'), out('beat_data', dataBits), back('written', markBits),
    out('read_valid'), back('read_ready'), out('read_burst', readBits),
    back('reply_valid'), back(SHARED_SIGNAL, dataBits),
  ];
}
