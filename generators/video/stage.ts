// A sensor's interface, in front of a core that takes images or cubes on `s_axis`.
import { inward, type Stage } from '../modules/shell.js';
import { STATUS_CLEAR } from '../ports.js';
import { concatenate, count, slice, zeroExtend } from '../verilog.js';
import { OVERFLOW, sensorPorts } from './ports.js';
import { addTwoClockRam } from './storage.js';
import { describeTiming, type SensorTiming } from './timing.js';

/** The ends of a line and of an image, and an image's start. */
const MARK_BITS = 3;

export function videoStage(
  { bitDepth, pixelsPerClock: lanes }: { bitDepth: number; pixelsPerClock: number },
  timing: SensorTiming,
  depth: number,
): Stage {
  return (design, inside) => {
    const stream = inside.filter(({ name }) => name.startsWith('s_axis_t'));
    const data = stream.find(({ name }) => name === 's_axis_tdata')!;
    const [laneBits, pixelBits, addressBits] = [data.bits / lanes, lanes * bitDepth, Math.log2(depth)];
    const wordBits = pixelBits + MARK_BITS;
    const ofLanes = (part: (lane: number) => string): string => concatenate(count(lanes).map(part));

    design.addModule('video/sync', {}, 'video_sync');
    design.addModule('video/wake', {}, 'video_wake');
    design.addModule('video/capture', { pixelBits, wordBits }, 'video_capture');
    const words = addTwoClockRam(design, "the sensor's pixels, between the clocks", wordBits, depth);
    const counts = { addressBits, countBits: addressBits + 1, lowBits: addressBits - 1 };
    design.addModule('video/queue', { words, ...counts }, 'video_queue');
    return design.addStage(
      'video/video',
      [sensorPorts(data), { ports: [STATUS_CLEAR, { ...OVERFLOW, isRegister: true }] }, inward(stream)],
      {
        promise: describeTiming(timing),
        pixelBits,
        wordBits,
        packed: ofLanes((lane) => `vid_data${slice(lane * laneBits, bitDepth)}`),
        spread: ofLanes((lane) =>
          zeroExtend(`pixels${slice(lane * bitDepth, bitDepth)}`, bitDepth, laneBits),
        ),
        spare:
          laneBits > bitDepth &&
          ofLanes((lane) => `vid_data${slice(lane * laneBits + bitDepth, laneBits - bitDepth)}`),
      },
      'video',
    );
  };
}
