// The datasheet's diagrams, as plain text that any viewer shows.
import type { Sheet, Waves } from './sheet.js';

const CELL = 5;
const BESIDE = ' and ';

function cell(word: string, before: string, after: string): string {
  if (word === '~') return ' ... ';
  if (word === '-') return '-'.repeat(CELL);
  if (word === '1') return (before === '0' ? '/' : '‾').padEnd(CELL, '‾');
  if (word === '0') return (before === '1' ? '\\' : '_').padEnd(CELL, '_');
  return (word === '.' ? '' : `<${word}`).padEnd(CELL - 1) + (after === '.' ? ' ' : '>');
}

export function timingDiagram({ signals, clock: clockName = 'clk' }: Waves): string {
  const rows = Object.entries(signals).map(([name, words]) => ({ name, words: words.split(' ') }));
  const clock = rows[0].words.map((word) => (word === '~' ? cell(word, '', '') : '/‾\\__'));
  const lines = [
    [clockName, clock.join('')],
    ...rows.map(({ name, words }) => [
      name,
      words.map((word, i) => cell(word, words[i - 1], words[i + 1])).join(''),
    ]),
  ];
  const margin = 2 + Math.max(...lines.map(([name]) => name.length));
  return lines.map(([name, wave]) => name.padEnd(margin) + wave).join('\n');
}

/** From the input streams down through the modules to the output streams. */
export function blockDiagram(inputs: string[], path: Sheet['path'], outputs: string[]): string {
  const boxes = path.flatMap((step) => {
    const edge = step.map((name) => `+${'-'.repeat(name.length + 2)}+`).join(' '.repeat(BESIDE.length));
    return [edge, step.map((name) => `| ${name} |`).join(BESIDE), edge, 'v'];
  });
  const lines = [inputs.join(', '), 'v', ...boxes, outputs.join(', ')];
  const width = Math.max(...lines.map(({ length }) => length));
  return lines.map((line) => ' '.repeat((width >> 1) - (line.length >> 1)) + line).join('\n');
}
