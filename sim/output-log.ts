import { createHash } from 'node:crypto';

export interface Written {
  /** What the hardware wrote, its length and its digest. */
  output: Uint8Array;
  bytes: number;
  sha256: string;
  /** The same bytes, a segment or an output vector at a time. */
  frames: Uint8Array[];
}

/** Counts what the hardware writes. It keeps the frames, unless `onFrame` takes them. */
export class OutputLog {
  private readonly frames: Uint8Array[] = [];
  private readonly hash = createHash('sha256');
  private bytes = 0;

  constructor(private readonly onFrame?: (frame: Uint8Array) => void) {}

  readonly add = (frame: Uint8Array): void => {
    this.hash.update(frame);
    this.bytes += frame.length;
    if (this.onFrame) this.onFrame(frame);
    else this.frames.push(frame);
  };

  end(): Written {
    const { frames, bytes } = this;
    return { output: Buffer.concat(frames), frames, bytes, sha256: this.hash.digest('hex') };
  }
}
