// Verilator gives a top module's name to its outermost scope, so no signal in that scope may have it too.
import { InputError } from '../../golden-model/errors.js';
import type { Design } from '../design.js';

/** The words of some Verilog that name things of its own: not those of comments, constants, directives or other modules' ports. */
export function identifiers(verilog: string): string[] {
  return verilog.replace(/\/\/.*|".*?"|^`.*/gm, '').match(/(?<![.'$\w])[A-Za-z_]\w*/g) ?? [];
}

/** Throws if the core's name is one of its top module's signals, or is used in any function or task. */
export function checkName({ top, files }: Pick<Design, 'top' | 'files'>): void {
  const functions = [...files.values()].flatMap(
    (text) => text.match(/^ *(function|task)\b[^]*?end\1/gm) ?? [],
  );
  const uses = identifiers([files.get(`${top}.v`), ...functions].join('\n')).filter((word) => word === top);
  // The first use is the module's own name.
  if (uses.length > 1 && !top.startsWith('u_'))
    throw new InputError(
      `name is ${top}, which the core already uses for a signal or function; choose another, such as ${top}_core`,
    );
}
