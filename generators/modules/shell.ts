// The top module of a core with stages around it, such as a sensor's interface in front or a packetizer behind.
//
// It is wired by the ports' names alone. A stage's port `core_<x>` meets the port `<x>` of what lies inside it, and both
// leave the top module. Every other port is the top module's, and modules that have the same input share it.
import { CORE_SUFFIX, type DesignBuilder } from '../design-builder.js';
import type { PortGroup, PortInfo } from '../ports.js';

const INWARD = 'core_';

/** Ports of the module inside, as a stage that takes them over has them. */
export function inward(ports: PortInfo[]): PortGroup {
  const turned = ports.map((port) => ({
    ...port,
    name: INWARD + port.name,
    isInput: !port.isInput,
    isRegister: false,
  }));
  return { comment: 'To the core.', ports: turned };
}

/** Adds a stage, given the ports that are still open inside it, and returns its suffix. */
export type Stage = (design: DesignBuilder, inside: PortInfo[]) => string;

interface Member {
  suffix: string;
  /** The wire on each port. */
  wires: Map<string, string>;
}

/** Adds the stages, from the innermost out, and the top module that holds them and the core. */
export function addShell(design: DesignBuilder, stages: Stage[]): void {
  const members: Member[] = [];
  const links: PortInfo[] = [];
  let open: PortGroup[] = [];
  const openPorts = (): PortInfo[] => open.flatMap(({ ports }) => ports);

  function place(suffix: string): void {
    const { groups } = design.modules[`${design.top}_${suffix}`];
    const wires = new Map(groups.flatMap(({ ports }) => ports.map(({ name }) => [name, name])));
    for (const port of groups.flatMap(({ ports }) => ports).filter(({ name }) => name.startsWith(INWARD))) {
      const [inner, link] = [port.name.slice(INWARD.length), `${suffix}_${port.name}`];
      if (!openPorts().some(({ name }) => name === inner))
        throw new Error(`${suffix} has no ${inner} inside it`);
      for (const member of members) if (member.wires.get(inner) === inner) member.wires.set(inner, link);
      open = open.map((group) => ({ ...group, ports: group.ports.filter(({ name }) => name !== inner) }));
      wires.set(port.name, link);
      links.push({ ...port, name: link });
    }
    const isNew = ({ name }: PortInfo): boolean =>
      !name.startsWith(INWARD) && !openPorts().some((port) => port.name === name);
    open = [...open, ...groups.map(({ comment, ports }) => ({ comment, ports: ports.filter(isNew) }))];
    members.push({ suffix, wires });
  }

  place(CORE_SUFFIX);
  for (const stage of stages) place(stage(design, openPorts()));
  const asWire = (port: PortInfo): PortInfo => ({ ...port, isRegister: false });
  design.addWrapper(
    'common/shell',
    open.map((group) => ({ ...group, ports: group.ports.map(asWire) })),
    {
      summary: design.modules[`${design.top}_${CORE_SUFFIX}`].purpose,
      links: links.map(({ name, bits }) => ({ name, bits })),
      members: members.map(({ suffix, wires }) => ({
        suffix,
        pins: [...wires].map(([pin, wire]) => ({ pin, wire })),
      })),
    },
  );
}
