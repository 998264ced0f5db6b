// Spoiled input for the `pot` and `multispectral` cores.
import { expect } from 'vitest';
import { cubeBeats } from '../generators/pot/vectors.js';
import { decodeCube } from '../golden-model/multispectral/decoder.js';
import { startingRegion } from '../golden-model/pot/chip-training.js';
import { transformCube } from '../golden-model/pot/cube-transform.js';
import { resolveFormat } from '../golden-model/pot/parameters.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { receiveImage } from '../sim/ccsds122/segments.js';
import { simulate } from '../sim/dut.js';
import { sendCube, sendParameters } from '../sim/pot/cubes.js';
import { expectTransformed } from './cubes.js';

const cubeFor = ({ config: { bands, bitDepth, signed } }, width, height) =>
  terrainCube({ width, height, bands, bitDepth, signed });

/** For a `pot` core with external training: the flag is raised, and the starting values apply. */
export const checkWrongLoads = (core) =>
  simulate(core, async (dut) => {
    const [source, load, side] = [dut.source(), dut.source('s_axis_load'), dut.sink('m_axis_side')];
    const cube = cubeFor(core, 9, 3);
    const { means, rotations } = startingRegion(resolveFormat(cube, {}));
    const words = [...means, ...rotations.map(({ t }) => t)];
    dut.sink();
    for (const length of [words.length - 1, words.length + 1, 4 * words.length]) {
      await dut.reset();
      expect(await dut.get('status_load_error')).toBe(0n);
      load.send({ data: Array(length).fill(7) });
      sendCube(source, cube);
      expect((await side.receive()).values().slice(-words.length).map(Number)).toEqual(words);
      expect(await dut.get('status_load_error')).toBe(1n);
    }
    dut.set('status_clear', 1);
    await dut.clock.cycles(1);
    expect(await dut.get('status_load_error')).toBe(0n);
  });

/** For a `pot` core that takes pixels: a line that ends early is completed with its last sample, and raises the flag. */
export const checkShortLines = (core) =>
  simulate(core, async (dut) => {
    const [source, sink, side] = [dut.source(), dut.sink(), dut.sink('m_axis_side')];
    const { bands, training } = core.config;
    const load = training === 'external' && dut.source('s_axis_load');
    const [width, height, line] = [9, 3, 1];
    const length = width * bands;
    const placeOf = (sample) => ((sample % bands) * height + line) * width + Math.floor(sample / bands);
    for (const kept of [1, bands, 2 * bands + 1, length - 1]) {
      const cube = cubeFor(core, width, height);
      for (let i = kept; i < length; i++) cube.samples[placeOf(i)] = cube.samples[placeOf(kept - 1)];
      const beats = cubeBeats(cube, false);
      beats.last[line * length + kept - 1] = 1;
      const cut = (values) => [...values].toSpliced(line * length + kept, length - kept);

      await dut.reset();
      if (load) {
        const { regions, format } = transformCube(cube, core.config);
        sendParameters(load, regions[0], format);
        await load.drained();
      }
      source.send(
        { data: cut(beats.data), last: cut(beats.last), user: cut(beats.user) },
        { cfg_width: width, cfg_height: height },
      );
      await expectTransformed(cube, core.config, side, sink);
      expect(await dut.get('status_frame_error')).toBe(1n);
    }
  });

/** For a `multispectral` core: the cube still decodes, and spares the next. */
export const checkCutCube = (core) =>
  simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    const cube = cubeFor(core, 20, 30);
    await dut.reset();
    source.send(
      { data: [5, 6, 7, 8], last: [0, 0, 0, 0], user: [1, 0, 0, 0] },
      { cfg_width: 20, cfg_height: 30, cfg_blocks_per_segment: 16, cfg_seg_byte_limit: 0 },
    );
    sendCube(source, cube, { interleave: core.config.interleave });
    expect(decodeCube(await receiveImage(sink))).toMatchObject({ width: 20, height: 17 });
    expect(decodeCube(await receiveImage(sink))).toEqual(cube);
    expect(await dut.get('status_frame_error')).toBe(1n);
  });

/** A size that is out of range drops the cube, and raises the flag until it is cleared. */
export const checkBadSizes = (core) =>
  simulate(core, async (dut) => {
    const { maxWidth, maxBlocksPerSegment } = core.config;
    const coded = core.config.core === 'multispectral';
    const [source, sink] = [dut.source(), dut.sink()];
    await dut.reset();
    const good = {
      cfg_width: 25,
      cfg_height: 20,
      ...(coded && { cfg_blocks_per_segment: 16, cfg_seg_byte_limit: 0 }),
    };
    for (const bad of [
      ...[coded ? 16 : 0, maxWidth + 1, 2 ** 20 + 20].map((width) => ({ cfg_width: width })),
      ...(coded ? [9, 11, maxBlocksPerSegment + 1] : []).map((blocks) => ({
        cfg_blocks_per_segment: blocks,
      })),
    ]) {
      expect(await dut.get('status_config_error')).toBe(0n);
      source.send({ data: [1, 2, 3], user: [1, 0, 0] }, { ...good, ...bad });
      await dut.clock.cycles(200);
      const flags = [await dut.get('status_config_error'), await dut.get('status_frame_error')];
      expect([flags, sink.beats], JSON.stringify(bad)).toEqual([[1n, 0n], 0]);
      dut.set('status_clear', 1);
      await dut.clock.cycles(1);
      dut.set('status_clear', 0);
    }
  });
