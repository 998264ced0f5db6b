import { expect, test } from 'vitest';
import { joinSpacePackets } from '../formats/space-packets.js';
import { splitSpacePackets } from '../formats/capture.js';
import { encodePackets } from '../golden-model/ccsds124/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { splitPackets } from '../golden-model/ccsds124/vectors.js';
import { sha256 } from '../test-support/vectors.js';
import { workspace } from '../test-support/workspace.js';

const packets = {
  packetBits: 1168,
  bytes: joinSpacePackets(splitPackets(housekeepingPackets(1120, 60)), 400),
};
const stream = encodePackets(packets);
const files = {
  'in.bin': packets.bytes,
  'capture.bin': Buffer.concat([joinSpacePackets([Uint8Array.of(1)], 7), packets.bytes]),
  'c.yaml': 'core: ccsds124\npacketBits: 1168\n',
};

test('a capture needs only its APID, and decode finds the length itself', () => {
  const { run, read } = workspace(files);
  expect(run('encode capture.bin -o s.bin --core ccsds124 --apid 400 --json').json).toMatchObject({
    packets: 60,
    sha256: sha256(stream),
  });
  const { status, json } = run('decode s.bin -o out.bin --core ccsds124 --json');
  expect([status, json.packetBits, json.recovered]).toEqual([0, 1168, 60]);
  expect(read('out.bin')).toEqual(packets.bytes);
});

test("the hardware's vectors can be framed, and losses among them are reported", () => {
  const first = workspace(files);
  const { json } = first.run('verify c.yaml in.bin -o s.bin --framing space-packets --stall 0.3 --json');
  expect(json).toMatchObject({
    match: true,
    packets: 60,
    samples: 60 * 1168,
    bytes: stream.length,
    sha256: sha256(stream),
  });

  const kept = splitSpacePackets(first.read('s.bin')).packets.toSpliced(40, 16).toSpliced(10, 2);
  const { run, read } = workspace({ ...files, 's.bin': Buffer.concat(kept.map(({ bytes }) => bytes)) });
  const result = run('decode s.bin -o out.bin -c c.yaml --framing space-packets --json');
  expect([result.status, result.json]).toMatchObject([1, { recovered: 38, lost: 18, undecodable: 4 }]);
  expect(result.stderr).toMatch(
    /packets 10 to 11: lost\npackets 40 to 55: lost\npackets 56 to 59: undecodable/,
  );
  expect(read('out.bin')).toEqual(Buffer.concat(splitPackets(packets).slice(0, 40).toSpliced(10, 2)));
});

test('a cut-off stream gives the packets before the cut, and exits 1', () => {
  const { run, read } = workspace({ ...files, 's.bin': stream.subarray(0, -1) });
  const { status, stderr } = run('decode s.bin -o out.bin -c c.yaml');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/packet 59: undecodable: it is cut off/)]);
  expect(read('out.bin')).toEqual(packets.bytes.subarray(0, -146));
});

test('a mask of digits and a list of flags can be given as flags', () => {
  const two = { packetBits: 16, bytes: Uint8Array.of(1, 2, 3, 4) };
  const { run } = workspace({ 'in.bin': two.bytes });
  const { json } = run(
    'encode in.bin -o s.bin --core ccsds124 --packet-bits 16 --initial-mask 0010 --per-packet [[0,0,1,1],[0,1,0,0]] --json',
  );
  expect(json.sha256).toBe(
    sha256(
      encodePackets(two, {
        initialMask: '0010',
        perPacket: [
          [0, 0, 1, 1],
          [0, 1, 0, 0],
        ],
      }),
    ),
  );
});

test.each(['encode capture.bin -o out -c c.yaml', 'verify c.yaml capture.bin -o out'])(
  '%s names the remainder',
  (line) => {
    const { run, list } = workspace(files);
    const { status, stderr } = run(line);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/60 packets leave a remainder of 7 bytes/)]);
    expect(list()).not.toContain('out');
  },
);

test('more packets than the heap can describe are refused, and do not abort Node', () => {
  const payloads = Array(400_000).fill(Uint8Array.of(0));
  const { run, list } = workspace({ 'many.bin': joinSpacePackets(payloads, 1) });
  for (const line of ['decode many.bin', 'encode many.bin --packet-bits 56']) {
    const result = run(`${line} -o out.bin --core ccsds124 --framing space-packets`, {
      NODE_OPTIONS: '--max-old-space-size=64',
    });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/do not fit in memory/) });
  }
  expect(list()).toEqual(['many.bin']);
});
