// Peak memory of `verify` on a core with external memory, as a cube grows ten times taller. It takes about ten minutes.
import fs from 'node:fs';
import { ours, runTimed, runWeighed, withScratch } from './process.js';
import { printHeading, printRow } from './table.js';
import { INSTRUMENT, tallCube, writeEnvi } from './tall-cube.js';

const HEIGHTS = [40, 400];
const { width: maxWidth, ...samples } = INSTRUMENT;
const CONFIG = {
  core: 'multispectral',
  ...samples,
  maxWidth,
  interleave: 'bil',
  memory: 'external',
  packetizer: true,
};

printHeading('Verifying large cubes', ['lines', 'clocks', 'verify, s', 'verify, MiB', 'simulator, MiB']);
await withScratch(async (file) => {
  fs.writeFileSync(file('config.json'), JSON.stringify(CONFIG));
  const command = ours('verify', file('config.json'), file('in.hdr'), '-o', file('stream.bin'), '--json');
  // This run builds the simulator, so that the compiler is not weighed. A mismatch is a failed run, which throws.
  writeEnvi(file('in'), tallCube(17), 'bil');
  runTimed(command);
  for (const lines of HEIGHTS) {
    writeEnvi(file('in'), tallCube(lines), 'bil');
    const { stdout, cpuSeconds, mebibytes, childMebibytes } = runWeighed(command);
    const simulator = childMebibytes > 0 ? childMebibytes.toFixed(0) : 'unknown';
    printRow([lines, JSON.parse(stdout).cycles, cpuSeconds.toFixed(1), mebibytes.toFixed(0), simulator]);
  }
});
