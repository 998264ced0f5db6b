import { CcsdsError } from '../golden-model/errors.js';

/** The simulated core misbehaved. */
export class SimulationError extends CcsdsError {
  readonly exitCode = 1;
}

/** No beat moved for so long that the core must have hung. */
export class TimeoutError extends SimulationError {}

/** The core broke a rule of AXI4-Stream, or of AXI4 towards its memory. */
export class StreamRuleError extends SimulationError {}

/** One of the core's own assertions failed, which ends the simulation. */
export class AssertionFailure extends SimulationError {}
