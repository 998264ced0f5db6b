// The `inspect` command for captures of space packets.
import type { ApidSurvey, CaptureSurvey } from '../formats/capture-survey.js';
import { IDLE_APID } from '../formats/space-packets.js';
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
