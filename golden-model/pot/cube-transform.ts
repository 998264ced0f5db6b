// Trains on a cube and transforms it, a strip at a time.
import {
  checkedCube,
  type Cube,
  type CubeShape,
  holdLines,
  type CubeSource,
  shapeOf,
  type Strip,
  stripSpans,
} from '../cube.js';
import { type Host, IN_MEMORY } from '../host.js';
import { giveBack, takeArray } from '../spare-arrays.js';
import { ChipTrainer } from './chip-training.js';
import { type PotFormat, regionAround, transformedBits } from './format.js';
import { type PotParameters, resolveFormat, TRAININGS } from './parameters.js';
import { RegionTrainer } from './region-training.js';
import { Pot, type Region, type Trainer, type Transformed } from './transform.js';
import { quantizeT } from './weights.js';

export interface TransformedStrip {
  /** Its first line. */
  first: number;
  /** The caller's own. */
  bands: Strip;
  /** Those that start in it. */
  regions: Region[];
}

export class CubeTransform {
  readonly format: PotFormat;
  /** That of the transformed cube. */
  readonly shape: CubeShape;
  /** The input. */
  readonly cube: CubeSource;
  private whole?: Region;

  /** Checks the sizes and the parameters. The samples are checked as they are read. */
  constructor(
    cube: Cube | CubeSource,
    private readonly parameters: PotParameters = {},
    readonly host: Host = IN_MEMORY,
  ) {
    this.cube = checkedCube(cube);
    this.format = resolveFormat(cube, parameters);
    this.shape = { ...shapeOf(cube), bitDepth: transformedBits(this.format), signed: true };
  }

  /** The means and t of a cube that is one region. They are trained only once. */
  get wholeRegion(): Region {
    return (this.whole ??= this.regionTrainer().region(0, this.cube.height));
  }

  /** Each call reads the cube anew. `pass` is its name in the progress. */
  *strips(pass: string): Generator<TransformedStrip> {
    const { width, height, bands } = this.cube;
    const [pot, trainer] = [new Pot(this.format), this.trainer()];
    let region: Region;
    for (const [first, count] of stripSpans(0, height)) {
      const output = Array.from({ length: bands }, () => takeArray(count * width));
      const regions: Region[] = [];
      for (let y = first; y < first + count;) {
        const [start, end] = regionAround(this.format.regionLines, y);
        if (y === start) regions.push((region = trainer.region(start, Math.min(end, height))));
        const lines = Math.min(end, first + count) - y;
        const input = output.map((_, band) => this.cube.lines(band, y, lines));
        const part = output.map((band) => band.subarray((y - first) * width, (y - first + lines) * width));
        pot.forward(input, part, region!, trainer, (y - start) * width);
        input.forEach(giveBack);
        y += lines;
      }
      this.host.onProgress?.(pass, (first + count) / height);
      yield { first, bands: output, regions };
    }
  }

  /** The same as a source, each of whose bands can be read only once, strip by strip. One that lags is kept in memory. */
  inOrder(pass: string, onRegion?: (region: Region) => void): CubeSource {
    const strips = this.strips(pass);
    const waiting = Array.from({ length: this.shape.bands }, (): Int32Array[] => []);
    const advance = (): void => {
      const { bands, regions }: TransformedStrip = strips.next().value;
      bands.forEach((lines, band) => waiting[band].push(lines));
      for (const region of regions) onRegion?.(region);
    };
    return {
      ...this.shape,
      checked: true,
      lines(band) {
        if (waiting[band].length === 0) advance();
        return waiting[band].shift()!;
      },
    };
  }

  private trainer(): Trainer {
    const { training = TRAININGS[0] } = this.parameters;
    if (training === 'previous-region') return new ChipTrainer(this.format, this.cube.width);
    return this.format.regionLines === 0 ? { region: () => this.wholeRegion } : this.regionTrainer();
  }

  private regionTrainer(): Trainer {
    const { means, t } = this.parameters;
    const rotations = t?.map((value) => ({ t: quantizeT(value, this.format.tBits), negate: false }));
    return new RegionTrainer(this.cube, this.format, { means: means?.slice(), rotations }, this.host);
  }
}

/** Checks a cube and the parameters, trains, and transforms. `inversePot(result, result.format)` undoes it. */
export function transformCube(input: Cube, parameters?: PotParameters): Transformed & { format: PotFormat } {
  const transform = new CubeTransform(input, parameters);
  const regions: Region[] = [];
  const cube = holdLines(transform.inOrder('transforming', (region) => regions.push(region)));
  return { cube: { ...input, ...cube }, regions, format: transform.format };
}
