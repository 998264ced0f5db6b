// Processor time and peak memory of `encode` and `decode` on a cube of 117 MB, and on one ten times as tall.
// It takes about twenty minutes, and 6 GB of the temporary folder.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { type Content, produce } from '../formats/content.js';
import { openSource } from '../formats/file-source.js';
import { writeFile } from '../formats/files.js';
import type { Interleave } from '../formats/labels/raster.js';
import { formatTiff } from '../formats/tiff/writer.js';
import { piecesOf } from '../golden-model/byte-source.js';
import type { CubeSource } from '../golden-model/cube.js';
import { ours, runTimed, runWeighed, withScratch } from './process.js';
import { printHeading, printRow } from './table.js';
import { INSTRUMENT, tallCube, writeEnvi } from './tall-cube.js';

const HEIGHTS = [384, 3840];

function digestOf(content: Content): string {
  const hash = createHash('sha256');
  produce(content, (piece) => hash.update(piece));
  return hash.digest('hex');
}

/** One height's files. Each command gives its cells of the table, and throws if its output is not that of its like. */
class Trial {
  private readonly digests = new Map<string, string>();

  constructor(
    private readonly cube: CubeSource,
    private readonly file: (name: string) => string,
  ) {}

  encode(input: string, stream: string, flags: string = ''): string[] {
    const args = `--bit-depth ${INSTRUMENT.bitDepth} ${flags}`.trim().split(' ');
    return this.run(stream, 'encode', this.file(input), '-o', this.file(stream), ...args);
  }

  encodeEnvi(interleave: Interleave): string[] {
    writeEnvi(this.file('in'), this.cube, interleave);
    return this.encode('in.hdr', 'lossless.bin');
  }

  /** The data of the latest ENVI file, which must be BSQ. */
  encodeRaw(): string[] {
    const { width, bands } = INSTRUMENT;
    this.digests.set('out.raw', digestOf(piecesOf(openSource(this.file('in.img')))));
    const flags = `--header-bytes 0 --width ${width} --bands ${bands} --byte-order little`;
    return this.encode('in.img', 'lossless.bin', flags);
  }

  /** As tiffcp writes it with these flags. */
  encodeTiff(flags: string): string[] {
    const plain = this.file('plain.tif');
    if (!this.digests.has('out.tif')) {
      writeFile(plain, formatTiff(this.cube));
      this.digests.set('out.tif', digestOf(piecesOf(openSource(plain))));
    }
    runTimed(['tiffcp', '-m', '0', ...flags.split(' '), plain, this.file('in.tif')]);
    const cells = this.encode('in.tif', 'lossless.bin');
    fs.rmSync(this.file('in.tif'));
    return cells;
  }

  decode(stream: string, output: string): string[] {
    const data = output.replace('.hdr', '.raw');
    const cells = this.run(data, 'decode', this.file(stream), '-o', this.file(output));
    fs.rmSync(this.file(data));
    return cells;
  }

  private run(output: string, ...args: string[]): string[] {
    const { cpuSeconds, mebibytes } = runWeighed(ours(...args));
    const digest = digestOf(piecesOf(openSource(this.file(output))));
    if (digest !== (this.digests.get(output) ?? digest))
      throw new Error(`${args.join(' ')} gives other bytes`);
    this.digests.set(output, digest);
    return [cpuSeconds.toFixed(1), mebibytes.toFixed(0)];
  }
}

// In this order, since each may use the files of those before.
const ROWS: Record<string, (trial: Trial) => string[]> = {
  '`encode`, ENVI BSQ': (trial) => trial.encodeEnvi('bsq'),
  '`encode`, raw': (trial) => trial.encodeRaw(),
  '`encode`, ENVI BIP': (trial) => trial.encodeEnvi('bip'),
  '`encode`, ENVI BIL': (trial) => trial.encodeEnvi('bil'),
  '`encode`, TIFF, LZW strips of 16 lines': (trial) => trial.encodeTiff('-c lzw -r 16'),
  '`encode`, TIFF, Deflate tiles of 256 x 256': (trial) => trial.encodeTiff('-c zip:p1 -t -w 256 -l 256'),
  '`encode --rate 1`': (trial) => trial.encode('in.hdr', 'lossy.bin', '--rate 1'),
  '`encode`, trained on the whole cube, in packets': (trial) =>
    trial.encode('in.hdr', 'packets.bin', '--training region --region-lines 0 --packetizer'),
  '`decode` to ENVI': (trial) => trial.decode('lossless.bin', 'out.hdr'),
  '`decode` of those packets to TIFF': (trial) => trial.decode('packets.bin', 'out.tif'),
};

printHeading('Large cubes', ['command', ...HEIGHTS.flatMap((lines) => [`${lines} lines, s`, 'MiB'])]);
await withScratch(async (file) => {
  const trials = HEIGHTS.map((lines) => new Trial(tallCube(lines), (name) => file(`${lines}-${name}`)));
  for (const [name, measure] of Object.entries(ROWS)) printRow([name, ...trials.flatMap(measure)]);
});
