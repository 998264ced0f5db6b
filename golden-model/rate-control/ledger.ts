// The budget, as far as a horizon some lines ahead of the coder.
import { type Costs, CREDIT_FRACTION_BITS } from './costs.js';

const STRIP_LINES = 8;
const BYTE = 2 ** CREDIT_FRACTION_BITS;

/** Bits in a count of spare bytes. Lines bring in nothing while more than that is in hand. */
export const SPARE_BITS = 26;

export interface Horizon {
  /** It lies in this strip after the one that is being coded... */
  strips: number;
  /** ...and has this many of that strip's lines. */
  lines: number;
  /** It stops at the image's end, and until then holds back enough for the image to end on any line. */
  isFirm: boolean;
}

/** The wavelet filter has read further than this before a strip can be coded, so these lines are known to exist. */
export const FIRM: Horizon = { strips: 3, lines: 1, isFirm: true };
/** Takes the image to go on, so that a surplus or a debt is spread over many segments. */
export const FORECAST: Horizon = { strips: 12, lines: STRIP_LINES, isFirm: false };

export interface Frame {
  width: number;
  height: number;
  blocksPerSegment: number;
  lineCredit: number;
}

export class Ledger {
  /** Blocks of a band within the horizon that lie after the group being coded. */
  beyond = 0;
  ended = false;
  private balance: number;
  private lines = 0;
  /** Blocks within the horizon whose group's headers are not yet paid for. */
  private unpaid = 0;
  readonly strip: number;
  private readonly margin: number;

  constructor(
    private readonly horizon: Horizon,
    private readonly frame: Frame,
    private readonly costs: Costs,
  ) {
    this.strip = Math.ceil(frame.width / STRIP_LINES);
    this.margin = horizon.isFirm ? costs.group + costs.record : 0;
    this.balance = -(costs.opening + this.margin) * BYTE;
  }

  /** What is left for coded data, once all headers within the horizon are paid for. */
  get spare(): number {
    return Math.min(Math.max(0, Math.floor(this.balance / BYTE)), 2 ** SPARE_BITS - 1);
  }

  get overdrawn(): boolean {
    return this.balance < 0;
  }

  spend(bytes: number): void {
    this.balance -= bytes * BYTE;
  }

  /** Moves on to a group of so many blocks a band. */
  advance(blocks: number): void {
    const { strips, lines } = this.horizon;
    this.beyond -= blocks;
    const isThere = (): boolean =>
      this.beyond >= strips * this.strip && this.lines % STRIP_LINES === lines % STRIP_LINES;
    while (!this.ended && !isThere()) this.addLine();
  }

  private addLine(): void {
    const { frame, costs } = this;
    if (this.balance < 2 ** SPARE_BITS * BYTE) this.balance += frame.lineCredit;
    if (this.lines % STRIP_LINES === 0) {
      this.beyond += this.strip;
      this.unpaid += this.strip;
    }
    if (costs.regionLines > 0 && this.lines % costs.regionLines === 0) this.spend(costs.record);
    for (; this.unpaid > 0; this.unpaid -= frame.blocksPerSegment) this.spend(costs.group);
    this.ended = ++this.lines === frame.height && this.horizon.isFirm;
    if (this.ended) this.spend(-this.margin);
  }
}
