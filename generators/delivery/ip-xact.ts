// The core as a component of IP-XACT (IEEE 1685-2014), on Arm's bus definitions.
import { ADDRESS_BITS } from '../memory/keys.js';
import type { GeneratedCore } from '../generate.js';
import { portsOf } from '../modules/module.js';
import { VERSION } from '../package-root.js';
import { CLOCK } from '../ports.js';
import { isActiveLow, resetPort } from '../reset.js';
import { render } from '../templates/render.js';
import { type Bus, busesOf } from './buses.js';
import { REGISTER_ADDRESS_BITS, registerMap, STATUS_OFFSET } from './registers.js';

/** AXI4-Lite is AXI4 with fewer signals. */
const DEFINITIONS: Record<Bus['protocol'], { definition: string; release: string }> = {
  axis: { definition: 'AXI4Stream', release: 'r0p0_1' },
  axil: { definition: 'AXI4', release: 'r0p0_0' },
  axi: { definition: 'AXI4', release: 'r0p0_0' },
};

export function ipXact(core: GeneratedCore): string {
  const { top, wrapper, config } = core;
  const ports = portsOf(core, wrapper ?? top);
  // AXI's reset is active low, so one that is active high stays a plain port.
  const control = [
    { logical: 'ACLK', name: CLOCK.name },
    ...(isActiveLow(config.reset) ? [{ logical: 'ARESETn', name: resetPort(config.reset).name }] : []),
  ];
  const buses = busesOf(ports).map((bus) => ({
    ...bus,
    ...DEFINITIONS[bus.protocol],
    hasRegisters: bus.protocol === 'axil',
    hasMemory: bus.protocol === 'axi',
    maps: [...control, ...bus.ports.map(({ name, signal }) => ({ logical: signal.toUpperCase(), name }))],
  }));
  const memoryData = ports.find(({ name }) => name === 'm_axi_wdata');
  return render('rtl-templates/delivery/component.xml.hbs', {
    top,
    module: wrapper ?? top,
    version: VERSION,
    core: config.core,
    buses,
    memory: memoryData && { bytes: 2 ** ADDRESS_BITS, bits: memoryData.bits },
    map: wrapper !== undefined && {
      ...registerMap(core, config),
      statusOffset: STATUS_OFFSET,
      bytes: 2 ** REGISTER_ADDRESS_BITS,
    },
    ports: ports.map((port) => ({ ...port, isVector: Boolean(port.isVector), left: port.bits - 1 })),
    files: [...core.files.keys()],
  });
}
