// The upsets that a module can report. Each goes up through its parents, to a flag on the top module.
import { input, output, type PortInfo } from '../ports.js';

/** By the port's name, which after `status_` is the flag's. `gathered` is the vector of a module's sources. */
// prettier-ignore
export const REPORTS = {
  illegal_state: { gathered: 'illegal_states', meaning: 'a state machine was upset and lost its work: reset the core' },
  ecc_corrected: { gathered: 'corrections', meaning: 'a word was read with one wrong bit, which was put right' },
  ecc_uncorrectable: { gathered: 'double_errors', meaning: 'a word was read with two wrong bits: reset the core' },
  parity_error: { gathered: 'parity_errors', meaning: 'a bit was upset: the core has reset itself, and lost the work in hand and any loaded table' },
};
export type Report = keyof typeof REPORTS;
export const REPORT_NAMES = Object.keys(REPORTS) as Report[];

export const INJECT = input(
  'ecc_inject',
  2,
  'zero, but for tests: inverts these low bits of each word written to a RAM',
);

export function flagPort(report: Report): PortInfo {
  return { ...output(`status_${report}`, 1, REPORTS[report].meaning), isRegister: true };
}

/** Errors are injected wherever they can be corrected. */
export function injectPorts(reports: readonly Report[]): PortInfo[] {
  return reports.includes('ecc_corrected') ? [INJECT] : [];
}
