// Moves a row of each subband into a strip of blocks, or out of it (table 4-1).
import { BLOCK_MEMBERS, BLOCK_SIZE } from './blocks.js';
import type { Samples } from './dwt.js';
import { FAMILIES, type Level, LEVELS, type Subband } from './subbands.js';

interface RowPart {
  /** It lies in the high-pass line, and in its line's second half. */
  highRow: boolean;
  highColumn: boolean;
  /** For each row of a block, the member in its first column. */
  members: number[];
}

const PARTS: RowPart[][] = LEVELS.map((level) =>
  [...FAMILIES, ...(level === 3 ? ['LL'] : [])].map((family) => ({
    highColumn: family[0] === 'H',
    highRow: family[1] === 'H',
    members: BLOCK_MEMBERS.flatMap(({ subband, column }, member) =>
      subband === (`${family}${level}` as Subband) && column === 0 ? member : [],
    ),
  })),
);

/** The strip that holds row `j` of a level's subbands. */
export function stripOf(level: Level, j: number): number {
  return j >> (3 - level);
}

/** A block's row is one coefficient at level 3, two side by side at level 2, and two such pairs at level 1. */
function putRow(
  from: Int32Array,
  x: number,
  strip: Int32Array,
  member: number,
  level: Level,
  shift: number,
): void {
  for (let at = member; at < strip.length; at += BLOCK_SIZE) {
    strip[at] = from[x++] << shift;
    if (level === 3) continue;
    strip[at + 1] = from[x++] << shift;
    if (level === 2) continue;
    strip[at + 4] = from[x++] << shift;
    strip[at + 5] = from[x++] << shift;
  }
}

function takeRow(to: Samples, x: number, strip: Samples, member: number, level: Level): void {
  for (let at = member; at < strip.length; at += BLOCK_SIZE) {
    to[x++] = strip[at];
    if (level === 3) continue;
    to[x++] = strip[at + 1];
    if (level === 2) continue;
    to[x++] = strip[at + 4];
    to[x++] = strip[at + 5];
  }
}

/** Weights the rows (3.9) as it puts them in. */
export function putRows(
  strip: Int32Array,
  shifts: Uint8Array,
  level: Level,
  j: number,
  low: Int32Array,
  high: Int32Array,
): void {
  for (const { highRow, highColumn, members } of PARTS[level - 1]) {
    const member = members[j % members.length];
    putRow(highRow ? high : low, highColumn ? low.length / 2 : 0, strip, member, level, shifts[member]);
  }
}

export function takeRows(strip: Samples, level: Level, j: number, low: Samples, high: Samples): void {
  for (const { highRow, highColumn, members } of PARTS[level - 1])
    takeRow(highRow ? high : low, highColumn ? low.length / 2 : 0, strip, members[j % members.length], level);
}
