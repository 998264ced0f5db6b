export interface Quality {
  /** In dB against a peak of 2^bitDepth - 1; null where the samples are equal. */
  psnr: number | null;
  maxError: number;
}

/** Adds up the errors of a picture that comes in parts. */
export class QualityMeter {
  private samples = 0;
  private squares = 0;
  private maxError = 0;

  constructor(private readonly bitDepth: number) {}

  add(original: Int32Array, restored: Int32Array): void {
    let { squares, maxError } = this;
    for (let i = 0; i < original.length; i++) {
      const error = Math.abs(original[i] - restored[i]);
      squares += error * error;
      if (error > maxError) maxError = error;
    }
    [this.samples, this.squares, this.maxError] = [this.samples + original.length, squares, maxError];
  }

  get quality(): Quality {
    const { bitDepth, samples, squares, maxError } = this;
    const psnr = 10 * Math.log10(((2 ** bitDepth - 1) ** 2 * samples) / squares);
    return { psnr: maxError === 0 ? null : psnr, maxError };
  }
}

export function measureQuality(original: Int32Array, restored: Int32Array, bitDepth: number): Quality {
  const meter = new QualityMeter(bitDepth);
  meter.add(original, restored);
  return meter.quality;
}
