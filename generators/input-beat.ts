// What each core takes in a beat of its input, in the units that `verify` counts.
import type { CoreConfig, CoreConfigOf, CoreName } from './config/registry.js';

export interface InputBeat {
  count: number;
  of: 'pixels' | 'samples' | 'bits';
}

type BeatOf<Config> = (config: Config) => InputBeat | null;

const pixels: BeatOf<{ pixelsPerClock: number }> = (config) => ({
  count: config.pixelsPerClock,
  of: 'pixels',
});
const bits: BeatOf<{ inputBits: number }> = (config) => ({ count: config.inputBits, of: 'bits' });
const sample = (): InputBeat => ({ count: 1, of: 'samples' });

const BEATS: { [Name in CoreName]: BeatOf<CoreConfigOf<Name>> } = {
  ccsds122: pixels,
  dwt: pixels,
  bpe: () => null,
  'line-fifo': sample,
  ccsds124: bits,
  'pocket-mask': bits,
  multispectral: sample,
  pot: sample,
  'pot-lut': sample,
};

/** Null for a core that has several input streams. */
export function inputBeat(config: CoreConfig): InputBeat | null {
  return (BEATS[config.core] as BeatOf<CoreConfig>)(config);
}
