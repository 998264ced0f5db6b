import type { PacketCoreConfig } from '../../generators/ccsds124/config.js';
import { MASK_LANES, maskFrames } from '../../generators/pocket-mask/frames.js';
import { encodeVectors } from '../../golden-model/ccsds124/encoder.js';
import { type PacketSettings, settingsOf } from '../../golden-model/ccsds124/schedule.js';
import { countPackets, type Packets, splitPackets } from '../../golden-model/ccsds124/vectors.js';
import { InputError } from '../../golden-model/errors.js';
import type { Bench } from '../bench.js';
import { type CoreBench, IDLE_CLOCKS } from '../core-bench.js';
import { type Expectation, FrameChecker } from '../frame-checker.js';
import { asOutput } from '../packets.js';
import { sendPacket } from './packets.js';

function bench(packets: Uint8Array[], settings: (t: number) => PacketSettings, checker: FrameChecker): Bench {
  return {
    run({ source, sink }) {
      const input = source('s_axis');
      packets.forEach((packet, t) => sendPacket(input, packet, settings(t)));
      return checker.receive(sink('m_axis'));
    },
    result: () => checker.result(),
  };
}

export function ccsds124Bench(config: PacketCoreConfig, input: Packets): Bench {
  const vectors = encodeVectors(input, config);
  const expected: Expectation = {
    noun: 'vector',
    frames: vectors,
    marksEnd: false,
    locate(packet, bit) {
      const { qStart, uStart, bits } = vectors[packet];
      const part =
        bit < qStart
          ? 'h_t (mask changes)'
          : bit < uStart
            ? 'q_t (mask)'
            : bit < bits
              ? 'u_t (data)'
              : 'padding';
      return { part, place: { packet } };
    },
  };
  const checker = new FrameChecker(asOutput(config, expected));
  return bench(splitPackets(input), settingsOf(config, vectors.length), checker);
}

/** The output is each packet's beats: a word each of M_t, B_t, D_t and X_t in turn. */
export function pocketMaskBench(config: PacketCoreConfig, input: Packets): Bench {
  const packets = splitPackets(input);
  const settings = settingsOf(config, packets.length);
  const frames = maskFrames(config, packets, settings).map((bytes) => ({ bytes }));
  const checker = new FrameChecker({
    noun: 'packet',
    frames,
    marksEnd: false,
    locate: (packet, bit) => ({
      part: MASK_LANES[Math.floor(bit / config.inputBits) % MASK_LANES.length][0],
      place: { packet },
    }),
  });
  return bench(packets, settings, checker);
}

export function onPackets(
  make: (config: PacketCoreConfig, input: Packets) => Bench,
): CoreBench<PacketCoreConfig, Packets> {
  return {
    takes: 'packets',
    accepts: (data) => data !== undefined && 'packetBits' in data,
    prepare(config, packets) {
      if (config.axiLite && config.perPacket)
        throw new InputError(
          'perPacket changes the settings with each packet, so verify it with axiLite false',
        );
      const { packetBits } = config;
      return {
        bench: make(config, packets),
        samples: countPackets(packets) * packetBits,
        idleLimit: IDLE_CLOCKS + packetBits,
        remembers: true,
      };
    },
  };
}
