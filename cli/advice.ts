import { DamagedDataError } from '../golden-model/errors.js';

/** Runs a decoding. Where nothing at all can be decoded, the cause is more often a missing flag than damage, so it adds `advice`. */
export function withAdvice<T>(advice: string, decode: () => T): T {
  try {
    return decode();
  } catch (cause) {
    if (!(cause instanceof DamagedDataError) || cause.message.includes('--')) throw cause;
    throw new DamagedDataError(`${cause.message.replace(/[^.?]$/, '$&.')} ${advice}`, { cause });
  }
}
