// The `decode` command for images and cubes.
import path from 'node:path';
import type { Content } from '../formats/content.js';
import { decodeCubeStream, holdsCubes } from '../formats/cube-stream.js';
import { aboutFile, checkOutput } from '../formats/files.js';
import { formatCube, outputFormat } from '../formats/image-output.js';
import { decodeImageStream, type Framing } from '../formats/image-stream.js';
import { pgmHeader } from '../formats/pgm.js';
import { type ByteOrder, formatRaw } from '../formats/raw.js';
import { Spool } from '../formats/spool.js';
import { previewSource } from '../formats/whole-stream.js';
import type { CoderConfig } from '../generators/ccsds122/config.js';
import { type ByteSource, piecesOf } from '../golden-model/byte-source.js';
import { LineStore } from '../golden-model/ccsds122/decoder.js';
import type { LineSink, Loss } from '../golden-model/ccsds122/image-decoder.js';
import type { DecodedShape } from '../golden-model/ccsds122/stream-decoder.js';
import type { Assumed, ImageFormat } from '../golden-model/ccsds122/stream-header.js';
import { type Cube, cubeOf, type CubeShape, type CubeSource, cubeSource } from '../golden-model/cube.js';
import { CcsdsError } from '../golden-model/errors.js';
import type { CubeHeader } from '../golden-model/multispectral/container.js';
import { shrink } from '../golden-model/preview.js';
import { giveBack } from '../golden-model/spare-arrays.js';
import { StripStore } from '../golden-model/strip-store.js';
import { withAdvice } from './advice.js';
import { assumedFrom } from './config-flags.js';
import type { DecodeOptions } from './core-commands.js';
import { describeImage } from './summary.js';
import { keepHeapSmall } from './heap.js';
import { withHost } from './host.js';
import { writeOutputs } from './outputs.js';
import { printDamage, printTable } from './print.js';

interface Restored {
  shape: CubeShape;
  losses: Loss[];
  files(name: string): Map<string, Content>;
}

/** Several images go to name-1.ext, name-2.ext and so on. */
function numbered(file: string, number: number): string {
  const { dir, name, ext } = path.parse(file);
  return path.join(dir, `${name}-${number}${ext}`);
}

export function describeLoss({ segment, segments, firstRow, lastRow, reason }: Loss): string {
  if (segments === null) return `rows from ${firstRow} on are damaged or lost: ${reason}`;
  if (segments === 0) return `rows ${firstRow} to ${lastRow} are damaged: ${reason}`;
  const which = segments === 1 ? `segment ${segment}` : `segments ${segment} to ${segment + segments - 1}`;
  return `rows ${firstRow} to ${lastRow} are damaged: ${which}: ${reason}`;
}

/** Returns the name of each. */
function write(stream: string, restored: Restored[], options: DecodeOptions): string[] {
  const names = restored.map((_, i) =>
    restored.length === 1 ? options.output : numbered(options.output, i + 1),
  );
  const files = new Map(restored.flatMap((image, i) => [...image.files(names[i])]));
  for (const file of files.keys()) checkOutput(file, [stream, options.config]);
  writeOutputs(files);
  return names;
}

function report(restored: Restored[], names: string[], faults: string[], options: DecodeOptions): void {
  const images = restored.map(({ shape: { width, height, bands, bitDepth, signed }, losses }, i) => ({
    file: names[i],
    width,
    height,
    bands,
    bitDepth,
    signed,
    losses,
  }));
  printTable(
    options,
    { images, faults },
    images.map((image) => [image.file, describeImage(image)]),
  );
  printDamage([
    ...images.flatMap(({ file, losses }) => losses.map((loss) => `${file}: ${describeLoss(loss)}`)),
    ...faults,
  ]);
}

function save(stream: string, restored: Restored[], faults: string[], options: DecodeOptions): void {
  report(restored, write(stream, restored, options), faults, options);
}

function outputOf(
  whole: Cube | CubeSource,
  byteOrder: ByteOrder,
  { preview }: { preview?: boolean } = {},
): Omit<Restored, 'losses'> {
  const cube = cubeSource(preview ? shrink(cubeSource(whole)) : whole);
  return { shape: cube, files: (name) => formatCube(name, cube, byteOrder) };
}

/** Tells the share of a cube's lines that has been read. */
function counted(cube: CubeSource, onShare: (share: number) => void): CubeSource {
  let done = 0;
  const lines: CubeSource['lines'] = (band, first, count) => {
    onShare((done += count) / (cube.height * cube.bands));
    return cube.lines(band, first, count);
  };
  return { ...cube, lines };
}

/** The cubes wait on disk, since their heights and their number are known only at the end. */
function restoreCubes(stream: string, source: ByteSource, config: CoderConfig, options: DecodeOptions): void {
  outputFormat(options.output);
  const spool = new Spool();
  function open(header: CubeHeader): StripStore {
    const store = new StripStore(header, spool);
    // What the format cannot hold is refused before the work.
    formatCube(options.output, store.source);
    return store;
  }
  try {
    const { restored, names, faults } = withHost((host) => {
      const { cubes, faults } = aboutFile(stream, () => decodeCubeStream(source, config, { ...host, open }));
      const restored = cubes.map(({ sink, losses }) => {
        const cube = counted(sink.source, (share) => host.onProgress('writing', share));
        return { ...outputOf(cube, config.byteOrder, options), losses };
      });
      return { restored, names: write(stream, restored, options), faults };
    });
    report(restored, names, faults, options);
  } finally {
    spool.close();
  }
}

interface Collector {
  add: LineSink;
  finish(shape: DecodedShape): Omit<Restored, 'losses'>;
}

function inMemory(byteOrder: ByteOrder, options: DecodeOptions): Collector {
  const store = new LineStore();
  return {
    add: store.add,
    finish: (shape) => outputOf(cubeOf(store.take(shape)), byteOrder, options),
  };
}

/** PGM and raw lines wait on disk, since the height and the number of images are known only at the end. */
function onDisk(spool: Spool, format: ImageFormat, kind: 'PGM' | 'raw', byteOrder: ByteOrder): Collector {
  keepHeapSmall();
  const header = (height: number): Uint8Array[] =>
    kind === 'PGM' ? [pgmHeader({ ...format, height, bands: 1 })] : [];
  // What PGM cannot hold is refused before the work.
  header(1);
  const start = spool.length;
  let end = start;
  return {
    add(pixels) {
      spool.append(formatRaw({ ...format, pixels }, kind === 'PGM' ? 'big' : byteOrder));
      end = spool.length;
      giveBack(pixels);
    },
    finish(shape) {
      function* content(): Generator<Uint8Array> {
        yield* header(shape.height);
        yield* piecesOf(spool, start, end);
      }
      return { shape: { ...shape, bands: 1 }, files: (name) => new Map([[name, content()]]) };
    },
  };
}

function restoreImages(
  stream: string,
  source: ByteSource,
  settings: Framing & { byteOrder: ByteOrder; assume?: Assumed },
  options: DecodeOptions,
): void {
  const kind = outputFormat(options.output);
  const collectors: Collector[] = [];
  const spool = new Spool();
  function open(format: ImageFormat): LineSink {
    const streams = (kind === 'PGM' || kind === 'raw') && !format.transpose && !options.preview;
    collectors.push(
      streams ? onDisk(spool, format, kind, settings.byteOrder) : inMemory(settings.byteOrder, options),
    );
    return collectors.at(-1)!.add;
  }
  const advice =
    settings.secondaryHeaderBytes === undefined
      ? 'For a POCKET+ stream, give --core ccsds124'
      : 'Is --secondary-header-bytes right?';
  try {
    const { images, faults } = withAdvice(advice, () =>
      aboutFile(stream, () => decodeImageStream(source, open, settings)),
    );
    save(
      stream,
      images.map((shape, i) => ({ ...collectors[i].finish(shape), losses: shape.losses })),
      faults,
      options,
    );
  } finally {
    spool.close();
  }
}

/** Undefined if the stream needs the whole decoder, which then deals with whatever is wrong. */
function quickPreviews(source: ByteSource, settings: Framing & { assume?: Assumed }): Cube[] | undefined {
  try {
    return previewSource(source, settings);
  } catch (error) {
    if (error instanceof CcsdsError) return undefined;
    throw error;
  }
}

/** A stream says itself whether it holds cubes. */
export function restorePictures(
  stream: string,
  source: ByteSource,
  config: CoderConfig,
  options: DecodeOptions,
): void {
  const settings = { ...config, assume: assumedFrom(config, options) };
  const previews = options.preview ? quickPreviews(source, settings) : undefined;
  if (previews)
    save(
      stream,
      previews.map((cube) => ({ ...outputOf(cube, config.byteOrder), losses: [] })),
      [],
      options,
    );
  else if (aboutFile(stream, () => holdsCubes(source, config))) restoreCubes(stream, source, config, options);
  else restoreImages(stream, source, settings, options);
}
