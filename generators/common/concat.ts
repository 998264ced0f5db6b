// Plans a pipelined tree that joins pieces of variable length.
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, padLow, zeroExtend } from '../verilog.js';

/** Bits that the parent module holds in `<name>_q`, with their number in `<name>_len_q`. */
export interface Piece {
  name: string;
  bits: number;
}

/** A piece, or trees to be joined in order. */
export type PieceTree = Piece | PieceTree[];

interface Signal {
  data: string;
  len: string;
  bits: number;
  lenBits: number;
}

interface Placed extends Signal {
  /** The names of its first and last piece. */
  span: [string, string];
  /** Clocks since the inputs. */
  age: number;
}

type Operand = Pick<Signal, 'data' | 'len'>;

/** A register that joins two operands, or delays one. */
interface Node extends Signal {
  comment: string;
  first: Operand;
  second: Operand | undefined;
  shift: string;
}

export interface Concat {
  module: string;
  latency: number;
  pieces: (Signal & { dataFrom: string; lenFrom: string })[];
}

/** The template's shift registers need two stages. */
const LEAST_LATENCY = 2;

function widen(signal: Signal, bits: number): Operand {
  return {
    data: padLow(signal.data, signal.bits, bits),
    len: zeroExtend(signal.len, signal.lenBits, bitsFor(bits)),
  };
}

/** The caller vouches for the sizes. */
export interface ConcatLimits {
  /** The most that all pieces total. */
  outBits: number;
  /** The same for those from one name to another, where that is less than their widths. */
  most?: (first: string, last: string) => number;
  leastLatency?: number;
}

/** Adds a module that joins `tree`. */
export function addConcat(
  design: DesignBuilder,
  suffix: string,
  what: string,
  tree: PieceTree,
  { outBits, most = () => outBits, leastLatency = LEAST_LATENCY }: ConcatLimits,
): Concat {
  const pieces: Concat['pieces'] = [];
  const nodes: Node[] = [];

  const register = (first: Placed, second?: Placed): Placed => {
    const name = `node${nodes.length}`;
    const span: Placed['span'] = [first.span[0], (second ?? first).span[1]];
    const bits = Math.min(first.bits + (second?.bits ?? 0), most(...span), outBits);
    const node = {
      data: `${name}_q`,
      len: `${name}_len_q`,
      bits,
      lenBits: bitsFor(bits),
      span,
      age: first.age + 1,
    };
    nodes.push({
      ...node,
      comment: `Clock ${node.age}: ${span[0] === span[1] ? span[0] : span.join(' to ')}`,
      first: widen(first, bits),
      second: second && widen(second, bits),
      shift: first.len,
    });
    return node;
  };
  const delay = (node: Placed, age: number): Placed => (node.age < age ? delay(register(node), age) : node);
  const place = (part: PieceTree): Placed => {
    if (!Array.isArray(part)) {
      const signal = {
        data: `${part.name}_data`,
        len: `${part.name}_len`,
        bits: part.bits,
        lenBits: bitsFor(part.bits),
      };
      pieces.push({ ...signal, dataFrom: `${part.name}_q`, lenFrom: `${part.name}_len_q` });
      return { ...signal, span: [part.name, part.name], age: 0 };
    }
    if (part.length === 1) return place(part[0]);
    const half = Math.ceil(part.length / 2);
    const [first, second] = [place(part.slice(0, half)), place(part.slice(half))];
    return register(delay(first, second.age), delay(second, first.age));
  };

  const root = delay(place(tree), leastLatency);
  const out = { ...widen(root, outBits), bits: outBits, lenBits: bitsFor(outBits) };
  const module = design.addModule('common/concat', { what, latency: root.age, pieces, nodes, out }, suffix);
  return { module, latency: root.age, pieces };
}
