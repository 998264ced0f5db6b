// The coder alone with `redundancy: parity`, whose four inputs must find each other again after a recovery.
import { expect, test } from 'vitest';
import { codingParameters } from '../../generators/ccsds122/config.js';
import { coderPortValues } from '../../generators/ccsds122/settings.js';
import { subbandBeats } from '../../generators/ccsds122/subband-beats.js';
import { generate } from '../../generators/generate.js';
import { forwardDwt } from '../../golden-model/ccsds122/dwt.js';
import { encodeSegments } from '../../golden-model/ccsds122/encoder.js';
import { seededRandom } from '../../golden-model/random.js';
import { planetImage } from '../../golden-model/synthetic-images.js';
import { simulate } from '../dut.js';
import { flipFlopsOf, registerNames } from '../register-upsets.js';
import { receiveImage } from './segments.js';

const core = generate({ core: 'bpe', bitDepth: 4, maxWidth: 64, redundancy: 'parity' });
const SIZES = [
  [17, 60],
  [64, 17],
  [41, 33],
  [24, 24],
  [57, 20],
  [20, 41],
];
const images = SIZES.map(([width, height]) => planetImage({ width, height, bitDepth: 4, signed: false }));
const coded = images.map((image) =>
  Buffer.concat(encodeSegments(image, codingParameters(core.config, image)).map(({ bytes }) => bytes)),
);
const STREAMS = ['l1', 'l2', 'l3', 'dc'].map((name) => `s_axis_${name}`);
const CLOCKS_TO_RECOVER = 4;

/** Queues all images. Returns a function that gives how many of them some stream has begun. */
function sendImages(sources) {
  const queued = sources.map(({ beats }) => beats);
  const starts = images.map((image) => {
    const start = [...queued];
    const coefficients = forwardDwt(image, core.config);
    const settings = coderPortValues(image, codingParameters(core.config, image));
    subbandBeats(core.config, coefficients).forEach((stream, i) => {
      const { data, last, user } = stream.beats(coefficients, image);
      if (stream.name === 'dc') sources[i].send({ data, user }, settings);
      else sources[i].send({ data, last });
      queued[i] += data.length;
    });
    return start;
  });
  return () => starts.filter((start) => sources.some(({ beats }, i) => beats > start[i])).length;
}

/** All output, up to the end of the last image. */
async function receiveAll(sink) {
  let output = Buffer.alloc(0);
  while (!output.includes(coded.at(-1))) output = Buffer.concat([output, await receiveImage(sink)]);
  return output;
}

test.each(STREAMS)('with %s far behind, every image that no stream had begun is coded whole', (slow) =>
  simulate(
    core,
    async (dut) => {
      const random = seededRandom(STREAMS.indexOf(slow) + 1);
      const sources = STREAMS.map((prefix) => dut.source(prefix, { stall: prefix === slow ? 0.9 : 0.1 }));
      const sink = dut.sink('m_axis', { stall: 0.2 });
      await dut.reset();
      const twins = (await flipFlopsOf(dut)).filter(({ register }) => register.endsWith('u_pair.b_q'));
      const whole = Buffer.concat(coded);

      for (let run = 0; run < 8; run++) {
        const begun = sendImages(sources);
        // Every other run has a second upset, while the rows of the first are still being dropped.
        for (const wait of [1 + Math.floor(random() * 2000), ...(run % 2 ? [10] : [])]) {
          await dut.clock.cycles(wait);
          const { register, bit } = twins[Math.floor(random() * twins.length)];
          await dut.flip(register, 1n << BigInt(bit));
        }
        await dut.clock.cycles(CLOCKS_TO_RECOVER);
        const spared = Buffer.concat(coded.slice(begun()));
        const output = await receiveAll(sink);

        expect(spared.length).toBeGreaterThan(0);
        expect(output.subarray(-spared.length).equals(spared), `run ${run}`).toBe(true);
        // Before them comes only what was right so far, less the zero byte that may close it.
        const early = output.subarray(0, Math.max(0, output.length - spared.length - 1));
        expect(early.equals(whole.subarray(0, early.length)), `run ${run}`).toBe(true);
      }
      expect(await dut.get('status_parity_error')).toBe(1n);
    },
    { inside: registerNames(core), quickBuild: true },
  ),
);
