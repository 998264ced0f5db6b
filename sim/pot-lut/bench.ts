import { type TableCoreConfig, tableKind } from '../../generators/pot-lut/config.js';
import { weightBits } from '../../generators/pot/table.js';
import { roundUp } from '../../golden-model/bits.js';
import { weightTable } from '../../golden-model/pot/weights.js';
import { type Bench, mismatch } from '../bench.js';
import { type CoreBench, IDLE_CLOCKS } from '../core-bench.js';
import type { Frame } from '../frame.js';

/** Looks up every t. The output is each entry's beat, from code 0 up through the negative codes. */
function potLutBench(config: TableCoreConfig): Bench {
  const table = weightTable(tableKind(config), config);
  const laneBits = roundUp(weightBits(config.theta), 8);
  let frame: Frame | undefined;
  return {
    async run({ source, sink }) {
      source('s_axis').send({ data: [...table.keys()] });
      frame = await sink('m_axis').receiveBeats(table.length);
    },
    async result() {
      if (!frame) return { frames: [], mismatch: null };
      const betas = frame.values('user');
      const actual = frame.values().map((data, code) => ({
        beta: betas[code] === 1n,
        weights: [0, 1, 2].map((lane) => Number(BigInt.asIntN(laneBits, data >> BigInt(lane * laneBits)))),
      }));
      const [got, due] = [actual, table].map((entries) => entries.map((entry) => JSON.stringify(entry)));
      const code = got.findIndex((entry, i) => entry !== due[i]);
      const message = `entry ${code}: the hardware gave ${got[code]} where the model gave ${due[code]}`;
      return {
        frames: [frame.bytes()],
        mismatch: code < 0 ? null : mismatch(message, { byte: (3 * code * laneBits) / 8 }),
      };
    },
  };
}

export const potLut: CoreBench<TableCoreConfig, unknown> = {
  takes: 'no input',
  accepts: () => true,
  prepare: (config) => ({ bench: potLutBench(config), samples: 2 ** config.tBits, idleLimit: IDLE_CLOCKS }),
};
