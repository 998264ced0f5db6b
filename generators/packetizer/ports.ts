// How a core tells the packetizer of its inputs, so that each one's packets get the APID that came with it.
import { input, output, type PortGroup } from '../ports.js';
import type { PacketizerConfig } from './keys.js';

export const ADMISSION: PortGroup = {
  comment: 'To the packetizer.',
  ports: [
    output('settings_sampled', 1, "an input's first beat moves"),
    output('admitted', 1, 'that input is sound, and will have its output'),
    input('may_admit', 1, 'low holds the next input back'),
  ],
};

export function admissionPorts({ packetizer }: PacketizerConfig): PortGroup[] {
  return packetizer ? [ADMISSION] : [];
}
