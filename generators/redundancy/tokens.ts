// Verilog as tokens that know their place in the text, and a cursor over them.

export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  text: string;
}

/** Comments and what is only for simulation come first, since they are no tokens. An attribute is one. */
const TOKEN = /\/\/.*|`ifdef[^]*?`endif|\(\*\s[^]*?\*\)|"[^"]*"|\d*'s?[bodh]\w+|[\w$]+|<=|\S/g;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export function tokenize(verilog: string): Token[] {
  return [...verilog.matchAll(TOKEN)]
    .filter(([text]) => !/^(\/\/|`ifdef)/.test(text))
    .map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

export function isName({ text }: Token): boolean {
  return /^[A-Za-z_]/.test(text);
}

export class Cursor {
  private readonly tokens: Token[];
  private at = 0;

  constructor(private readonly verilog: string) {
    this.tokens = tokenize(verilog);
  }

  get done(): boolean {
    return this.at === this.tokens.length;
  }

  /** The token that `take` would give. */
  get next(): Token {
    if (this.done) throw new Error('the Verilog ends too soon');
    return this.tokens[this.at];
  }

  get previous(): Token {
    return this.tokens[this.at - 1];
  }

  take(): Token {
    const { next } = this;
    this.at++;
    return next;
  }

  takeIf(text: string): boolean {
    const found = this.next.text === text;
    if (found) this.at++;
    return found;
  }

  /** The tokens before the next of `ends` that is in no brackets. */
  takeUpTo(...ends: string[]): Token[] {
    const taken: Token[] = [];
    while (!ends.includes(this.next.text)) taken.push(...this.takeGroup());
    return taken;
  }

  /** One token, or a bracket with all that it holds. */
  takeGroup(): Token[] {
    const first = this.take();
    const closer = CLOSERS[first.text];
    return typeof closer === 'string' ? [first, ...this.takeUpTo(closer), this.take()] : [first];
  }

  /** The text from the first of some tokens to the last. */
  textOf(tokens: Token[]): string {
    return tokens.length > 0 ? this.verilog.slice(tokens[0].start, tokens.at(-1)!.end) : '';
  }

  refuse(why: string, { start }: Span = this.next): never {
    const lineStart = this.verilog.lastIndexOf('\n', start) + 1;
    throw new Error(`${why}: ${this.verilog.slice(lineStart).split('\n')[0].trim()}`);
  }
}
