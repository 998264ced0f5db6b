// Turns a clocked block into the logic that works out `x_d`, the next value of each of its registers `x_q`.
// `x_d = value` has the widths of `x_q <= value`, and the last assignment still wins.
import {
  type Assignment,
  type ClockedBlock,
  indicesOf,
  type Statement,
  type Target,
  targetsOf,
} from './clocked-blocks.js';
import { type Edit, edited, indentAt, insertion } from './edits.js';

export interface Register {
  name: string;
  /** Such as `signed [7:0]`, or nothing. */
  type: string;
  width: string;
  next: string;
  /** It is written whenever the register is, and otherwise holds by itself, so that it needs no logic of its own. */
  twin?: { name: string; next: string };
  /** The block assigns only a part of it. */
  isInParts: boolean;
}

export const joined = (parts: string[]): string => (parts.length > 1 ? `{${parts.join(', ')}}` : parts[0]);

/** What a statement assigns under no condition. */
function alwaysAssigned(logic: Statement): Target[] {
  if (logic.kind === 'assignment') return logic.targets;
  return logic.kind === 'sequence' ? logic.parts.flatMap(alwaysAssigned) : [];
}

/** The lines by which a register, or the block's parts of it, holds unless it is assigned. */
function holds(logic: Statement, { name, next, twin, isInParts }: Register): string[] {
  const selects = (targets: Target[]): string[] =>
    targets.filter((target) => target.name.text === name).map(({ select }) => select);
  const always = selects(alwaysAssigned(logic));
  return [...new Set(isInParts ? selects(targetsOf(logic)) : [''])].flatMap((select) => {
    const side = (names: string[]): string => joined(names.map((each) => each + select));
    if (twin) return [`${side([next, twin.next])} = ${side([name, twin.name])};`];
    return always.includes(select) ? [] : [`${side([next])} = ${side([name])};`];
  });
}

function rewritten(assignment: Assignment, isAlone: boolean, registers: Register[]): Edit[] {
  const { start, end, operator } = assignment;
  const targets = assignment.targets.map((target) => ({
    ...target,
    register: registers.find(({ name }) => name === target.name.text)!,
  }));
  const edits = [
    ...targets.map(({ name, register }) => ({ ...name, text: register.next })),
    { ...operator, text: '=' },
  ];
  const twinned = targets.filter(({ register }) => register.twin);
  if (twinned.length === 0) return edits;

  // Blocks that share a register must not read its next value, or in a simulator they would wake each other for ever.
  const repeats = twinned.some(({ register }) => register.isInParts);
  const to = joined(
    (repeats ? targets : twinned).map(({ register, select }) => (register.twin ?? register).next + select),
  );
  const from = repeats
    ? assignment.value
    : joined(twinned.map(({ register, select }) => register.next + select));
  const [opening, closing] = isAlone ? ['begin ', ' end'] : ['', ''];
  return [insertion(start, opening), ...edits, insertion(end, ` ${to} = ${from};${closing}`)];
}

/** A statement `isAlone` where a second one could not follow it. */
function rewrites(logic: Statement, isAlone: boolean, registers: Register[]): Edit[] {
  if (logic.kind === 'assignment') return rewritten(logic, isAlone, registers);
  return logic.parts.flatMap((part) => rewrites(part, logic.kind !== 'sequence', registers));
}

/** A statement's lines after some edits, without its own `begin`, `end` and indent. */
function linesOf(verilog: string, logic: Statement, edits: Edit[]): string[] {
  const text = edited(verilog, edits, logic);
  const isSequence = logic.kind === 'sequence';
  const inner = isSequence ? text.slice('begin'.length, -'end'.length) : text;
  const indent = isSequence ? (/\n( *)\S/.exec(inner)?.[1] ?? '') : indentAt(verilog, logic.start);
  return inner
    .trim()
    .split('\n')
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}

/** Logic with no condition may be all constants, which would never start an `always @*`. It becomes `assign`s. */
function asWiring(logic: Statement, registers: Register[]): Edit[] | undefined {
  const parts = logic.kind === 'sequence' ? logic.parts : [logic];
  const isWiring =
    parts.every(({ kind }) => kind === 'assignment') &&
    registers.every((register) => !register.isInParts && holds(logic, register).length === 0) &&
    targetsOf(logic).length === registers.length;
  return isWiring ? parts.map(({ start }) => insertion(start, 'assign ')) : undefined;
}

/** Puts `logic`, which is what the block does out of reset, in the block's place. `kind` is how to declare the next values. */
export function nextStateLogic(
  verilog: string,
  { start, end }: ClockedBlock,
  logic: Statement,
  registers: Register[],
): { edit: Edit; kind: 'reg' | 'wire' } {
  const wiring = asWiring(logic, registers);
  const own = linesOf(verilog, logic, [...(wiring ?? []), ...rewrites(logic, false, registers)]);
  const body = [
    ...indicesOf(logic).map((index) => `${index} = 0;`),
    ...registers.flatMap((register) => holds(logic, register)),
    ...own,
  ];
  const lines = wiring ? own : ['always @* begin', ...body.map((line) => line && `  ${line}`), 'end'];
  const indent = indentAt(verilog, start);
  const text = lines.map((line) => line && indent + line).join('\n');
  return { edit: { start, end, text: text.trimStart() }, kind: wiring ? 'wire' : 'reg' };
}
