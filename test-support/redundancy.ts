import { expect } from 'vitest';
import { memoryBits } from '../generators/design.js';
import { generate } from '../generators/generate.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { netsOf } from '../synthesis/yosys-json.js';
import { findYosys, synthesize } from '../synthesis/yosys.js';
import { scratch } from './folders.js';
import { expectClean, tool } from './tools.js';

/** A campaign sends its input twice a run, so this is small. */
export function campaignInput(config) {
  if (config.core === 'pot-lut') return undefined;
  if (config.packetBits) return housekeepingPackets(config.packetBits, 20);
  const height = config.core === 'pot' ? 6 : 20;
  const shape = { signed: false, ...config, width: config.maxWidth, height };
  return config.bands ? terrainCube(shape) : planetImage(shape);
}

/** Yosys reads the Verilog by itself, so it would find a register that our own parser had missed. */
export function expectAllTripled(config) {
  const { files, top } = generate({ ...config, redundancy: 'triple' });
  const folder = scratch(files);
  // A RAM's output, and the register after it, hold a word of the code.
  const guarded = ['triple*', 'ram*', 'coded_word*'].map((suffix) => `*${top}_${suffix} %d`).join(' ');
  const script = [
    `read_verilog ${[...files.keys()].join(' ')}`,
    'hierarchy -auto-top; proc -norom; opt_clean',
    'select -assert-none t:$dlatch',
    `select -assert-any *${top}_triple*/t:$dff *${top}_triple*/t:$adff %u`,
    // Of a sensor's modules only the synchronizers keep flip-flops, in three chains.
    `select -assert-none t:$dff t:$adff %u ${guarded} *${top}_video_*/a:keep %d`,
  ];
  tool(folder, 'yosys', '-q', '-p', script.join('; '));
  expectClean(folder, [...files.keys()]);
}

/** A template and its generator must agree on which RAMs have a parity bit. */
export function expectSoundParity(config) {
  const core = generate({ ...config, redundancy: 'parity' });
  const [folder, files] = [scratch(core.files), [...core.files.keys()]];
  expectClean(folder, files);
  const log = tool(
    folder,
    'yosys',
    '-p',
    `read_verilog -defer ${files.join(' ')}; hierarchy -top ${core.top}; stat`,
  );
  expect(Number([...log.matchAll(/memory bits: +(\d+)/g)].at(-1)[1])).toBe(memoryBits(core));
}

/** After synthesis: how many guarded bits the logic uses, and for how many of them every copy is a net of its own that is used too. */
export async function keptCopies(core, command) {
  const recipe = { commands: [`${command} -top ${core.top} -run :check`] };
  const { mapped } = await synthesize(await findYosys(), core, recipe, () => {});
  const used = new Set(Object.values(mapped.cells).flatMap((cell) => netsOf(cell, 'input')));
  const bits = Object.entries(mapped.netnames).flatMap(([name, first]) => {
    const [, bank, kind] = /^(.*u_(pair|triple\d+))\.a_q$/.exec(name) ?? [];
    if (!bank) return [];
    const copies = ['a_q', 'b_q', ...(kind === 'pair' ? [] : ['c_q'])];
    return first.bits.map((_, i) => copies.map((copy) => mapped.netnames[`${bank}.${copy}`]?.bits[i]));
  });
  const inUse = bits.filter((nets) => nets.some((net) => used.has(net)));
  const kept = inUse.filter((nets) => new Set(nets.filter((net) => used.has(net))).size === nets.length);
  return { inUse: inUse.length, kept: kept.length };
}

export async function expectCopiesKept(config, command) {
  const { inUse, kept } = await keptCopies(generate(config), command);
  expect(inUse).toBeGreaterThan(0);
  expect(kept).toBe(inUse);
}
