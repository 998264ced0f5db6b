// Hands the reference encoders the same inputs that the fast model takes.
import { runsOf } from '../golden-model/reference/bits.js';
import { encodeImage } from '../golden-model/reference/ccsds122/encoder.js';
import { encodePackets } from '../golden-model/reference/ccsds124.js';

export const LOSSLESS = {
  segByteLimit: 0,
  dcStop: false,
  bitPlaneStop: 0,
  stageStop: 4,
  useFill: false,
  optDcSelect: true,
  optAcSelect: true,
  dwt: 'integer',
  customWeights: null,
  codeWordBits: 8,
  transpose: false,
  headerParts: 'first',
};

export const rowsOf = ({ width, pixels }) => runsOf(width, [...pixels]);

export const referenceImageStream = (image, { changes, ...parameters }) =>
  encodeImage({ ...image, rows: rowsOf(image) }, { ...LOSSLESS, ...parameters }, changes);

const bitsOf = (bytes, length) =>
  Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0'))
    .join('')
    .slice(0, length);

/** R and the three flags. A flag is set at each multiple of its period after the first R + 1 packets. */
function flagsAt(t, { perPacket, robustness, newMaskPeriod, sendMaskPeriod, uncompressedPeriod }) {
  const due = (period) => t > robustness && period > 0 && t % period === 0;
  const [R, ...flags] = perPacket?.[t] ?? [
    robustness,
    ...[newMaskPeriod, sendMaskPeriod, uncompressedPeriod].map(due),
  ];
  const [p, f, r] = flags.map(Boolean);
  return { R, p, f, r };
}

export function referencePacketStream({ packetBits, bytes }, { initialMask, ...schedule }) {
  const packets = runsOf(Math.ceil(packetBits / 8), bytes);
  return encodePackets(
    packets.map((packet, t) => ({ I: bitsOf(packet, packetBits), ...flagsAt(t, schedule) })),
    initialMask ? bitsOf(Buffer.from(initialMask, 'hex'), packetBits) : '0'.repeat(packetBits),
  );
}

export const bandsOf = ({ width, height, samples }) => runsOf(width * height, [...samples]);
