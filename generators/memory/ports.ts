// The ports that `memory: external` adds to a core.
import { input, output, type PortGroup, type PortInfo } from '../ports.js';
import { ADDRESS_BITS, BASE_PORT } from './keys.js';

export const MEMORY_PREFIX = 'm_axi';

/** The longest burst, which AXI3 ports take too. */
export const BURST_BEATS = 16;

function id(port: PortInfo): PortInfo {
  return { ...port, isVector: true };
}

function addressChannel(channel: 'aw' | 'ar'): PortInfo[] {
  const name = (field: string): string => `${MEMORY_PREFIX}_${channel}${field}`;
  return [
    id(output(name('id'), 1, 'always 0')),
    output(name('addr'), ADDRESS_BITS, 'within the window, and aligned to a beat'),
    output(name('len'), 8, `beats less one; under ${BURST_BEATS}`),
    output(name('size'), 3, 'always whole beats'),
    output(name('burst'), 2, 'always INCR'),
    output(name('lock'), 1, 'always 0'),
    output(name('cache'), 4, 'always 0011: normal, not cacheable, bufferable'),
    output(name('prot'), 3, 'always 000'),
    output(name('qos'), 4, 'always 0'),
    output(name('valid'), 1, `a ${channel === 'aw' ? 'write' : 'read'} burst is offered`),
    input(name('ready'), 1, 'it is taken'),
  ];
}

/** The AXI4 master. */
export function axiPorts(axiBits: number): PortGroup {
  const name = (field: string): string => `${MEMORY_PREFIX}_${field}`;
  return {
    comment: "An AXI4 master, to the board's memory.",
    ports: [
      ...addressChannel('aw'),
      output(name('wdata'), axiBits, 'a beat to write'),
      output(name('wstrb'), axiBits / 8, 'always all ones'),
      output(name('wlast'), 1, 'ends a burst'),
      output(name('wvalid'), 1, 'a beat is offered'),
      input(name('wready'), 1, 'it is taken'),
      id(input(name('bid'), 1, 'not used')),
      input(name('bresp'), 2, 'SLVERR or DECERR raises status_memory_error'),
      input(name('bvalid'), 1, 'a burst has been written'),
      output(name('bready'), 1, 'the response is taken'),
      ...addressChannel('ar'),
      id(input(name('rid'), 1, 'not used')),
      input(name('rdata'), axiBits, 'a beat that was read'),
      input(name('rresp'), 2, 'SLVERR or DECERR raises status_memory_error'),
      input(name('rlast'), 1, 'ends a burst'),
      input(name('rvalid'), 1, 'a beat is offered'),
      output(name('rready'), 1, 'it is taken; the core asks only for what it has room for'),
    ],
  };
}

export function memoryPorts(axiBits: number): PortGroup[] {
  return [
    {
      comment: 'The external memory.',
      ports: [
        input(BASE_PORT, ADDRESS_BITS, "the address of the window, sampled with an image's first beat"),
        output('status_memory_error', 1, 'the memory answered with an error, so the output may be wrong'),
      ],
    },
    axiPorts(axiBits),
  ];
}
