// The model's speed against OpenJPEG and gzip, and the share of `verify` that the Verilated core takes.
import fs from 'node:fs';
import os from 'node:os';
import { mirrorTile, writeImage } from '../index.js';
import { benchImages, benchPackets } from './inputs.js';
import { type CommandLine, ours, runTimed, runWeighed, spread, withScratch } from './process.js';
import { printHeading, printRow } from './table.js';

const ROUNDS = 9;
const SIDE = 4096;
const VERIFIED_SIDE = 1024;
const REPEATS = 64;

/** Runs the two in turn and takes each round's own ratio, so that a change in the machine's load falls on both. */
function race(name: string, own: CommandLine, other: CommandLine): void {
  const rounds = Array.from({ length: ROUNDS }, () => [own, other].map((line) => runTimed(line).seconds));
  const [mine, theirs] = [0, 1].map((side) => rounds.map((round) => round[side]));
  const ratios = rounds.map(([a, b]) => a / b);
  const memory = runWeighed(own).mebibytes.toFixed(0);
  printRow([
    name,
    `\`${own[2]}\``,
    spread(mine, 3),
    memory,
    `\`${other[0]}\``,
    spread(theirs, 3),
    spread(ratios, 2),
  ]);
}

function expectSame(original: string, restored: string): void {
  if (!fs.readFileSync(original).equals(fs.readFileSync(restored))) throw new Error('decode lost data');
}

const files = process.argv.slice(2);
const images = await benchImages(files);

console.log(
  `\nOn ${os.cpus()[0]?.model ?? os.arch()} with Node ${process.versions.node}: the median of ${ROUNDS} rounds (least to greatest).`,
);

await withScratch(async (file) => {
  const [pgm, stream, j2k, restored] = ['in.pgm', 'stream.bin', 'stream.j2k', 'out.pgm'].map(file);
  printHeading('The model', ['input', 'command', 's', 'MiB', 'against', 's', 'ratio']);
  for (const [name, image] of images) {
    writeImage(pgm, mirrorTile(image, SIDE, SIDE));
    race(name, ours('encode', pgm, '-o', stream), ['opj_compress', '-i', pgm, '-o', j2k]);
    race(name, ours('decode', stream, '-o', restored), ['opj_decompress', '-i', j2k, '-o', file('j2k.pgm')]);
    expectSame(pgm, restored);
  }
  const [input, output, config] = ['in.bin', 'out.bin', 'config.json'].map(file);
  for (const [name, { packetBits, bytes }] of benchPackets(files)) {
    fs.writeFileSync(input, Buffer.concat(Array.from({ length: REPEATS }, () => bytes)));
    const periods = { newMaskPeriod: 20, sendMaskPeriod: 50, uncompressedPeriod: 100 };
    fs.writeFileSync(config, JSON.stringify({ core: 'ccsds124', packetBits, robustness: 2, ...periods }));
    const gzip: CommandLine = ['gzip', '-1', '--keep', '--force', input];
    race(name, ours('encode', input, '-c', config, '-o', stream), gzip);
    race(name, ours('decode', stream, '-c', config, '-o', output), gzip);
    expectSame(input, output);
  }

  printHeading('verify, with the build cached', ['image', 'whole process, s', 'in the core, s', 'share, %']);
  fs.writeFileSync(config, JSON.stringify({ core: 'ccsds122' }));
  for (const [name, image] of images) {
    writeImage(pgm, mirrorTile(image, VERIFIED_SIDE, VERIFIED_SIDE));
    const runs = Array.from({ length: 1 + ROUNDS }, () =>
      runTimed(ours('verify', config, pgm, '--json')),
    ).slice(1);
    const whole = runs.map(({ seconds }) => seconds);
    const core: number[] = runs.map(({ stdout }) => JSON.parse(stdout).coreSeconds);
    const shares = core.map((seconds, run) => (100 * seconds) / whole[run]);
    printRow([name, spread(whole, 2), spread(core, 2), spread(shares, 0)]);
  }
});
