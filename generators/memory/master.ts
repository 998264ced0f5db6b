// The AXI4 master, and how the stores are wired to it.
import { lagClocks } from '../common/ecc.js';
import { addFifo } from '../common/storage.js';
import type { DesignBuilder, DesignStyle } from '../design-builder.js';
import { count, slice, zeroExtend } from '../verilog.js';
import { type Bus, type BusSignal, busSignals, SHARED_SIGNAL } from './bus.js';
import { ADDRESS_BITS } from './keys.js';
import type { Layout } from './layout.js';
import { axiPorts } from './ports.js';

/** The depth of the FIFOs that track the bursts in flight, each way. */
export const FLIGHTS = 32;

/** A FIFO holds a word in each register of its read, besides those in its RAM. */
export const mostFlights = (style: Pick<DesignStyle, 'ecc'>): number => FLIGHTS + 1 + lagClocks(style);

const AXI_LEN_BITS = 8;
const PINS_A_LINE = 3;

/** The context of the `memory_master` partial. */
export interface Master {
  signals: (BusSignal & { allBits: number })[];
  pins: string[];
}

function pinLines(pins: [pin: string, wire: string][]): string[] {
  const texts = pins.map(([pin, wire]) => `.${pin}(${wire})`);
  return count(Math.ceil(texts.length / PINS_A_LINE)).map((line) =>
    texts.slice(line * PINS_A_LINE, (line + 1) * PINS_A_LINE).join(', '),
  );
}

/** The context of the `store_pins` partial, for the store of this number. */
export function storePins(bus: Bus, store: number): string[] {
  const field = ({ name, bits }: BusSignal): string =>
    name === SHARED_SIGNAL ? '' : bits === 1 ? `[${store}]` : slice(store * bits, bits);
  return pinLines(busSignals(bus).map((signal) => [signal.name, `bus_${signal.name}${field(signal)}`]));
}

export function addMaster(design: DesignBuilder, { bus, bytes }: Layout, stores: number): Master {
  const beatBytes = bus.dataBits / 8;
  const beatShift = Math.log2(beatBytes);
  const channels = { bus, stores, wideOffset: zeroExtend('offset', bus.offsetBits, bus.beatAddressBits) };
  const signals = busSignals(bus).map((signal) => ({
    ...signal,
    allBits: signal.name === SHARED_SIGNAL ? signal.bits : stores * signal.bits,
  }));
  const axi = axiPorts(bus.dataBits).ports.map((port) => ({ isVector: false, ...port }));

  design.window = { bytes };
  design.addModule('common/skid', {});
  design.addModule('memory/arbiter', {});
  design.addModule('memory/window', {
    bus,
    highest: (2 ** ADDRESS_BITS - bytes).toString(16).padStart(ADDRESS_BITS / 4, '0'),
    burstShift: beatShift + bus.lenBits,
  });
  design.addModule('memory/axi_writer', {
    ...channels,
    flights: addFifo(design, 'write bursts in flight', bus.markBits + stores, FLIGHTS),
  });
  design.addModule('memory/axi_reader', {
    ...channels,
    flights: addFifo(design, 'read bursts in flight', stores, FLIGHTS),
  });
  design.addModule('memory/axi_master', {
    bus,
    signals,
    axi,
    beatBytes,
    beatShift,
    lenSpareBits: AXI_LEN_BITS - bus.lenBits,
    channels: ['aw', 'ar'],
  });
  return {
    signals,
    pins: [
      ...pinLines(signals.map(({ name }) => [name, `bus_${name}`])),
      ...pinLines(axi.map(({ name }) => [name, name])),
    ],
  };
}
