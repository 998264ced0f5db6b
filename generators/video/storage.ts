// The RAM between two clocks.
import { protectRam } from '../common/ecc.js';
import type { Ram } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { TWO_CLOCK_RAM } from '../design.js';

/** Declares one instance. */
export function addTwoClockRam(design: DesignBuilder, name: string, width: number, depth: number): Ram {
  design.addModule('video/ram', {}, TWO_CLOCK_RAM);
  const { suffix, width: stored } = protectRam(design, width, { kind: 'twoClocks' });
  design.memories.push({ name, width: stored, depth });
  return { width, depth, parameters: { WIDTH: width, DEPTH: depth }, suffix };
}
