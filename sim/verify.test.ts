import { describe, expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { CORES } from '../test-support/cores.js';
import { sha256 } from '../test-support/vectors.js';
import { verify } from './verify.js';

const image = planetImage({ width: 61, height: 45, bitDepth: 12, signed: false });

test.each(['ccsds122', 'dwt', 'bpe', 'line-fifo'])('%s matches, and stalls cost only time', async (core) => {
  const shares = [];
  const config = { ...CORES.tight, core };
  const free = await verify(config, image, { onProgress: (share) => shares.push(share) });
  expect(free).toMatchObject({ match: true, mismatch: null, timedOut: false, samples: 61 * 45 });
  expect(shares.at(-1)).toBe(1);
  for (const stalls of [{ inputStall: 0.9 }, { outputStall: 0.95 }]) {
    const stalled = await verify(config, image, { ...stalls, seed: 5 });
    expect(stalled).toMatchObject({ match: true, sha256: free.sha256 });
    expect(stalled.cycles).toBeGreaterThan(free.cycles);
  }
});

test('what cannot run is refused before anything is built', async () => {
  const onBuild = () => expect.unreachable();
  await expect(verify({ maxWidth: 60 }, image, { onBuild })).rejects.toThrow(/width is 61.*17 to 60/);
  await expect(verify({ bitDepth: 4 }, image, { onBuild })).rejects.toThrow(/row 0, column 0.*0 to 15/);
});

describe('Verilog that is broken on purpose', () => {
  function verifyBroken(core, module, from, to) {
    const config = { ...CORES.tight, core, name: 'x' };
    const files = new Map(generate(config).files);
    expect(files.get(module)).toContain(from);
    return verify(config, image, { files: files.set(module, files.get(module).replace(from, to)) });
  }

  test('a wrong refinement bit is traced to its segment, plane and stage', async () => {
    const result = await verifyBroken(
      'ccsds122',
      'x_plane_coder.v',
      '.in_bits(refine_bits)',
      '.in_bits(~refine_bits)',
    );
    const model = encodeImage(image);
    const byte = model.findIndex((value, i) => value !== result.output[i]);
    const bitDepthAc = ((model[1] & 1) << 4) | (model[2] >> 4);
    // The top plane has nothing to refine.
    expect(result.mismatch).toMatchObject({ segment: 0, plane: bitDepthAc - 2, stage: 4, byte });
    expect(result.mismatch.message).toMatch(
      /^segment 0, plane \d+, stage 4, byte \d+ .*wrote 0x.. where the model wrote 0x..$/,
    );
    expect(result).toMatchObject({ match: false, bytes: model.length, sha256: sha256(result.output) });
    expect(result.sha256).not.toBe(sha256(model));
  });

  test('a core that hangs is a time-out', async () => {
    const result = await verifyBroken('ccsds122', 'x_sequencer.v', 'image_end ? IDLE : OPEN', 'RETIRE');
    expect(result).toMatchObject({ match: false, timedOut: true });
    expect(result.mismatch.message).toMatch(/time-out at clock \d+/);
  });

  test('a core that never ends its segment is stopped', async () => {
    const result = await verifyBroken('bpe', 'x_limiter.v', 'data_end && !use_fill_q', "1'b0");
    expect(result).toMatchObject({ match: false, timedOut: false, mismatch: { segment: 0 } });
    expect(result.mismatch.message).toMatch(/padding.*the model ended the segment/);
  });

  test('wrong rounding in the transform is traced to its subband', async () => {
    const result = await verifyBroken('dwt', 'x_filter_s15_to_s15.v', "'d1;", "'d0;");
    expect(result.mismatch.message).toMatch(/^(HL|LH|HH)2, row \d+, column \d+: the hardware gave/);
  });

  test('a FIFO that overfills is caught', async () => {
    const config = { ...CORES.tight, core: 'line-fifo', name: 'x' };
    const files = new Map(generate(config).files);
    files.set('x_fifo.v', files.get('x_fifo.v').replace('DEPTH - SLACK', 'DEPTH + 2'));
    const result = await verify(config, image, { files, outputStall: 0.9 });
    expect(result.mismatch.message).toMatch(/^row \d+, column \d+/);
  });
});
