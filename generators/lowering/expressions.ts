// Walks a kernel's syntax tree, and refuses whatever lies outside the subset.
import {
  type BinaryExpression,
  type CallExpression,
  type ConditionalExpression,
  type FunctionDeclaration,
  Node,
  ts,
} from 'ts-morph';
import type { Range } from '../../golden-model/image.js';
import type { FunctionWriter, Value } from './function-writer.js';
import { LoweringError } from './lowering-error.js';
import { nameFor } from './names.js';
import * as op from './operators.js';
import { contains, INT32, narrow, SAFE_INTEGERS } from './ranges.js';

type Scope = ReadonlyMap<string, Value>;

const MAGNITUDE = /^(\w+) < 0 \? -\1 : \1$/;

function unsupported(node: Node): never {
  throw new LoweringError(node, `\`${node.getText()}\` is outside the subset that can be lowered`);
}

function requireRange(node: Node, range: Range, allowed: Range, consequence: string): void {
  if (contains(allowed, range)) return;
  throw new LoweringError(node, `\`${node.getText()}\` spans ${range.min} to ${range.max}, ${consequence}`);
}

export class KernelWalker {
  private readonly calls: FunctionDeclaration[] = [];

  constructor(private readonly writer: FunctionWriter) {}

  /** A body is `const` declarations and then one `return`. */
  call(kernel: FunctionDeclaration, values: Value[], site: Node = kernel): Value {
    const parameters = kernel.getParameters();
    if (this.calls.includes(kernel)) throw new LoweringError(site, 'a kernel cannot call itself');
    if (parameters.length !== values.length) {
      throw new LoweringError(
        site,
        `${kernel.getName()} takes ${parameters.length} inputs, not ${values.length}`,
      );
    }
    this.calls.push(kernel);
    const scope = new Map(parameters.map((parameter, i) => [parameter.getName(), values[i]]));
    for (const statement of kernel.getStatements()) {
      if (Node.isReturnStatement(statement)) {
        const result = this.value(statement.getExpression() ?? unsupported(statement), scope, 'result');
        this.calls.pop();
        return result;
      }
      if (!Node.isVariableStatement(statement) || statement.getDeclarationKind() !== 'const')
        unsupported(statement);
      for (const declaration of statement.getDeclarations()) {
        if (!Node.isIdentifier(declaration.getNameNode())) unsupported(declaration);
        const name = declaration.getName();
        scope.set(name, this.named(name, declaration.getInitializerOrThrow(), scope));
      }
    }
    throw new LoweringError(kernel, `${kernel.getName()} returns nothing`);
  }

  /** What the kernel names is a variable in Verilog too. */
  private named(name: string, node: Node, scope: Scope): Value {
    const value = this.value(node, scope);
    if (value.wire) this.writer.store(value.wire, nameFor(node, name));
    return value;
  }

  private value(node: Node, scope: Scope, role?: string): Value {
    return this.settle(this.sum(node, scope), node, role);
  }

  private settle(sum: op.Sum, node: Node, role?: string): Value {
    const value = op.settle(this.writer, sum);
    if (value.wire) value.wire.suggestName = nameFor(node, role);
    return value;
  }

  private int32(node: Node, scope: Scope, role?: string): Value {
    const value = this.value(node, scope, role);
    requireRange(node, value.range, INT32, "which JavaScript's 32-bit operators would wrap");
    return value;
  }

  private condition(node: Node, scope: Scope): Value {
    const value = this.value(node, scope);
    requireRange(node, value.range, op.BOOLEAN, 'but a condition must be 0 or 1; compare it with something');
    return value;
  }

  private sum(node: Node, scope: Scope): op.Sum {
    const sum = this.expression(node, scope);
    requireRange(node, op.sumRange(sum), SAFE_INTEGERS, 'which JavaScript cannot hold exactly');
    for (const { value } of sum.terms) if (value.wire) value.wire.suggestName ??= nameFor(node);
    return sum;
  }

  private expression(node: Node, scope: Scope): op.Sum {
    if (Node.isParenthesizedExpression(node)) return this.sum(node.getExpression(), scope);
    if (Node.isNumericLiteral(node) && Number.isInteger(node.getLiteralValue()))
      return op.constant(node.getLiteralValue());
    if (Node.isBinaryExpression(node)) return this.binary(node, scope);
    if (Node.isConditionalExpression(node)) return op.sumOf(this.conditional(node, scope));
    if (Node.isIdentifier(node)) {
      const value = scope.get(node.getText());
      if (value) return op.sumOf(value);
      const global = node.getSourceFile().getVariableDeclaration(node.getText());
      if (global?.getVariableStatement()?.getDeclarationKind() !== 'const') unsupported(node);
      return this.sum(global.getInitializerOrThrow(), new Map());
    }
    if (Node.isCallExpression(node)) {
      if (node.getExpression().getText() === 'Math.floor') return op.sumOf(this.floorDivision(node, scope));
      const callee = node.getSourceFile().getFunction(node.getExpression().getText()) ?? unsupported(node);
      const names = callee.getParameters().map((parameter) => parameter.getName());
      const values = node.getArguments().map((argument, i) => this.named(names[i], argument, scope));
      return op.sumOf(this.call(callee, values, node));
    }
    if (Node.isPrefixUnaryExpression(node)) {
      const operand = node.getOperand();
      switch (node.getOperatorToken()) {
        case ts.SyntaxKind.MinusToken:
          return op.scale(this.sum(operand, scope), -1);
        case ts.SyntaxKind.TildeToken:
          return op.sumOf(op.invert(this.writer, this.int32(operand, scope)));
        case ts.SyntaxKind.ExclamationToken:
          return op.add(op.constant(1), op.scale(op.sumOf(this.condition(operand, scope)), -1));
      }
    }
    return unsupported(node);
  }

  private binary(node: BinaryExpression, scope: Scope): op.Sum {
    const { writer } = this;
    const [left, right, operator] = [node.getLeft(), node.getRight(), node.getOperatorToken().getText()];
    switch (operator) {
      case '+':
      case '-':
        return op.add(this.sum(left, scope), op.scale(this.sum(right, scope), operator === '+' ? 1 : -1));
      case '*': {
        const [a, b] = [this.sum(left, scope), this.sum(right, scope)];
        if (a.terms.length === 0) return op.scale(b, a.constant);
        if (b.terms.length === 0) return op.scale(a, b.constant);
        return op.sumOf(op.multiply(writer, this.settle(a, left), this.settle(b, right)));
      }
      case '<<':
      case '>>': {
        const a = this.int32(left, scope, operator === '>>' ? 'numerator' : undefined);
        const by = this.value(right, scope, 'places');
        requireRange(right, by.range, { min: 0, max: 31 }, 'but a shift must be from 0 to 31');
        if (operator === '>>') return op.sumOf(op.shiftRight(writer, a, by));
        const shifted = by.wire
          ? op.sumOf(op.shiftLeft(writer, a, by))
          : op.scale(op.sumOf(a), 2 ** by.range.min);
        requireRange(node, op.sumRange(shifted), INT32, "which JavaScript's 32-bit operators would wrap");
        return shifted;
      }
      case '&':
      case '|':
      case '^':
        return op.sumOf(op.bitwise(writer, operator, this.int32(left, scope), this.int32(right, scope)));
      case '&&':
      case '||': {
        const [a, b] = [this.condition(left, scope), this.condition(right, scope)];
        return op.sumOf(op.bitwise(writer, operator === '&&' ? '&' : '|', a, b));
      }
    }
    if (!(operator in op.COMPARISONS)) unsupported(node);
    return op.sumOf(op.compare(writer, operator, this.value(left, scope), this.value(right, scope)));
  }

  /** `Math.floor(a / b)`, with b a constant power of two: a right shift that is not bound to 32 bits. */
  private floorDivision(call: CallExpression, scope: Scope): Value {
    const [division] = call.getArguments();
    if (!Node.isBinaryExpression(division) || division.getOperatorToken().getText() !== '/')
      unsupported(call);
    const { range, wire } = this.value(division.getRight(), scope);
    const shift = Math.log2(range.min);
    if (wire || !Number.isInteger(shift))
      throw new LoweringError(call, 'a divisor must be a constant power of two');
    return op.shiftRight(this.writer, this.value(division.getLeft(), scope, 'numerator'), {
      range: { min: shift, max: shift },
    });
  }

  private conditional(node: ConditionalExpression, scope: Scope): Value {
    const test = node.getCondition();
    const condition = this.condition(test, scope);
    const branch = (outcome: boolean): Value =>
      this.value(outcome ? node.getWhenTrue() : node.getWhenFalse(), assume(test, outcome, scope));
    if (!condition.wire) return branch(condition.range.min === 1);
    const [, name] = MAGNITUDE.exec(node.getText()) ?? [];
    if (scope.has(name)) return op.absolute(this.writer, scope.get(name)!);
    return op.choose(this.writer, condition, branch(true), branch(false));
  }
}

/** The scope within a branch: a name that was compared with a number has a narrower range there. */
function assume(test: Node, outcome: boolean, scope: Scope): Scope {
  if (!Node.isBinaryExpression(test)) return scope;
  const [name, bound] = [test.getLeft().getText(), test.getRight()];
  const value = scope.get(name);
  const number = Number(bound.getText());
  if (!value || !Number.isInteger(number)) return scope;
  const range = narrow(value.range, test.getOperatorToken().getText(), number, outcome);
  return new Map(scope).set(name, { ...value, range });
}
