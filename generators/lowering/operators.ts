// Each operator of the kernel subset: its range, and its Verilog.
import type { Range } from '../../golden-model/image.js';
import { literal, padLow, rangeBits, zeroExtend } from '../verilog.js';
import type { FunctionWriter, Value } from './function-writer.js';
import { bitwiseRange, overCorners, union } from './ranges.js';

export const BOOLEAN: Range = { min: 0, max: 1 };

/** A constant plus multiples of values. It stays open so that a whole sum becomes one adder tree. */
export interface Sum {
  constant: number;
  terms: { factor: number; value: Value }[];
}

export function constant(value: number): Sum {
  return { constant: value, terms: [] };
}

export function sumOf(value: Value): Sum {
  const { min, max } = value.range;
  return min === max ? constant(min) : { constant: 0, terms: [{ factor: 1, value }] };
}

export function add(a: Sum, b: Sum): Sum {
  return { constant: a.constant + b.constant, terms: [...a.terms, ...b.terms] };
}

export function scale(sum: Sum, by: number): Sum {
  const terms = by === 0 ? [] : sum.terms.map(({ factor, value }) => ({ factor: factor * by, value }));
  return { constant: sum.constant * by + 0, terms };
}

export function sumRange(sum: Sum): Range {
  const range = { min: sum.constant, max: sum.constant };
  for (const { factor, value } of sum.terms) {
    range.min += factor * (factor > 0 ? value.range.min : value.range.max);
    range.max += factor * (factor > 0 ? value.range.max : value.range.min);
  }
  return range;
}

/** A factor as the fewest signed powers of two, so that no multiplier is inferred. */
function signedDigits(factor: number): { shift: number; sign: number }[] {
  const digits = [];
  for (let rest = Math.abs(factor), shift = 0; rest > 0; rest /= 2, shift++) {
    if (rest % 2 === 0) continue;
    const digit = 2 - (rest % 4);
    digits.unshift({ shift, sign: digit * Math.sign(factor) });
    rest -= digit;
  }
  return digits;
}

/** Closes a sum. Arithmetic is modulo the result's width, which is exact since the result fits. */
export function settle(writer: FunctionWriter, sum: Sum): Value {
  if (sum.constant === 0 && sum.terms.length === 1 && sum.terms[0].factor === 1) return sum.terms[0].value;
  const expression = (bits: number): string => {
    const operands = sum.terms.flatMap(({ factor, value }) =>
      signedDigits(factor)
        .filter(({ shift }) => shift < bits)
        .map(({ shift, sign }) => ({
          sign,
          text: padLow(writer.read(value, bits - shift), bits - shift, bits),
        })),
    );
    if (sum.constant !== 0)
      operands.push({ sign: Math.sign(sum.constant), text: literal(bits, Math.abs(sum.constant)) });
    return operands
      .sort((a, b) => b.sign - a.sign)
      .map(({ sign, text }, i) => (i === 0 ? (sign < 0 ? '-' : '') : sign < 0 ? ' - ' : ' + ') + text)
      .join('');
  };
  return writer.compute(sumRange(sum), expression);
}

export function multiply(writer: FunctionWriter, a: Value, b: Value): Value {
  const corners = overCorners(a.range, b.range, (x, y) => x * y);
  const isSquare = a.wire === b.wire;
  const range = isSquare ? { ...corners, min: Math.max(corners.min, 0) } : corners;
  return writer.compute(
    range,
    (bits) => `$signed(${writer.read(a, bits)}) * $signed(${writer.read(b, bits)})`,
    'never',
  );
}

export function shiftLeft(writer: FunctionWriter, a: Value, by: Value): Value {
  const range = overCorners(a.range, by.range, (x, y) => x * 2 ** y);
  return writer.compute(
    range,
    (bits) => `${writer.read(a, bits)} << ${writer.read(by, rangeBits(by.range))}`,
  );
}

export function shiftRight(writer: FunctionWriter, a: Value, by: Value): Value {
  const range = overCorners(a.range, by.range, (x, y) => Math.floor(x / 2 ** y));
  if (!by.wire) return writer.compute(range, (bits) => writer.read(a, bits, by.range.min), 'low bits');
  const { wire } = writer.compute(
    union(a.range, range),
    (bits) => {
      const [value, amount] = [writer.read(a, bits), writer.read(by, rangeBits(by.range))];
      return a.range.min < 0 ? `$signed(${value}) >>> ${amount}` : `${value} >> ${amount}`;
    },
    'never',
  );
  return { range, wire };
}

export function bitwise(writer: FunctionWriter, operator: '&' | '|' | '^', a: Value, b: Value): Value {
  if (!a.wire && !b.wire) {
    const [x, y] = [a.range.min, b.range.min];
    return settle(writer, constant({ '&': x & y, '|': x | y, '^': x ^ y }[operator]));
  }
  const range = bitwiseRange(operator, a.range, b.range);
  return writer.compute(
    range,
    (bits) => `${writer.read(a, bits)} ${operator} ${writer.read(b, bits)}`,
    'low bits',
  );
}

export function invert(writer: FunctionWriter, a: Value): Value {
  const expression = (bits: number): string => {
    const operand = writer.read(a, bits);
    // Verilog-2005 has no `~~`.
    return operand.startsWith('~') ? `~(${operand})` : `~${operand}`;
  };
  return writer.compute({ min: -1 - a.range.max, max: -1 - a.range.min }, expression, 'low bits');
}

/** Each comparison as a test of the difference of its operands. */
export const COMPARISONS: Record<string, (difference: number) => boolean> = {
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
  '===': (difference) => difference === 0,
  '!==': (difference) => difference !== 0,
};

export function compare(writer: FunctionWriter, operator: string, a: Value, b: Value): Value {
  // A comparison that the ranges decide is a constant, which also keeps linters quiet.
  const { min, max } = overCorners(a.range, b.range, (x, y) => x - y);
  const outcomes = [min, max, Math.min(max, Math.max(min, 0))].map((x) => Number(COMPARISONS[operator](x)));
  const both = union(a.range, b.range);
  const bits = rangeBits(both);
  const operand = (value: Value): string =>
    both.min < 0 ? `$signed(${writer.read(value, bits)})` : writer.read(value, bits);
  return writer.compute({ min: Math.min(...outcomes), max: Math.max(...outcomes) }, () =>
    operator === '<' && !b.wire && b.range.min === 0
      ? writer.read(a, 1, bits - 1)
      : `${operand(a)} ${operator.slice(0, 2)} ${operand(b)}`,
  );
}

/** `a < 0 ? -a : a` as one adder, where the choice between two values would take twice the logic. */
export function absolute(writer: FunctionWriter, a: Value): Value {
  const top = rangeBits(a.range) - 1;
  return writer.compute({ min: 0, max: Math.max(a.range.max, -a.range.min) }, (bits) => {
    const sign = writer.read(a, 1, top);
    return `(${writer.read(a, bits)} ^ {${bits}{${sign}}}) + ${zeroExtend(sign, 1, bits)}`;
  });
}

export function choose(writer: FunctionWriter, condition: Value, a: Value, b: Value): Value {
  return writer.compute(
    union(a.range, b.range),
    (bits) => `${writer.read(condition, 1)} ? ${writer.read(a, bits)} : ${writer.read(b, bits)}`,
  );
}
