// Assertions, for simulation only, that a kernel's result lies in the range that its caller assumed.
import type { Range } from '../../golden-model/image.js';
import { ASSERTIONS_MACRO, ASSERTIONS_OFF, FAILED_ASSERTION } from '../assertions.js';
import { describeRange, type FunctionWriter, indent, type Value } from './function-writer.js';
import { bitwise, compare } from './operators.js';

export interface RangeCheck {
  task: string;
  /** How the message names the kernel. */
  kernel: string;
  assumed: Range;
}

/** A task with the function's inputs. `writer` holds the kernel's arithmetic, up to its `result` at full width. */
export function checkingTask(writer: FunctionWriter, result: Value, check: RangeCheck): string[] {
  const { task, kernel, assumed } = check;
  const exact = result.wire ? writer.store(result.wire) : String(result.range.min);
  const bound = (limit: number): Value => ({ range: { min: limit, max: limit } });
  const tests = [
    ...(result.range.min < assumed.min ? [compare(writer, '<', result, bound(assumed.min))] : []),
    ...(result.range.max > assumed.max ? [compare(writer, '>', result, bound(assumed.max))] : []),
  ];
  const outside = writer.readAlone(
    tests.reduce((a, b) => bitwise(writer, '|', a, b)),
    1,
  );
  const message = `${FAILED_ASSERTION}%m: ${kernel} gave %0d, outside its assumed range of ${describeRange(assumed)}`;
  return [
    `\`ifdef ${ASSERTIONS_MACRO}`,
    ...indent([
      `task ${task};`,
      ...writer.body([
        `if (${outside}) begin`,
        `  if (!$test$plusargs("${ASSERTIONS_OFF}")) begin`,
        `    $display("${message}", ${result.wire?.signed ? `$signed(${exact})` : exact});`,
        '    $stop;',
        '  end',
        'end',
      ]),
      'endtask',
    ]),
    '`endif',
  ];
}
