import fs from 'node:fs';
import { type FunctionDeclaration, Project, type SourceFile } from 'ts-morph';
import type { Range } from '../../golden-model/image.js';
import { RESERVED_WORDS } from '../config/reserved-words.js';
import { packagePath } from '../package-root.js';
import { rangeBits, slice, snakeCase } from '../verilog.js';
import { KernelWalker } from './expressions.js';
import { describeRange, FunctionWriter, indent, type Value } from './function-writer.js';
import { LoweringError } from './lowering-error.js';
import { nameFor } from './names.js';
import { checkingTask } from './range-check.js';
import { contains } from './ranges.js';

/** An input that is given as a number is a constant, and no input of the Verilog function. */
type Input = Range | number;

export interface LoweredKernel {
  /** A Verilog function. Its inputs and result are as wide as `rangeBits` says of their ranges. */
  verilog: string;
  range: Range;
  bits: number;
  /** Where the range is assumed: a task in `verilog`, to call with the same inputs whenever they are valid. */
  check: string | null;
}

export interface LoweringOptions {
  /** The Verilog function's name; by default the kernel's, in snake case. */
  as?: string;
  /**
   * A range that the caller knows to hold the result. Intervals cannot see that inputs are
   * correlated, so this is often narrower than what they give. An assertion then checks it.
   */
  result?: Range;
}

/** The kernels of one source file of the golden model. */
export class KernelFile {
  private parsed?: SourceFile;

  /** `text` defaults to the contents of `path` within the package. */
  constructor(
    private readonly path: string,
    private readonly text?: string,
  ) {}

  lower(name: string, inputs: Input[], options: LoweringOptions = {}): LoweredKernel {
    this.parsed ??= new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true }).createSourceFile(
      this.path,
      this.text ?? fs.readFileSync(packagePath(this.path), 'utf8'),
    );
    const kernel = this.parsed.getFunctionOrThrow(name);
    const called = options.as ?? snakeCase(name);
    if (RESERVED_WORDS.has(called))
      throw new LoweringError(kernel, `${called} is a reserved word in Verilog`);
    const { writer, result } = walk(kernel, inputs);
    const range = options.result ?? result.range;
    const bits = rangeBits(range);
    const check = contains(range, result.range) ? null : `check_${called}`;
    const lines = [
      ...this.comments(kernel, inputs).map((line) => `// ${line}`),
      `function ${slice(0, bits)} ${called};  // ${describeRange(range)}${check ? `, assumed: see ${check}` : ''}`,
      ...writer.body([`${called} = ${writer.readAlone(result, bits)};`]),
      'endfunction',
    ];
    const verilog = indent(lines);
    if (check) {
      const exact = walk(kernel, inputs);
      const label = `${name}() of ${this.path}`;
      verilog.push(
        '',
        ...checkingTask(exact.writer, exact.result, { task: check, kernel: label, assumed: range }),
      );
    }
    return { verilog: verilog.join('\n'), range, bits, check };
  }

  /** The kernel's own comment, which has its clause, and then where it is from. */
  private comments(kernel: FunctionDeclaration, inputs: Input[]): string[] {
    const own = kernel.getJsDocs().flatMap((doc) => doc.getDescription().trim().split(/\r?\n/));
    const constants = kernel
      .getParameters()
      .flatMap((parameter, i) =>
        typeof inputs[i] === 'number' ? `${snakeCase(parameter.getName())} = ${inputs[i]}` : [],
      );
    return [
      ...own.map((line) => line.replace(/`(\w+)`/g, (_, identifier) => snakeCase(identifier))),
      `Lowered from ${kernel.getName()}() in ${this.path}${constants.length > 0 ? `, with ${constants.join(' and ')}` : ''}.`,
    ];
  }
}

function walk(kernel: FunctionDeclaration, inputs: Input[]): { writer: FunctionWriter; result: Value } {
  const writer = new FunctionWriter();
  const parameters = kernel.getParameters();
  const values = inputs.map((input, i) =>
    typeof input === 'number'
      ? { range: { min: input, max: input } }
      : writer.input(nameFor(parameters[i].getNameNode())(writer.isFree), input),
  );
  return { writer, result: new KernelWalker(writer).call(kernel, values) };
}
