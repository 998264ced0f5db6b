import { expect, test } from 'vitest';
import { imageBeats } from '../generators/beats.js';
import { generate } from '../generators/generate.js';
import { encodePackets } from '../golden-model/ccsds124/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { CORES, PACKET_CONFIGS } from '../test-support/cores.js';
import { REGISTER_CHECKS } from '../test-support/registers.js';
import { sha256 } from '../test-support/vectors.js';
import { receiveImage } from './ccsds122/segments.js';
import { simulate } from './dut.js';
import { verify } from './verify.js';

const config = { ...CORES.tight, axiLite: true, reset: 'async-low' };
const image = planetImage({ width: 64, height: 20, bitDepth: 12, signed: false });

test('verify sets every run-time key through the registers', async () => {
  const keys = {
    blocksPerSegment: 16,
    segByteLimit: 300,
    bitPlaneStop: 3,
    stageStop: 2,
    useFill: true,
    optDcSelect: false,
    headerParts: 'all',
  };
  const result = await verify({ ...config, ...keys }, image, { inputStall: 0.3, outputStall: 0.3 });
  expect(result).toMatchObject({ match: true, sha256: sha256(encodeImage(image, keys)) });

  const schedule = { robustness: 2, newMaskPeriod: 4, sendMaskPeriod: 5, uncompressedPeriod: 9 };
  const packets = housekeepingPackets(203, 30);
  const wrapped = { ...PACKET_CONFIGS.narrow, ...schedule, axiLite: true, reset: 'sync-low' };
  expect(await verify(wrapped, packets)).toMatchObject({
    match: true,
    sha256: sha256(encodePackets(packets, wrapped)),
  });
});

test('with presetRegisters, plain video with no end mark is coded with no processor', async () => {
  const keys = { segByteLimit: 200, width: 64, height: 20 };
  const { wrapper, files } = generate({ ...config, ...keys, presetRegisters: true });
  await simulate(
    { top: wrapper, files },
    async (dut) => {
      const [source, sink] = [dut.source(), dut.sink()];
      await dut.reset();
      for (let frame = 0; frame < 2; frame++) source.send(imageBeats(image, false));
      for (let frame = 0; frame < 2; frame++)
        expect(sha256(await receiveImage(sink))).toBe(sha256(encodeImage(image, keys)));
    },
    { quickBuild: true },
  );
});

test.each(Object.keys(REGISTER_CHECKS))('%s', (name) => REGISTER_CHECKS[name](generate(config)));
