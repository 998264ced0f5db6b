// What a core's datasheet says beyond what the design itself shows.

/** How long a core takes to its first output beat, with the default settings and no stalls. Tests hold it to simulation. */
export interface Latency {
  clocks: number;
  text: string;
}

/**
 * A timing diagram. Each signal has a word a clock: `0`, `1` or a value's label, `.` for the same value again,
 * `-` for no meaning, and `~` where clocks are left out.
 */
export interface Waves {
  caption: string;
  /** Default: `clk`. */
  clock?: string;
  signals: Record<string, string>;
}

/** The most that one frame of the output, up to a `tlast`, can hold. */
export interface OutputBound {
  name: string;
  bytes: number;
  about: string;
}

export interface Sheet {
  latency: Latency;
  /** The modules that the data passes through, by suffix. Those of one step work side by side. */
  path: string[][];
  waves: Waves[];
  /** None where the output's size follows from the input's. */
  bounds: OutputBound[];
  /** What options have to add. */
  sections?: { title: string; paragraphs: string[] }[];
}

/** `what` has the word CLOCKS for the figure. */
export function latency(clocks: number, what: string, more: string = ''): Latency {
  const figure = `${clocks} ${clocks === 1 ? 'clock' : 'clocks'}`;
  return { clocks, text: `With no stalls, ${what.replace('CLOCKS', figure)}. ${more}`.trim() };
}

export function fixedLatency(clocks: number): Latency {
  return latency(clocks, 'each beat comes out CLOCKS after it went in');
}

/** A frame on any stream, with one clock of waiting. */
export function frameWaves(prefix: string, frame: string): Waves {
  return {
    caption: `The start and the end of ${frame}. A beat stays as it is while it waits.`,
    signals: {
      [`${prefix}_tvalid`]: '0 1 1 1 1 ~ 1 1 0',
      [`${prefix}_tready`]: '1 1 0 1 1 ~ 1 1 1',
      [`${prefix}_tdata`]: '- b0 b1 . b2 ~ bm bn -',
      [`${prefix}_tlast`]: '0 0 0 0 0 ~ 0 1 0',
    },
  };
}
