// What a capture holds, APID by APID.
import type { ByteSource } from '../golden-model/byte-source.js';
import { type CaptureFault, CaptureWalker } from './capture.js';
import { crc16 } from './segment-packets.js';
import { apidAt, countsBetween, hasSecondaryHeader, IDLE_APID, sequenceCountAt } from './space-packets.js';

const PIECE_BYTES = 2 ** 20;
/** Of each APID. A few suffice to tell whether it has CRCs. */
const PACKETS_CHECKED = 8;

export interface ApidSurvey {
  apid: number;
  packets: number;
  /** Of a whole packet. */
  minBytes: number;
  maxBytes: number;
  /** The jumps of the sequence count, and the counts that they pass over. */
  gaps: number;
  missing: number;
  /** Packets with the count of the one before. */
  repeats: number;
  secondaryHeader: boolean;
  /** Its packets end with a CRC-16, by the first few. */
  crc: boolean;
}

export interface CaptureSurvey {
  packets: number;
  syncMarkers: boolean;
  fillBytes: number;
  apids: ApidSurvey[];
  fault?: CaptureFault;
}

export function surveyCapture(source: ByteSource, prefixBytes: number = 0): CaptureSurvey {
  const surveys = new Map<number, ApidSurvey>();
  const lastCounts = new Map<number, number>();
  const walker = new CaptureWalker(prefixBytes, (bytes, start, length) => {
    const [apid, count] = [apidAt(bytes, start), sequenceCountAt(bytes, start)];
    const survey = surveys.get(apid) ?? {
      apid,
      packets: 0,
      minBytes: length,
      maxBytes: length,
      gaps: 0,
      missing: 0,
      repeats: 0,
      secondaryHeader: false,
      crc: false,
    };
    surveys.set(apid, survey);
    survey.minBytes = Math.min(survey.minBytes, length);
    survey.maxBytes = Math.max(survey.maxBytes, length);
    survey.secondaryHeader ||= hasSecondaryHeader(bytes, start);
    if (survey.packets++ < PACKETS_CHECKED) survey.crc ||= crc16(bytes.subarray(start, start + length)) === 0;
    const last = lastCounts.get(apid);
    // Idle packets need not be counted.
    if (apid !== IDLE_APID) lastCounts.set(apid, count);
    if (last === count) survey.repeats++;
    else if (last !== undefined && countsBetween(last, count) > 0) {
      survey.gaps++;
      survey.missing += countsBetween(last, count);
    }
  });
  for (let offset = 0; offset < source.length && !walker.fault;)
    offset += walker.take(source.read(offset, PIECE_BYTES), offset, offset + PIECE_BYTES >= source.length);
  const apids = [...surveys.values()].sort((a, b) => a.apid - b.apid);
  const packets = apids.reduce((sum, survey) => sum + survey.packets, 0);
  return { packets, syncMarkers: walker.hasMarkers, fillBytes: walker.fillBytes, apids, fault: walker.fault };
}

/** Almost any bytes split into a few packets. A capture ends with a whole one, or its counts run on. */
export function looksLikeCapture({ packets, apids, fault }: CaptureSurvey): boolean {
  const inOrder = apids.reduce((sum, survey) => sum + survey.packets - 1 - survey.gaps - survey.repeats, 0);
  return packets > 0 && (!fault || 4 * inOrder > packets);
}
