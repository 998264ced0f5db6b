import type { Producer } from '../../formats/content.js';
import { readPackets, scanPackets } from '../../formats/packet-file.js';
import { frameVectors } from '../../formats/packet-stream.js';
import { checkPacketCount } from '../../formats/size-limit.js';
import { encodeCapture } from '../../formats/whole-capture.js';
import type { PacketConfig } from '../../generators/ccsds124/config.js';
import { ConcatenationEncoder, encodeVectors } from '../../golden-model/ccsds124/encoder.js';
import { settingsOf } from '../../golden-model/ccsds124/schedule.js';
import { countPackets, packetBytes, type Packets } from '../../golden-model/ccsds124/vectors.js';
import type { CoreCommands, Encoding, Opened } from '../core-commands.js';
import { restorePackets } from '../decode-packets.js';
import { inspectPackets } from '../inspect-capture.js';

/** For work that holds each packet on its own. */
function read({ file, config, warnings }: Opened<PacketConfig>): Packets {
  const packets = readPackets(file, config, (warning) => warnings.push(warning));
  checkPacketCount(countPackets(packets));
  return packets;
}

function encodeAll({ file, config, warnings }: Opened<PacketConfig>): Encoding {
  const shape = { packets: 0, bytes: 0, apids: 0 };
  const pieces: Producer = (write) => {
    const { warnings: found, ...totals } = encodeCapture(file, config, write);
    Object.assign(shape, totals);
    warnings.push(...found);
  };
  return { shape, pieces };
}

function encode(opened: Opened<PacketConfig>): Encoding {
  const { file, config, warnings } = opened;
  if (config.apid === 'all') return encodeAll(opened);
  if (config.framing !== 'none' || config.packetizer || config.perPacket) {
    const packets = read(opened);
    const vectors = encodeVectors(packets, config).map(({ bytes }) => bytes);
    return { shape: packets, pieces: [frameVectors(vectors, config)] };
  }
  const shape = { packetBits: 0, count: 0 };
  let encoder: ConcatenationEncoder | undefined;
  const pieces: Producer = (write) => {
    const found = scanPackets(file, config, ({ packetBits, bytes }) => {
      encoder ??= new ConcatenationEncoder(packetBits, config.initialMask, settingsOf(config, Infinity));
      write(encoder.add(bytes));
      Object.assign(shape, { packetBits, count: shape.count + bytes.length / packetBytes(packetBits) });
    });
    warnings.push(...found);
  };
  return { shape, pieces };
}

/** A building block's config encodes as the whole encoder's would. */
export const packetBlock: CoreCommands<PacketConfig> = {
  read,
  encode,
  decode: (file, source, config, options) =>
    restorePackets(file, source.read(0, source.length), config, options),
  inspect: (file, source, config, options) => inspectPackets(file, source, config.packetPrefixBytes, options),
};

export const packetEncoder: CoreCommands<PacketConfig> = {
  ...packetBlock,
  stream: (frames, config) => (config.packetizer ? frames : frameVectors([...frames], config)),
};
