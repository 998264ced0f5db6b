// Stages 1 to 4 of the bit-plane encoder (4.5.3.1, 4.5.4). plane-words.ts describes the masks.
import type { BitWriter } from '../bit-writer.js';
import { extraction, ONES_IN } from '../extraction.js';
import { BitPlanes, wordOf } from './bit-planes.js';
import { BLOCK_SIZE, GAGGLE_BLOCKS } from './blocks.js';
import {
  blockGroups,
  childrenOf,
  COEFFICIENTS_OF,
  familiesOf,
  familiesOfGrandchildren,
  firstHalfOf,
  GRANDCHILD_GROUPS,
  grandchildShift,
  groupAt,
  groupsOf,
  LiveMembers,
  PARENTS,
  secondHalfOf,
  waitingGroups,
  WHOLE_BLOCK,
} from './plane-words.js';
import { CHILDREN, PLAIN, TRAN_D, WordCoder } from './word-coder.js';

const extractionTable = extraction('highest');

/** Codes a segment's AC coefficients, a plane at a time from the top. */
export class PlaneEncoder {
  readonly blockDepths: Uint8Array;
  readonly planes: BitPlanes;
  private readonly coder: WordCoder;
  /** For each half block, the members with a 1 in a plane above. */
  private readonly selected: Int32Array;
  /** For each block, the groups with such a member. */
  private readonly begun: Uint16Array;
  private plane = 0;
  private live: LiveMembers;

  /** `blocks` are weighted coefficients. */
  constructor(
    blocks: Int32Array,
    private readonly shifts: Uint8Array,
  ) {
    const count = blocks.length / BLOCK_SIZE;
    this.planes = new BitPlanes(count);
    this.blockDepths = this.planes.load(blocks);
    this.coder = new WordCoder(count, Math.ceil(count / GAGGLE_BLOCKS));
    this.selected = new Int32Array(2 * count);
    this.begun = new Uint16Array(count);
    this.live = new LiveMembers(shifts, 0);
  }

  /** Forms every word of the next plane down. */
  beginPlane(plane: number): void {
    this.plane = plane;
    this.live = new LiveMembers(this.shifts, plane);
    for (let gaggle = 0; gaggle * GAGGLE_BLOCKS < this.begun.length; gaggle++) this.formWords(gaggle);
  }

  /** Writes one of stages 1 to 4, which must be asked for in order. */
  writeStage(writer: BitWriter, stage: number): void {
    if (stage < 4) this.coder.write(writer, stage);
    else this.refine(writer);
  }

  private formWords(gaggle: number): void {
    const { coder, live, plane, selected, begun, blockDepths } = this;
    const { negatives } = this.planes;
    const bits = this.planes.tier(plane);
    let at1 = coder.start(gaggle, 1);
    let at2 = coder.start(gaggle, 2);
    let at3 = coder.start(gaggle, 3);
    for (let m = gaggle * GAGGLE_BLOCKS, end = Math.min(m + GAGGLE_BLOCKS, begun.length); m < end; m++) {
      if (blockDepths[m] <= plane) continue;
      const firstOnes = bits[wordOf(2 * m, plane)];
      const secondOnes = bits[wordOf(2 * m + 1, plane)];
      const firstOpen = live.first & ~selected[2 * m];
      const firstSigns = negatives[2 * m];
      const before = begun[m];
      const now = before | blockGroups(groupsOf(firstOnes), groupsOf(secondOnes));
      begun[m] = now;

      const parents = firstOpen & PARENTS;
      if (parents !== 0) at1 = coder.addTypes(at1, PLAIN, parents, firstOnes, firstSigns);

      const families = familiesOf(now);
      const familiesBefore = familiesOf(before);
      const waiting = live.families & ~familiesBefore;
      // When every descendant is of type -1, tran_B is the null word.
      if (familiesBefore === 0 && waiting !== 0)
        at2 = coder.addTransition(at2, PLAIN, WHOLE_BLOCK, families === 0 ? 0 : WHOLE_BLOCK);
      if (families === 0) continue;
      if (waiting !== 0) at2 = coder.addTransition(at2, TRAN_D, waiting, families);
      at2 = coder.addTypes(at2, CHILDREN, firstOpen & childrenOf(families), firstOnes, firstSigns);

      if ((before & GRANDCHILD_GROUPS) !== GRANDCHILD_GROUPS)
        at3 = this.addGroupTransitions(at3, families, before, now);
      const firstGroups = firstHalfOf(now & GRANDCHILD_GROUPS);
      at3 = coder.addTypes(at3, PLAIN, firstOpen & COEFFICIENTS_OF[firstGroups], firstOnes, firstSigns);
      const secondOpen = live.second & ~selected[2 * m + 1];
      at3 = coder.addTypes(
        at3,
        PLAIN,
        secondOpen & COEFFICIENTS_OF[secondHalfOf(now)],
        secondOnes,
        negatives[2 * m + 1],
      );
    }
    coder.endGaggle(gaggle, at1, at2, at3);
  }

  /** tran_G and tran_H, for a block whose groups with a 1 were `before` and are `now`. */
  private addGroupTransitions(at: number, families: number, before: number, now: number): number {
    const { coder, live } = this;
    const due = familiesOfGrandchildren(now) & live.grandchildFamilies;
    at = coder.addTransition(
      at,
      PLAIN,
      families & live.grandchildFamilies & ~familiesOfGrandchildren(before),
      due,
    );
    for (let i = 0; i < 3; i++)
      at = coder.addTransition(at, PLAIN, waitingGroups(i, due, before), groupAt(now, grandchildShift(i)));
    return at;
  }

  /** Stage 4, after which this plane's ones count as selected. */
  private refine(writer: BitWriter): void {
    const { plane, selected, live } = this;
    const [bits, extract] = [this.planes.tier(plane), extractionTable()];
    for (let half = 0; half < selected.length; half++) {
      const ones = bits[wordOf(half, plane)];
      const members = selected[half] & (half & 1 ? live.second : live.first);
      selected[half] |= ones;
      for (let shift = 16; shift >= 0 && members !== 0; shift -= 16) {
        const upper = (members >> (shift + 8)) & 255;
        const lower = (members >> shift) & 255;
        const first = extract[(upper << 8) | ((ones >> (shift + 8)) & 255)];
        const second = extract[(lower << 8) | ((ones >> shift) & 255)];
        writer.put((first << ONES_IN[lower]) | second, ONES_IN[upper] + ONES_IN[lower]);
      }
    }
  }
}
