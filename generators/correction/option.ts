// `columnCorrection`, as an option of a core that takes images.
import { GAIN_BITS, UNIT_GAIN } from '../../golden-model/correction/columns.js';
import { stripedImage } from '../../golden-model/correction/stripes.js';
import type { ImageCoreConfig } from '../ccsds122/config.js';
import { pixelVectors, testImage } from '../ccsds122/vectors.js';
import type { CoreGenerator, Vectors } from '../core.js';
import type { Sheet } from '../delivery/sheet.js';
import { CORRECTION_CLOCKS, correctionStage } from './stage.js';
import { TABLE_PORT, tableBeats } from './table.js';

/** Strong, so that every bit of an entry counts in the testbench. */
const TEST_STRIPES = { gain: 0.3, offset: 0.2 };

function correctedVectors(core: CoreGenerator<ImageCoreConfig>, config: ImageCoreConfig): Vectors {
  const image = testImage(config);
  const { table } = stripedImage(image, TEST_STRIPES);
  const vectors = core.vectors({ ...config, ...table });
  const inputs = {
    s_axis: pixelVectors(image, config.pixelsPerClock),
    [TABLE_PORT]: tableBeats(table, config.bitDepth),
  };
  return {
    ...vectors,
    summary: `a table for the columns and ${vectors.summary}`,
    streams: { ...vectors.streams, ...inputs },
    loadedFirst: TABLE_PORT,
  };
}

function correctedSheet(sheet: Sheet): Sheet {
  const paragraphs = [
    `Each pixel becomes (pixel - offset) x gain / ${UNIT_GAIN}, rounded and then clipped to the pixels' range. ` +
      `\`${TABLE_PORT}\` takes a beat for each column from the left, with the gain in the low ${GAIN_BITS} bits and the offset above.`,
    'An entry applies at once, so load the table between images. It stays until the next load or reset. ' +
      "Columns past its end are not changed, and nor is any before the first load. The input pauses until an image's first beat has reached the core.",
  ];
  return {
    ...sheet,
    latency: {
      clocks: sheet.latency.clocks + CORRECTION_CLOCKS,
      text: `${sheet.latency.text} The correction adds about ${CORRECTION_CLOCKS} clocks.`,
    },
    path: [['correction'], ...sheet.path],
    sections: [...(sheet.sections ?? []), { title: 'Column correction', paragraphs }],
  };
}

/** The same core, with the correction inside its other stages where the config asks for it. */
export function withColumnCorrection(core: CoreGenerator<ImageCoreConfig>): CoreGenerator<ImageCoreConfig> {
  return {
    ...core,
    stages: (config) => [
      ...(config.columnCorrection ? [correctionStage(config)] : []),
      ...(core.stages?.(config) ?? []),
    ],
    vectors: (config) => (config.columnCorrection ? correctedVectors(core, config) : core.vectors(config)),
    sheet: (config) => (config.columnCorrection ? correctedSheet(core.sheet(config)) : core.sheet(config)),
  };
}
