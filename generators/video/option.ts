// `input: video`, as an option of a core that takes images or cubes.
import type { ImageHardware } from '../ccsds122/config.js';
import type { CoreGenerator } from '../core.js';
import { withSensor } from './sheet.js';
import { type Appetite, fifoDepth } from './sizing.js';
import { videoStage } from './stage.js';
import { sensorTiming } from './timing.js';

/** The same core, with a sensor's interface outside its other stages where the config asks for one. */
export function withVideoInput<Config extends ImageHardware>(
  core: CoreGenerator<Config>,
  appetite: (config: NoInfer<Config>) => Appetite,
): CoreGenerator<Config> {
  const depth = (config: Config): number => fifoDepth(appetite(config), sensorTiming(config));
  return {
    ...core,
    stages: (config) => [
      ...(core.stages?.(config) ?? []),
      ...(config.input === 'video' ? [videoStage(config, sensorTiming(config), depth(config))] : []),
    ],
    sheet: (config) =>
      config.input === 'video'
        ? withSensor(core.sheet(config), sensorTiming(config), depth(config), appetite(config))
        : core.sheet(config),
  };
}
