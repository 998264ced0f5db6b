// Contexts for the partials that turn a table into a `case` function.
import { binary, bitsFor, literal } from '../verilog.js';

export interface Rom {
  name: string;
  comment: string;
  keyBits: number;
  valueBits: number;
  entries: { key: string; value: string }[];
}

/** `lookUp` gives each key's value, as a number or as Verilog, or nothing for a key that cannot occur. */
export function rom(shape: Omit<Rom, 'entries'>, lookUp: (key: number) => number | string | undefined): Rom {
  const entries: Rom['entries'] = [];
  for (let key = 0; key < 2 ** shape.keyBits; key++) {
    const value = lookUp(key);
    if (value === undefined) continue;
    entries.push({
      key: binary(shape.keyBits, key),
      value: typeof value === 'number' ? literal(shape.valueBits, value) : value,
    });
  }
  return { ...shape, entries };
}

interface CaseFunction<Case> {
  name: string;
  valueBits: number;
  resultBits: number;
  cases: (Case & { pattern: string })[];
}

/** For the `bit_length` partial. */
export function bitLengthFunction(
  name: string,
  valueBits: number,
  resultBits: number = bitsFor(valueBits),
): CaseFunction<{ size: string }> {
  const cases = Array.from({ length: valueBits }, (_, zeros) => ({
    pattern: `${valueBits}'b${'0'.repeat(zeros)}1${'?'.repeat(valueBits - zeros - 1)}`,
    size: literal(resultBits, valueBits - zeros),
  }));
  return { name, valueBits, resultBits, cases };
}

/** For the `lowest_one` partial: `result` says what to give when `bit` is the lowest that is set. */
export function lowestOneFunction(
  name: string,
  comment: string,
  valueBits: number,
  result: (bit: number) => number,
): CaseFunction<{ result: string }> & { comment: string } {
  const resultBits = bitsFor(valueBits - 1);
  const cases = Array.from({ length: valueBits }, (_, bit) => ({
    pattern: `${valueBits}'b${'?'.repeat(valueBits - bit - 1)}1${'0'.repeat(bit)}`,
    result: literal(resultBits, result(bit)),
  }));
  return { name, comment, valueBits, resultBits, cases };
}
