// The mask update (section 4), which the model and the hardware share. Every bit position is
// independent, so the model passes 32 at a time and the hardware 8. Flags are 0 or 1.

/** The positions at which two vectors differ: I_t XOR I_t-1, and D_t (equation 8). */
export function differences(now: number, before: number): number {
  return now ^ before;
}

/** M_t (equation 7). A new mask takes the old build, and this packet's differences. */
export function nextMask(differing: number, mask: number, build: number, newMask: number): number {
  return differing | (newMask ? build : mask);
}

/** B_t (equation 6). After a new mask it is zero, without this packet's differences. */
export function nextBuild(differing: number, build: number, newMask: number): number {
  return newMask ? 0 : differing | build;
}

// X_t needs the last seven change vectors, but only each position's latest change. So a position keeps
// a "life" of three bits: 7 after a change, then one less for each packet, down to 0.

/** Bit 0 of a position's life, which is 7 after a change and then counts down (for equation 16). */
export function nextLife0(change: number, life0: number, life1: number, life2: number): number {
  return change | (~life0 & (life1 | life2));
}

/** Bit 1 of the life (for equation 16). */
export function nextLife1(change: number, life0: number, life1: number, life2: number): number {
  return change | (life1 & life0) | (life2 & ~(life1 | life0));
}

/** Bit 2 of the life (for equation 16). */
export function nextLife2(change: number, life0: number, life1: number, life2: number): number {
  return change | (life2 & (life1 | life0));
}

/** X_t in packet order (equation 16). A change is within R_t packets when life + R_t carries out of three bits. */
export function recentChanges(
  change: number,
  life0: number,
  life1: number,
  life2: number,
  robustness: number,
): number {
  const carry0 = robustness & 1 ? life0 : 0;
  const carry1 = (robustness >> 1) & 1 ? life1 | carry0 : life1 & carry0;
  return change | (robustness >> 2 ? life2 | carry1 : life2 & carry1);
}
