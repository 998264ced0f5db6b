// The schedule and the mask update, which both packet cores start with.
import { parseInitialMask } from '../../golden-model/ccsds124/mask.js';
import { MAX_PERIOD, MAX_ROBUSTNESS } from '../../golden-model/ccsds124/schedule.js';
import { addRam } from '../common/storage.js';
import { rom, type Rom } from '../common/tables.js';
import type { DesignBuilder } from '../design-builder.js';
import { KernelFile, type LoweredKernel } from '../lowering/kernel-file.js';
import { admissionPorts } from '../packetizer/ports.js';
import { input, type PortGroup, statusPorts, stream } from '../ports.js';
import { bitsFor, snakeCase, unsignedRange } from '../verilog.js';
import type { PacketCoreConfig } from './config.js';
import { wordLayout, type WordLayout } from './words.js';

const KERNELS = new KernelFile('golden-model/ccsds124/kernels.ts');

function maskKernels(): LoweredKernel[] {
  const [byte, flag] = [unsignedRange(8), unsignedRange(1)];
  const changeAndLife = [byte, byte, byte, byte];
  return [
    KERNELS.lower('differences', [byte, byte]),
    KERNELS.lower('nextMask', [byte, byte, byte, flag]),
    KERNELS.lower('nextBuild', [byte, byte, flag]),
    ...['nextLife0', 'nextLife1', 'nextLife2'].map((name) => KERNELS.lower(name, changeAndLife)),
    KERNELS.lower('recentChanges', [...changeAndLife, { min: 0, max: MAX_ROBUSTNESS }]),
  ];
}

function initialMaskTable(
  config: PacketCoreConfig,
  { wordBits, wordBytes, indexBits }: WordLayout,
): Rom | null {
  const bytes = Buffer.from(parseInitialMask(config.initialMask, config.packetBits));
  if (bytes.every((byte) => byte === 0)) return null;
  return rom(
    { name: 'initial_mask', comment: 'M_0, by word.', keyBits: indexBits, valueBits: wordBits },
    (index) => {
      const digits = bytes.subarray(index * wordBytes, (index + 1) * wordBytes).toString('hex');
      return /[^0]/.test(digits) ? `${wordBits}'h${digits.padEnd(2 * wordBytes, '0')}` : undefined;
    },
  );
}

const PERIOD_BITS = bitsFor(MAX_PERIOD);

/** What each flag asks for. */
const FLAG_MEANINGS = {
  newMask: 'new masks',
  sendMask: 'whole masks in the output',
  uncompressed: 'uncompressed ones',
};
type Flag = keyof typeof FLAG_MEANINGS;

function packetPorts({ wordBits, words }: WordLayout, flags: readonly Flag[]): PortGroup[] {
  const periods = flags.map((flag) =>
    input(`cfg_${snakeCase(flag)}_period`, PERIOD_BITS, `packets between ${FLAG_MEANINGS[flag]}; 0: never`),
  );
  const robustness = input(
    'cfg_robustness',
    bitsFor(MAX_ROBUSTNESS),
    'R: output vectors that may be lost in a row without harm',
  );
  return [
    { comment: "Sampled with a packet's first beat.", ports: [robustness, ...periods] },
    stream('s_axis', {
      data: [wordBits, `first byte lowest; a packet takes ${words} beats`],
      last: 'ends a packet',
      user: [flags.length, `with the first beat, forces {${flags.map(snakeCase).reverse().join(', ')}}`],
    }),
    statusPorts({ frame_error: 'a packet of the wrong length was dropped' }),
  ];
}

/** The context of the `packet_front` partial, and the ports that it uses. */
export interface PacketFront extends WordLayout {
  flags: { name: string }[];
  packetizer: boolean;
  portGroups: PortGroup[];
}

export function addFront(
  design: DesignBuilder,
  config: PacketCoreConfig,
  flagNames: readonly Flag[],
): PacketFront {
  const layout = wordLayout(config);
  const flags = flagNames.map((flag) => ({ name: snakeCase(flag), atStart: flag !== 'newMask' }));
  design.addModule('ccsds124/schedule', { flags, periodBits: PERIOD_BITS });
  design.addModule('ccsds124/mask', {
    ...layout,
    kernels: maskKernels(),
    initialMask: initialMaskTable(config, layout),
    state: addRam(
      design,
      'input, mask, build and change history',
      6 * layout.wordBits,
      layout.bankedDepth,
      'lasting',
    ),
  });
  const portGroups = [...packetPorts(layout, flagNames), ...admissionPorts(config)];
  return { ...layout, flags, packetizer: config.packetizer, portGroups };
}
