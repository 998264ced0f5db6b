import { isMap, isPair, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { ALL_KEYS } from '../generators/config/families.js';
import { InputError } from '../golden-model/errors.js';
import { parseFile } from './files.js';
import { decodeText } from './text.js';

/** Text that was pasted from a page has non-breaking spaces, which YAML takes as part of a word. One between two words stays. */
function withPlainSpaces(text: string): string {
  return text.replace(/(?<=^|[:,[{ -])[\u00a0\u202f]+|[\u00a0\u202f]+(?=$|[:,\]} #])/gm, (spaces) =>
    ' '.repeat(spaces.length),
  );
}

function parseKeys(text: string, lines: Map<string, number>): unknown {
  const invalid = ({ message }: Error): InputError =>
    new InputError(`it is not valid YAML or JSON: ${message.split('\n')[0].replace(/:$/, '')}`);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { logLevel: 'error', lineCounter });
  if (document.errors.length > 0) throw invalid(document.errors[0]);
  for (const { key } of isMap(document.contents) ? document.contents.items : [])
    if (isScalar(key)) lines.set(String(key), lineCounter.linePos(key.range![0]).line);
  // YAML would read hex digits such as 0010 or 1e10 as a number. FuseSoC nests the keys, and a matrix lists their values.
  visit(document, {
    Scalar(_, scalar, path) {
      const pair = path.findLast(isPair);
      if (typeof scalar.value === 'number' && ALL_KEYS.get(String(pair?.key))?.verbatim)
        scalar.value = scalar.source;
    },
  });
  try {
    return document.toJS();
  } catch (error) {
    // An alias names nothing, or expands without bound.
    throw invalid(error as Error);
  }
}

/**
 * Reads the keys of a YAML or JSON config, and notes each one's line in `lines`.
 * They are not checked here, since flags may yet override them.
 */
export function readConfigFile(
  file: string,
  lines: Map<string, number> = new Map(),
): Record<string, unknown> {
  return parseFile(file, (bytes) => {
    const keys = parseKeys(withPlainSpaces(decodeText(bytes)), lines) ?? {};
    if (typeof keys !== 'object' || Array.isArray(keys)) {
      throw new InputError('a config must be a set of "key: value" pairs');
    }
    return keys as Record<string, unknown>;
  });
}
