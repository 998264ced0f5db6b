// The bench's end of an AXI4 master: the memory model that runs in the harness, with its monitor.
import { DEFAULT_MEMORY_LATENCY, MAX_MEMORY_LATENCY, testBase } from '../generators/delivery/test-memory.js';
import { BASE_PORT } from '../generators/memory/keys.js';
import { requireInteger } from '../golden-model/errors.js';
import { Request, stallShare } from './protocol.js';
import type { MemoryCounts, Scheduler } from './scheduler.js';
import type { PortTable } from './streams.js';

export interface MemoryTiming {
  /** Clocks from a read's address to its first beat, and from a write's last beat to its response. Default 40. */
  latency?: number;
  /** The share of clocks in which each of the five channels stalls, from 0 to 0.99. */
  stall?: number;
}

export interface MemoryOptions extends MemoryTiming {
  /** Where the window starts. By default it is neither zero nor a multiple of 4 KiB. */
  base?: number;
}

const ADDRESS_SPACE = 2 ** 32;
const ADDRESS = ['id', 'addr', 'len', 'size', 'burst', 'lock', 'cache', 'prot', 'qos'];
/** In the order that the harness expects. */
const CHANNELS = {
  aw: ADDRESS,
  w: ['data', 'strb', 'last'],
  b: ['id', 'resp'],
  ar: ADDRESS,
  r: ['id', 'resp', 'data', 'last'],
};
const RESPONSES = { SLVERR: 2, DECERR: 3 };

export function hasMemory(ports: readonly { name: string }[]): boolean {
  return ports.some(({ name }) => name === 'm_axi_awvalid');
}

/** It is reset with the core, and keeps its contents, which are random at first. */
export class ExternalMemory {
  private start = 0;
  private timing: Required<MemoryTiming> = { latency: DEFAULT_MEMORY_LATENCY, stall: 0 };

  /** With no `windowBytes`, the window runs to the end of the address space. */
  constructor(
    private readonly ports: PortTable,
    private readonly scheduler: Scheduler,
    reset: { port: number; level: number },
    private readonly windowBytes: number | undefined,
    { base = testBase(windowBytes), ...timing }: MemoryOptions,
  ) {
    const wiring = Object.entries(CHANNELS).flatMap(([channel, fields]) => [
      fields.length,
      ...['valid', 'ready', ...fields].map((field) => ports.indexOf(`m_axi_${channel}${field}`)),
    ]);
    scheduler.link.tell(Request.AddMemory, [reset.port, reset.level, ...wiring]);
    this.setTiming(timing);
    this.moveWindow(base);
  }

  /** What `cfg_memory_base` is given, whatever a source's `send` is told. */
  get base(): number {
    return this.start;
  }

  /** Since the simulation began. Bytes are those of whole beats. */
  get counts(): MemoryCounts {
    return this.scheduler.memoryCounts;
  }

  /** Changes what is given, and keeps the rest. */
  setTiming({ latency = this.timing.latency, stall = this.timing.stall }: MemoryTiming): void {
    requireInteger("the memory's latency", latency, 1, MAX_MEMORY_LATENCY);
    this.scheduler.link.tell(Request.MemoryTiming, [latency, stallShare(stall)]);
    this.timing = { latency, stall };
  }

  /** Gives the images that are sent from now on another base. Earlier windows stay legal. */
  moveWindow(base: number): void {
    const bytes = this.windowBytes ?? ADDRESS_SPACE - base;
    requireInteger("the memory's base", base, 0, ADDRESS_SPACE - (this.windowBytes ?? 1));
    this.start = base;
    this.scheduler.link.tell(Request.AddWindow, [base, bytes - 1]);
    if (this.ports.all.some(({ name }) => name === BASE_PORT))
      this.scheduler.link.tell(Request.Set, [this.ports.indexOf(BASE_PORT, true), base]);
  }

  /** Answers one burst with an error, and with junk or no effect. The simulation's first read, or write, is number 1. */
  failBurst(direction: 'read' | 'write', burst: number, response: keyof typeof RESPONSES = 'SLVERR'): void {
    requireInteger("the burst's number", burst, 1, 2 ** 32 - 1);
    this.scheduler.link.tell(Request.FailBurst, [Number(direction === 'write'), burst, RESPONSES[response]]);
  }
}
