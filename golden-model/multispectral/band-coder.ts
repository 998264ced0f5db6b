// Codes every band of a cube as a CCSDS 122.0 image. The bands move in step: a group is the next segment of each.
import { segmentInputs } from '../ccsds122/encoder.js';
import { type Ccsds122Parameters, resolveParameters } from '../ccsds122/parameters.js';
import { type EncodedSegment, encodeSegment, type SegmentInput } from '../ccsds122/segment-encoder.js';
import { bandSource, type CubeShape, type CubeSource, cubeSource, holdLines } from '../cube.js';
import { InputError } from '../errors.js';
import { type Host, IN_MEMORY } from '../host.js';
import { checkRateSettings, type Layout, RateController } from '../rate-control/controller.js';
import { giveBack } from '../spare-arrays.js';
import { ByteAllocator } from './byte-allocator.js';
import { truncationPoints } from './rate-allocation.js';

export interface Budget {
  /** For all segments together. */
  bytes: number;
  /** For each band, what a unit of its squared error counts in the cube. */
  weights: number[];
  /** Called, with the least that would do, if `bytes` cannot hold the headers. */
  tooSmall(least: number): never;
}

/** A cube that is read anew for each pass, strip by strip. */
export interface Bands extends CubeShape {
  open(pass: 'measuring' | 'coding'): CubeSource;
}

type Given = Partial<Ccsds122Parameters>;

/** Each group's coefficients, which last until the next. */
function* groupInputs(source: CubeSource, parameters: Ccsds122Parameters): Generator<SegmentInput[]> {
  // The float filter reads some lines twice.
  const cube = parameters.dwt === 'float' ? cubeSource(holdLines(source)) : source;
  const [first, ...others] = Array.from({ length: cube.bands }, (_, band) =>
    segmentInputs(bandSource(cube, band), parameters),
  );
  for (const input of first) {
    const inputs: SegmentInput[] = [input, ...others.map((band) => band.next().value)];
    yield inputs;
    for (const { blocks } of inputs) giveBack(blocks);
  }
}

/** With the same settings for every segment. */
export function* codeGroups(bands: Bands, given: Given): Generator<EncodedSegment[]> {
  const parameters = resolveParameters(bands, given);
  for (const inputs of groupInputs(bands.open('coding'), parameters))
    yield inputs.map((input) => encodeSegment(input, parameters));
}

/** Under the hardware's rate control. */
export function* codeGroupsInOnePass(
  bands: Bands,
  given: Given,
  rate: number,
  layout: Layout,
): Generator<EncodedSegment[]> {
  checkRateSettings(given);
  const parameters = resolveParameters(bands, given);
  const controller = new RateController(rate, bands, parameters, layout);
  for (const inputs of groupInputs(bands.open('coding'), parameters)) yield controller.codeGroup(inputs);
}

/** With the byte limits that leave the least error in all. A first pass measures every segment. */
export function* codeGroupsInTwoPasses(
  bands: Bands,
  given: Given,
  budget: Budget,
  host: Host = IN_MEMORY,
): Generator<EncodedSegment[]> {
  const parameters = resolveParameters(bands, given);
  if (parameters.segByteLimit !== 0)
    throw new InputError('rate sets each byte limit itself, so segByteLimit must be 0');
  const scratch = host.openScratch();
  try {
    const allocator = new ByteAllocator(scratch, bands.bands);
    for (const inputs of groupInputs(bands.open('measuring'), parameters))
      allocator.addGroup(
        inputs.map((input, band) => truncationPoints(input, parameters, budget.weights[band])),
      );
    if (allocator.least > budget.bytes) budget.tooSmall(allocator.least);
    const limits = allocator.limits(budget.bytes, parameters.codeWordBits / 8);
    for (const inputs of groupInputs(bands.open('coding'), parameters)) {
      yield inputs.map((input) =>
        encodeSegment({ ...input, ownLimit: true }, { ...parameters, segByteLimit: limits.next().value }),
      );
    }
  } finally {
    scratch.close();
  }
}
