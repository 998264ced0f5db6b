import { expect, test } from 'vitest';
import { CORES, EXTERNAL_CORES, PACKET_CONFIGS, PACKETIZED, POT_CONFIGS } from '../test-support/cores.js';
import { cases, delivered, python, runWith, spoil } from '../test-support/ecosystem.js';

const bench = ({ folder, top }) => runWith(python().bin, folder, 'python', `tb/${top}_cocotb.py`);

test.each(
  cases(
    [
      PACKETIZED.bytes,
      { ...CORES.tiny, core: 'dwt', input: 'video' },
      { ...EXTERNAL_CORES.pot, bands: 2, maxWidth: 20 },
    ],
    [
      { ...CORES.odd, axiLite: true },
      { ...CORES.tiny, pixelsPerClock: 4, rateControl: true, reset: 'sync-low' },
      { ...CORES.tiny, columnCorrection: true, input: 'video', axiLite: true, reset: 'async-high' },
      ...['dwt', 'bpe', 'line-fifo'].map((core) => ({ ...CORES.odd, core })),
      PACKET_CONFIGS.odd,
      { ...PACKET_CONFIGS.odd, core: 'pocket-mask' },
      { core: 'pot-lut', theta: 4, tBits: 4 },
      POT_CONFIGS[2],
      POT_CONFIGS[4],
      PACKETIZED.cube,
      { ...CORES.tiny, memory: 'external', axiBits: 32, axiLite: true, reset: 'async-low' },
      { ...EXTERNAL_CORES.packets, maxWidth: 17 },
      { ...EXTERNAL_CORES.pot, bands: 2, maxWidth: 20, redundancy: 'parity' },
    ],
  ),
)("cocotbext-axi's models drive %j", (config) => {
  expect(bench(delivered(config))).toMatchObject({
    status: 0,
    log: expect.stringContaining('TESTS=2 PASS=2 FAIL=0'),
  });
});

test('the bench fails on one wrong bit', () => {
  const core = delivered({ ...PACKET_CONFIGS.bit, name: 'x' });
  spoil(core.folder, 'tb/x_m_axis.hex', /[0-9a-f](?=_)/, (digit) => (parseInt(digit, 16) ^ 1).toString(16));
  expect(bench(core)).toMatchObject({
    status: 1,
    log: expect.stringContaining('frame 0 of m_axis is wrong'),
  });
});
