// `make demo`: generates a core that fits an image, and verifies that Verilog on it.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import {
  CcsdsError,
  InputError,
  parseConfig,
  planetImage,
  readConfigFile,
  readImage,
  writeImage,
} from '../index.js';

const FOLDER = 'build/demo';
const [given, ownConfig] = process.argv.slice(2);
const config = ownConfig || 'examples/demo.yaml';
const input = given || `${FOLDER}/planet.pgm`;

function run(...args: string[]): void {
  console.log(`\n$ npx ccsds-rtl ${args.join(' ')}`);
  const main = fileURLToPath(new URL('../cli/bin.cjs', import.meta.url));
  const { status } = spawnSync(process.execPath, [main, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

try {
  if (!given) writeImage(input, planetImage({ width: 1024, height: 1024, bitDepth: 12, signed: false }));
  const keys = parseConfig(ownConfig ? readConfigFile(ownConfig) : {});
  if (!('transpose' in keys))
    throw new InputError(`the demo is for images, but ${config} is a config of ${keys.core}`);
  const { bitDepth, width } = await readImage(input, keys);
  const fit = ['--bit-depth', `${bitDepth}`, '--max-width', `${keys.maxWidth ?? width}`];
  run('generate', config, ...fit, '-o', `${FOLDER}/rtl`);
  run('verify', config, input, ...fit, '--rtl', `${FOLDER}/rtl`, '-o', `${FOLDER}/stream.bin`);
} catch (error) {
  if (!(error instanceof CcsdsError)) throw error;
  console.error(`error: ${error.message}`);
  process.exit(error.exitCode);
}
