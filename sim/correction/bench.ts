// What `verify` does for a core with `columnCorrection`.
import type { ImageCoreConfig } from '../../generators/ccsds122/config.js';
import { columnTable } from '../../generators/correction/keys.js';
import { TABLE_PORT, tableBeats } from '../../generators/correction/table.js';
import { correctColumns } from '../../golden-model/correction/columns.js';
import type { Image } from '../../golden-model/image.js';
import type { Bench } from '../bench.js';

/** Loads the table, and then runs a core's own bench, which sends the raw image and expects the corrected one. */
export function corrected(
  bench: (config: ImageCoreConfig, image: Image, sent: Image) => Bench,
): (config: ImageCoreConfig, image: Image) => Bench {
  return (config, raw) => {
    const table = columnTable(config);
    const own = bench(config, correctColumns(raw, table), raw);
    const beats = tableBeats(table, config.bitDepth);
    if (beats.data.length === 0) return own;
    return {
      async run(streams) {
        const load = streams.source(TABLE_PORT);
        load.send(beats);
        await load.drained();
        await own.run(streams);
      },
      result: () => own.result(),
    };
  };
}
