/** Is told what was left out of a file, or assumed about it. */
export type WarningListener = (warning: string) => void;

/** The library's default, so that no warning goes unseen. */
export const warnThroughNode: WarningListener = (warning) => process.emitWarning(warning);
