// The table from t to the lifting weights alone.
import { roundUp } from '../../golden-model/bits.js';
import { weightTable } from '../../golden-model/pot/weights.js';
import type { CoreGenerator, Vectors } from '../core.js';
import { fixedLatency, type Waves } from '../delivery/sheet.js';
import { stream } from '../ports.js';
import { addTable, weightBits } from '../pot/table.js';
import { signExtend, slice } from '../verilog.js';
import { type TableCoreConfig, tableKind } from './config.js';

const WAVES: Waves = {
  caption: 'Three look-ups, of which the second waits for a clock.',
  signals: {
    s_axis_tvalid: '0 1 1 1 1 0 0',
    s_axis_tready: '1 1 1 0 1 1 1',
    s_axis_tdata: '- t0 t1 t2 . - -',
    m_axis_tvalid: '0 0 1 1 1 1 0',
    m_axis_tready: '1 1 1 0 1 1 1',
    m_axis_tdata: '- - w0 w1 . w2 -',
  },
};

function vectors(config: TableCoreConfig): Vectors {
  const table = weightTable(tableKind(config), config);
  const laneBits = roundUp(weightBits(config.theta), 8);
  const data = table.map(({ weights }) =>
    weights.reduceRight(
      (lanes, weight) => (lanes << BigInt(laneBits)) | BigInt.asUintN(laneBits, BigInt(weight)),
      0n,
    ),
  );
  return {
    summary: `all ${table.length} values of t`,
    settings: {},
    streams: {
      s_axis: { data: [...table.keys()] },
      m_axis: { data, user: table.map(({ beta }) => Number(beta)) },
    },
  };
}

export const potLut: CoreGenerator<TableCoreConfig> = {
  build(design, config) {
    const { tBits } = config;
    const bits = weightBits(config.theta);
    const [inBits, laneBits] = [roundUp(tBits, 8), roundUp(bits, 8)];
    const ports = [
      stream('s_axis', { data: [inBits, `the code of t, in the low ${tBits} bits`] }),
      stream('m_axis', {
        data: [3 * laneBits, `{w3, w2, w1}, each sign-extended to ${laneBits} bits`],
        user: 'the weights are those of solution beta',
      }),
    ];
    design.addTop('pot-lut/top', ports, {
      table: addTable(design, tableKind(config), config, config.table),
      tBits,
      weightBits: bits,
      lanes: ['w3', 'w2', 'w1'].map((weight) => signExtend(weight, bits, laneBits)),
      spare: inBits > tBits && `s_axis_tdata${slice(tBits, inBits - tBits)}`,
    });
  },
  vectors,
  sheet: (config) => ({
    latency: fixedLatency(1),
    path: [[`${tableKind(config)}_weights`]],
    waves: [WAVES],
    bounds: [],
  }),
};
