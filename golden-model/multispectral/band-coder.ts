// Codes every band of a cube as a CCSDS 122.0 image.
import { segmentInputs } from '../ccsds122/encoder.js';
import { type Ccsds122Parameters, resolveParameters } from '../ccsds122/parameters.js';
import { type EncodedSegment, encodeSegment } from '../ccsds122/segment-encoder.js';
import { bandOf, type Cube } from '../cube.js';
import { InputError } from '../errors.js';
import { checkRateSettings, type Layout, RateController } from '../rate-control/controller.js';
import { allocateBytes, truncationPoints } from './rate-allocation.js';

export interface Budget {
  /** For all segments together. */
  bytes: number;
  /** For each band, what a unit of its squared error counts in the cube. */
  weights: number[];
  /** Called, with the least that would do, if `bytes` cannot hold the headers. */
  tooSmall(least: number): never;
}

/** The segments of each band, under the hardware's rate control. */
export function codeBandsInOnePass(
  cube: Cube,
  given: Partial<Ccsds122Parameters>,
  rate: number,
  layout: Layout,
): EncodedSegment[][] {
  checkRateSettings(given);
  const parameters = resolveParameters(cube, given);
  const controller = new RateController(rate, cube, parameters, layout);
  const [first, ...others] = Array.from({ length: cube.bands }, (_, band) =>
    segmentInputs(bandOf(cube, band), parameters),
  );
  const groups = Array.from(first, (input) =>
    controller.codeGroup([input, ...others.map((inputs) => inputs.next().value)]),
  );
  return groups[0].map((_, band) => groups.map((group) => group[band]));
}

/** The segments of each band. With a budget, each has the byte limit that leaves the least error in all. */
export function codeBands(
  cube: Cube,
  given: Partial<Ccsds122Parameters>,
  budget?: Budget,
): EncodedSegment[][] {
  const parameters = resolveParameters(cube, given);
  const eachBand = <T>(code: (inputs: ReturnType<typeof segmentInputs>, band: number) => T): T[] =>
    Array.from({ length: cube.bands }, (_, band) =>
      code(segmentInputs(bandOf(cube, band), parameters), band),
    );
  if (!budget) return eachBand((inputs) => Array.from(inputs, (input) => encodeSegment(input, parameters)));

  if (parameters.segByteLimit !== 0)
    throw new InputError('rate sets each byte limit itself, so segByteLimit must be 0');
  const curves = eachBand((inputs, band) =>
    Array.from(inputs, (input) => truncationPoints(input, parameters, budget.weights[band])),
  );
  const least = curves.flat().reduce((total, curve) => total + curve[0].bytes, 0);
  if (least > budget.bytes) budget.tooSmall(least);
  const limits = allocateBytes(curves.flat(), budget.bytes, parameters.codeWordBits / 8).values();
  return eachBand((inputs) =>
    Array.from(inputs, (input) =>
      encodeSegment({ ...input, ownLimit: true }, { ...parameters, segByteLimit: limits.next().value! }),
    ),
  );
}
