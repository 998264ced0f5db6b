// CCSDS 122.0-B-1, 4.5.2 and 4.5.3.1: the words that tell which of a block's coefficients bit plane b selects.
import { bitAt, type Bits, concatenate, flag } from '../bits.js';
import { bitDepthAcBlock, type Block, type Coefficient, type Family } from './blocks.js';

/** A word's name decides whether it is entropy coded, and by which column of tables 4-13 and 4-14. */
export type WordName = 'types[P]' | 'types[C]' | 'types[H]' | 'tranB' | 'tranD' | 'tranG' | 'tranH' | 'signs';

export interface Word {
  name: WordName;
  /** Empty for the null word. */
  bits: Bits;
}

/** 4.5.2: t_b(x). Type 1 ends below 2^(b + 1), where type 2 starts. */
export function typeOf(b: number, { value, bitShift }: Coefficient): number {
  if (b < bitShift) return -1;
  if (Math.abs(value) < 2 ** b) return 0;
  if (Math.abs(value) < 2 ** (b + 1)) return 1;
  return 2;
}

/** 4.5.2: t_max of a set of coefficients. */
function tMax(b: number, list: Coefficient[]): number {
  return Math.max(...list.map((x) => typeOf(b, x)));
}

/** Whether t_max was 1 at a more significant bit plane. Type 2 cannot tell, since it gives way to type -1. */
function selectedAbove(b: number, list: Coefficient[]): boolean {
  return list.some(({ value }) => Math.abs(value) >= 2 ** (b + 1));
}

/** Whether t_max is above 0 at this or a more significant bit plane. */
function selectedSoFar(b: number, list: Coefficient[]): boolean {
  return tMax(b, list) > 0 || selectedAbove(b, list);
}

// The lists of 4.1 and 4.5.3.1.1 to 4.5.3.1.3: parents, grandchildren, a family's descendants and a block's.
const P = ({ families }: Block): Coefficient[] => families.map(({ p }) => p);
const G = ({ H }: Family): Coefficient[] => [...H[0], ...H[1], ...H[2], ...H[3]];
const D = (family: Family): Coefficient[] => [...family.C, ...G(family)];
const B = ({ families }: Block): Coefficient[] => [...D(families[0]), ...D(families[1]), ...D(families[2])];

/** 4.5.3.1.4: types_b and signs_b of a list, which are always sent together. */
function typesAndSigns(b: number, name: WordName, list: Coefficient[]): Word[] {
  const undecided = list.filter((x) => typeOf(b, x) === 0 || typeOf(b, x) === 1);
  const selected = list.filter((x) => typeOf(b, x) === 1);
  return [
    { name, bits: concatenate(undecided, ({ value }) => bitAt(b, Math.abs(value))) },
    { name: 'signs', bits: concatenate(selected, ({ value }) => flag(value < 0)) },
  ];
}

/** 4.5.3.1.4: tword of the t_max of each of some lists. */
function tword(b: number, name: WordName, lists: Coefficient[][]): Word {
  const types = lists.map((list) => tMax(b, list));
  return { name, bits: types.filter((type) => type === 0 || type === 1).join('') };
}

/** 4.5.3.1.7: null once it has been 1. */
function tranB(b: number, block: Block): Word {
  return tword(b, 'tranB', selectedAbove(b, B(block)) ? [] : [B(block)]);
}

/** 4.5.3.1.7: of the families that have had no descendant selected. */
function tranD(b: number, { families }: Block): Word {
  return tword(b, 'tranD', families.filter((family) => !selectedAbove(b, D(family))).map(D));
}

/** 4.5.3.1.7: of the families that have a descendant selected, now or before. */
function tranG(b: number, { families }: Block): Word {
  return tword(b, 'tranG', families.filter((family) => selectedSoFar(b, D(family))).map(G));
}

/** 4.5.3.1.7: of a family's four groups of grandchildren. */
function tranH(b: number, { H }: Family): Word {
  return tword(b, 'tranH', H);
}

/** The condition on tran_D and on all of stage 3. */
function descendantsFollow(b: number, block: Block): boolean {
  return tranB(b, block).bits !== '0' && tMax(b, B(block)) !== -1;
}

/** 4.5.3.1.8 a): the parents. */
function stage1(b: number, block: Block): Word[] {
  return typesAndSigns(b, 'types[P]', P(block));
}

/**
 * 4.5.3.1.8 b): the children. Item 3) counts more significant planes too, as Issue 2 does.
 * Issue 1 tests only this plane, which some custom weights make impossible to decode.
 */
function stage2(b: number, block: Block): Word[] {
  const families = block.families.filter((family) => selectedSoFar(b, D(family)));
  return [
    tranB(b, block),
    ...(descendantsFollow(b, block) ? [tranD(b, block)] : []),
    ...families.flatMap(({ C }) => typesAndSigns(b, 'types[C]', C)),
  ];
}

/** 4.5.3.1.8 c): the grandchildren. */
function stage3(b: number, block: Block): Word[] {
  if (!descendantsFollow(b, block)) return [];
  const families = block.families.filter((family) => tMax(b, G(family)) > 0);
  const groups = families.flatMap(({ H }) => H.filter((group) => tMax(b, group) > 0));
  return [
    tranG(b, block),
    ...families.map((family) => tranH(b, family)),
    ...groups.flatMap((group) => typesAndSigns(b, 'types[H]', group)),
  ];
}

/** 4.5.3.1: a gaggle's words in each of stages 1 to 3. A block has none at or above its AC depth (4.5.1). */
export function wordsByStage(b: number, gaggle: Block[]): Word[][] {
  const blocks = gaggle.filter((block) => b < bitDepthAcBlock(block));
  return [stage1, stage2, stage3].map((stage) => blocks.flatMap((block) => stage(b, block)));
}
