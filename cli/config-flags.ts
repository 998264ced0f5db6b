// Every config key as a flag.
import { type Command, Option } from 'commander';
import { readConfigFile } from '../formats/config-file.js';
import type { CoderConfig } from '../generators/ccsds122/config.js';
import { parseConfig } from '../generators/config/config.js';
import { ALL_KEYS, FAMILIES } from '../generators/config/families.js';
import type { Config } from '../generators/config/registry.js';
import { BOOLEAN_VALUES, type Key } from '../generators/config/key.js';
import { flagOf, GROUP_TITLES } from '../generators/config/reference.js';
import { stripSegment } from '../golden-model/ccsds122/parameters.js';
import type { Assumed } from '../golden-model/ccsds122/stream-header.js';

const BOOLEAN_FLAGS = [...ALL_KEYS]
  .filter(([, key]) => key.allowed === BOOLEAN_VALUES)
  .map(([name]) => flagOf(name));

/** A flag's text as the value that the same text would be in a config. The schema then judges it. */
function flagValue(text: string, { verbatim, list }: Key): unknown {
  if (verbatim && text !== 'null') return text;
  if (!list && /^-?(\d+|\d*\.\d+)$/.test(text)) return Number(text);
  // JSON has no hexadecimal.
  const decimal = text.replace(/\b0x[\da-f]+\b/gi, (digits) => String(Number(digits)));
  try {
    return JSON.parse((list || text.includes(',')) && !text.startsWith('[') ? `[${decimal}]` : decimal);
  } catch {
    return text;
  }
}

function helpGroup(name: string, { group }: Key): string {
  const owners = FAMILIES.filter(({ keys }) => name in keys);
  return owners.length < FAMILIES.length
    ? `${owners[0].title}, ${GROUP_TITLES[group].toLowerCase()}:`
    : 'All cores:';
}

/** Every key is accepted; `shown` limits which the help lists. */
export function addConfigFlags(command: Command, shown?: string[]): Command {
  for (const [name, key] of ALL_KEYS) {
    const flag = flagOf(name);
    const isBoolean = BOOLEAN_FLAGS.includes(flag);
    const option = new Option(`${flag} ${isBoolean ? '[true|false]' : '<value>'}`);
    option.attributeName = (): string => name;
    option.description = `${key.help} (${isBoolean ? '' : `${key.allowed}; `}default: ${key.fallback})`;
    option.argParser((text) => flagValue(text, key)).helpGroup(helpGroup(name, key));
    command.addOption(option.hideHelp(shown !== undefined && !shown.includes(name)));
    if (isBoolean) command.addOption(new Option(`--no-${flag.slice(2)}`).hideHelp());
  }
  return command;
}

/** Gives each bare boolean flag its value, so that `--signed image.raw` does not swallow the file. */
export function bindBooleanFlags(args: string[]): string[] {
  return args.map((arg, i) =>
    BOOLEAN_FLAGS.includes(arg) && !['true', 'false'].includes(args[i + 1]) ? `${arg}=true` : arg,
  );
}

/** The config file, if there is one, with the flags on top. `core` applies if neither names one. */
export function loadConfig(file: string | undefined, flags: object, core?: string): Config {
  return configLoader(file, flags)(core);
}

/** The same in two steps, for a default core that depends on the input. The file is read once, since it may be a pipe. */
export function configLoader(
  file: string | undefined,
  flags: object,
): ((core?: string) => Config) & { keys: Record<string, unknown> } {
  const given = Object.fromEntries(Object.entries(flags).filter(([flag]) => ALL_KEYS.has(flag)));
  const lines = new Map<string, number>();
  const keys = { ...(file === undefined ? {} : readConfigFile(file, lines)), ...given };
  const placeOf = (key: string): string =>
    lines.has(key) && !Object.hasOwn(given, key) ? `${file}, line ${lines.get(key)}: ` : '';
  return Object.assign((core?: string) => parseConfig({ core, ...keys }, placeOf), { keys });
}

/** What a config says of a stream's missing header parts; nothing, if the user gave no key at all. */
export function assumedFrom(config: CoderConfig, options: { config?: string }): Assumed | undefined {
  if (options.config === undefined && !Object.keys(options).some((flag) => ALL_KEYS.has(flag)))
    return undefined;
  const { width = config.maxWidth, maxBlocksPerSegment = Infinity } = config;
  const blocksPerSegment =
    config.blocksPerSegment ?? (width && Math.min(stripSegment(width), maxBlocksPerSegment));
  return { ...config, width, blocksPerSegment };
}
