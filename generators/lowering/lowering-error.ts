import type { Node } from 'ts-morph';

/** A kernel that cannot become Verilog. */
export class LoweringError extends Error {
  constructor(node: Node, problem: string) {
    super(`${node.getSourceFile().getFilePath().slice(1)}:${node.getStartLineNumber()}: ${problem}`);
    this.name = 'LoweringError';
  }
}
