// The spectral transform alone.
import { roundUp } from '../../golden-model/bits.js';
import { headerWords, sideWords, WORD_BITS } from '../../golden-model/multispectral/container.js';
import { transformCube } from '../../golden-model/pot/cube-transform.js';
import { addFront } from '../ccsds122/front.js';
import { IMAGE_WAVES } from '../ccsds122/sheet.js';
import type { CoreGenerator } from '../core.js';
import { frameWaves, latency } from '../delivery/sheet.js';
import { addLineInput, lineInputClocks, lineInputPath } from '../interleave/line-input.js';
import { isExternal } from '../memory/keys.js';
import { addMemoryPaths } from '../memory/paths.js';
import { stream } from '../ports.js';
import { signExtend } from '../verilog.js';
import { type CubeCoreConfig, potRules } from './config.js';
import { addSpectral, loadPorts, spareLoadBits } from './spectral.js';
import { cubeBeats, cubeVectors, testCube, wordBeats } from './vectors.js';

/** A batch goes in and is then transformed, at 16 clocks a band each. */
const [BAND_CLOCKS, PIPELINE_CLOCKS] = [32, 20];

export function cubeSummary({ signed, bitDepth, bands, maxWidth }: CubeCoreConfig): string {
  return `${bands} ${signed ? 'signed' : 'unsigned'} ${bitDepth}-bit bands up to ${maxWidth} pixels wide`;
}

export const pot: CoreGenerator<CubeCoreConfig> = {
  build(design, config) {
    const front = addFront(design, config, { pads: false, minSide: 1 });
    const spectral = addSpectral(design, config, 'samples');
    const memory = isExternal(config) ? addMemoryPaths(design, config.axiBits, { input: config }) : null;
    const outLaneBits = roundUp(spectral.outBits, 8);
    const ports = [
      ...front.portGroups,
      ...loadPorts(spectral),
      stream('m_axis', {
        data: [outLaneBits, "sign-extended; a pixel's last principal comes first"],
        last: 'ends a line',
        user: 'with tlast, ends the cube',
      }),
      stream('m_axis_side', {
        data: [WORD_BITS, "a cube's header; then for each region its means, and each {negate, t}"],
        last: "ends a region's words",
      }),
    ];
    design.addTop('pot/top', ports, {
      summary: cubeSummary(config),
      front,
      spectral,
      master: memory?.master,
      lineInput: addLineInput(design, config, memory),
      mayStart: 'spectral_may_start',
      extendedOutput: signExtend('band_data', spectral.outBits, outLaneBits),
      spare: [...front.spare, ...spareLoadBits(spectral)],
    });
  },

  vectors(config) {
    const cube = testCube(config, 3, 2);
    const { cube: transformed, regions, format } = transformCube(cube, config);
    const [first, ...later] = regions.map((region) => sideWords(region, format).map(({ value }) => value));
    const { user, ...samples } = cubeBeats(transformed, true);
    const header = headerWords({ ...format, contents: 'samples', width: cube.width });
    return cubeVectors(config, cube, potRules.portValues(config, cube), {
      m_axis: { ...samples, user: user.map((marks) => marks >> 1) },
      m_axis_side: wordBeats([[...header, ...first], ...later]),
    });
  },

  sheet: (config) => ({
    latency: latency(
      BAND_CLOCKS * config.bands + PIPELINE_CLOCKS + lineInputClocks(config),
      'the first sample comes out about CLOCKS after the first went in',
    ),
    path: [['framer'], ...lineInputPath(config), ['loader'], ['engine'], ['unloader', 'parameters']],
    waves: [IMAGE_WAVES, frameWaves('m_axis', 'a transformed line')],
    bounds: [],
  }),
};
