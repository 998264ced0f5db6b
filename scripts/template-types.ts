// Works out from each template the type of its context, so that the compiler holds the generators to the templates.
import fs from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { packagePath } from '../generators/package-root.js';
import { parseTemplate, type Program } from '../generators/templates/compile.js';
import { PARTIALS_FOLDER, VERILOG_TEMPLATE } from '../generators/templates/render.js';

export const CONTEXTS_FILE = 'generators/templates/contexts.ts';
const FOLDERS = ['rtl-templates', 'constraints', 'sim/harness', 'sweep', 'synthesis/forms'];

type Scalar = 'number' | 'string' | 'Printed' | 'Parameters';

/** The types of the helpers' arguments. The last stands for any further ones. */
const ARGUMENTS: Record<string, Scalar[]> = {
  vec: ['number'],
  port: ['number'],
  lit: ['number'],
  rotated: ['number', 'string'],
  join: ['Printed'],
  instance: ['string', 'string', 'Parameters'],
  ram: ['string', 'Parameters'],
  sampleRam: ['string', 'Parameters'],
  lagging: ['string'],
  late: ['string'],
  report: ['string'],
  purpose: [],
  ports: [],
  assertions: [],
  clocked: [],
  inReset: [],
};

/** All that a template asks of one value. */
class Use {
  readonly fields = new Map<string, Use>();
  element?: Use;
  scalar?: Scalar;
  tested = false;

  field(name: string): Use {
    if (!this.fields.has(name)) this.fields.set(name, new Use());
    return this.fields.get(name)!;
  }

  toString(): string {
    const element = this.element?.toString();
    const fields = [...this.fields]
      .filter(([name]) => name !== 'length')
      .map(([name, use]) => `${name}: ${use}`);
    const type = this.fields.has('length')
      ? `readonly (${element ?? 'unknown'})[]`
      : element
        ? `Each<${element}>`
        : fields.length > 0
          ? `{ ${fields.sort().join('; ')} }`
          : this.scalar;
    return type === undefined ? 'unknown' : this.tested ? `Maybe<${type}>` : type;
  }
}

/** A context, and the names that a partial's caller has bound on top of it. */
interface Scope {
  use: Use;
  bound: Record<string, Use>;
}

/** The partials that templates define for themselves. */
const INLINE = new Map<string, Program>();

function resolve(node: hbs.AST.Expression, scopes: Scope[]): Use {
  if (node.type === 'SubExpression') call(node as hbs.AST.SubExpression, scopes);
  const path = node as hbs.AST.PathExpression;
  if (node.type !== 'PathExpression' || path.data) return new Use();
  const { use, bound } = scopes.at(-1 - path.depth)!;
  const [first, ...rest] = path.parts;
  if (first === undefined) return use;
  return rest.reduce(
    (parent, name) => parent.field(name),
    Object.hasOwn(bound, first) ? bound[first] : use.field(first),
  );
}

function need(node: hbs.AST.Expression, scopes: Scope[], scalar: Scalar): void {
  const use = resolve(node, scopes);
  if (scalar !== 'Printed' || !use.scalar) use.scalar = scalar;
}

function call(node: Pick<hbs.AST.MustacheStatement, 'path' | 'params' | 'hash'>, scopes: Scope[]): void {
  const name = (node.path as hbs.AST.PathExpression).original;
  if (!Object.hasOwn(ARGUMENTS, name)) return need(node.path, scopes, 'Printed');
  node.params.forEach((param, i) => need(param, scopes, ARGUMENTS[name][i] ?? ARGUMENTS[name].at(-1)));
  for (const { value } of node.hash?.pairs ?? []) need(value, scopes, 'Printed');
}

function block(node: hbs.AST.BlockStatement, scopes: Scope[]): void {
  const kind = node.path.original;
  let inner = scopes;
  if (kind === 'if' || kind === 'unless') resolve(node.params[0], scopes).tested = true;
  else if (kind === 'with') inner = [...scopes, { use: resolve(node.params[0], scopes), bound: {} }];
  else if (kind === 'each')
    inner = [...scopes, { use: (resolve(node.params[0], scopes).element ??= new Use()), bound: {} }];
  else call(node, scopes);
  walk(node.program, inner);
  if (node.inverse) walk(node.inverse, scopes);
}

function partial(node: hbs.AST.PartialStatement, scopes: Scope[]): void {
  const outer = node.params[0] ? { use: resolve(node.params[0], scopes), bound: {} } : scopes.at(-1)!;
  const given = (node.hash?.pairs ?? []).map(({ key, value }) => [key, resolve(value, scopes)]);
  const name = (node.name as hbs.AST.PathExpression).original;
  walk(INLINE.get(name) ?? parseTemplate(`${PARTIALS_FOLDER}/${name}${VERILOG_TEMPLATE}`), [
    { use: outer.use, bound: { ...outer.bound, ...Object.fromEntries(given) } },
  ]);
}

function walk({ body }: Program, scopes: Scope[]): void {
  for (const node of body) {
    if (node.type === 'MustacheStatement') call(node as hbs.AST.MustacheStatement, scopes);
    const { params, program } = node as hbs.AST.BlockStatement;
    if (node.type === 'DecoratorBlock') INLINE.set((params[0] as hbs.AST.StringLiteral).value, program);
    if (node.type === 'BlockStatement') block(node as hbs.AST.BlockStatement, scopes);
    if (node.type === 'PartialStatement') partial(node as hbs.AST.PartialStatement, scopes);
  }
}

export function contextType(program: Program): string {
  const use = new Use();
  walk(program, [{ use, bound: {} }]);
  return use.fields.size > 0 ? use.toString() : 'Record<string, never>';
}

/** A template that names itself `{{@module}}` is a module of a design. */
function contextsSource(): string {
  const files = FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
      .map((name) => `${folder}/${name}`),
  ).filter((file) => file.endsWith('.hbs') && !file.startsWith(PARTIALS_FOLDER));
  const [modules, others] = [[] as string[], [] as string[]];
  for (const file of files.sort()) {
    const type = contextType(parseTemplate(file));
    const isModule = fs.readFileSync(packagePath(file), 'utf8').includes('{{@module}}');
    if (isModule)
      modules.push(`'${file.slice('rtl-templates/'.length, -VERILOG_TEMPLATE.length)}': ${type};`);
    else others.push(`'${file}': ${type};`);
  }
  return `// What each template asks of its context. Written by \`make generated\` from the templates: do not edit.

type Printed = string | number;
type Parameters = Readonly<Record<string, Printed>>;
type Each<Item> = readonly Item[] | Readonly<Record<string, Item>>;
/** It is tested by \`#if\`, so it must be given, if only as nothing. */
type Maybe<Value> = Value | false | null | undefined;

export interface ModuleContexts {\n${modules.join('\n')}\n}

export interface FileContexts {\n${others.join('\n')}\n}
`;
}

/** The text of `CONTEXTS_FILE`. */
export async function formattedContexts(): Promise<string> {
  const filepath = packagePath(CONTEXTS_FILE);
  return format(contextsSource(), { ...(await resolveConfig(filepath)), filepath });
}
