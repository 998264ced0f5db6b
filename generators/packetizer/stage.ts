// The stage that puts a core's output in space packets.
import {
  APID_BITS,
  CRC_BITS,
  CRC_BYTES,
  CRC_POLYNOMIAL,
  CRC_START,
  crcShift,
  HEADER_BYTES,
  OVERHEAD_BYTES,
  SEQUENCE_BITS,
} from '../../golden-model/packetizer.js';
import { addGearbox } from '../common/gearbox.js';
import { addFifo } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { inward, type Stage } from '../modules/shell.js';
import { byteStream, input } from '../ports.js';
import { bitsFor, concatenate, count, slice, zeroExtend } from '../verilog.js';
import { APID_PORT } from './keys.js';
import { ADMISSION } from './ports.js';

/** Beyond one packet, so that the core can write on while a header and a CRC go out. */
const SPARE_CHUNKS = 8;
/** Whole packets that may wait, which matters where they are short. */
const WAITING_PACKETS = 4;
/** Images or input packets that may be in the core at once. */
const ADMITTED_INPUTS = 8;
/** Of a waiting packet: the two sequence flags, and the mark of an image's end. */
const MARK_BITS = 3;
const LENGTH_BITS = 16;

interface Widths {
  beatBytes: number;
  beatBits: number;
  /** Of the number of bytes in a chunk. */
  countBits: number;
  /** The most of a frame that one packet holds. */
  pieceBytes: number;
  /** Of the number of bytes that a packet still has room for. */
  roomBits: number;
}

function widthsOf(beatBits: number, packetBytes: number): Widths {
  const [beatBytes, pieceBytes] = [beatBits / 8, packetBytes - OVERHEAD_BYTES];
  const countBits = bitsFor(beatBytes);
  return { beatBytes, beatBits, countBits, pieceBytes, roomBits: Math.max(countBits, bitsFor(pieceBytes)) };
}

/** A signal's bytes in the opposite order. */
function swapBytes(signal: string, bytes: number): string {
  return concatenate(count(bytes).map((i) => signal + slice(8 * (bytes - 1 - i), 8)));
}

/** Bit i of the dividend stands for x^i, so it counts in those bits of the remainder that x^i leaves. */
function addCrc(design: DesignBuilder, widths: Widths): void {
  const dividendBits = widths.beatBits + CRC_BITS;
  const powers = [1];
  while (powers.length < dividendBits) powers.push(crcShift(powers.at(-1)!));
  const taps = count(CRC_BITS).map((bit) => {
    const mask = powers.reduceRight((sum, power) => (sum << 1n) | BigInt((power >> bit) & 1), 0n);
    return { bit, mask: `${dividendBits}'h${mask.toString(16).padStart(dividendBits / 4, '0')}` };
  });
  const [polynomial, message] = [CRC_POLYNOMIAL.toString(16), swapBytes('data', widths.beatBytes)];
  design.addModule('packetizer/packet_crc', { ...widths, dividendBits, taps, polynomial, message });
}

function addCutter(design: DesignBuilder, widths: Widths): void {
  const { beatBytes, countBits, roomBits } = widths;
  design.addModule('packetizer/packet_cutter', {
    ...widths,
    lanes: count(beatBytes - 1).map((i) => ({ lane: beatBytes - 1 - i, bytes: beatBytes - i })),
    wideBytes: zeroExtend('bytes_q', countBits, roomBits),
  });
}

function addWriter(design: DesignBuilder, widths: Widths): void {
  const { beatBytes, beatBits, pieceBytes, roomBits } = widths;
  const headerSteps = count(Math.ceil(HEADER_BYTES / beatBytes)).map((step) => {
    const bytes = Math.min(beatBytes, HEADER_BYTES - step * beatBytes);
    return {
      step,
      bytes,
      data: zeroExtend(`header_bytes${slice(step * beatBits, 8 * bytes)}`, 8 * bytes, beatBits),
    };
  });
  const crcBytes = Math.min(beatBytes, CRC_BYTES);
  addCrc(design, widths);
  design.addModule('packetizer/packet_writer', {
    ...widths,
    apidBits: APID_BITS,
    sequenceBits: SEQUENCE_BITS,
    fullLength: pieceBytes + CRC_BYTES - 1,
    wideSpare: zeroExtend('packet_spare', roomBits, LENGTH_BITS),
    headerBytes: swapBytes('fields', HEADER_BYTES),
    stepBits: bitsFor(headerSteps.length - 1),
    headerSteps,
    lastHeaderStep: headerSteps.length - 1,
    crcStart: CRC_START.toString(16),
    crcBytes,
    lastCrcStep: CRC_BYTES / crcBytes - 1,
    crcChunk: zeroExtend(
      crcBytes > 1 ? swapBytes('crc_q', CRC_BYTES) : 'crc_q[15:8]',
      8 * crcBytes,
      beatBits,
    ),
  });
}

export function packetizerStage(outputBits: number, packetBytes: number): Stage {
  return (design, inside) => {
    const widths = widthsOf(outputBits, packetBytes);
    const { beatBytes, countBits, pieceBytes, roomBits } = widths;
    const fromCore = inside.filter(({ name }) => name.startsWith('m_axis_'));
    const endMark = fromCore.find(({ name }) => name === 'm_axis_tuser');
    addCutter(design, widths);
    addWriter(design, widths);
    // A piece that starts and ends inside a beat has one chunk more.
    const pieceChunks = Math.ceil(pieceBytes / beatBytes) + 1;
    const aligns = beatBytes > 1;
    if (aligns) addGearbox(design, outputBits, outputBits, 'packet_aligner');
    else design.addModule('common/skid', {});
    const sampled = `the packets' APID; sampled with the first beat of ${endMark ? 'an image' : 'an input packet'}`;
    const ports = [
      { ports: [input(APID_PORT, APID_BITS, sampled)] },
      inward([...ADMISSION.ports, ...fromCore]),
      byteStream(outputBits, { last: 'ends a space packet', user: endMark?.meaning }),
    ];
    const context = {
      ...widths,
      packetBytes,
      apidBits: APID_BITS,
      marksEnd: endMark !== undefined,
      aligns,
      apids: addFifo(design, 'APIDs of the inputs in the core', APID_BITS, ADMITTED_INPUTS),
      chunks: addFifo(design, "a packet's data", 1 + countBits + outputBits, pieceChunks + SPARE_CHUNKS),
      packets: addFifo(
        design,
        'headers of waiting packets',
        APID_BITS + MARK_BITS + roomBits,
        WAITING_PACKETS,
      ),
    };
    return design.addStage('packetizer/packetizer', ports, context, 'packetizer');
  };
}
