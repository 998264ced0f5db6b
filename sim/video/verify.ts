// What `verify` does differently for a core with a sensor's interface.
import { hasSensor, OVERFLOW } from '../../generators/video/ports.js';
import type { SensorTiming } from '../../generators/video/timing.js';
import { type Mismatch, mismatch } from '../bench.js';
import type { Control } from '../control.js';
import type { Dut } from '../dut.js';
import { SimulationError } from '../errors.js';
import type { Pace, Source } from '../streams.js';

/** A sensor takes the place of `s_axis`, so that a core's bench serves both kinds of input. */
export function inputOf(dut: Dut, prefix: string, timing: SensorTiming, pace: Pace): Source {
  return prefix === 's_axis' && hasSensor(dut.ports) ? dut.sensor(timing, pace) : dut.source(prefix, pace);
}

/** An overflow is the cause of whatever else differs, so it is looked for first. */
export async function overflow(dut: Dut, control: Control, outputStall: number): Promise<Mismatch | null> {
  if (!hasSensor(dut.ports)) return null;
  const flags = await control.raisedFlags().catch((error): string[] => {
    // The checks that follow report a simulation that has failed.
    if (error instanceof SimulationError) return [];
    throw error;
  });
  if (!flags.includes(OVERFLOW.name)) return null;
  const cause = outputStall > 0 ? `an output that stalls in ${outputStall} of the clocks` : 'the output';
  return mismatch(
    `the core raised ${OVERFLOW.name}: a sensor cannot wait, and ${cause} did not keep up with it`,
  );
}
