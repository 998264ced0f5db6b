// The pairwise orthogonal transform of one region of a cube. Sections, figures and equations are those of Blanes and
// others, "Isorange Pairwise Orthogonal Transform". What the paper leaves open is marked as a choice.
// The reference takes its inputs as valid, and checks nothing.

/** A band's samples within the region, or what an operation made of two such. */
export type Component = number[];

export interface Format {
  /** The transform of section II, or that of section III. */
  variant: 'original' | 'isorange';
  /** Fraction bits of a lifting weight. */
  theta: number;
  /** Bits of t, with its sign. */
  tBits: number;
}

/** What the decoder needs beside the components. The last two have an entry for each operation, level by level. */
export interface SideInformation {
  means: number[];
  t: number[];
  /** Not in the paper: negate both outputs, which keeps their signs steady from one region to the next. */
  negate: boolean[];
}

/** The matrices Q (equation 2), Q_R (10) and Q_U (12). */
export type Matrix = 'Q' | 'QR' | 'QU';

/** A lifting network (equation 4). `permute` stands for P exchanging the outputs. */
export interface Network {
  w: [w1: number, w2: number, w3: number];
  permute: boolean;
  s: 1 | -1;
}

const { sqrt, SQRT2 } = Math;
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** The [ ] of figure 3. Choice: a half goes up. */
function round(x: number): number {
  return Math.floor(x + 1 / 2);
}

/** Section II: an integer near a band's mean. */
function meanOf(band: Component): number {
  return round(sum(band) / band.length);
}

/** Equation 3: the t that leaves the outputs uncorrelated, with the greater variance in the principal. */
export function f(varianceX: number, varianceY: number, covariance: number): number {
  const spread = sqrt((varianceX - varianceY) ** 2 + 4 * covariance ** 2);
  if (spread === 0) return 0;
  const size = sqrt(Math.max(0, 1 / 2 - (varianceX - varianceY) / (2 * spread)));
  return covariance < 0 ? -size : size;
}

/** Equations 3 and 14: t for two inputs. A common factor cancels in f, so sums stand for the variances. */
function train(matrix: Matrix, x: Component, y: Component): number {
  const products = (a: Component, b: Component): number => sum(a.map((_, i) => a[i] * b[i]));
  if (matrix === 'QU') return f(products(x, x), products(y, y) / 2, products(x, y) / SQRT2);
  return f(products(x, x), products(y, y), products(x, y));
}

/** Choice: t is stored to nearest, in [-1, 1). +1 becomes -1, which only negates both outputs. */
function quantize(t: number, { tBits }: Format): number {
  const stored = round(t * 2 ** (tBits - 1)) / 2 ** (tBits - 1);
  return stored === 1 ? -1 : stored;
}

/** Equations 5, 11 and 13: the first solution of each, which is singular at t = 0. */
function firstSolution(matrix: Matrix, t: number): Network {
  const p = sqrt(1 - t ** 2);
  const weights: Record<Matrix, Network['w']> = {
    Q: [(p - 1) / t, t, (p - 1) / t],
    QR: [(p - SQRT2) / t, t / SQRT2, (2 * p - SQRT2) / t],
    QU: [(SQRT2 * p - 2) / t, t / 2, (2 * SQRT2 * p - 2) / t],
  };
  return { w: weights[matrix], permute: false, s: 1 };
}

/** Equations 5, 11 and 13: the second solution of each, which is singular at |t| = 1. */
function secondSolution(matrix: Matrix, t: number): Network {
  const p = sqrt(1 - t ** 2);
  const weights: Record<Matrix, Network['w']> = {
    Q: [(1 - t) / p, -p, (1 - t) / p],
    QR: [(SQRT2 - 2 * t) / (2 * p), -SQRT2 * p, (SQRT2 - t) / (2 * p)],
    QU: [(SQRT2 * (1 - 2 * t)) / (2 * p), -SQRT2 * p, (SQRT2 * (2 - t)) / (4 * p)],
  };
  return { w: weights[matrix], permute: true, s: -1 };
}

/** Section IV: the solution that suits t, with weights of theta fraction bits. Choice: the threshold is a half. */
export function network(matrix: Matrix, t: number, { theta }: Format): Network {
  const solution = Math.abs(t) > 1 / 2 ? firstSolution(matrix, t) : secondSolution(matrix, t);
  const [w1, w2, w3] = solution.w.map((w) => round(w * 2 ** theta) / 2 ** theta);
  return { ...solution, w: [w1, w2, w3] };
}

/** Figure 3: three lifting steps, the permutation and the sign. The products are exact in floating point. */
function lift({ w: [w1, w2, w3], permute, s }: Network, x: number, y: number): [number, number] {
  const y1 = y + round(w1 * x);
  const x1 = x + round(w2 * y1);
  const y2 = y1 + round(w3 * x1);
  return permute ? [y2, s * x1] : [x1, s * y2];
}

/** A component on its way up the levels. It is `unpaired` if it passed the level before untouched. */
interface Input {
  samples: Component;
  unpaired: boolean;
}

/** Figure 1: neighbours pair off. Of an odd number, the last is left out at even levels and the first at odd ones. */
function pairOff(inputs: Input[], level: number): { before: Input[]; pairs: Input[][]; after: Input[] } {
  const rest = [...inputs];
  const odd = inputs.length % 2 === 1;
  const before = odd && level % 2 === 1 ? rest.splice(0, 1) : [];
  const after = odd && level % 2 === 0 ? rest.splice(-1, 1) : [];
  const pairs = [];
  while (rest.length > 0) pairs.push(rest.splice(0, 2));
  return { before, pairs, after };
}

/** Section III: which matrix a pair takes, and its x and y. An unpaired component is y; by choice, in the original too. */
function arrange([left, right]: Input[], { variant }: Format): [Matrix, x: Component, y: Component] {
  const matrix = variant === 'original' ? 'Q' : left.unpaired || right.unpaired ? 'QU' : 'QR';
  return left.unpaired ? [matrix, right.samples, left.samples] : [matrix, left.samples, right.samples];
}

/**
 * Sections II and III: mean correction, and then level after level on the principal outputs. Side information that is
 * not `given` is trained on the region itself. Choice: the last principal comes first, and then the details from the
 * top level down.
 */
export function transformRegion(
  bands: Component[],
  format: Format,
  given: Partial<SideInformation> = {},
): SideInformation & { components: Component[] } {
  const side: SideInformation = { means: given.means ?? bands.map(meanOf), t: [], negate: [] };

  /** Figure 2: one pairwise operation. */
  function operate(pair: Input[]): { principal: Component; detail: Component } {
    const [matrix, x, y] = arrange(pair, format);
    const t = quantize(given.t?.[side.t.length] ?? train(matrix, x, y), format);
    const negate = given.negate?.[side.negate.length] ?? false;
    side.t.push(t);
    side.negate.push(negate);
    const lifting = network(matrix, t, format);
    const outputs = x.map((_, i) => lift(lifting, x[i], y[i]).map((output) => (negate ? -output : output)));
    return { principal: outputs.map(([chi]) => chi), detail: outputs.map(([, phi]) => phi) };
  }

  let inputs = bands.map((band, i) => ({ samples: band.map((x) => x - side.means[i]), unpaired: false }));
  let details: Component[] = [];
  for (let level = 0; inputs.length > 1; level++) {
    const { before, pairs, after } = pairOff(inputs, level);
    const outputs = pairs.map(operate);
    inputs = [
      ...before.map(({ samples }) => ({ samples, unpaired: true })),
      ...outputs.map(({ principal }) => ({ samples: principal, unpaired: false })),
      ...after.map(({ samples }) => ({ samples, unpaired: true })),
    ];
    details = [...outputs.map(({ detail }) => detail), ...details];
  }
  return { ...side, components: [inputs[0].samples, ...details] };
}
