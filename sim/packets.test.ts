import { expect, test } from 'vitest';
import { apidAt, sequenceCountAt } from '../formats/space-packets.js';
import { generate } from '../generators/generate.js';
import { registerMap } from '../generators/delivery/registers.js';
import { encodeSegments } from '../golden-model/ccsds122/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { splitPackets } from '../golden-model/ccsds124/vectors.js';
import { crc16, framesOf, LAST, packetize } from '../golden-model/packetizer.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { noiseImage, planetImage } from '../golden-model/synthetic-images.js';
import { PACKETIZED } from '../test-support/cores.js';
import { sendImage } from './ccsds122/pixels.js';
import { receiveImage } from './ccsds122/segments.js';
import { sendPacket } from './ccsds124/packets.js';
import { simulate } from './dut.js';
import { lint } from './lint.js';
import { verify } from './verify.js';

const QUICK = { quickBuild: true };
const PACES = [{}, { outputStall: 0.9, seed: 2 }, { inputStall: 0.6, outputStall: 0.3, seed: 3 }];
const shape = { width: 37, height: 41, bitDepth: 8, signed: false };

async function packetsOf(config, input, options = {}) {
  const { mismatch, frames } = await verify(config, input, { ...QUICK, ...options });
  expect(mismatch).toBeNull();
  for (const packet of frames) {
    expect(packet.length).toBeLessThanOrEqual(config.packetBytes);
    expect(crc16(packet)).toBe(0);
  }
  return frames;
}

/** A source that gives the APID with each first beat only. */
const withApid = (source, apid) =>
  Object.assign(Object.create(source), {
    send: (beats, sampled) => source.send(beats, { ...sampled, cfg_apid: apid }),
  });

test.each(PACES)('an image comes out in the packets of the model, at %j', async (pace) => {
  await packetsOf({ ...PACKETIZED.image, streamApid: 2046 }, noiseImage(shape), pace);
});

test.each([105, 106, 107])('segments of %i bytes end before, on and after a full packet', async (bytes) => {
  const config = { ...PACKETIZED.image, segByteLimit: bytes, useFill: true };
  const packets = await packetsOf(config, planetImage(shape));
  expect(Array.from(framesOf(packets), ({ length }) => length)).toEqual([bytes, bytes]);
  expect(packets).toHaveLength(bytes > 106 ? 6 : 4);
});

test('each image has the APID that came with its first beat, past a refused one, and the count runs on', async () => {
  const images = [planetImage(shape), noiseImage(shape)];
  const apids = [0x123, 0x6dc];
  const received = await simulate(
    generate(PACKETIZED.image),
    async (dut) => {
      await dut.reset();
      const [source, sink] = [dut.source('s_axis'), dut.sink('m_axis')];
      sendImage(withApid(source, 1), planetImage({ ...shape, width: 41 }));
      images.forEach((image, i) => sendImage(withApid(source, apids[i]), image));
      return [await receiveImage(sink), await receiveImage(sink)];
    },
    QUICK,
  );
  const [first, second] = images.map((image) => encodeSegments(image).map(({ bytes }) => bytes));
  const before = [...packetize(first, apids[0], 61)];
  const after = [...packetize([...first, ...second], apids[1], 61)].slice(before.length);
  expect(received).toEqual([Buffer.concat(before), Buffer.concat(after)]);
});

test.each(PACES)('output vectors span packets that are shorter than a beat, at %j', async (pace) => {
  const packets = await packetsOf(PACKETIZED.vectors, housekeepingPackets(96, 60), pace);
  expect(packets.length).toBeGreaterThan(60);
});

test('it works behind registers, a byte a beat, with upsets in the RAMs', async () => {
  const config = { ...PACKETIZED.bytes, streamApid: 0x2a5 };
  const packets = await packetsOf(config, housekeepingPackets(96, 100), { upsets: 20, outputStall: 0.1 });
  expect([...packets[0].subarray(0, 2)]).toEqual([0x02, 0xa5]);
});

test('the count wraps', async () => {
  const packets = await packetsOf(
    { ...PACKETIZED.vectors, uncompressedPeriod: 1 },
    housekeepingPackets(96, 5500),
  );
  expect([-1, 0].map((i) => sequenceCountAt(packets[2 ** 14 + i], 0))).toEqual([2 ** 14 - 1, 0]);
});

test('each vector has the APID of its input packet, past one of the wrong length and a long stall', async () => {
  const inputs = splitPackets(housekeepingPackets(96, 40));
  const apids = await simulate(
    generate(PACKETIZED.vectors),
    async (dut) => {
      await dut.reset();
      const source = dut.source('s_axis');
      sendPacket(withApid(source, 99), inputs[0].subarray(0, 4));
      inputs.forEach((packet, t) => sendPacket(withApid(source, t), packet));
      const sink = dut.sink('m_axis', { stall: 0.95 });
      const found = [];
      while (found.length < inputs.length) {
        const packet = (await sink.receive()).bytes();
        if ((packet[2] >> 6) & LAST) found.push(apidAt(packet, 0));
      }
      return found;
    },
    QUICK,
  );
  expect(apids).toEqual(inputs.map((_, t) => t));
});

test('a cube comes out in the packets of the model', async () => {
  const cube = terrainCube({ width: 23, height: 50, bands: 3, bitDepth: 6, signed: false });
  for (const pace of PACES) await packetsOf(PACKETIZED.cube, cube, pace);
});

test("the APID's register comes after the others, and can be preset", () => {
  const keys = { ...PACKETIZED.bytes, presetRegisters: true, apid: 77 };
  const [plain, packets] = [generate({ ...keys, packetizer: false }), generate(keys)].map(
    (core) => registerMap(core, core.config).registers,
  );
  expect(packets.slice(0, -1)).toMatchObject(plain);
  expect(packets.at(-1)).toMatchObject({ name: 'cfg_apid', bits: 11, resetValue: 77 });
});

test.each([
  [9, 8],
  [9, 128],
  [11, 16],
  [263, 48],
  [65542, 40],
])('packets of %i bytes on %i bits lint clean', async (packetBytes, outputBits) => {
  expect(await lint(generate({ ...PACKETIZED.vectors, packetBytes, outputBits }))).toBeNull();
});

test('a building block refuses the key', () => {
  expect(() => generate({ ...PACKETIZED.image, core: 'dwt' })).toThrow(/packetizer is true, but core is dwt/);
});
