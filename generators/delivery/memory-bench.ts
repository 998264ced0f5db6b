// The memory of the delivered testbench.
import type { PortInfo } from '../ports.js';
import { DEFAULT_MEMORY_LATENCY } from './test-memory.js';

const PAGE_BEATS = 16;
/** The test input is small, however large the window is. */
const MOST_PAGES = 16_381;

export interface MemoryBench {
  latency: number;
  windowBytes: number;
  bits: number;
  beatBytes: number;
  pageBeats: number;
  pages: number;
}

export function memoryBench(ports: PortInfo[], windowBytes: number): MemoryBench {
  const { bits } = ports.find(({ name }) => name === 'm_axi_wdata')!;
  const beatBytes = bits / 8;
  // A window need not start on a page. The limit is prime, so that strides spread over the table.
  const pages = Math.min(MOST_PAGES, Math.ceil(windowBytes / (PAGE_BEATS * beatBytes)) + 1);
  return { latency: DEFAULT_MEMORY_LATENCY, windowBytes, bits, beatBytes, pageBeats: PAGE_BEATS, pages };
}
