// What the generated assertions and the simulator agree on.

/** Without this macro a core has no assertions, and is plain synthesizable Verilog. */
export const ASSERTIONS_MACRO = 'CCSDS_RTL_ASSERTIONS';

/** A plusarg, for a bench that corrupts a core's data on purpose. */
export const ASSERTIONS_OFF = 'no_assertions';

/** How the line of a failed assertion starts. The path of its task follows. */
export const FAILED_ASSERTION = 'Assertion failed in ';
