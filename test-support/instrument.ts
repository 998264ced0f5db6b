// Stands between the benches and the simulator, so that they run unchanged on a design with counters or mutants in it.
import { TimeoutError } from '../sim/errors.js';
import { UPSET_SIGNALS } from '../sim/upsets.js';

/** No bench needs so many. A mutant may write for ever. */
const MOST_CLOCKS = 5_000_000;

/** Stops the simulation if a core breaks what it promises of its RAM. The first clock, before the reset acts, is let off, as is a run with upsets. */
const RAM_MONITOR = `// verilator coverage_off
  integer address;
  reg watching = 1'b0, upsets;
  initial upsets = $test$plusargs("upsets");
  reg written [0:DEPTH-1];
  initial for (address = 0; address < DEPTH; address = address + 1) written[address] = 1'b0;
  always @(posedge clk) begin
    watching <= !upsets;
    if (watching && wr_en) written[wr_addr] <= 1'b1;
    if (watching && rd_en && !written[rd_addr]) $fatal(1, "%m: a word was read before it was written");
    if (watching && rd_en && wr_en && rd_addr == wr_addr) $fatal(1, "%m: a word was read as it was written");
  end
endmodule`;

/** A failed assertion is no line to cover. */
const uncounted = (text) =>
  text.replace(
    /^(`ifdef .*)([^]*?)^`endif/gm,
    '$1 /* verilator coverage_off */$2/* verilator coverage_on */ `endif',
  );

const monitored = (files) =>
  new Map(
    [...files].map(([name, text]) => [
      name,
      name.endsWith('_ram.v') ? text.replace(/^endmodule/m, () => RAM_MONITOR) : uncounted(text),
    ]),
  );

export const instrument = {
  /** In place of the design's own. */
  files: undefined,
  /** More options for each simulation. */
  options: () => ({}),
};

/** Makes the mock of `sim/dut.js` from the real module. All benches of a core then share one build. */
export function instrumented(real) {
  function simulate({ top, files }, bench, options = {}) {
    let clock;
    const onProgress = () => {
      if (clock.cycle > MOST_CLOCKS) throw new TimeoutError('the bench does not end');
    };
    const { plusargs = [], ...more } = instrument.options();
    return real.simulate(
      { top, files: monitored(instrument.files ?? files) },
      (dut) => {
        ({ clock } = dut);
        return bench(dut);
      },
      {
        ...options,
        ...more,
        inside: UPSET_SIGNALS,
        quickBuild: false,
        onProgress,
        plusargs: [...plusargs, ...(options.plusargs ?? []), ...(options.inside ? ['upsets'] : [])],
      },
    );
  }
  return { ...real, simulate };
}
