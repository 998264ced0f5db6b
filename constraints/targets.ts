// What each FPGA family is synthesized with, and what its cells count as.

export interface Resources {
  /** Those used as shift registers or RAM included. */
  luts: number;
  flipFlops: number;
  dsps: number;
  ramBlocks: number;
}

/** The first pattern that matches a cell's type says what it takes. Carry chains and wide multiplexers take nothing. */
type CellRule = [type: RegExp, cost: Partial<Resources>, memory?: 'block RAM' | 'distributed RAM'];

export interface FpgaTarget {
  family: string;
  /** The Yosys command, less `-top`. It flattens the design, and adds no pads. */
  synthesis: string;
  /** What the counts are counts of. */
  units: string;
  ramBlockKibit: number;
  cells: CellRule[];
}

const XILINX_CELLS: CellRule[] = [
  [/^(LUT\d|INV|SRL)/, { luts: 1 }],
  [/^FD/, { flipFlops: 1 }],
  [/^DSP48/, { dsps: 1 }],
  [/^RAMB36/, { ramBlocks: 1 }, 'block RAM'],
  [/^RAMB18/, { ramBlocks: 0.5 }, 'block RAM'],
  [/^RAM(32M16|64M8|32X16DR8|64X8SW|256X1D|512X1S)/, { luts: 8 }, 'distributed RAM'],
  [/^RAM(32M|64M|128X1D|256X1S)/, { luts: 4 }, 'distributed RAM'],
  [/^RAM(32X1D|64X1D|128X1S)/, { luts: 2 }, 'distributed RAM'],
  [/^RAM(32|64)X1S/, { luts: 1 }, 'distributed RAM'],
];
const XILINX_UNITS = 'LUTs have six inputs. A RAM block has 36 Kibit, and one of 18 Kibit counts as half.';

export const FPGA_TARGETS = {
  xc7: {
    family: 'AMD 7 series',
    synthesis: 'synth_xilinx -family xc7 -flatten -noiopad -noclkbuf',
    ramBlockKibit: 36,
    units: XILINX_UNITS,
    cells: XILINX_CELLS,
  },
  xcu: {
    family: 'AMD Kintex UltraScale',
    synthesis: 'synth_xilinx -family xcu -flatten -noiopad -noclkbuf',
    ramBlockKibit: 36,
    units: XILINX_UNITS,
    cells: XILINX_CELLS,
  },
  polarfire: {
    family: 'Microchip PolarFire',
    synthesis: 'synth_microchip -family polarfire -noiopad -noclkbuf',
    ramBlockKibit: 20,
    units:
      'LUTs have four inputs. A RAM block is an LSRAM. LUTs and flip-flops include the interface logic: ' +
      '36 of each for an LSRAM or a math block, and 12 for a uSRAM.',
    cells: [
      [/^(CFG\d|ARI1|INV|MX4|XOR8)/, { luts: 1 }],
      [/^SLE/, { flipFlops: 1 }],
      [/^MACC/, { dsps: 1, luts: 36, flipFlops: 36 }],
      [/^RAM1K20/, { ramBlocks: 1, luts: 36, flipFlops: 36 }, 'block RAM'],
      [/^RAM64x12/, { luts: 12, flipFlops: 12 }, 'distributed RAM'],
    ],
  },
  nanoxplore: {
    family: 'NanoXplore NG-ULTRA',
    synthesis: 'synth_nanoxplore -family ultra -noiopad',
    ramBlockKibit: 48,
    units:
      'LUTs have four inputs, and a carry cell counts as four. A RAM block has 48 Kibit. ' +
      'Yosys infers no DSP for this family, so multipliers are in the LUTs.',
    cells: [
      [/^NX_LUT/, { luts: 1 }],
      [/^NX_CY/, { luts: 4 }],
      [/^NX_DFF/, { flipFlops: 1 }],
      [/^NX_DSP/, { dsps: 1 }],
      [/^NX_RAM/, { ramBlocks: 1 }, 'block RAM'],
      [/^NX_X?RFB/, {}, 'distributed RAM'],
    ],
  },
  ecp5: {
    family: 'Lattice ECP5',
    synthesis: 'synth_ecp5',
    ramBlockKibit: 18,
    units: 'LUTs have four inputs. A RAM block has 18 Kibit, and a DSP is an 18 x 18 multiplier.',
    cells: [
      [/^LUT4/, { luts: 1 }],
      [/^CCU2C/, { luts: 2 }],
      [/^TRELLIS_FF/, { flipFlops: 1 }],
      [/^MULT18X18D/, { dsps: 1 }],
      [/^P?DPW?16KD/, { ramBlocks: 1 }, 'block RAM'],
      [/^TRELLIS_DPR16X4/, { luts: 6 }, 'distributed RAM'],
    ],
  },
  ice40: {
    family: 'Lattice iCE40 HX',
    synthesis: 'synth_ice40',
    ramBlockKibit: 4,
    units: 'LUTs have four inputs. A RAM block has 4 Kibit. The family has no DSP.',
    cells: [
      [/^SB_LUT4/, { luts: 1 }],
      [/^SB_DFF/, { flipFlops: 1 }],
      [/^SB_RAM40/, { ramBlocks: 1 }, 'block RAM'],
    ],
  },
} satisfies Record<string, FpgaTarget>;

export type TargetName = keyof typeof FPGA_TARGETS | 'asic';
export const TARGET_NAMES = [...Object.keys(FPGA_TARGETS), 'asic'] as TargetName[];

/** Where Debian's qflow-tech-osu018 puts the OSU 0.18 um cells. */
export const DEFAULT_LIBERTY = '/usr/share/qflow/tech/osu018/osu018_stdcells.lib';
