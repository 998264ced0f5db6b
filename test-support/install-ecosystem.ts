// Installs the tools once, before test files that run side by side ask for them.
import { currentVerilator, HAS_CURRENT_VERILATOR, python } from './ecosystem.js';

export function setup(): void {
  python();
  if (HAS_CURRENT_VERILATOR) currentVerilator();
  else console.warn('Skipping the current Verilator: install micromamba, or set CCSDS_RTL_VERILATOR.');
}
