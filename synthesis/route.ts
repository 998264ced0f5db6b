// A report's place and route: what was asked for, and the figures that come of it.
import type { Device } from '../constraints/devices.js';
import { MAX_SEED, type Router, ROUTERS } from '../constraints/routers.js';
import type { TargetName } from '../constraints/targets.js';
import type { CoreConfig } from '../generators/config/registry.js';
import { inputBeat } from '../generators/input-beat.js';
import { InputError, requireInteger } from '../golden-model/errors.js';
import type { Netlist } from './netlist.js';
import { findRouter, type PathPart, placeAndRoute, requireRouter } from './nextpnr.js';
import { hundredths, type Timing } from './timing.js';
import type { Tool } from './tool.js';

export interface RouteOptions {
  target: TargetName;
  /** Whether to run the target's timing tool, if it has one. Default true. */
  timing?: boolean;
  /** Place and route, and fail if nextpnr cannot be had. Without it only `ice40` is routed, if nextpnr is there. */
  route?: boolean;
  /** The placer's. Default 1. */
  seed?: number;
}

export interface Route {
  part: string;
  seed: number;
  /** The fastest clock that the routed design meets. */
  clockMHz: number;
  /** At that clock with an input beat in each: the most that the core can take. Null for `bpe`. */
  peakSamplesPerSecond: number | null;
  /** What those samples are. */
  samples: string | null;
  /** The critical path, in its order. */
  byModule: PathPart[];
}

export type RoutePlan = { tool: Tool; router: Router; seed: number } | { skipped: string };

/** Checks the options and finds the tool, so that neither fails after minutes of synthesis. */
export function planRoute(
  { target, timing = true, route = false, seed }: RouteOptions,
  onStep: (step: string) => void,
): RoutePlan {
  const router = ROUTERS[target];
  if (route && !router)
    throw new InputError(`route is for the targets ${Object.keys(ROUTERS).join(' and ')}, not ${target}`);
  if (route && !timing)
    throw new InputError('route gives the timing, which is turned off: leave one of the two out');
  const routes = timing && (route || router?.byDefault);
  if (seed !== undefined) {
    requireInteger('seed', seed, 1, MAX_SEED);
    if (!routes) throw new InputError("seed is the placer's, and nothing is placed: ask for route too");
  }
  if (!router) return { skipped: "for this target it needs the vendor's tools." };
  if (!timing) return { skipped: 'it was turned off.' };
  if (!routes) return { skipped: '--route places and routes the core, which takes minutes.' };
  const tool = route ? requireRouter(router, onStep) : findRouter(router);
  if (tool) return { tool, router, seed: seed ?? 1 };
  return { skipped: `${router.program} was not found. ${router.source}` };
}

export async function routedTiming(
  plan: RoutePlan,
  netlist: Netlist,
  config: CoreConfig,
  device: Device & { fits: boolean },
  onStep: (step: string) => void,
): Promise<Timing & { route?: Route }> {
  if ('skipped' in plan) return { note: `No timing: ${plan.skipped}` };
  if (!device.fits) return { note: 'No timing: the core does not fit the device.' };
  const { tool, router, seed } = plan;
  const { part, flags } = device.nextpnr!;
  const routed = await placeAndRoute(
    tool,
    netlist,
    { router, flags, seed, clockMHz: config.clockMHz },
    onStep,
  );
  if (!routed) return { fits: false, note: 'No timing: nextpnr could not place the core on the device.' };
  const clockMHz = hundredths(1000 / routed.path.ns);
  const beat = inputBeat(config);
  return {
    tool,
    path: routed.path,
    note: `Timing is after place and route, with a flip-flop on each port; with those it takes ${routed.logicCells} logic cells.`,
    route: {
      part,
      seed,
      clockMHz,
      peakSamplesPerSecond: beat ? Math.round(1e6 * clockMHz * beat.count) : null,
      samples: beat?.of ?? null,
      byModule: routed.parts,
    },
  };
}
