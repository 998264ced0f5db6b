import { expect, test } from 'vitest';
import { splitSpacePackets } from '../formats/capture.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { mixedPackets, spacePacket } from '../test-support/captures.js';
import { PACKETIZED } from '../test-support/cores.js';
import { workspace } from '../test-support/workspace.js';

const size = { width: 23, height: 50, signed: false };
const INPUTS = {
  image: Uint8Array.from(planetImage({ ...size, bitDepth: 8 }).pixels),
  cube: Uint8Array.from(terrainCube({ ...size, bands: 3, bitDepth: 6 }).samples),
  vectors: housekeepingPackets(96, 30).bytes,
};

test.each(Object.keys(INPUTS))('%s: verify saves what encode writes, and decode reads it', (kind) => {
  const config = { ...PACKETIZED[kind], streamApid: 300, ...(kind !== 'vectors' && { width: size.width }) };
  const { run, read } = workspace({ 'c.json': JSON.stringify(config), 'in.raw': INPUTS[kind] });
  expect(run('verify c.json in.raw -o hardware.bin --quick-build').status).toBe(0);
  expect(run('encode in.raw -c c.json -o s.bin').status).toBe(0);
  expect(read('hardware.bin')).toEqual(read('s.bin'));
  expect(new Set(splitSpacePackets(read('s.bin')).packets.map(({ apid }) => apid))).toEqual(new Set([300]));
  for (const flags of [
    '-c c.json',
    kind === 'vectors' ? '--core ccsds124 --framing space-packets' : '--json',
  ]) {
    expect(run(`decode s.bin -o out.raw ${flags}`).status).toBe(0);
    expect(Buffer.compare(read('out.raw'), INPUTS[kind])).toBe(0);
  }
  expect(run('inspect s.bin --json').json.kind).toBe(kind === 'vectors' ? 'capture' : `${kind} stream`);
});

test('a whole capture comes back in order, with packets too long for POCKET+ and more channels than one byte names', () => {
  const many = Array.from({ length: 1100 }, (_, apid) => spacePacket(apid, 0, Uint8Array.of(apid, 1)));
  const capture = Buffer.concat([
    ...mixedPackets(900),
    spacePacket(8, 0, Buffer.alloc(9000, 3)),
    ...many,
    ...many,
  ]);
  const { run, read } = workspace({ 'in.bin': capture });
  expect(run('encode in.bin --core ccsds124 --apid all -o s.bin --json').json.packets).toBe(2100 + 1 + 2200);
  expect(run('decode s.bin -o out.bin').status).toBe(0);
  expect(Buffer.compare(read('out.bin'), capture)).toBe(0);
});

test('a whole capture is compressed, and if cut off gives the packets before the cut', () => {
  const capture = Buffer.concat(mixedPackets(200));
  const first = workspace({ 'in.bin': capture });
  first.run('encode in.bin --core ccsds124 --apid all -o s.bin');
  expect(first.read('s.bin').length).toBeLessThan(0.8 * capture.length);
  const { run, read } = workspace({ 's.bin': first.read('s.bin').subarray(0, 1000) });
  expect(run('decode s.bin -o out.bin')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cut off/),
  });
  expect(read('out.bin').length).toBeGreaterThan(1000);
  expect(read('out.bin')).toEqual(capture.subarray(0, read('out.bin').length));
});

test.each([
  ['encode in.bin --core ccsds124 --apid all --packetizer -o s.bin', /one APID: packetizer/],
  ['encode c.yaml --core ccsds124 --apid all -o s.bin', /does not start a space packet/],
  ['verify c.yaml in.bin --apid all -o s.bin', /for encode only/],
  ['encode in.bin -c c.yaml --packetizer --packet-bytes 8 -o s.bin', /packetBytes is 8; allowed: 9 to 65542/],
])('%s is refused', (line, message) => {
  const { run, list } = workspace({ 'in.bin': Buffer.concat(mixedPackets(4)), 'c.yaml': 'core: ccsds124' });
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(list()).toEqual(['c.yaml', 'in.bin']);
});
