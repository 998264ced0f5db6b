export interface PrintOptions {
  json?: boolean;
}

export type Row = [label: string, value: string | number];

export const JSON_FLAG = ['--json', 'print one JSON value, and nothing else, on standard output'] as const;

export function alignColumns(rows: (string | number)[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, String(row[column]).length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => String(cell).padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

/** Prints a command's result: `value` as JSON, or `lines`, in which no character can steer the terminal. */
export function printLines({ json }: PrintOptions, value: unknown, lines: string[]): void {
  const text = lines.join('\n').replace(/[^\P{Cc}\n]/gu, '?');
  process.stdout.write(`${json ? JSON.stringify(value, null, 2) : text}\n`);
}

/** The same with `rows` in aligned columns, under an optional title. */
export function printTable(
  options: PrintOptions,
  value: unknown,
  rows: (string | number)[][],
  title?: string,
): void {
  printLines(options, value, [...(title ? [title, ''] : []), ...alignColumns(rows)]);
}

export function printWarnings(warnings: string[]): void {
  for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`);
}

/** Says what a stream lost. Any loss makes the exit status 1. */
export function printDamage(losses: string[]): void {
  for (const loss of losses) process.stderr.write(`${loss}\n`);
  if (losses.length > 0) process.exitCode = 1;
}

/** Progress on standard error: one line that is rewritten on a terminal, and a line for each quarter elsewhere. */
export class Progress {
  private last = '';

  step(message: string): void {
    if (message === this.last) return;
    this.last = message;
    process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${message}` : `${message}\n`);
  }

  share(what: string, share: number): void {
    const step = process.stderr.isTTY ? 1 : 25;
    const percent = Math.floor((100 * share) / step) * step;
    this.step(`${what}: ${percent}%`);
  }

  end(): void {
    if (process.stderr.isTTY) this.step('');
  }
}
