// The `inspect` command for captures of space packets.
import {
  type ApidSurvey,
  type CaptureSurvey,
  looksLikeCapture,
  surveyCapture,
} from '../formats/capture-survey.js';
import { IDLE_APID } from '../formats/space-packets.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import { InputError } from '../golden-model/errors.js';
import { alignColumns, printDamage, printLines, type PrintOptions, printWarnings } from './print.js';

const HEADING = ['APID', 'hex', 'packets', 'bytes', 'gaps', 'missing', 'repeats', 'notes'];

function cells(survey: ApidSurvey): (string | number)[] {
  const { apid, packets, minBytes, maxBytes, gaps, missing, repeats } = survey;
  const notes = [
    apid === IDLE_APID && 'idle',
    survey.secondaryHeader && 'secondary header',
    survey.crc && 'CRC',
  ];
  const lengths = minBytes === maxBytes ? minBytes : `${minBytes} to ${maxBytes}`;
  return [
    apid,
    `0x${apid.toString(16).padStart(3, '0')}`,
    packets,
    lengths,
    gaps,
    missing,
    repeats,
    notes.filter(Boolean).join(', '),
  ];
}

export function inspectCapture(
  { fault, ...survey }: CaptureSurvey,
  notes: string[],
  options: PrintOptions,
): void {
  const warnings = [...notes, ...(fault?.isCut ? [fault.message] : [])];
  const faults = fault && !fault.isCut ? [fault.message] : [];
  const summary = [
    `capture of ${survey.packets} space packets`,
    ...(survey.syncMarkers ? ['each after a sync marker'] : []),
    ...(survey.fillBytes > 0 ? [`${survey.fillBytes} bytes of zero fill`] : []),
  ];
  printWarnings(warnings);
  printLines(options, { kind: 'capture', ...survey, warnings, faults }, [
    summary.join(', '),
    '',
    ...alignColumns([HEADING, ...survey.apids.map(cells)]),
  ]);
  printDamage(faults);
}

export const PREFIX_ADVICE = 'for a capture with bytes before each packet, --packet-prefix-bytes';

export function inspectPackets(
  file: string,
  source: ByteSource,
  prefixBytes: number | undefined,
  options: PrintOptions,
): void {
  const survey = surveyCapture(source, prefixBytes);
  if (looksLikeCapture(survey)) return inspectCapture(survey, [], options);
  throw new InputError(
    `${file} is no capture of space packets${survey.fault ? `: ${survey.fault.message}` : ''}. For a stream of output vectors, use decode; ${PREFIX_ADVICE}`,
  );
}
