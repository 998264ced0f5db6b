// Guards the registers of a module, with twins or with three copies.
import type { DesignBuilder, Finish } from '../design-builder.js';
import type { Frame } from '../modules/frame.js';
import { CLOCK } from '../ports.js';
import { inReset } from '../reset.js';
import { asWires, type Bank, type Guard, takeBanks } from './banks.js';
import { parseModule, registersOf } from './clocked-blocks.js';
import { edited, insertion } from './edits.js';
import { joined, type Register } from './next-state.js';
import { isPayload } from './payload.js';
import { isSynchronizer, tripledChain } from './synchronizers.js';

/** A RAM has a code of its own, which covers its output registers too. The others are the guards themselves. */
const UNGUARDED = ['common/ram', 'video/ram', 'upsets/coded_word', 'redundancy/triple', 'redundancy/pair'];

/** It drives an asynchronous clear on the sensor's clock, so it is outvoted like the registers there. */
const RESET_CROSSING = 'video/wake';

/** A long list goes on over several lines. */
function wrapped(list: string): string {
  return list.replace(/(.{80,}?(,| \+)) /g, '$1\n        ');
}

function totalWidth(registers: Register[]): string {
  const widths = registers.map(({ width }) => width);
  const named = widths.filter((width) => !/^\d+$/.test(width));
  const known = widths.reduce((total, width) => total + (Number(width) || 0), 0);
  const term = (width: string): string => (/^[\w *+-]+$/.test(width) ? width : `(${width})`);
  return wrapped([...named.map(term), ...(known > 0 ? [known] : [])].join(' + '));
}

const listOf = (registers: Register[], nameOf: (register: Register) => string): string =>
  wrapped(joined(registers.map(nameOf)));

const pinLines = (pins: Record<string, string>): string =>
  Object.entries(pins)
    .map(([pin, wire]) => `    .${pin}(${wire})`)
    .join(',\n');

function tripled(
  design: DesignBuilder,
  frame: Frame,
  { clock, registers, reset }: Bank,
  name: string,
): string {
  const isAsync = reset?.isAsync ?? false;
  const suffix = reset ? `triple_${isAsync ? 'async' : 'reset'}` : 'triple';
  design.addModule('redundancy/triple', { hasReset: reset !== undefined, isAsync }, suffix);
  const parameters = { WIDTH: totalWidth(registers), ...(reset && { RESET: wrapped(joined(reset.values)) }) };
  const pins = {
    clk: clock,
    ...(reset && { clear: reset.condition }),
    d: listOf(registers, ({ next }) => next),
    q: listOf(registers, ({ name }) => name),
  };
  return frame.place(suffix, name, parameters, pinLines(pins));
}

/** Twins must start out equal, so a register that had no reset is now reset to zero. */
function paired(design: DesignBuilder, frame: Frame, banks: Bank[]): string {
  const registers = banks.flatMap((bank) => bank.registers);
  const values = banks.flatMap((bank) => bank.reset?.values ?? `{(${totalWidth(bank.registers)}){1'b0}}`);
  const parameters = {
    WIDTH: totalWidth(registers),
    ...(banks.some(({ reset }) => reset) && { RESET: wrapped(joined(values)) }),
  };
  const pins = {
    d: listOf(registers, ({ next }) => next),
    twin_d: listOf(registers, ({ twin }) => twin!.next),
    q: listOf(registers, ({ name }) => name),
    twin: listOf(registers, ({ twin }) => twin!.name),
  };
  return frame.place(design.addModule('redundancy/pair', {}), 'u_pair', parameters, pinLines(pins));
}

function unguarded({ clock, registers }: Bank): string {
  const lines = registers.map(({ name, next }) => `    ${name} <= ${next};\n`);
  return `  // An upset in these spoils no more than the work in hand.\n  always @(posedge ${clock}) begin\n${lines.join('')}  end`;
}

export function guardRegisters(design: DesignBuilder, code: 'parity' | 'triple'): Finish {
  return (verilog, template, frame) => {
    if (UNGUARDED.includes(template)) return verilog;
    function guardOf(name: string, clock: string, isReset: boolean): Guard {
      // An upset on another clock could not be reported at once, so it is outvoted.
      if (code === 'triple' || clock !== CLOCK.name || template === RESET_CROSSING) return 'triple';
      return !isReset && isPayload(template, name) ? 'none' : 'twin';
    }

    const module = parseModule(verilog);
    const chains = module.blocks.filter((block) => isSynchronizer(module, block));
    const blocks = module.blocks.filter((block) => !chains.includes(block));
    const { edits, banks } = takeBanks({ ...module, blocks }, inReset(design.style.reset), guardOf);
    const having = (wanted: Guard): Bank[] => banks.filter(({ guard }) => guard === wanted);
    const flipFlops = [
      ...having('none').map(unguarded),
      ...(having('twin').length > 0 ? [paired(design, frame, having('twin'))] : []),
      ...having('triple').map((bank, i) => tripled(design, frame, bank, `u_triple${i}`)),
    ];
    const moved = [
      ...chains.flatMap(({ body }) => registersOf(body)),
      ...[...having('twin'), ...having('triple')].flatMap(({ registers }) =>
        registers.map(({ name }) => name),
      ),
    ];
    return edited(verilog, [
      ...module.declarations.flatMap((declaration) => asWires(verilog, declaration, moved)),
      ...chains.map((block) => ({ ...block, text: tripledChain(module, block) })),
      ...edits,
      insertion(verilog.lastIndexOf('endmodule'), flipFlops.map((text) => `${text.trimEnd()}\n\n`).join('')),
    ]);
  };
}
