import type { Config, ConfigOf, CoreName } from '../generators/config/registry.js';
import type { CoreCommands } from './core-commands.js';
import { multispectral, pot, potLut } from './cores/cubes.js';
import { imageBlock, imageEncoder } from './cores/images.js';
import { packetBlock, packetEncoder } from './cores/packets.js';

const COMMANDS: { [Name in CoreName]: CoreCommands<ConfigOf<Name>> } = {
  ccsds122: imageEncoder,
  dwt: imageBlock,
  bpe: imageEncoder,
  'line-fifo': imageBlock,
  ccsds124: packetEncoder,
  'pocket-mask': packetBlock,
  multispectral,
  pot,
  'pot-lut': potLut,
};

export function commandsOf({ core }: { core: CoreName }): CoreCommands<Config> {
  return COMMANDS[core];
}
