// Parsers for flags that take a number.
import { InvalidArgumentError } from 'commander';

/** Decimal or hexadecimal. */
export const WHOLE_NUMBER = /^(\d+|0x[\da-f]+)$/i;

function numberIn(min: number, max: number, pattern: RegExp): (text: string) => number {
  return (text) => {
    if (!pattern.test(text) || Number(text) < min || Number(text) > max)
      throw new InvalidArgumentError(`Allowed: ${min} to ${max}.`);
    return Number(text);
  };
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return numberIn(min, max, WHOLE_NUMBER);
}

export function fraction(max: number): (text: string) => number {
  return numberIn(0, max, /^(\d+|\d*\.\d+)$/);
}
