// What `packetizer: true` changes in a core's design, testbench and datasheet.
import { OVERHEAD_BYTES, packetizedBytes } from '../../golden-model/packetizer.js';
import { type Beats, frameBeats } from '../beats.js';
import type { CoreGenerator, Vectors } from '../core.js';
import { frameWaves, type Sheet } from '../delivery/sheet.js';
import { render } from '../templates/render.js';
import { apidPortValue, outputFrames, type PacketizerConfig } from './keys.js';
import { packetizerStage } from './stage.js';

type Config = PacketizerConfig & { outputBits: number; packetBytes: number };

/** The testbench's APID has ones in both of its bytes. */
const TEST_APID = 0x5a3;

/** The inverse of `frameBeats`. */
function framesIn({ data, keep, last }: Beats): Uint8Array[] {
  const frames: number[][] = [[]];
  for (let beat = 0; beat < data.length; beat++) {
    for (let lane = 0; Number(keep![beat]) >> lane; lane++)
      frames.at(-1)!.push(Number(BigInt.asUintN(8, BigInt(data[beat]) >> BigInt(8 * lane))));
    if (last![beat]) frames.push([]);
  }
  return frames.slice(0, -1).map((bytes) => Uint8Array.from(bytes));
}

function packetVectors(plain: Vectors, hardware: Config): Vectors {
  const config = { ...hardware, streamApid: TEST_APID };
  const packets = [...outputFrames(framesIn(plain.streams.m_axis), config)];
  return {
    ...plain,
    settings: { ...plain.settings, ...apidPortValue(config) },
    streams: { ...plain.streams, m_axis: frameBeats(packets, config.outputBits, true) },
  };
}

function packetSheet(plain: Sheet, { packetBytes }: Config): Sheet {
  const pieceBytes = packetBytes - OVERHEAD_BYTES;
  const held = 'That is where it enters the packetizer, which holds each packet until its last byte is in.';
  const text = render('rtl-templates/packetizer/section.md.hbs', { packetBytes, pieceBytes });
  return {
    ...plain,
    latency: { ...plain.latency, text: `${plain.latency.text} ${held}` },
    path: [...plain.path, ['packetizer']],
    waves: plain.waves.map((waves) =>
      'm_axis_tlast' in waves.signals ? frameWaves('m_axis', 'a space packet') : waves,
    ),
    bounds: [
      { name: 'packet', bytes: packetBytes, about: 'A space packet, with its header and CRC' },
      ...plain.bounds.map(({ name, bytes, about }) => ({
        name,
        bytes: packetizedBytes(bytes, packetBytes),
        about: `${about}. The figure is for all of its packets together`,
      })),
    ],
    sections: [...(plain.sections ?? []), { title: 'Space packets', paragraphs: [text.trimEnd()] }],
  };
}

/** The same core, for which the key may be set. */
export function withPacketizer<C extends Config>(core: CoreGenerator<C>): CoreGenerator<C> {
  return {
    ...core,
    stages: (config) => [
      ...(config.packetizer ? [packetizerStage(config.outputBits, config.packetBytes)] : []),
      ...(core.stages?.(config) ?? []),
    ],
    vectors: (config) =>
      config.packetizer ? packetVectors(core.vectors(config), config) : core.vectors(config),
    sheet: (config) => (config.packetizer ? packetSheet(core.sheet(config), config) : core.sheet(config)),
  };
}
