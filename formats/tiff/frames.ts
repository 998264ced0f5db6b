// Finds the pictures of a TIFF file: in the chain of directories, in SubIFDs, and in stacks that have one directory for all.
import { MAX_BANDS } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { damaged, Directory, type TiffFile } from './directory.js';
import type { Page, Warn } from './page.js';

/** The bits of NewSubfileType, and the value of the older SubfileType. */
const [REDUCED, MASK, OLD_REDUCED] = [0b001, 0b100, 2];
const MAX_NESTING = 8;

interface Found {
  tags: Directory;
  nested: boolean;
}

/** Each directory once, followed by its SubIFDs. */
function allDirectories(file: TiffFile, warn: Warn): Found[] {
  const found = new Map<number, Found>();
  function follow(offset: number, nesting: number): void {
    while (offset !== 0 && !found.has(offset)) {
      if (found.size === MAX_BANDS) throw new InputError(`it has more than ${MAX_BANDS} pages`);
      const tags = new Directory(file, offset);
      found.set(offset, { tags, nested: nesting > 0 });
      try {
        if (nesting < MAX_NESTING) for (const child of tags.numbers('SubIFDs')) follow(child, nesting + 1);
      } catch (error) {
        if (!(error instanceof InputError) || found.size === MAX_BANDS) throw error;
        warn('a SubIFD cannot be read, so any further pictures there are left out');
      }
      offset = tags.next;
    }
  }
  follow(file.firstDirectory, 0);
  return [...found.values()];
}

function isPreview(tags: Directory): boolean {
  return Boolean(tags.number('NewSubfileType', 0) & REDUCED) || tags.number('SubfileType', 1) === OLD_REDUCED;
}

function areaOf({ tags }: Found): number {
  return tags.number('ImageWidth') * tags.number('ImageLength');
}

/** The directories of the pictures proper, without previews, overviews and masks. */
export function findPictures(file: TiffFile, warn: Warn): Directory[] {
  const all = allDirectories(file, warn).filter(
    ({ tags, nested }) => !nested || tags.count('ImageWidth') > 0,
  );
  if (all.length === 0) throw damaged('it has no directory');
  const full = all.filter(({ tags }) => !isPreview(tags) && !(tags.number('NewSubfileType', 0) & MASK));
  if (full.length === 0) {
    warn('it has only previews or masks, of which the first is read');
    return [all[0].tags];
  }
  const kept = full.filter((picture) => !picture.nested || areaOf(picture) >= areaOf(full[0]));
  if (kept.length < full.length)
    warn(`${full.length - kept.length} smaller pictures in its SubIFDs are left out`);
  return kept.map(({ tags }) => tags);
}

/** The frames that ImageJ, tifffile or MetaMorph says the file has; 1 if none of them says. */
function framesClaimed(tags: Directory): number {
  const description = tags.text('ImageDescription');
  if (description.startsWith('ImageJ=')) return Number(/^images=(\d+)/m.exec(description)?.[1] ?? 1);
  const shape = /^\{"shape": \[([\d, ]+)\].*"truncated": true/.exec(description)?.[1];
  if (shape === undefined) return tags.count('MetaMorphPlanes') || 1;
  const frame = (['ImageWidth', 'ImageLength', 'SamplesPerPixel', 'ImageDepth'] as const).reduce(
    (size, tag) => size * tags.number(tag, 1),
    1,
  );
  return Math.ceil(shape.split(',').reduce((size, axis) => size * Number(axis), 1) / frame);
}

/** The frames that follow one another under the first directory, and the bytes from one to the next. */
export function findStack(pictures: Directory[], first: Page, warn: Warn): { frames: number; step: number } {
  const [tags] = pictures;
  const frames = framesClaimed(tags);
  if (frames <= pictures.length) return { frames: 1, step: 0 };
  const run = pictures.length === 1 ? first.run : undefined;
  // A frame that was copied out of a stack keeps its description. That, the directory or the file's end then comes too soon.
  const limits = [...tags.placesOf('ImageDescription'), tags.file.source.length];
  if (
    run &&
    run.start < tags.file.source.length &&
    limits.every((at) => at < run.start || at >= run.start + frames * run.length)
  )
    return { frames, step: run.length };
  warn(`it describes a stack of ${frames} frames, but only the first ${pictures.length} can be found`);
  return { frames: 1, step: 0 };
}
