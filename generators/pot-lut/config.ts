import { InputError } from '../../golden-model/errors.js';
import { chooseTheta } from '../../golden-model/pot/format.js';
import { type OperationKind, operationKind } from '../../golden-model/pot/weights.js';
import { topName } from '../config/key.js';
import type { CoreRules } from '../config/rules.js';
import { type CubeConfig, CUBES, refuseUnprotectedTable } from '../pot/config.js';

export type TableCoreConfig = CubeConfig & { name: string; theta: number };

export function tableKind({ variant, operation }: TableCoreConfig): OperationKind {
  return operationKind(variant, operation === 'unbalanced');
}

export const tableRules: CoreRules<typeof CUBES, TableCoreConfig, never> = {
  family: CUBES,
  /** The table needs a depth only to choose or to check its theta. */
  resolve(config) {
    const { theta, bitDepth, bands } = config;
    refuseUnprotectedTable(config);
    if (theta === 'auto' && bitDepth === undefined)
      throw new InputError('pot-lut needs theta as a number, or bitDepth to choose it');
    return {
      ...config,
      name: topName(config),
      theta: bitDepth === undefined ? Number(theta) : chooseTheta(config, bitDepth, bands),
    };
  },
  portValues: () => ({}),
};
