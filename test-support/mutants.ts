// Single changes to generated Verilog. All of a core's mutants go into one build, where a plusarg picks one.
import { spawnSync } from 'node:child_process';
import { toldApart } from './excuses.js';
import { scratch } from './folders.js';

/** The same width and sign come out either way, so a mutant that is not picked changes nothing. */
const CHANGES: [RegExp, (found: string, ...groups: string[]) => string][] = [
  [/ && /g, () => ' || '],
  [/ \|\| /g, () => ' && '],
  [/ == /g, () => ' != '],
  [/ != /g, () => ' == '],
  [/ [<>]=? /g, (found) => (found.includes('=') ? found.replace('=', '') : ` ${found.trim()}= `)],
  [/ \+ /g, () => ' - '],
  [/ - /g, () => ' + '],
  [/ & /g, () => ' | '],
  [/ \| /g, () => ' & '],
  [/ \^ /g, () => ' | '],
  [/ << /g, () => ' >> '],
  [/ >> /g, () => ' << '],
  [/[!~](?=[\w(])/g, () => ''],
  [/\b(\d+'s?d)(\d+)\b/g, (_, size, value) => `${size}${BigInt(value) ^ 1n}`],
  [/\b1'b([01])\b/g, (_, bit) => `1'b${1 - Number(bit)}`],
];

const blank = (text: string) => text.replace(/[^\n]/g, ' ');

/** Blanks comments, assertions and all that must stay constant: declarations of constants, loop heads, indices and counts of copies. */
function variablePart(verilog: string): string {
  let text = verilog.replace(/`ifdef[^]*?`endif|\/\/.*|\(\* .* \*\)/g, blank);
  text = text.replace(
    /\b(localparam|parameter)\b[^;]*|\bfor \(.*?;.*?;.*?\)|^.*\bunused\w* =[^;]*;/gm,
    blank,
  );
  for (let before; before !== text;) text = (before = text).replace(/\[[^[\]]*\]/g, blank);
  return text.replace(/(?<=\{ ?)\([^{}]*\)(?=\{)/g, blank);
}

function closingBracket(text: string, start: number): number {
  let at = start;
  for (let depth = 1; depth > 0; at++) depth += { '(': 1, ')': -1 }[text[at]] ?? 0;
  return at - 1;
}

/** Where the conditions, the right-hand sides and the connections to ports start and end, with the operator that inverts each. */
function expressions(text: string) {
  const spans = [];
  const opening = /\bif \(|(?<=^ {4}(?:\.[a-z].*)?)\.[a-z]\w*\(| <?= /gm;
  for (let found; (found = opening.exec(text));) {
    const start = opening.lastIndex;
    const end = (opening.lastIndex = found[0].endsWith('(')
      ? closingBracket(text, start)
      : text.indexOf(';', start));
    // A connection may be an output, which cannot be inverted.
    const inverter = { i: '!', ' ': '~' }[found[0][0]];
    const isGenerateIf = /^[A-Z_ \d<>=!&|]+$/.test(text.slice(start, end));
    if (!isGenerateIf) spans.push({ start, end, inverter });
  }
  return spans;
}

/** Every mutant of a file. */
export function mutantsOf(file: string, verilog: string) {
  const text = variablePart(verilog);
  const mutants = expressions(text).flatMap(({ start, end, inverter }) => {
    const lineStart = verilog.lastIndexOf('\n', start) + 1;
    function mutant(from, to, changed) {
      const marked = `${verilog.slice(lineStart, from)}«${verilog.slice(from, to)} → ${changed}»${verilog.slice(to, end)}`;
      const value = verilog.slice(start, from) + changed + verilog.slice(to, end);
      return { file, start, end, value, text: `${file}: ${marked.replace(/\s+/g, ' ').trim()}` };
    }
    const inner = CHANGES.flatMap(([pattern, change]) =>
      [...text.slice(start, end).matchAll(pattern)].map((found) =>
        mutant(start + found.index, start + found.index + found[0].length, change(...found)),
      ),
    );
    // So that a plain copy or enable has a mutant too.
    return inner.length === 0 && inverter
      ? [mutant(start, end, `${inverter}(${verilog.slice(start, end)})`)]
      : inner;
  });
  const names = toldApart(mutants.map(({ text }) => text));
  return mutants.map((mutant, i) => ({ ...mutant, text: names[i] }));
}

/** With `+mutant=N`, the design is the Nth of `mutants`, counted from 1. */
export function withMutants(files: Map<string, string>, mutants) {
  const switched = new Map(files);
  for (const file of new Set(mutants.map((mutant) => mutant.file))) {
    let verilog = files.get(file);
    const own = mutants
      .map((mutant, i) => ({ ...mutant, number: i + 1 }))
      .filter((mutant) => mutant.file === file);
    for (const start of [...new Set(own.map((mutant) => mutant.start))].sort((a, b) => b - a)) {
      const here = own.filter((mutant) => mutant.start === start);
      const choices = here.map(({ number, value }) => `mutant == ${number} ? (${value}\n) : `).join('');
      const { end } = here[0];
      verilog = `${verilog.slice(0, start)}${choices}(${verilog.slice(start, end)}\n)${verilog.slice(end)}`;
    }
    const picker = 'integer mutant;\ninitial if (!$value$plusargs("mutant=%d", mutant)) mutant = 0;';
    switched.set(
      file,
      verilog.replace(/^\);$/m, () => `);\n${picker}`),
    );
  }
  return switched;
}

/**
 * Whether Yosys proves that a mutant changes no register's next value, no output and nothing that an instance is given,
 * in any state. No bench could catch it. A module with parameters is not tried, since its instances differ.
 */
export function isEquivalent(files: Map<string, string>, { file, start, end, value }): boolean {
  const [gold, module] = [files.get(file), file.replace(/\.v$/, '')];
  if (/\bparameter\b/.test(gold)) return false;
  const gate = (gold.slice(0, start) + value + gold.slice(end)).replace(`module ${module} `, 'module gate ');
  const script = [
    `read_verilog -lib ${[...files.keys()].filter((name) => name !== file).join(' ')} empty.v`,
    `read_verilog ${file} gate.v; hierarchy; proc -norom; async2sync`,
    'rename -hide w:* t:$dff %x:+[Q] %d; opt_expr; opt_clean',
    `equiv_make ${module} gate both; hierarchy -top both; opt_merge; equiv_simple; equiv_induct -seq 1; equiv_status -assert`,
  ];
  const cwd = scratch(new Map([...files, ['gate.v', gate], ['empty.v', '']]));
  return spawnSync('yosys', ['-q', '-p', script.join('; ')], { cwd, timeout: 30_000 }).status === 0;
}
