// Takes a module's flip-flops out of its clocked blocks, as banks that can then be guarded.
import {
  assignmentsOf,
  type ClockedBlock,
  type Declaration,
  declarationOf,
  type Parsed,
  registersOf,
  type Statement,
  targetsOf,
} from './clocked-blocks.js';
import { type Edit, insertion } from './edits.js';
import { type Register, nextStateLogic } from './next-state.js';
import { tokenize } from './tokens.js';

export type Guard = 'triple' | 'twin' | 'none';

/** The registers of one block that have the same guard. */
export interface Bank {
  guard: Guard;
  clock: string;
  registers: Register[];
  /** The values are in the order of the registers, though one may be for several. */
  reset?: { condition: string; values: string[]; isAsync: boolean };
}

/** A block's reset, if it has one, its registers in the reset's order, and what it does otherwise. */
function splitReset(
  { body, isAsync }: ClockedBlock,
  inReset: string,
): Pick<Bank, 'reset'> & { names: string[]; logic: Statement } {
  const test = body.kind === 'sequence' && body.parts.length === 1 ? body.parts[0] : body;
  if (test.kind !== 'if' || !(isAsync || test.condition === inReset))
    return { names: registersOf(body), logic: body };

  const [resetting, logic] = test.parts;
  const names = registersOf(resetting);
  const unreset = registersOf(logic).find((name) => !names.includes(name));
  if (unreset) throw new Error(`${unreset} is in a block with a reset, but is not reset`);
  const part = targetsOf(resetting).find(({ select }) => select);
  if (part) throw new Error(`${part.name.text} must be reset as a whole`);
  const values = assignmentsOf(resetting).map(({ value }) => value);
  return { reset: { condition: test.condition, values, isAsync }, names, logic };
}

/** What has moved to another module is now a wire. Its attributes were for flip-flops, and go. */
export function asWires(verilog: string, declaration: Declaration, registers: string[]): Edit[] {
  const { keyword, attribute, names, type } = declaration;
  const [moved, left] = [true, false].map((has) => names.filter((name) => registers.includes(name) === has));
  if (moved.length === 0) return [];
  const padding = Number(verilog.startsWith('reg  ', keyword.start));
  const parted = `${declared('wire', type, moved)};\n  ${declared('reg', type, left)}`;
  return [
    ...(attribute ? [{ start: attribute.start, end: keyword.start, text: '' }] : []),
    left.length === 0
      ? { ...keyword, end: keyword.end + padding, text: 'wire' }
      : { ...declaration, text: parted },
  ];
}

function declared(kind: string, type: string, names: string[]): string {
  return [kind, type, names.join(', ')].filter(Boolean).join(' ');
}

/** What the names of a register's companions start with: `x` for `x_q`, unless the module has a use for `x_d`. */
function stems(verilog: string, registers: string[]): (name: string) => string {
  const words = new Set(tokenize(verilog).map(({ text }) => text));
  return (name) => {
    const stem = name.replace(/_q$/, '');
    return words.has(`${stem}_d`) || (stem !== name && registers.includes(stem)) ? `${name}_next` : stem;
  };
}

/** Declares the next values and the twins. */
function companions(registers: Register[], kind: 'reg' | 'wire'): string {
  const lines = registers.flatMap(({ type, next, twin }) => [
    declared(kind, type, twin ? [next, twin.next] : [next]),
    ...(twin ? [declared('wire', type, [twin.name])] : []),
  ]);
  return lines.length > 0 ? `${lines.join(';\n  ')};\n\n  ` : '';
}

/**
 * `inReset` is the condition by which the module tests its reset. `guardOf` is told whether a register has one.
 * A block in which nothing is guarded stays as it is.
 */
export function takeBanks(
  module: Parsed,
  inReset: string,
  guardOf: (name: string, clock: string, isReset: boolean) => Guard,
): { edits: Edit[]; banks: Bank[] } {
  const { verilog, blocks } = module;
  const assigned = blocks.flatMap(({ body }) => registersOf(body));
  const stemOf = stems(verilog, assigned);
  const edits: Edit[] = [];
  const banks: Bank[] = [];
  const banked = new Set<string>();

  for (const block of blocks) {
    const { reset, names, logic } = splitReset(block, inReset);
    const guards = new Map(names.map((name) => [name, guardOf(name, block.clock, reset !== undefined)]));
    const isShared = (name: string): boolean => assigned.indexOf(name) !== assigned.lastIndexOf(name);
    if (names.every((name) => guards.get(name) === 'none' && !isShared(name))) continue;

    const registers = names.map((name): Register => {
      const [stem, { type, width }] = [stemOf(name), declarationOf(module, name)];
      const twin = guards.get(name) === 'twin' ? { name: `${stem}_twin`, next: `${stem}_twin_d` } : undefined;
      // Several blocks, or the rounds of a generate loop, may each assign a part of a register.
      const isInParts = isShared(name) || block.region !== undefined;
      if (reset && isInParts) throw new Error(`${name} has a reset, so one block must assign all of it`);
      return { name, type, width, next: `${stem}_d`, twin, isInParts };
    });
    const { edit, kind } = nextStateLogic(verilog, block, logic, registers);
    const own = registers.filter(({ name }) => !banked.has(name));
    edits.push(insertion(block.region ?? block.start, companions(own, kind)), edit);

    for (const { name } of own) banked.add(name);
    for (const guard of new Set(own.map(({ name }) => guards.get(name)!))) {
      const alike = own.filter(({ name }) => guards.get(name) === guard);
      banks.push({ guard, clock: block.clock, registers: alike, reset });
    }
  }
  return { edits, banks };
}
