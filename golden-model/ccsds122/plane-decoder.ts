// Stages 1 to 4 of the bit-plane decoder (4.5.3.1, 4.5.4). plane-words.ts describes the masks.
import { type BitReader, EndOfBits } from '../bit-reader.js';
import { deposit, ONES_IN } from '../extraction.js';
import { type BitPlanes, wordOf } from './bit-planes.js';
import { GAGGLE_BLOCKS } from './blocks.js';
import {
  childrenOf,
  COEFFICIENTS_OF,
  familiesOfGrandchildren,
  firstHalfOf,
  GRANDCHILD_GROUPS,
  grandchildShift,
  LiveMembers,
  PARENTS,
  secondHalfOf,
  waitingGroups,
  WHOLE_BLOCK,
} from './plane-words.js';
import { CHILDREN, PLAIN, TRAN_D, WordDecoder } from './word-decoder.js';

const depositTable = deposit('highest');

export class PlaneDecoder {
  private readonly words: WordDecoder;
  /** For each half block, the members with a 1 in a plane above. */
  private readonly selected: Int32Array;
  /** For each block, the families and the groups H_ij that have held a 1. */
  private readonly families: Uint8Array;
  private readonly begun: Uint16Array;
  private plane = 0;
  private bits: Int32Array;
  private live: LiveMembers;
  /** The coefficients of the segment that this plane's stage 4 has passed. */
  private refinedUpTo = 0;

  constructor(
    private readonly reader: BitReader,
    private readonly planes: BitPlanes,
    private readonly blockDepths: Uint8Array,
    private readonly shifts: Uint8Array,
    private readonly zeroTranB: boolean = false,
  ) {
    const count = blockDepths.length;
    this.words = new WordDecoder(reader, Math.ceil(count / GAGGLE_BLOCKS));
    this.selected = new Int32Array(2 * count);
    this.families = new Uint8Array(count);
    this.begun = new Uint16Array(count);
    this.bits = planes.tier(0);
    this.live = new LiveMembers(shifts, 0);
  }

  /** The lowest plane that is known of the segment's AC coefficient number `at`, which is not zero. */
  lowestPlane(at: number, value: number): number {
    return at < this.refinedUpTo || Math.abs(value) >> this.plane === 1 ? this.plane : this.plane + 1;
  }

  /** Reads one of stages 1 to 4, which must be asked for in order from the top plane down. */
  readStage(plane: number, stage: number): void {
    if (stage === 4) return this.refine();
    if (stage === 1) {
      [this.plane, this.bits, this.refinedUpTo] = [plane, this.planes.tier(plane), 0];
      this.live = new LiveMembers(this.shifts, plane);
      this.words.beginPlane(plane);
    }
    for (let m = 0; m < this.blockDepths.length; m++) {
      if (this.blockDepths[m] <= plane) continue;
      this.words.gaggle = (m / GAGGLE_BLOCKS) | 0;
      if (stage === 1) this.readTypes(2 * m, PLAIN, this.live.first & PARENTS);
      else if (stage === 2) this.stage2(m);
      else this.stage3(m);
    }
  }

  private stage2(m: number): void {
    const { words, live } = this;
    let families = this.families[m];
    const waiting = live.families & ~families;
    if (families === 0) {
      // When every descendant is of type -1, tran_B is the null word.
      if (waiting === 0 && this.zeroTranB && this.reader.readBit() === 1)
        words.refuse('has a tranB of 1 with no descendant to follow');
      if (waiting === 0 || words.readTransition(PLAIN, WHOLE_BLOCK) === 0) return;
    }
    this.families[m] = families |= words.readTransition(TRAN_D, waiting);
    this.readTypes(2 * m, CHILDREN, live.first & childrenOf(families));
  }

  private stage3(m: number): void {
    const { live } = this;
    const families = this.families[m] & live.grandchildFamilies;
    if (families === 0) return;
    if (this.begun[m] !== GRANDCHILD_GROUPS)
      this.begun[m] = this.readGroupTransitions(families, this.begun[m]);
    this.readTypes(2 * m, PLAIN, live.first & COEFFICIENTS_OF[firstHalfOf(this.begun[m])]);
    this.readTypes(2 * m + 1, PLAIN, live.second & COEFFICIENTS_OF[secondHalfOf(this.begun[m])]);
  }

  /** tran_G and tran_H. Returns `begun` with the groups that they add. */
  private readGroupTransitions(families: number, begun: number): number {
    const known = familiesOfGrandchildren(begun);
    const due = (families & known) | this.words.readTransition(PLAIN, families & ~known);
    for (let i = 0; i < 3; i++)
      begun |= this.words.readTransition(PLAIN, waitingGroups(i, due, begun)) << grandchildShift(i);
    return begun;
  }

  /** The types and signs of those of a half block's `candidates` that are not yet selected. */
  private readTypes(half: number, kind: number, candidates: number): void {
    const { words } = this;
    const members = candidates & ~this.selected[half];
    if (members === 0) return;
    const whole = words.readTypes(kind, members);
    this.bits[wordOf(half, this.plane)] |= words.ones;
    this.planes.negatives[half] |= words.negatives;
    if (!whole) throw new EndOfBits();
  }

  /** Stage 4, after which this plane's ones count as selected. */
  private refine(): void {
    const { reader, bits, plane, selected, live } = this;
    const place = depositTable();
    for (let half = 0; half < selected.length; half++) {
      const members = selected[half] & (half & 1 ? live.second : live.first);
      let ones = bits[wordOf(half, plane)];
      selected[half] |= ones;
      if (members === 0) continue;
      if (reader.left < 32) {
        this.refineNearEnd(half, members);
        continue;
      }
      for (let shift = 16; shift >= 0; shift -= 16) {
        const upper = (members >> (shift + 8)) & 255;
        const lower = (members >> shift) & 255;
        const next = reader.peek();
        const second = place[(lower << 8) | ((next << ONES_IN[upper]) >>> 24)];
        ones |= ((place[(upper << 8) | (next >>> 24)] << 8) | second) << shift;
        reader.position += ONES_IN[upper] + ONES_IN[lower];
      }
      bits[wordOf(half, plane)] = ones;
    }
    this.refinedUpTo = 32 * selected.length;
  }

  /** A bit at a time, so that all before the end are kept. */
  private refineNearEnd(half: number, members: number): void {
    for (let i = 0; i < 32; i++) {
      this.refinedUpTo = 32 * half + i;
      if (members << i < 0) this.bits[wordOf(half, this.plane)] |= this.reader.readBit() << (31 - i);
    }
  }
}
