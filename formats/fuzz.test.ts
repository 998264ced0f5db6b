// Whatever is done to a file, it gives a result or one of our errors. FUZZ_RUNS and SEED widen the search.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseConfig } from '../generators/config/config.js';
import { bytesInMemory } from '../golden-model/byte-source.js';
import { recoverImages } from '../golden-model/ccsds122/decoder.js';
import { encodeImage, encodeSegments } from '../golden-model/ccsds122/encoder.js';
import { encodeVectors } from '../golden-model/ccsds124/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { cubeOf } from '../golden-model/cube.js';
import { CcsdsError } from '../golden-model/errors.js';
import { recoverCubes } from '../golden-model/multispectral/decoder.js';
import { encodeCube } from '../golden-model/multispectral/encoder.js';
import { encodeTransformed } from '../golden-model/multispectral/sample-stream.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { fitsFile } from '../test-support/fits.js';
import { contentBytes, scratch } from '../test-support/folders.js';
import { tiffFile, tiffRow } from '../test-support/tiffs.js';
import { readConfigFile } from './config-file.js';
import { readCube as readAndWarn } from './image-file.js';
import { decodeImageStream } from './image-stream.js';
import { decodePacketStream, frameVectors } from './packet-stream.js';
import { formatPng } from './png.js';
import { frameSegments } from './segment-packets.js';
import { formatTiff } from './tiff/writer.js';

const image = planetImage({ width: 40, height: 50, bitDepth: 9, signed: false });
const cube = terrainCube({ width: 24, height: 50, bands: 3, bitDepth: 8, signed: false });
const small = terrainCube({ ...cube, width: 4, height: 3 });
const vectors = encodeVectors(housekeepingPackets(90, 20), { robustness: 1 }).map(({ bytes }) => bytes);
const segments = encodeSegments(image, { headerParts: 'all' }).map(({ bytes }) => bytes);
const framing = { framing: 'space-packets' };

const lzwPage = {
  tags: { 256: 3, 257: 2, 258: 8, 259: 5, 317: 2 },
  blocks: [tiffRow([256, 7, 258, 259, 257], 9)],
};

const readCube = (file) => readAndWarn(file, {}, () => {});
const imageStream = (bytes) => decodeImageStream(bytesInMemory(bytes), () => () => {});
const asFile = (name, read) => (bytes) => {
  const folder = scratch({ 'e.img': new Uint8Array(8) });
  fs.writeFileSync(`${folder}/${name}`, bytes);
  return read(`${folder}/${name}`);
};

const TARGETS = {
  'an image stream': [encodeImage(image), recoverImages],
  'a float stream with fill': [
    encodeImage(image, { dwt: 'float', segByteLimit: 60, useFill: true, bitPlaneStop: 9 }),
    recoverImages,
  ],
  'a framed image stream': [Buffer.concat([...frameSegments(segments)]), imageStream],
  'a bad segment under a good CRC': [
    segments[1],
    (bytes) => imageStream(Buffer.concat([...frameSegments(segments.with(1, bytes))])),
  ],
  'a cube stream': [encodeCube(cube), recoverCubes],
  'a transformed cube': [encodeTransformed(small, { regionLines: 2 }), recoverCubes],
  'POCKET+': [Buffer.concat(vectors), decodePacketStream],
  'framed POCKET+': [frameVectors(vectors, framing), (bytes) => decodePacketStream(bytes, framing)],
  'a binary PGM': [Buffer.from('P5 #x\n3 2\n999\n\x01a\x01b\x01c\x01d\x01e\x01f'), asFile('a', readCube)],
  'a plain PGM': [Buffer.from('P2\n3 2\n999\n1 2 3\n40 500 6\n'), asFile('a', readCube)],
  'a PNG': [formatPng(cubeOf(image)), asFile('a', readCube)],
  'a TIFF': [contentBytes(formatTiff(small)), asFile('a', readCube)],
  'a FITS file': [fitsFile({ BZERO: 32768 }), asFile('a', readCube)],
  'a TIFF with LZW and a SubIFD': [tiffFile([{ ...lzwPage, children: [lzwPage] }]), asFile('a', readCube)],
  'a gzipped file': [gzipSync(fitsFile()), asFile('a', readCube)],
  'a PDS3 label': [
    Buffer.from(
      'PDS_VERSION_ID = PDS3\n^IMAGE = ("e.img", 1)\nOBJECT = IMAGE\nLINES = 2\nLINE_SAMPLES = 2\nSAMPLE_BITS = 16\nSAMPLE_TYPE = INTEGER\nEND_OBJECT\nEND',
    ),
    asFile('a', readCube),
  ],
  'a VICAR file': [
    Buffer.from("LBLSIZE=50 FORMAT='BYTE' NL=2 NS=2 RECSIZE=3 NBB=1 abcde"),
    asFile('a', readCube),
  ],
  'a NumPy file': [
    Buffer.from("\x93NUMPY\x01\0\x21\0{'descr': '<i2', 'shape': (2, 2)}abcdefgh", 'latin1'),
    asFile('a', readCube),
  ],
  'an ESRI header': [
    Buffer.from('NROWS 2\nNCOLS 3\nNBANDS 2\nNBITS 4\nLAYOUT BIL'),
    asFile('e.hdr', readCube),
  ],
  'an ENVI header': [
    Buffer.from('ENVI\nsamples = 2\nlines = 2\nbands = 2\ndata type = 1\nx = {a,\nb}\ninterleave = bil'),
    asFile('e.hdr', readCube),
  ],
  'a config': [
    Buffer.from('core: pot\nbands: &a 3\nmeans: [1, *a, "2"]\nname: x # y\n'),
    asFile('a', (file) => parseConfig(readConfigFile(file))),
  ],
};

/** Headers lie at the start, and in a TIFF at the end, so a third of the edits fall there. */
const edits = fc.array(
  fc.record({
    kind: fc.constantFrom('flip', 'set', 'set', 'insert', 'delete', 'cut'),
    at: fc.oneof(fc.nat(40), fc.integer({ min: -200, max: 500 }), fc.nat()),
    byte: fc.oneof(fc.constantFrom(0, 0xff, 0x39, 0x7f), fc.nat(255)),
  }),
  { minLength: 1, maxLength: 4 },
);

function edit(bytes, { kind, at, byte }) {
  const i = ((at % bytes.length) + bytes.length) % bytes.length || 0;
  if (kind === 'cut') return bytes.slice(0, i);
  const replacement = {
    flip: [bytes[i] ^ (1 << (byte & 7))],
    set: [byte],
    insert: [byte, bytes[i]],
    delete: [],
  }[kind];
  return bytes.toSpliced(i, 1, ...replacement);
}

test.each(Object.keys(TARGETS))('%s survives damage', async (name) => {
  const [original, read] = TARGETS[name];
  expect(await read(original)).toBeTruthy();
  await fc.assert(
    fc.asyncProperty(edits, async (list) => {
      try {
        await read(Uint8Array.from(list.reduce(edit, [...original])));
      } catch (error) {
        if (!(error instanceof CcsdsError)) throw error;
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  );
});

test('a few bytes that claim a huge image are refused', async () => {
  const stream = Uint8Array.from(encodeImage(image).subarray(0, 30)).fill(0, 8, 11);
  expect(() => recoverImages(stream)).toThrow(/claims 67108864 samples, and one of 30 bytes/);
  const wide = Uint8Array.from(encodeImage(image).subarray(0, 30)).fill(0, 12, 15);
  expect(() => recoverImages(wide)).toThrow(/claims 251\d+ samples/);
  const png = Buffer.from(formatPng(small)).fill(0x10, 17, 20);
  const tiff = contentBytes(formatTiff(small));
  tiff.writeUInt32LE(2 ** 28, tiff.readUInt32LE(4) + 10);
  for (const bytes of [png, tiff, 'P2 99999 99999 255 1'])
    await expect(asFile('a', readCube)(bytes)).rejects.toThrow(/more than the file can hold/);
});
