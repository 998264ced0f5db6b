// The transform as a whole, with its side information.
import {
  type Contents,
  headerWords,
  sideWords,
  WORD_BITS,
} from '../../golden-model/multispectral/container.js';
import { startingRegion } from '../../golden-model/pot/chip-training.js';
import { columnBits } from '../ccsds122/front.js';
import { addFifo, addRam } from '../common/storage.js';
import { rom } from '../common/tables.js';
import type { DesignBuilder } from '../design-builder.js';
import { isExternal } from '../memory/keys.js';
import { output, type PortGroup, stream } from '../ports.js';
import { slice, zeroExtend } from '../verilog.js';
import type { CubeCoreConfig } from './config.js';
import { addEngine, addLoader, addUnloader } from './engine.js';
import { addSchedule, slotFields } from './schedule.js';
import { entriesFor, type Sizes, sizesOf } from './sizes.js';
import { addTraining } from './training.js';

const WIDTH_BITS = 21;

function addParameters(design: DesignBuilder, sizes: Sizes, contents: Contents): void {
  const { bitDepth, tBits, wordBits, parameterBits, trains } = sizes;
  const header = headerWords({ ...sizes, contents, width: 0 });
  const starting = sideWords(startingRegion({ ...sizes, bands: 2 }), sizes);
  design.addModule('pot/parameters', {
    ...sizes,
    header: rom(
      {
        name: 'header_word',
        comment: "The stream's header, up to the width.",
        keyBits: 4,
        valueBits: WORD_BITS,
      },
      (index) =>
        index < header.length - 2
          ? `${WORD_BITS}'h${header[index].toString(16).padStart(4, '0')}`
          : undefined,
    ),
    widthWord: header.length - 2,
    lastHeaderWord: header.length - 1,
    startingMean: starting[0].value,
    startingRotation: starting[2].value,
    meanWord: zeroExtend(`fetched${slice(0, bitDepth)}`, bitDepth, WORD_BITS),
    rotationWord: zeroExtend(`fetched${slice(0, tBits + 1)}`, tBits + 1, WORD_BITS),
    store: addRam(
      design,
      'means and t',
      wordBits,
      (trains ? 2 : 1) * entriesFor(sizes.words + 1, parameterBits),
      'lasting',
    ),
    widths: addFifo(design, 'widths of cubes', WIDTH_BITS, 2),
    words: addFifo(design, 'side information', WORD_BITS + 3, 3, 1),
  });
}

/** Adds the transform, and returns the context of the `spectral_front` partial. */
export function addSpectral(
  design: DesignBuilder,
  config: CubeCoreConfig,
  contents: Contents,
): Sizes & { cubeWidth: string } {
  const sizes = sizesOf(config);
  addLoader(design, sizes);
  addSchedule(design, sizes, config.table);
  addEngine(design, sizes);
  addUnloader(design, sizes, contents === 'segments' && !isExternal(config) ? config.maxWidth : undefined);
  addParameters(design, sizes, contents);
  if (!sizes.trains) design.addModule('pot/load_port', sizes);
  const fields = slotFields(sizes);
  design.addModule('pot/spectral', {
    ...sizes,
    training: sizes.trains && addTraining(design, sizes, config.maxWidth),
    slotFields: fields,
    engineFields: fields.filter(({ users }) => users.includes('engine')),
    statisticsFields: fields.filter(({ users }) => users.includes('statistics')),
  });
  // The framer's width wraps to zero at its largest.
  const bits = columnBits(config.maxWidth);
  return { ...sizes, cubeWidth: zeroExtend('{~|width, width}', bits + 1, WIDTH_BITS) };
}

export function loadPorts({ trains }: Sizes): PortGroup[] {
  if (trains) return [];
  const load = stream('s_axis_load', {
    data: [WORD_BITS, 'means and t, as the side information has them'],
    last: 'ends a set',
  });
  const flag = output('status_load_error', 1, 'a set had the wrong length, so the starting values apply');
  return [
    {
      ...load,
      comment: 'A set stays in force until the next.',
      ports: [...load.ports, { ...flag, isRegister: true }],
    },
  ];
}

/** The bits of the load port that no word uses. */
export function spareLoadBits({ trains, wordBits }: Sizes): string[] {
  return trains || wordBits === WORD_BITS
    ? []
    : [`s_axis_load_tdata${slice(wordBits, WORD_BITS - wordBits)}`];
}
