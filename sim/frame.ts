import { type Field, FIELDS } from '../generators/beats.js';
import { InputError } from '../golden-model/errors.js';
import type { Port } from './build.js';
import { StreamRuleError } from './errors.js';
import { fromWords, portWords } from './protocol.js';

/** Where each of a stream's fields lies in the words of a beat. */
export class BeatLayout {
  readonly fields = new Map<Field, { port: Port; offset: number }>();
  readonly words: number = 0;

  constructor(
    readonly prefix: string,
    ports: readonly Port[],
  ) {
    for (const field of FIELDS) {
      const port = ports.find(({ name }) => name === `${prefix}_t${field}`);
      if (!port) continue;
      this.fields.set(field, { port, offset: this.words });
      this.words += portWords(port);
    }
  }

  field(field: Field): { port: Port; offset: number } {
    const found = this.fields.get(field);
    if (!found) throw new InputError(`the design has no port ${this.prefix}_t${field}`);
    return found;
  }
}

/** Beats that a sink received. */
export class Frame {
  /** The number of beats. */
  readonly length: number;

  constructor(
    private readonly layout: BeatLayout,
    private readonly words: Uint32Array,
  ) {
    this.length = words.length / layout.words;
  }

  /** A field of one beat; -1 is the last beat. */
  get(field: Field, beat: number): bigint {
    if (!(beat >= -this.length && beat < this.length))
      throw new InputError(`a frame of ${this.length} has no beat ${beat}`);
    const { port, offset } = this.layout.field(field);
    const at = (beat < 0 ? beat + this.length : beat) * this.layout.words + offset;
    return fromWords(this.words.subarray(at, at + portWords(port)));
  }

  /** Whether the last beats here are those of another frame of the same stream. */
  endsWith({ words }: Frame): boolean {
    const skipped = this.words.length - words.length;
    return skipped >= 0 && words.every((word, i) => word === this.words[skipped + i]);
  }

  /** A field of every beat. */
  values(field: Field = 'data'): bigint[] {
    return Array.from({ length: this.length }, (_, beat) => this.get(field, beat));
  }

  /** The beats in which a field of up to 32 bits is not zero. */
  ones(field: Field): number[] {
    const { offset } = this.layout.field(field);
    const beats: number[] = [];
    for (let beat = 0; beat < this.length; beat++)
      if (this.words[beat * this.layout.words + offset]) beats.push(beat);
    return beats;
  }

  /** The bytes, lowest lane first. Throws unless only a beat with `tlast` is short, and its unused lanes are zero. */
  bytes(): Uint8Array {
    const { port, offset } = this.layout.field('data');
    const lanes = Math.ceil(port.bits / 8);
    const keep = this.layout.fields.get('keep');
    const source = new Uint8Array(this.words.buffer, this.words.byteOffset, this.words.byteLength);
    const bytes = new Uint8Array(this.length * lanes);
    let count = 0;
    for (let beat = 0; beat < this.length; beat++) {
      const start = beat * this.layout.words;
      let kept = 0;
      while (kept < lanes && (!keep || (this.words[start + keep.offset + (kept >> 5)] >> kept) & 1))
        bytes[count++] = source[4 * (start + offset) + kept++];
      if (kept < lanes) this.checkShortBeat(beat, kept);
    }
    return bytes.subarray(0, count);
  }

  private checkShortBeat(beat: number, kept: number): void {
    const [data, keep] = [this.get('data', beat), this.get('keep', beat)];
    const ends = this.layout.fields.has('last') && this.get('last', beat) === 1n;
    if (kept > 0 && ends && keep >> BigInt(kept) === 0n && data >> BigInt(8 * kept) === 0n) return;
    throw new StreamRuleError(
      `${this.layout.prefix}: beat ${beat} has tkeep ${keep.toString(2)} and tdata ${data.toString(16)}; only ` +
        "a frame's last beat may be short, with its bytes in the low lanes and zeros above",
    );
  }
}
