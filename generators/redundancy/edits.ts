// Changes to a text, each by its place in the original.
import type { Span } from './tokens.js';

export interface Edit extends Span {
  text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** The part of `text` in `span`, with the edits made that lie in it. */
export function edited(text: string, edits: Edit[], span: Span = { start: 0, end: text.length }): string {
  let [result, at] = ['', span.start];
  const own = edits.filter(({ start, end }) => start >= span.start && end <= span.end);
  for (const edit of own.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at) throw new Error('two edits overlap');
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, span.end);
}

/** The spaces that open the line of a place. */
export function indentAt(text: string, at: number): string {
  return /^ */.exec(text.slice(text.lastIndexOf('\n', at) + 1))![0];
}
