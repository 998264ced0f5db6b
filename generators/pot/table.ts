// The table from t to the lifting weights.
import { type OperationKind, type Precision, weightTable } from '../../golden-model/pot/weights.js';
import type { DesignBuilder } from '../design-builder.js';
import { literal } from '../verilog.js';

/** A sign and two integer bits hold every weight. */
export function weightBits(theta: number): number {
  return theta + 3;
}

export function addTable(
  design: DesignBuilder,
  kind: OperationKind,
  precision: Precision,
  style: 'logic' | 'block',
): string {
  const { theta, tBits } = precision;
  const bits = weightBits(theta);
  const signed = (weight: number): string => `${weight < 0 ? '-' : ''}${literal(bits, Math.abs(weight))}`;
  const entries = weightTable(kind, precision).map(({ beta, weights }, code) => ({
    key: literal(tBits, code),
    value: `{1'b${Number(beta)}, ${weights.map(signed).join(', ')}}`,
  }));
  const context = { kind, theta, tBits, one: 2 ** (tBits - 1), entryBits: 1 + 3 * bits, entries, style };
  return design.addModule('pot/weights', context, `${kind}_weights`);
}
