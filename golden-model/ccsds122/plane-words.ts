// The sets that stages 1 to 3 of a bit plane speak of (4.5.3.1), as masks with the first member highest:
// - a half block's coefficients in 32 bits, four to a group, as in bit-planes.ts;
// - a block's groups in 16 bits: parents, three of children, twelve of grandchildren;
// - the members of a word in 4 bits. The three families are the top three of those.

export const PARENTS = 0xf0000000 | 0;
/** The twelve groups H_ij among a block's groups. */
export const GRANDCHILD_GROUPS = 0x0fff;
/** All four members of a word. */
export const WHOLE_WORD = 0b1111;
/** tran_B has one member. */
export const WHOLE_BLOCK = 0b1000;
const ALL_FAMILIES = 0b1110;

/** A block's groups, from the eight of each half. */
export const blockGroups = (first: number, second: number): number => (first << 8) | second;
export const firstHalfOf = (groups: number): number => groups >> 8;
export const secondHalfOf = (groups: number): number => groups & 255;

/** The group of a half block whose word is shifted up by `shift`. */
export const groupAt = (coefficients: number, shift: number): number => (coefficients >> shift) & 15;

/** Members in each word's mask. */
export const MEMBER_COUNT = Uint8Array.from(
  { length: 16 },
  (_, mask) => mask.toString(2).replaceAll('0', '').length,
);

/** Where `PACKED` and `SPREAD` have their entry for some members and four bits. */
export const pairIndex = (members: number, bits: number): number => (members << 4) | bits;

/** `PACKED[pairIndex(members, bits)]`: the word made of the bits of those members alone. */
export const PACKED = new Uint8Array(256).map((_, index) => {
  let word = 0;
  for (let bit = 8; bit > 0; bit >>= 1) if ((index >> 4) & bit) word = (word << 1) | (index & bit ? 1 : 0);
  return word;
});

/** `SPREAD[pairIndex(members, word)]`: the inverse of `PACKED`. */
export const SPREAD = new Uint8Array(256);
PACKED.forEach((word, index) => (SPREAD[(index & 0xf0) | word] = index & (index >> 4)));

/** For a half block's eight groups, all their coefficients. */
export const COEFFICIENTS_OF = new Int32Array(256).map((_, groups) => parseInt(groups.toString(2), 16) * 15);

/** The eight groups that hold any of some coefficients. */
export function groupsOf(coefficients: number): number {
  // Each group is ORed into its lowest bit. Those bits close up in pairs, and the product gathers the pairs in the top byte.
  const twos = coefficients | (coefficients >> 2);
  const flags = (twos | (twos >> 1)) & 0x11111111;
  const pairs = (flags | (flags >> 3)) & 0x03030303;
  return (Math.imul(pairs, 0x01041040) >> 24) & 255;
}

/** Where the four groups H_ij of a family lie among a block's groups. */
export function grandchildShift(family: number): number {
  return 8 - 4 * family;
}

/** The members of a family's tran_H: its groups H_ij that have not `begun`, or none unless it is among `families`. */
export function waitingGroups(family: number, families: number, begun: number): number {
  const allIfAmong = (families << (28 + family)) >> 31;
  return allIfAmong & (~begun >> grandchildShift(family)) & WHOLE_WORD;
}

/** The families that have any group H_ij among some groups. */
export function familiesOfGrandchildren(groups: number): number {
  // Adding all ones to a family's four bits carries into the bit above them unless they are zero.
  const carries0And2 = (groups & 0xf0f) + 0xf0f;
  const carry1 = (groups & 0x0f0) + 0x0f0;
  return ((carries0And2 >> 9) & 0b1000) | ((carry1 >> 6) & 0b0100) | ((carries0And2 >> 3) & 0b0010);
}

/** The families that have any descendant among them. */
export function familiesOf(groups: number): number {
  const withChildren = (groups >> 11) & ALL_FAMILIES;
  return familiesOfGrandchildren(groups) | withChildren;
}

/** The children of some families, as coefficients. */
export function childrenOf(families: number): number {
  return COEFFICIENTS_OF[families << 3];
}

/** Where the first group with any of some coefficients lies: how far its word is shifted up. */
export function firstGroupShift(coefficients: number): number {
  return 28 - (Math.clz32(coefficients) & 28);
}

/** What is not of type -1 in a plane. The DC coefficient never counts. */
export class LiveMembers {
  first = 0;
  second = 0;
  /** The families with such descendants, and those with such grandchildren. */
  families = 0;
  grandchildFamilies = 0;

  constructor(shifts: Uint8Array, plane: number) {
    for (let i = 0; i < 32; i++) {
      this.first = (this.first << 1) | Number(i > 0 && plane >= shifts[i]);
      this.second = (this.second << 1) | Number(plane >= shifts[32 + i]);
    }
    const groups = blockGroups(groupsOf(this.first), groupsOf(this.second));
    this.families = familiesOf(groups);
    this.grandchildFamilies = familiesOfGrandchildren(groups);
  }
}
