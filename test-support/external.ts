// What the benches do differently for a core with external memory.

/** Enough for the ring of lines to wrap, and to fill while the output waits. */
const TALL = 420;

export const tallest = ({ memory }, height: number) => (memory === 'external' ? TALL : height);

/** A memory that is quick or slow, and steady or not. */
export function shakeMemory(dut, { memory }, seed: number) {
  if (memory !== 'external') return;
  dut.memory.setTiming({ latency: [1, 40, 300][seed % 3], stall: [0, 0.3, 0.8][Math.floor(seed / 3) % 3] });
}
