// The Object Description Language of PDS3 labels: KEY = value, in objects and groups that nest, up to END.
import { InputError } from '../../golden-model/errors.js';

export interface OdlObject {
  name: string;
  /** Keys in upper case, and values with no quotes. */
  values: Map<string, string>;
  parent?: OdlObject;
}

/** A comment, a quoted text, a unit, a mark, a line end or a word. */
const TOKEN =
  /\/\*[^\n]*?(?:\*\/|(?=\n))|"[^"]*"|'[^'\n]*'|<[^>\n]*>|[=(){},\n]|(?:[^\s=(){},"<\0/]|\/(?!\*))+/g;

function* tokensOf(text: string): Generator<string, undefined> {
  for (const [token] of text.matchAll(TOKEN)) if (!token.startsWith('/*')) yield token;
}

/** A value ends with its line, unless a bracket is open. It may start on the line after its key. */
function readValue(tokens: Iterator<string, undefined>): string {
  const parts: string[] = [];
  for (let depth = 0, token = tokens.next().value; token !== undefined; token = tokens.next().value) {
    if (token === '\n' && depth <= 0 && parts.length > 0) break;
    if (token === '(' || token === '{') depth++;
    else if (token === ')' || token === '}') depth--;
    else if (token !== '\n') parts.push(token.replace(/^["']|["']$/g, '').trim());
  }
  return parts.join(' ');
}

/** Every object of the label, the label itself first. */
export function parseOdl(text: string): OdlObject[] {
  const objects: OdlObject[] = [{ name: '', values: new Map() }];
  let [current, key] = [objects[0], ''];
  const tokens = tokensOf(text);
  for (let token = tokens.next().value; token !== undefined; token = tokens.next().value) {
    if (token === '=') {
      const value = readValue(tokens);
      if (key === 'OBJECT' || key === 'GROUP') {
        current = { name: value.toUpperCase(), values: new Map(), parent: current };
        objects.push(current);
      } else current.values.set(key, value);
    } else if (token !== '\n') {
      key = token.toUpperCase();
      if (key === 'END') return objects;
      if (key === 'END_OBJECT' || key === 'END_GROUP') current = current.parent ?? current;
    }
  }
  throw new InputError('its PDS3 label has no END');
}
