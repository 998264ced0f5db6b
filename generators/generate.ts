import { parseConfig, resolveCore } from './config/config.js';
import type {
  ConfigInput,
  CoreConfig,
  CoreConfigOf,
  CoreName,
  DEFAULT_CORE,
  DefaultInput,
} from './config/registry.js';
import { addAxiLite } from './delivery/axi-lite.js';
import { DesignBuilder } from './design-builder.js';
import type { Design } from './design.js';
import { checkName } from './modules/names.js';
import { addShell } from './modules/shell.js';
import { buildGuarded } from './redundancy/option.js';
import { generatorOf } from './registry.js';

export interface GeneratedCore<C extends CoreConfig = CoreConfig> extends Design {
  /** The config, with every default that the Verilog depends on filled in. */
  config: C;
  /** The AXI4-Lite wrapper's module, which is among the files, if the config asks for it. */
  wrapper?: string;
}

/** The Verilog of a config that is resolved already. */
export function buildCore(config: CoreConfig): GeneratedCore {
  const generator = generatorOf(config);
  const stages = generator.stages?.(config) ?? [];
  const design = new DesignBuilder(config, stages.length > 0);
  buildGuarded(design, config, generator, () => {
    generator.build(design, config);
    if (stages.length > 0) addShell(design, stages);
  });
  const wrapper = config.axiLite ? addAxiLite(design, config) : undefined;
  const { top, files, modules, memories, window } = design;
  checkName(design);
  return { config, top, wrapper, files, modules, memories, window };
}

/** Generates a core's Verilog in memory. The same config always gives the same text. */
export function generate(input: DefaultInput): GeneratedCore<CoreConfigOf<typeof DEFAULT_CORE>>;
export function generate<Name extends CoreName>(
  input: ConfigInput & { core: Name },
): GeneratedCore<CoreConfig & CoreConfigOf<Name>>;
export function generate(input: ConfigInput): GeneratedCore;
export function generate(input: ConfigInput): GeneratedCore {
  return buildCore(resolveCore(parseConfig(input)));
}
