// The sensor of the delivered testbench.
import type { PortInfo } from '../ports.js';
import { type SensorTiming, WAKE_CLOCKS } from './timing.js';

/** That of `clk` in the testbench, in its unit of time. */
const HALF_PERIOD = 5;

export interface SensorBench {
  /** The fields of its vector file, as if they were a stream's. */
  ports: PortInfo[];
  context: { lineBlank: number; wakeClocks: number; halfPeriod: string; dataBits: number };
}

export function sensorBench(ports: PortInfo[], { clockMHz, videoMHz, lineBlank }: SensorTiming): SensorBench {
  const data = ports.find(({ name }) => name === 'vid_data')!;
  return {
    ports: [
      { ...data, name: 'vid_tdata' },
      { ...data, name: 'vid_tlast', bits: 1 },
    ],
    context: {
      lineBlank,
      wakeClocks: WAKE_CLOCKS,
      halfPeriod: ((HALF_PERIOD * clockMHz) / videoMHz).toFixed(3),
      dataBits: data.bits,
    },
  };
}
