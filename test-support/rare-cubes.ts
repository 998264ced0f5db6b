// Cubes that are made to reach what random ones do not.
import { expect } from 'vitest';
import { firstWhere } from '../golden-model/bisection.js';
import { encodeCube } from '../golden-model/multispectral/encoder.js';
import { transformCube } from '../golden-model/pot/cube-transform.js';
import { seededRandom } from '../golden-model/random.js';
import { paintCube } from '../golden-model/synthetic-cubes.js';
import { receiveImage } from '../sim/ccsds122/segments.js';
import { simulate } from '../sim/dut.js';
import { sendCube } from '../sim/pot/cubes.js';
import { verify } from '../sim/verify.js';
import { hex } from './sequences.js';

function cubeOf({ bands, bitDepth }, width: number, height: number, sample) {
  const cube = paintCube({ width, height, bands, bitDepth, signed: false }, () => 0);
  const samples = cube.samples.map((_, i) =>
    sample(i % width, Math.floor(i / width) % height, Math.floor(i / width / height)),
  );
  return { ...cube, samples };
}

/** One pixel stands out of a flat cube, by each power of two. It lies where it gives only an HH coefficient of level 1, in a line that is not trained on. */
export function checkSpecks(core) {
  const { bitDepth, regionLines } = core.config;
  const [middle, line] = [2 ** (bitDepth - 1), regionLines - 1 + (regionLines % 2) * regionLines];
  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    await dut.reset();
    for (let bit = 0; bit < bitDepth - 1; bit++) {
      const speck = (x, y, band) => middle + (x === 27 && y === line && band === 0 ? 2 ** bit : 0);
      const cube = cubeOf(core.config, 32, 32, speck);
      sendCube(source, cube, { blocksPerSegment: 16 });
      expect(hex(await receiveImage(sink)), `a speck of ${2 ** bit}`).toBe(
        hex(encodeCube(cube, { ...core.config, blocksPerSegment: 16 })),
      );
    }
  });
}

/**
 * For regions of one line and 16 bands of 16 bits in the original variant, whose gain takes steps past the clamp at 2^17. One half of the bands steps up, far past it,
 * and the other down, by each amount around it. If both are clamped the statistics are exactly zero and t stays, so an error of one shows.
 */
export async function checkClampedSteps({ config }) {
  const half = config.bands / 2;
  const stepping = (total) =>
    cubeOf(config, 16, 2, (x, _y, band) =>
      band < half ? (x < 4 ? 0 : 65535) : x < 8 ? Math.floor((total + band - half) / half) : 0,
    );
  function isClamped(total) {
    const [first, second] = transformCube(stepping(total), config).regions;
    return second.rotations.at(-1).t === first.rotations.at(-1).t;
  }
  const total = firstWhere(65535 * half, isClamped);
  expect([isClamped(total - 1), isClamped(total)]).toEqual([false, true]);
  for (let extra = -4; extra <= 12; extra++)
    expect((await verify(config, stepping(total + extra))).mismatch).toBeNull();
}

/** Short cubes of noise into an output that is hardly ever ready, so that the lines that the filter makes up at a cube's end have to wait. */
export function checkBackedUpEnds(core) {
  const { config } = core;
  const random = seededRandom(1);
  const cubes = [17, 18, 19, 20, 21, 22, 23, 24, 25, 33, 41].map((height) =>
    paintCube({ ...config, width: config.maxWidth, height }, random),
  );
  const settings = { blocksPerSegment: config.maxBlocksPerSegment };
  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink('m_axis', { stall: 0.95 })];
    await dut.reset();
    for (const cube of cubes) sendCube(source, cube, settings);
    for (const cube of cubes)
      expect(hex(await receiveImage(sink)), `${cube.height} lines`).toBe(
        hex(encodeCube(cube, { ...config, ...settings })),
      );
  });
}
