// The modules that turn a family's coefficients into the bits of one plane.
import { FAMILIES, type Level } from '../../golden-model/ccsds122/subbands.js';
import { lagClocks } from '../common/ecc.js';
import { addPipedRam } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, count, slice } from '../verilog.js';
import type { ImageHardware } from './config.js';
import { familyBits, levelStart, memberPlaces, shiftParameters } from './segment-buffer.js';
import type { SubbandFormat } from './subband-format.js';

/** Where each level lies in a family's 21 bits. */
const FIRST_MEMBER: Record<Level, number> = { 1: 0, 2: 16, 3: 20 };
/** Members that the standard takes together, and that share a line of the Verilog. */
const GROUP = 4;
const LATENCY = 3;

/** Returns the clocks from a read until its bits are out. */
export function addPlaneReader(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): number {
  const [shared, words] = [(config.coders ?? 1) > 1, FAMILIES.length * config.maxBlocksPerSegment];
  const levels = format.levels.map((levelFormat) => {
    const { level, bits } = levelFormat;
    const members = memberPlaces(levelFormat).map(
      (low) => (shared ? 'kept_q' : 'coefficients_q') + slice(levelStart(format, levelFormat) + low, bits),
    );
    return {
      level,
      parameters: { COUNT: members.length, BITS: bits - 1, ...shiftParameters(config, level) },
      groups: count(Math.ceil(members.length / GROUP)).map((i) =>
        members.slice(i * GROUP, (i + 1) * GROUP).join(', '),
      ),
      members: slice(FIRST_MEMBER[level], members.length),
    };
  });
  design.addModule('bpe/slicer', {});
  design.addModule('bpe/plane_reader', {
    levels,
    familyBits: familyBits(format),
    addrBits: bitsFor(words - 1),
    segment: shared && addPipedRam(design, 'the segment', familyBits(format), words, 'samples'),
  });
  return LATENCY + lagClocks(design.style);
}
