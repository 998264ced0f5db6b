// The kinds of reset, and how each is written.
import { input, type PortInfo } from './ports.js';

export const RESETS = ['sync-high', 'sync-low', 'async-high', 'async-low'] as const;
export type Reset = (typeof RESETS)[number];

export function isAsync(reset: Reset): boolean {
  return reset.startsWith('async');
}

export function isActiveLow(reset: Reset): boolean {
  return reset.endsWith('low');
}

export function describeReset(reset: Reset): string {
  return `${isAsync(reset) ? 'asynchronous' : 'synchronous'} and active ${isActiveLow(reset) ? 'low' : 'high'}`;
}

export function resetPort(reset: Reset): PortInfo {
  return input(isActiveLow(reset) ? 'rst_n' : 'rst', 1, `the reset, ${describeReset(reset)}`);
}

/** The condition that the reset is active, or that it is not. */
export function inReset(reset: Reset, active: boolean = true): string {
  return (isActiveLow(reset) === active ? '!' : '') + resetPort(reset).name;
}

/** The event of an `always` block that opens with `if (<inReset>)`, and holds only registers that it resets. */
export function clockedWithReset(reset: Reset): string {
  const edge = isActiveLow(reset) ? 'negedge' : 'posedge';
  return isAsync(reset) ? `@(posedge clk or ${edge} ${resetPort(reset).name})` : '@(posedge clk)';
}
