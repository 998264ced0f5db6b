// Compiles a template so that every name in it must exist in its context.
import fs from 'node:fs';
import Handlebars from 'handlebars';
import { packagePath } from '../package-root.js';

export type Program = ReturnType<typeof Handlebars.parse>;

/** Handlebars escapes values for these, in a way that suits both. */
const MARKUP = /\.(html|xml)\.hbs$/;

export function parseTemplate(file: string): Program {
  return Handlebars.parseWithoutProcessing(fs.readFileSync(packagePath(file), 'utf8'));
}

/** Handlebars' own strict mode checks a name only where it is printed, and not in `#if`, `#each` or a helper's arguments. */
function requireEveryName(program: Program): void {
  const visitor = new Handlebars.Visitor();
  visitor.PathExpression = (path): void => void Object.assign(path, { strict: true });
  visitor.accept(program);
}

/** A Verilog template keeps its braces apart from Handlebars' with a space, which is no part of the text. */
function closeUpBraces(program: Program): void {
  const visitor = new Handlebars.Visitor();
  visitor.ContentStatement = (content): void => {
    content.value = content.value.replace(/\{ (?! )/g, '{').replace(/(?<![ \n]) \}/g, '}');
  };
  visitor.accept(program);
}

export function compileTemplate(engine: typeof Handlebars, file: string): Handlebars.TemplateDelegate {
  const program = parseTemplate(file);
  requireEveryName(program);
  if (file.endsWith('.v.hbs')) closeUpBraces(program);
  const template = engine.compile(program, { strict: true, noEscape: !MARKUP.test(file) });
  return (context, options) => {
    try {
      return template(context, options);
    } catch (error) {
      throw new Error(`${file}: ${(error as Error).message}`, { cause: error });
    }
  };
}
