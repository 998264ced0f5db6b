// With SECDED, a piped RAM's read takes a second clock. These helpers hold back what has to stay in step with its word.
import type Handlebars from 'handlebars';
import { lags } from '../common/ecc.js';
import type { DesignBuilder } from '../design-builder.js';
import { concatenate } from '../verilog.js';
import type { Frame } from './frame.js';

interface Signal {
  name: string;
  /** A number or a Verilog expression. */
  width: string;
}

/** From a list such as `valid, data: BITS, plane: 5`. */
function signalsOf(list: string): Signal[] {
  return list.split(',').map((entry) => {
    const [name, width = '1'] = entry.split(':').map((part) => part.trim());
    return { name, width };
  });
}

const lateName = (name: string): string => `late_${name}`;

function declaration({ name, width }: Signal): string {
  const top = /^\d+$/.test(width) ? Number(width) - 1 : `${width}-1`;
  return `  wire ${top === 0 ? '' : `[${top}:0] `}${lateName(name)};\n`;
}

function lagInstance(
  design: DesignBuilder,
  frame: Frame,
  name: string,
  step: string,
  signals: Signal[],
): string {
  const names = signals.map((signal) => signal.name);
  const pins = [`.step(${step})`, `.in(${concatenate(names)})`, `.out(${concatenate(names.map(lateName))})`];
  const parameters = { WIDTH: signals.map(({ width }) => width).join(' + ') };
  return frame.place(
    design.addModule('upsets/lag', {}),
    name,
    parameters,
    pins.map((pin) => `    ${pin}`).join(',\n'),
  );
}

/**
 * `{{#lagging "step"}}` lists signals, and `{{late "name"}}` is one of them a step later.
 * Without SECDED the first writes nothing, and the second is the signal itself.
 */
export function lagHelpers(design: DesignBuilder, frame: Frame): Handlebars.HelperDeclareSpec {
  const lists: Signal[][] = [];
  return {
    lagging(this: unknown, step: string, { fn }: Handlebars.HelperOptions): string {
      const signals = signalsOf(fn(this));
      const name = `u_lag${lists.length}`;
      lists.push(signals);
      if (!lags(design.style)) return '';
      const comment = "  // These wait a clock, while the RAM's word is corrected.\n";
      return `${comment}${signals.map(declaration).join('')}\n${lagInstance(design, frame, name, step, signals)}\n`;
    },
    late(name: string): string {
      if (!lists.flat().some((signal) => signal.name === name))
        throw new Error(`${name} is in no {{#lagging}}`);
      return lags(design.style) ? lateName(name) : name;
    },
  };
}
