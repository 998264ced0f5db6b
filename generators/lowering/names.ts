// Names for the variables of a lowered function. None is ever numbered.
import { Node } from 'ts-morph';
import { snakeCase } from '../verilog.js';
import type { Wire } from './function-writer.js';
import { LoweringError } from './lowering-error.js';

// prettier-ignore
const OPERATOR_WORDS: Record<string, string> = {
  '+': 'plus', '-': 'minus', '*': 'times', '/': 'over', '<<': 'up', '>>': 'down',
  '&': 'and', '|': 'or', '^': 'xor', '~': 'not', '&&': 'and', '||': 'or', '!': 'not',
  '<': 'below', '<=': 'at_most', '>': 'above', '>=': 'at_least', '===': 'is', '!==': 'is_not',
  '?': 'then', ':': 'else',
};

/** An expression read aloud: `a & ~b` is `a_and_not_b`. */
function spell(node: Node): string {
  const tokens = [node, ...node.getDescendants()].filter((part) => part.getChildCount() === 0);
  const words = tokens.flatMap((token) =>
    Node.isIdentifier(token) || Node.isNumericLiteral(token)
      ? snakeCase(token.getText())
      : (OPERATOR_WORDS[token.getText()] ?? []),
  );
  return words
    .join('_')
    .replace(/^(?=\d)/, 'the_')
    .replace(/_+/g, '_');
}

/**
 * Names the value of `node` as the kernel does, or by its role, such as `numerator`. Where it has no such name, or
 * another value took it, the expression is spelt out.
 */
export function nameFor(node: Node, preferred?: string): NonNullable<Wire['suggestName']> {
  return (isFree) => {
    const name = [...(preferred ? [snakeCase(preferred)] : []), spell(node)].find(isFree);
    if (name) return name;
    throw new LoweringError(
      node,
      `\`${node.getText()}\` needs a name of its own; give it one with \`const\``,
    );
  };
}
