// The core description that FuseSoC reads, in its CAPI2 format.
import { stringify } from 'yaml';
import type { GeneratedCore } from '../generate.js';
import { VERSION } from '../package-root.js';
import type { DeliveredFile } from './files.js';

export function fusesocCore(core: GeneratedCore, files: DeliveredFile[], vlnv: string): string {
  const paths = (kind: DeliveredFile['kind']): string[] =>
    files.filter((file) => file.kind === kind).map(({ path }) => path);
  const toplevel = core.wrapper ?? core.top;
  const verilog = 'verilogSource-2005';
  const description = {
    name: vlnv,
    description: `The ${core.config.core} core, written by ccsds-rtl ${VERSION}`,
    filesets: {
      rtl: { files: paths('rtl'), file_type: verilog },
      tb: {
        files: [
          ...paths('testbench'),
          ...paths('vectors').map((path) => ({ [path]: { file_type: 'user', copyto: path } })),
        ],
        file_type: verilog,
      },
      sdc: { files: paths('sdc'), file_type: 'SDC' },
      vivado: {
        files: [...paths('xdc'), ...paths('tcl').map((path) => ({ [path]: { file_type: 'tclSource' } }))],
        file_type: 'xdc',
      },
    },
    targets: {
      // A design that depends on the core gets this one, and brings its own clock.
      default: { filesets: ['rtl'], toplevel },
      sim: {
        filesets: ['rtl', 'tb'],
        toplevel: `${core.top}_tb`,
        flow: 'sim',
        flow_options: { tool: 'icarus', iverilog_options: ['-g2005'] },
      },
      lint: {
        filesets: ['rtl'],
        toplevel,
        flow: 'lint',
        flow_options: { tool: 'verilator', verilator_options: ['-Wall'] },
      },
      synth: {
        filesets: ['rtl'],
        toplevel,
        flow: 'generic',
        flow_options: { tool: 'yosys', arch: 'xilinx', output_format: 'json' },
      },
      // Out of context there are no pins, and so no bitstream.
      synth_vivado: { filesets: ['rtl', 'vivado'], toplevel, flow: 'vivado', flow_options: { pnr: 'none' } },
    },
  };
  // FuseSoC reads YAML 1.1, where a name such as `on` must be quoted.
  return `CAPI=2:\n${stringify(description, { version: '1.1', lineWidth: 0 })}`;
}
