// The register map in SystemRDL.
import type { GeneratedCore } from '../generate.js';
import { VERSION } from '../package-root.js';
import { render } from '../templates/render.js';
import { registerMap, STATUS_OFFSET } from './registers.js';

export function systemRdl(core: GeneratedCore): string {
  const { flags, registers } = registerMap(core, core.config);
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
  return render('rtl-templates/delivery/registers.rdl.hbs', {
    top: core.top,
    version: VERSION,
    statusOffset: STATUS_OFFSET,
    flags: flags.map((flag) => ({ ...flag, desc: quoted(flag.meaning) })),
    registers: registers.map((register) => ({
      ...register,
      desc: quoted(register.meaning),
      top: register.bits - 1,
    })),
  });
}
