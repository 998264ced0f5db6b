import { expect, test } from 'vitest';
import { CORES, EVERY_MODULE } from '../../test-support/cores.js';
import { parseConfig, resolveCore } from '../config/config.js';
import { DesignBuilder } from '../design-builder.js';
import { addShell } from '../modules/shell.js';
import { generatorOf } from '../registry.js';
import { parseModule, registersOf } from './clocked-blocks.js';
import { isNamed, PAYLOAD } from './payload.js';

/** Each register of a core, with the template that it comes from. */
function registersIn(given) {
  const config = resolveCore(parseConfig(given));
  const generator = generatorOf(config);
  const stages = generator.stages?.(config) ?? [];
  const design = new DesignBuilder(config, stages.length > 0);
  const found = [];
  design.finish = (verilog, template) => {
    const names = parseModule(verilog).blocks.flatMap(({ body }) => registersOf(body));
    found.push(...names.map((name) => ({ template, name })));
    return verilog;
  };
  generator.build(design, config);
  if (stages.length > 0) addShell(design, stages);
  return found;
}

test('each entry of the payload names a register, so none was renamed and given a twin unawares', () => {
  const registers = [...EVERY_MODULE, CORES.eight].flatMap(registersIn);
  const stale = Object.entries(PAYLOAD).flatMap(([file, patterns]) =>
    patterns
      .filter(
        (pattern) => !registers.some(({ template, name }) => template === file && isNamed(name, pattern)),
      )
      .map((pattern) => `${file}: ${pattern}`),
  );
  expect(stale).toEqual([]);
});
