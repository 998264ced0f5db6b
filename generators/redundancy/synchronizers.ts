// A synchronizer must have no logic between its stages, so it is tripled as a whole, with one vote at its end.
// It needs no repair: an upset shifts out.
import { type ClockedBlock, declarationOf, type Parsed, registersOf } from './clocked-blocks.js';
import { edited } from './edits.js';
import { tokenize } from './tokens.js';

const COPIES = ['a', 'b', 'c'];

export function isSynchronizer(module: Parsed, { body }: ClockedBlock): boolean {
  return registersOf(body).some((name) => declarationOf(module, name).attribute?.text.includes('ASYNC_REG'));
}

/** What takes the place of the block. */
export function tripledChain(module: Parsed, block: ClockedBlock): string {
  const { verilog } = module;
  const names = registersOf(block.body);
  const declared = names.map((name) => declarationOf(module, name));
  const uses = tokenize(verilog).filter(({ text }) => names.includes(text));
  const copyOf = (name: string, copy: string): string => name.replace(/(_q)?$/, `_${copy}_q`);
  const declarations = names.map(
    (name, i) =>
      `${declared[i].attribute!.text}\n  reg ${declared[i].type} ${COPIES.map((copy) => copyOf(name, copy)).join(', ')};`,
  );
  const chains = COPIES.map((copy) => {
    const renames = uses.map((use) => ({ ...use, text: copyOf(use.text, copy) }));
    return `(* keep *)\n  ${edited(verilog, renames, block)}`;
  });
  const votes = names.map((name) => {
    const [a, b, c] = COPIES.map((copy) => copyOf(name, copy));
    return `assign ${name} = ${a} & ${b} | ${c} & (${a} | ${b});`;
  });
  const unused = `wire unused_stages = &{1'b0, ${names.join(', ')}};`;
  return [declarations, ...chains.map((chain) => [chain]), [...votes, unused]]
    .map((lines) => lines.join('\n  '))
    .join('\n\n  ');
}
