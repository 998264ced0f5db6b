// The `inspect` command for streams. A segment's end is found only by decoding it.
import { decodeCubeStream } from '../formats/cube-stream.js';
import { decodeImageStream, type Framing } from '../formats/image-stream.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import type { Loss } from '../golden-model/ccsds122/image-decoder.js';
import type { Assumed, SegmentHeader } from '../golden-model/ccsds122/stream-header.js';
import { describeLoss } from './decode-images.js';
import { withHost } from './host.js';
import { describeImage } from './summary.js';
import { alignColumns, printDamage, printLines, type PrintOptions } from './print.js';

type Listed = Omit<SegmentHeader, 'shifts' | 'image'> & { offset: number; bytes: number; band?: number };

function listed(segment: SegmentHeader & { offset: number; bytes: number }, band?: number): Listed {
  const fields = Object.entries({ band, ...segment }).filter(([key]) => key !== 'shifts' && key !== 'image');
  return Object.fromEntries(fields) as Listed;
}

function segmentTable(segments: Listed[]): string[] {
  if (segments.length === 0) return [];
  const banded = segments[0].band !== undefined;
  const rows = segments.map((segment) => [
    ...(banded ? [segment.band!] : []),
    ...(['count', 'offset', 'bytes', 'blocks', 'bitDepthDc', 'bitDepthAc'] as const).map(
      (key) => segment[key],
    ),
    segment.segByteLimit ? `${segment.segByteLimit}${segment.useFill ? ', fill' : ''}` : 'none',
    segment.dcStop ? 'DC' : `plane ${segment.bitPlaneStop} stage ${segment.stageStop}`,
    [segment.optDcSelect, segment.optAcSelect].map((optimum) => (optimum ? 'opt' : 'heur')).join('/'),
    [segment.first && 'first', segment.last && `last, ${segment.padRows} pad rows`, ...segment.parts]
      .filter(Boolean)
      .join(' '),
  ]);
  const heading = [
    'count',
    'offset',
    'bytes',
    'blocks',
    'DC bits',
    'AC bits',
    'byte limit',
    'stop',
    'k: DC/AC',
    'flags and parts',
  ];
  return ['', ...alignColumns([[...(banded ? ['band'] : []), ...heading], ...rows])];
}

function print(
  options: PrintOptions,
  result: { kind: string; images: { losses: Loss[] }[]; segments: Listed[]; faults: string[] },
  summaries: string[],
): void {
  printLines(options, result, [...summaries, ...segmentTable(result.segments)]);
  printDamage([...result.images.flatMap(({ losses }) => losses.map(describeLoss)), ...result.faults]);
}

export function inspectImageStream(
  source: ByteSource,
  settings: Framing & { assume?: Assumed },
  options: PrintOptions,
): void {
  const segments: Listed[] = [];
  const found = decodeImageStream(source, () => () => {}, {
    ...settings,
    onSegment: (segment) => segments.push(listed(segment)),
  });
  const summaries = found.images.map((image) =>
    [
      `CCSDS 122.0${found.framed ? ' in space packets' : ''}: ${describeImage(image)}`,
      `${image.dwt} DWT`,
      `${image.codeWordBits}-bit words`,
      ...(image.customWeights ? [`weights ${image.customWeights.join(' ')}`] : []),
      ...(image.transpose ? ['transposed'] : []),
    ].join(', '),
  );
  print(options, { kind: 'image stream', ...found, segments }, summaries);
}

export function inspectCubeStream(source: ByteSource, settings: Framing, options: PrintOptions): void {
  const segments: Listed[] = [];
  const { cubes, faults } = withHost((host) =>
    decodeCubeStream(source, settings, {
      ...host,
      open: () => ({ add() {} }),
      onSegment: (segment, band) => segments.push(listed(segment, band)),
    }),
  );
  const images = cubes.map(({ header, height, losses }) => ({ ...header, height, losses }));
  const summaries = images.map(
    (cube) =>
      `cube of ${cube.contents}: ${describeImage(cube)}, ${cube.variant} POT, theta ${cube.theta}, tBits ${cube.tBits}, regionLines ${cube.regionLines}`,
  );
  print(options, { kind: 'cube stream', images, segments, faults }, summaries);
}
