// The whole packet encoder.
import { maxOutputBits } from '../../golden-model/ccsds124/codes.js';
import { encodeVectors, MAX_EFFECTIVE_ROBUSTNESS } from '../../golden-model/ccsds124/encoder.js';
import { FLAGS } from '../../golden-model/ccsds124/schedule.js';
import { frameBeats } from '../beats.js';
import { addExtractor } from '../common/extractor.js';
import { addGearbox } from '../common/gearbox.js';
import { addBitBuffer, addRam } from '../common/storage.js';
import { lowestOneFunction } from '../common/tables.js';
import type { CoreGenerator } from '../core.js';
import { frameWaves, latency } from '../delivery/sheet.js';
import type { DesignBuilder } from '../design-builder.js';
import { byteStream } from '../ports.js';
import { bitsFor, slice } from '../verilog.js';
import type { PacketCoreConfig } from './config.js';
import { addCounter, COUNTER_LATENCY } from './counter.js';
import { addFront } from './front.js';
import { packetVectors, SCHEDULE } from './vectors.js';
import { wordLayout } from './words.js';

/** Beyond a walk in and a walk out. */
const PIPELINE_CLOCKS = 19;

function build(design: DesignBuilder, config: PacketCoreConfig): void {
  const front = addFront(design, config, FLAGS);
  const layout = wordLayout(config);
  const { wordBits, bankedDepth } = layout;
  const lowestChange = lowestOneFunction(
    'lowest_change',
    'The place of the lowest one.',
    MAX_EFFECTIVE_ROBUSTNESS + 1,
    (bit) => bit,
  );
  design.addModule('ccsds124/summary', { ...layout, lowestChange });
  design.addModule('ccsds124/walker', {
    ...layout,
    vectors: addRam(design, 'input, mask and X_t to be coded', 3 * wordBits, bankedDepth),
  });

  // A chunk holds a word's bits, or a counter code of up to 29.
  const width = wordBits > 32 ? 64 : 32;
  const latency = addExtractor(design, 'k_t, flags and data', {
    bits: wordBits,
    outBits: width,
    leastLatency: COUNTER_LATENCY,
  });
  addCounter(design, layout, width, latency);
  const buffer = addBitBuffer(design, 'output words', { width, capacity: 7, latency });
  const byteCountBits = bitsFor(width / 8);
  const output = byteStream(config.outputBits, {
    last: 'ends an output vector, which is padded with zeros to a whole byte',
  });
  design.addTop('ccsds124/top', [...front.portGroups, output], {
    ...front,
    buffer,
    outputBytes: config.outputBits / 8,
    gearbox: addGearbox(design, width, config.outputBits),
    beatBytes: Array.from({ length: width / 8 }, (_, i) => slice(8 * i, 8)),
    byteCountBits,
    byteCountHigh: byteCountBits - 1,
    wholeBytes: slice(3, byteCountBits),
  });
}

export const ccsds124: CoreGenerator<PacketCoreConfig> = {
  build,

  vectors: (config) =>
    packetVectors(config, (input) =>
      frameBeats(
        encodeVectors(input, { ...config, ...SCHEDULE }).map(({ bytes }) => bytes),
        config.outputBits,
      ),
    ),

  sheet: (config) => ({
    latency: latency(
      2 * wordLayout(config).words + PIPELINE_CLOCKS,
      "the first packet's output starts about CLOCKS after its first beat",
      'Later packets vary with their changes.',
    ),
    path: [['mask'], ['summary'], ['walker'], ['counter', 'extractor'], ['bit_buffer']],
    waves: [frameWaves('s_axis', 'a packet'), frameWaves('m_axis', 'an output vector')],
    bounds: [
      {
        name: 'vector',
        bytes: Math.ceil(maxOutputBits(config.packetBits) / 8),
        about: 'An output vector with every other bit changed, the whole mask and the whole packet',
      },
    ],
  }),
};
