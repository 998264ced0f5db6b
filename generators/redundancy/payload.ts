// The registers that `redundancy: parity` leaves without a twin. Any that is not listed here has one.
import type { ModuleContexts } from '../templates/contexts.js';

/** They hold values that pass through, and that steer nothing: an upset changes the output, but not its flow. */
export const PAYLOAD: Partial<Record<keyof ModuleContexts, RegExp>> = {
  'dwt/integer_filter': /./,
  'dwt/float_filter': /./,
};

export function isPayload(template: keyof ModuleContexts, register: string): boolean {
  return PAYLOAD[template]?.test(register) ?? false;
}
