// The cores. Every other registry is typed by these names, so the compiler lists what a new one lacks.
import { imageRules } from '../ccsds122/rules.js';
import { packetRules } from '../ccsds124/config.js';
import { multispectralRules } from '../multispectral/config.js';
import { potRules } from '../pot/config.js';
import { tableRules } from '../pot-lut/config.js';
import type { Checked, CoreRules, Family, Given } from './rules.js';

const CORES = {
  ccsds122: imageRules,
  dwt: imageRules,
  bpe: imageRules,
  'line-fifo': imageRules,
  ccsds124: packetRules,
  'pocket-mask': packetRules,
  multispectral: multispectralRules,
  pot: potRules,
  'pot-lut': tableRules,
};

export const DEFAULT_CORE = 'ccsds122';

type Cores = typeof CORES;
export type CoreName = keyof Cores;
export const CORE_NAMES = Object.keys(CORES) as CoreName[];

type FamilyOf<Name extends CoreName> = Cores[Name]['family'];
/** The cores with the same `Part` of their rules. Types that are grouped so take a `core` that may be any of them. */
type Alike<Part> = { [Name in CoreName]: Cores[Name] extends Part ? Name : never }[CoreName];
type InFamily<Name extends CoreName> = { core: Alike<{ family: FamilyOf<Name> }> };

export type ConfigOf<Name extends CoreName> = Checked<FamilyOf<Name>['keys']> & InFamily<Name>;
export type CoreConfigOf<Name extends CoreName> = ReturnType<Cores[Name]['resolve']> & {
  core: Alike<Cores[Name]>;
};
export type DefaultInput = Given<FamilyOf<typeof DEFAULT_CORE>['keys']> &
  Partial<InFamily<typeof DEFAULT_CORE>>;

/** A config as the user writes it, where most keys may be left out. */
export type ConfigInput =
  DefaultInput | { [Name in CoreName]: Given<FamilyOf<Name>['keys']> & InFamily<Name> }[CoreName];
/** A checked config, with the fixed defaults filled in. */
export type Config = { [Name in CoreName]: ConfigOf<Name> }[CoreName];
/** A config that says all that the Verilog depends on. */
export type CoreConfig = { [Name in CoreName]: CoreConfigOf<Name> }[CoreName];

/** A core's rules are only ever given its own configs. */
export function rulesOf({ core }: { core: CoreName }): CoreRules<Family, CoreConfig, object> {
  return CORES[core] as unknown as CoreRules<Family, CoreConfig, object>;
}
