// The `decode` command for POCKET+.
import { aboutFile, writeFile } from '../formats/files.js';
import { recoverPackets } from '../formats/packet-stream.js';
import type { PacketConfig } from '../generators/ccsds124/config.js';
import type { PacketAccount, PacketRun, PacketStatus } from '../golden-model/ccsds124/streams.js';
import { InputError } from '../golden-model/errors.js';
import { withAdvice } from './advice.js';
import type { DecodeOptions } from './core-commands.js';
import { printDamage, printTable } from './print.js';

/** Abandons the output, so that no empty file is left. */
class NothingToWrite extends Error {}

function describeRun({ first, count, status, reason }: PacketRun): string {
  const which = count === 1 ? `packet ${first}` : `packets ${first} to ${first + count - 1}`;
  return `${which}: ${status}${reason ? `: ${reason}` : ''}`;
}

export function restorePackets(
  stream: string,
  content: Uint8Array,
  config: PacketConfig,
  options: DecodeOptions,
): void {
  if (options.preview) throw new InputError('--preview is for images and cubes, and these are packets');
  const advice =
    config.framing === 'none' && !config.packetizer
      ? 'For vectors in space packets, give --framing space-packets'
      : `For vectors that lie back to back, give ${config.packetizer ? '--no-packetizer' : '--framing none'}`;
  let account: PacketAccount | undefined;
  try {
    writeFile(options.output, (write) => {
      account = withAdvice(advice, () => aboutFile(stream, () => recoverPackets(content, config, write)));
      if (!account.runs.some(({ status }) => status === 'recovered')) throw new NothingToWrite();
    });
  } catch (error) {
    if (!(error instanceof NothingToWrite)) throw error;
  }
  const { packetBits, runs } = account!;

  const total = (status: PacketStatus): number =>
    runs.reduce((sum, run) => sum + (run.status === status ? run.count : 0), 0);
  const totals = { recovered: total('recovered'), lost: total('lost'), undecodable: total('undecodable') };
  printTable(options, { packetBits, ...totals, runs }, [
    ['packet bits', packetBits || 'those of each APID'],
    ...Object.entries(totals),
  ]);
  const damage = runs.filter(({ status }) => status !== 'recovered').map(describeRun);
  printDamage(totals.recovered > 0 ? damage : [...damage, advice]);
}
