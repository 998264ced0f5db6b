// Finds a module's registers: its `reg` declarations, and the clocked blocks that assign them.
// This reads the Verilog that the templates write, and throws at anything else in a clocked block.
import { Cursor, isName, type Span, type Token } from './tokens.js';

export interface Declaration extends Span {
  /** The word `reg`. */
  keyword: Token;
  attribute?: Token;
  /** Such as `signed [7:0]`, or nothing. */
  type: string;
  /** A number or an expression. */
  width: string;
  names: string[];
  isArray: boolean;
  isInGenerate: boolean;
}

/** A register on the left of an assignment, with any select after it. */
export interface Target {
  name: Token;
  select: string;
}

export interface Assignment extends Span {
  kind: 'assignment';
  targets: Target[];
  operator: Token;
  value: string;
}

export type Statement =
  | Assignment
  | (Span & { kind: 'sequence' | 'choice'; parts: Statement[] })
  | (Span & { kind: 'loop'; index: string; parts: Statement[] })
  | (Span & { kind: 'if'; condition: string; parts: Statement[] });

export interface ClockedBlock extends Span {
  clock: string;
  /** Its event has a second edge. */
  isAsync: boolean;
  body: Statement;
  /** Where the `generate` region starts, if it is in one. */
  region?: number;
}

/** A module's text, with what was found in it. */
export interface Parsed {
  verilog: string;
  declarations: Declaration[];
  blocks: ClockedBlock[];
}

export function assignmentsOf(statement: Statement): Assignment[] {
  return statement.kind === 'assignment' ? [statement] : statement.parts.flatMap(assignmentsOf);
}

export function targetsOf(statement: Statement): Target[] {
  return assignmentsOf(statement).flatMap(({ targets }) => targets);
}

/** The variables that a statement's loops count with. */
export function indicesOf(statement: Statement): string[] {
  if (statement.kind === 'assignment') return [];
  const own = statement.kind === 'loop' ? [statement.index] : [];
  return [...new Set([...own, ...statement.parts.flatMap(indicesOf)])];
}

/** The names of the registers that a statement assigns, in order. */
export function registersOf(statement: Statement): string[] {
  return [...new Set(targetsOf(statement).map(({ name }) => name.text))];
}

function targets(cursor: Cursor): Target[] {
  if (cursor.takeIf('{')) {
    const all = targets(cursor);
    while (cursor.takeIf(',')) all.push(...targets(cursor));
    cursor.take();
    return all;
  }
  const name = cursor.take();
  const select = cursor.next.text === '[' ? cursor.textOf(cursor.takeGroup()) : '';
  return [{ name, select }];
}

function caseArms(cursor: Cursor): Statement[] {
  const arms: Statement[] = [];
  while (!cursor.takeIf('endcase')) {
    cursor.takeUpTo(':');
    cursor.take();
    arms.push(statement(cursor));
  }
  return arms;
}

function statement(cursor: Cursor): Statement {
  if (cursor.next.text.startsWith('(*')) cursor.take();
  const { start } = cursor.next;
  const ended = <T>(fields: T): T & Span => ({ ...fields, start, end: cursor.previous.end });
  if (cursor.takeIf(';')) return ended({ kind: 'sequence' as const, parts: [] });
  if (cursor.takeIf('begin')) {
    const parts: Statement[] = [];
    while (!cursor.takeIf('end')) parts.push(statement(cursor));
    return ended({ kind: 'sequence' as const, parts });
  }
  if (cursor.takeIf('if')) {
    const condition = cursor.textOf(cursor.takeGroup().slice(1, -1));
    const parts = [statement(cursor), ...(cursor.takeIf('else') ? [statement(cursor)] : [])];
    return ended({ kind: 'if' as const, condition, parts });
  }
  if (cursor.takeIf('case') || cursor.takeIf('casez')) {
    cursor.takeGroup();
    return ended({ kind: 'choice' as const, parts: caseArms(cursor) });
  }
  if (cursor.takeIf('for')) {
    const index = cursor.takeGroup()[1].text;
    return ended({ kind: 'loop' as const, index, parts: [statement(cursor)] });
  }
  const left = targets(cursor);
  if (cursor.next.text !== '<=') cursor.refuse('a clocked block may hold only if, case, for and <=');
  const operator = cursor.take();
  const value = cursor.textOf(cursor.takeUpTo(';'));
  cursor.take();
  return ended({ kind: 'assignment' as const, targets: left, operator, value });
}

function widthOf(cursor: Cursor, range: Token[]): string {
  if (range.length === 0) return '1';
  const [, top, low] = /^\[(.*):(.*)\]$/s.exec(cursor.textOf(range))!;
  if (/^\d+$/.test(top + low)) return String(Number(top) - Number(low) + 1);
  if (low === '1') return top;
  if (low !== '0') return `${top} - (${low}) + 1`;
  return / ?- ?1$/.test(top) ? top.replace(/ ?- ?1$/, '') : `${top} + 1`;
}

function declaration(cursor: Cursor, isInGenerate: boolean): Declaration {
  const before = cursor.previous;
  const keyword = cursor.take();
  const sign = cursor.next.text === 'signed' ? [cursor.take()] : [];
  const range = cursor.next.text === '[' ? cursor.takeGroup() : [];
  const rest = before.text === 'output' ? [cursor.take()] : cursor.takeUpTo(';');
  return {
    start: keyword.start,
    end: cursor.previous.end,
    keyword,
    attribute: before.text.startsWith('(*') ? before : undefined,
    type: cursor.textOf([...sign, ...range]),
    width: widthOf(cursor, range),
    names: rest.filter(isName).map(({ text }) => text),
    isArray: rest.some(({ text }) => text === '['),
    isInGenerate,
  };
}

export function parseModule(verilog: string): Parsed {
  const cursor = new Cursor(verilog);
  const declarations: Declaration[] = [];
  const blocks: ClockedBlock[] = [];
  let region: number | undefined;
  while (!cursor.done) {
    if (cursor.next.text === 'reg') {
      declarations.push(declaration(cursor, region !== undefined));
      continue;
    }
    const { text, start } = cursor.take();
    if (text === 'function' || text === 'task') cursor.takeUpTo(`end${text}`);
    if (text === 'generate') region = start;
    if (text === 'endgenerate') region = undefined;
    if (text !== 'always' || !cursor.takeIf('@')) continue;
    const [, edge, clock, more] = cursor.takeGroup().map((token) => token.text);
    if (edge === 'negedge') cursor.refuse('a clock acts on its rising edge', cursor.previous);
    if (edge !== 'posedge') continue;
    const body = statement(cursor);
    blocks.push({ start, end: body.end, clock, isAsync: more === 'or', body, region });
  }
  return { verilog, declarations, blocks };
}

export function declarationOf({ declarations }: Parsed, name: string): Declaration {
  const found = declarations.find(({ names }) => names.includes(name));
  if (!found || found.isArray || found.isInGenerate)
    throw new Error(`${name} must be a reg of the module itself, and no array`);
  return found;
}
