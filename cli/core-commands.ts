// What the commands need of each core. cli/registry.ts has one for each name.
import type { Content, Producer } from '../formats/content.js';
import type { Picture } from '../formats/picture.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import type { CornerWatch } from '../golden-model/ccsds122/corners.js';
import type { Input } from '../sim/jobs.js';
import type { PrintOptions, Row } from './print.js';
import type { Coder } from './quality.js';
import type { Shape } from './summary.js';

export interface Opened<Config> {
  file: string;
  config: Config;
  /** The config came from a file, so it may well be that of a core. */
  hasConfigFile: boolean;
  /** For the cores that take one. */
  picture?: Picture;
  /** About the input. More are added as it is read. */
  warnings: string[];
}

export interface Encoding {
  /** It may be complete only once the pieces are used up. */
  shape: Shape;
  /** Most are made only as they are written. */
  pieces: Iterable<Uint8Array> | Producer;
  /** Has seen every segment once the pieces are used up. */
  watch?: CornerWatch;
  /** Reads the input anew. */
  coder?: () => Coder;
}

export interface DecodeOptions extends PrintOptions {
  output: string;
  config?: string;
  preview?: boolean;
}

export interface InspectOptions extends PrintOptions {
  config?: string;
  stream?: boolean;
}

export interface CoreCommands<Config> {
  open?(file: string, config: Config): Promise<Picture>;
  /** The whole input, or a cube's lines. */
  read(opened: Opened<Config>): Input | undefined;
  encode(opened: Opened<Config>): Encoding;
  decode(file: string, source: ByteSource, config: Config, options: DecodeOptions): void;
  inspect(file: string, source: ByteSource, config: Config, options: InspectOptions): void | Promise<void>;
  /** What the hardware's frames are saved as. By default, back to back. */
  stream?(frames: Iterable<Uint8Array>, config: Config): Content;
  /** What a user should know of those frames. */
  warn?(frames: Iterable<Uint8Array>, config: Config, input: Input): string[];
  /** More to print of the config, for an input if there is one. */
  describe?(config: Config, input?: Shape): { fields: object; row: Row };
}
