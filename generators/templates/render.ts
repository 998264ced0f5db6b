import fs from 'node:fs';
import Handlebars from 'handlebars';
import { packagePath } from '../package-root.js';
import { literal, slice } from '../verilog.js';
import { compileTemplate } from './compile.js';
import type { FileContexts } from './contexts.js';

export const PARTIALS_FOLDER = 'rtl-templates/partials';
export const VERILOG_TEMPLATE = '.v.hbs';

/** The type of what a template's `#each` takes. */
export type Item<List> = List extends readonly (infer Element)[] ? Element : never;

let engine: typeof Handlebars | undefined;
const compiled = new Map<string, Handlebars.TemplateDelegate>();

function width(bits: unknown): number {
  if (typeof bits !== 'number' || !Number.isInteger(bits) || bits < 1)
    throw new Error(`${bits} is not a width`);
  return bits;
}

function makeEngine(): typeof Handlebars {
  const made = Handlebars.create();
  made.registerHelper({
    vec: (bits: unknown) => slice(0, width(bits)),
    port: (bits: unknown) => (width(bits) === 1 ? '' : `${slice(0, width(bits))} `),
    lit: (bits: unknown, value: number) => literal(width(bits), value),
    rotated: (bits: unknown, name: string) =>
      width(bits) === 1 ? name : `{${name}${slice(0, width(bits) - 1)}, ${name}[${width(bits) - 1}]}`,
    join: (...parts: unknown[]) => parts.slice(0, -1).join(''),
  });
  for (const file of fs.readdirSync(packagePath(PARTIALS_FOLDER))) {
    const partial: Handlebars.TemplateDelegate = (...args) => template(`${PARTIALS_FOLDER}/${file}`)(...args);
    made.registerPartial(file.slice(0, -VERILOG_TEMPLATE.length), partial);
  }
  return made;
}

/** Any template, by its path in the package. Its context is checked only as it runs. */
export function template(file: string): Handlebars.TemplateDelegate {
  if (!compiled.has(file)) compiled.set(file, compileTemplate((engine ??= makeEngine()), file));
  return compiled.get(file)!;
}

/** Renders a template that is not a module of a design. */
export function render<File extends keyof FileContexts>(file: File, context: FileContexts[File]): string {
  return template(file)(context);
}
