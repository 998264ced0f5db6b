// One-pass rate control, as the hardware does it. docs/using/rate-control.md describes the method.
import { bitLength } from '../bits.js';
import { BLOCK_SIZE } from '../ccsds122/blocks.js';
import type { Ccsds122Parameters } from '../ccsds122/parameters.js';
import {
  type EncodedSegment,
  encodeSegment,
  type SegmentInput,
  survey,
} from '../ccsds122/segment-encoder.js';
import type { Size } from '../ccsds122/subbands.js';
import { InputError } from '../errors.js';
import { type Costs, costsOf, lineCredit, ratePort, type Wrapping } from './costs.js';
import { wordsIn } from './kernels.js';
import { FIRM, FORECAST, Ledger } from './ledger.js';
import { Levels } from './levels.js';
import { type Choice, type Group, MAX_MEMORY, type Policy, type Survey } from './policy.js';
import { Shares } from './shares.js';

export interface RateSettings extends Pick<Wrapping, 'packetizer' | 'packetBytes'> {
  /** Meet `rate` in one pass, as the hardware does. */
  rateControl?: boolean;
  /** Bits a sample at most, headers included. */
  rate?: number;
}

/** With the offsets of `bandOffsets` for a cube. */
export interface Layout extends Wrapping {
  offsets?: number[];
}

export class RateTooLowError extends InputError {
  constructor(rate: number) {
    super(`rate is ${rate}, which is too low for the headers and DC terms; raise it or blocksPerSegment`);
  }
}

export function checkRateSettings({ useFill }: Partial<Ccsds122Parameters>): void {
  if (useFill)
    throw new InputError('useFill would spend what rateControl saves for other segments; turn one off');
}

function surveyOf({ blocks }: SegmentInput): Survey {
  const blockDepths = new Uint8Array(blocks.length / BLOCK_SIZE).map((_, block) => {
    let bits = 0;
    for (let member = 1; member < BLOCK_SIZE; member++) bits |= Math.abs(blocks[block * BLOCK_SIZE + member]);
    return bitLength(bits);
  });
  return { ...survey(blocks, blockDepths)[1], blockDepths };
}

/** Codes one image or cube. */
export class RateController {
  private readonly costs: Costs;
  private readonly firm: Ledger;
  private readonly forecast: Ledger;
  private readonly policy: Policy;
  /** What each of the latest segments left of its limit. */
  private readonly refunds: number[] = [];
  private lastLimit = 0;
  private groupBytes = 0;

  constructor(
    private readonly rate: number,
    { width, height }: Size,
    private readonly parameters: Ccsds122Parameters,
    layout: Layout,
  ) {
    this.costs = costsOf(layout, parameters.headerParts === 'all');
    const { blocksPerSegment } = parameters;
    const frame = { width, height, blocksPerSegment, lineCredit: lineCredit(rate, width, this.costs) };
    this.firm = new Ledger(FIRM, frame, this.costs);
    this.forecast = new Ledger(FORECAST, frame, this.costs);
    const { first, middle } = this.costs.floors;
    this.policy =
      layout.bands > 1 ? new Levels(layout.offsets!, parameters, ratePort(rate)) : new Shares(first - middle);
  }

  /** Takes the next segment of each band. */
  codeGroup(inputs: SegmentInput[]): EncodedSegment[] {
    const choose = this.policy.plan(this.open(inputs));
    this.groupBytes = 0;
    const segments = inputs.map((input, band) => this.code(input, choose(band, this.firm.spare)));
    this.policy.review?.(Math.max(0, this.groupBytes));
    return segments;
  }

  private open(inputs: SegmentInput[]): Group {
    const { firm, forecast } = this;
    const [{ index, last: isLast, blocks: coefficients }] = inputs;
    const [isFirst, blocks] = [index === 0, coefficients.length / BLOCK_SIZE];
    firm.advance(blocks);
    forecast.advance(blocks);
    const evenPart = ({ spare, beyond }: Ledger): number => Math.floor((spare * blocks) / (beyond + blocks));
    const share = evenPart(firm.ended ? firm : forecast);
    // The DC terms take about half a byte a block.
    if ((firm.overdrawn && (isFirst || firm.ended)) || (isFirst && share < blocks >> 1))
      throw new RateTooLowError(this.rate);
    const memory = Math.min(bitLength(index + 2) - 2, MAX_MEMORY);
    const { spare, ended } = firm;
    return {
      surveys: inputs.map(surveyOf),
      isFirst,
      isLast,
      isShort: blocks <= firm.strip,
      memory,
      share,
      spare,
      fair: evenPart(firm),
      ended,
    };
  }

  private code(input: SegmentInput, { bytes, stops }: Choice): EncodedSegment {
    const { segByteLimit: asked, codeWordBits } = this.parameters;
    const floor = this.costs.floors[input.index === 0 ? 'first' : input.last ? 'last' : 'middle'];
    const wordBytes = codeWordBits / 8;
    const segByteLimit = Math.min(floor + wordBytes * wordsIn(bytes, wordBytes), asked || Infinity);
    const ownLimit = stops !== undefined || segByteLimit !== this.lastLimit;
    this.lastLimit = segByteLimit;
    const segment = encodeSegment({ ...input, ownLimit }, { ...this.parameters, ...stops, segByteLimit });

    this.spend(segByteLimit - floor);
    this.refunds.push(segByteLimit - segment.bytes.length);
    if (this.refunds.length >= this.policy.lag) this.spend(-this.refunds.shift()!);
    return segment;
  }

  private spend(bytes: number): void {
    this.firm.spend(bytes);
    this.forecast.spend(bytes);
    this.groupBytes += bytes;
  }
}
