// Writes one Verilog function. Every operand is resized by hand, so that no result rests on
// Verilog's rules for width and sign.
import type { Range } from '../../golden-model/image.js';
import { literal, rangeBits, slice } from '../verilog.js';

/**
 * When an expression may stand inside another, with no variable between: at its own width, at any width up to that,
 * or never, because its sign matters and the expression around it would override that.
 */
export type Nesting = 'whole' | 'low bits' | 'never';

/** Something that the function computes. It becomes a variable when the kernel names it, or a reader needs one. */
export interface Wire {
  range: Range;
  bits: number;
  /** Whether it is in two's complement. */
  signed: boolean;
  expression: (bits: number) => string;
  nesting: Nesting;
  /** Picks a name that is free, for a wire that the kernel does not name. */
  suggestName?: (isFree: (name: string) => boolean) => string;
  variable?: string;
}

/** A constant (no wire), or a wire with what is known of its value at this point. */
export interface Value {
  range: Range;
  wire?: Wire;
}

// No template ends a name with either of these, and no reserved word ends so. A function therefore hides nothing.
const INPUT_SUFFIX = '_i';
const VARIABLE_SUFFIX = '_v';

const UNUSED = 'unused';

export function describeRange({ min, max }: Range): string {
  return `${min} to ${max}`;
}

export class FunctionWriter {
  private readonly declarations: [code: string, comment: string][] = [];
  private readonly statements: string[] = [];
  private readonly names = new Set([UNUSED]);
  private readonly unread = new Map<Wire, Set<number>>();

  readonly isFree = (name: string): boolean => !this.names.has(name);

  input(name: string, range: Range): Value {
    const wire = newWire(range, () => name + INPUT_SUFFIX, 'whole');
    this.declare('input', name, INPUT_SUFFIX, wire);
    return { range, wire };
  }

  /** A value exactly as wide as `range` needs, whose text `expression` gives for that width. */
  compute(range: Range, expression: (bits: number) => string, nesting: Nesting = 'whole'): Value {
    return range.min === range.max ? { range } : { range, wire: newWire(range, expression, nesting) };
  }

  /** Gives a wire a variable, unless it has one. */
  store(wire: Wire, pickName: Wire['suggestName'] = wire.suggestName): string {
    if (wire.variable) return wire.variable;
    const text = wire.expression(wire.bits);
    const variable = this.declare('reg  ', pickName!(this.isFree), VARIABLE_SUFFIX, wire);
    this.statements.push(`${variable} = ${text};`);
    return variable;
  }

  /** The text of `value >> low`, extended or cut to `bits`. */
  read({ range, wire }: Value, bits: number, low: number = 0): string {
    if (!wire) return signedLiteral(bits, Math.floor(range.min / 2 ** low));
    const taken = Math.max(0, Math.min(bits, wire.bits - low));
    const parts: string[] = [];
    if (taken < bits && wire.signed) {
      const sign = this.select(wire, wire.bits - 1, 1);
      parts.push(bits - taken === 1 ? sign : `{${bits - taken}{${sign}}}`);
    } else if (taken < bits) {
      parts.push(literal(bits - taken, 0));
    }
    if (taken > 0)
      parts.push(
        low === 0 && nests(wire, taken) ? asOperand(wire.expression(taken)) : this.select(wire, low, taken),
      );
    return parts.length === 1 ? parts[0] : `{${parts.join(', ')}}`;
  }

  /** The same as a whole right-hand side, which needs no parentheses. */
  readAlone(value: Value, bits: number): string {
    const { wire } = value;
    return wire && !wire.variable && wire.bits === bits ? wire.expression(bits) : this.read(value, bits);
  }

  /** The declarations and the block of a function or a task, whose last statements are `ending`. */
  body(ending: string[]): string[] {
    const declarations = [...this.declarations];
    const statements = [...this.statements, ...ending];
    const dropped = [...this.unread].flatMap(([wire, bits]) => runs(bits).map((run) => wire.variable + run));
    if (dropped.length > 0) {
      declarations.push([
        `reg   ${UNUSED}${VARIABLE_SUFFIX};`,
        'bits that rounding or a known range leaves out',
      ]);
      statements.push(`${UNUSED}${VARIABLE_SUFFIX} = &{1'b0, ${dropped.join(', ')}};`);
    }
    const column = Math.max(...declarations.map(([code]) => code.length));
    return indent([
      ...declarations.map(([code, comment]) => `${code.padEnd(column)}  // ${comment}`),
      'begin',
      ...indent(statements),
      'end',
    ]);
  }

  private declare(keyword: string, name: string, suffix: string, wire: Wire): string {
    this.names.add(name);
    wire.variable = name + suffix;
    this.declarations.push([
      `${keyword} ${slice(0, wire.bits)} ${wire.variable};`,
      describeRange(wire.range),
    ]);
    this.unread.set(wire, new Set(Array.from({ length: wire.bits }, (_, bit) => bit)));
    return wire.variable;
  }

  /** Verilog can select bits only from a variable. */
  private select(wire: Wire, low: number, bits: number): string {
    const variable = this.store(wire);
    for (let bit = low; bit < low + bits; bit++) this.unread.get(wire)!.delete(bit);
    return bits === wire.bits ? variable : variable + (bits === 1 ? `[${low}]` : slice(low, bits));
  }
}

function newWire(range: Range, expression: Wire['expression'], nesting: Nesting): Wire {
  return { range, bits: rangeBits(range), signed: range.min < 0, expression, nesting };
}

function nests({ variable, nesting, bits }: Wire, bitsRead: number): boolean {
  return !variable && (nesting === 'low bits' || (nesting === 'whole' && bitsRead === bits));
}

function signedLiteral(bits: number, value: number): string {
  return value < 0 ? `-${literal(bits, -value)}` : literal(bits, value);
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Adds parentheses, unless the text is a name, a select or a concatenation, or the inverse of one. */
function asOperand(text: string): string {
  let depth = 0;
  const outermost = [...text].filter((character) => {
    depth += Number('({'.includes(character)) - Number(')}'.includes(character));
    return depth === 0;
  });
  return /[ -]/.test(outermost.join('')) ? `(${text})` : text;
}

/** Selects that cover a set of bits, given in rising order. */
function runs(bits: Set<number>): string[] {
  return [...bits]
    .filter((bit) => !bits.has(bit - 1))
    .map((low) => {
      let count = 1;
      while (bits.has(low + count)) count++;
      return count === 1 ? `[${low}]` : slice(low, count);
    });
}
