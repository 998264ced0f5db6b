// Lays out the block diagram: the blocks of one module from top to bottom, with their parts inside and their links beside.
import type { Report } from '../report.js';
import type { ModuleCounts } from '../resources.js';
import { columns, figure } from './tables.js';

const WIDTH = 900;
const BOX = { left: 110, width: 680, head: 30, gap: 34 };
const PART = { width: 160, height: 40, gap: 8, perRow: 4 };
/** Fewer wires than this are a handshake or a flag, and would only clutter. */
const LEAST_LINK_BITS = 4;

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  name: string;
  cost: string;
}

export interface Diagram {
  width: number;
  height: number;
  title: string;
  boxes: (Box & { parts: Box[] })[];
  arrows: { path: string; label: string; x: number; y: number }[];
}

function childrenOf(report: Report, { path }: ModuleCounts): ModuleCounts[] {
  return report.modules.filter(({ parent }) => parent === path);
}

function memorySize(bits: number): string {
  if (bits === 0) return '';
  return bits < 1024 ? `, ${bits} bits` : `, ${figure(bits / 8192)} KiB`;
}

function layOut(report: Report, parent: ModuleCounts): Diagram {
  const [[logic, unit]] = columns(report);
  const name = ({ path, module }: ModuleCounts): string => path.split('.').at(-1) || module;
  const cost = (counts: ModuleCounts): string =>
    `${figure(Math.round(counts[logic]))} ${unit}${memorySize(counts.memoryBits)}`;
  const blocks = childrenOf(report, parent);
  let y = 4;
  const boxes = (blocks.length > 0 ? blocks : [parent]).map((block) => {
    const parts = childrenOf(report, block).map((part, i) => ({
      x: PART.gap + (i % PART.perRow) * (PART.width + PART.gap),
      y: BOX.head + Math.floor(i / PART.perRow) * (PART.height + PART.gap),
      width: PART.width,
      height: PART.height,
      name: name(part),
      cost: cost(part),
    }));
    const height = BOX.head + Math.ceil(parts.length / PART.perRow) * (PART.height + PART.gap);
    const box = {
      path: block.path,
      x: BOX.left,
      y,
      width: BOX.width,
      height,
      name: name(block),
      cost: cost(block),
      parts,
    };
    y += height + BOX.gap;
    return box;
  });

  const lanes = { down: 0, up: 0 };
  const arrows = report.links.flatMap(({ from, to, bits }) => {
    const [i, j] = [from, to].map((path) => boxes.findIndex((box) => box.path === path));
    if (i < 0 || j < 0 || bits < LEAST_LINK_BITS) return [];
    const label = String(bits);
    if (j === i + 1) {
      const [x, end] = [WIDTH / 2, boxes[j].y];
      return { path: `M${x} ${end - BOX.gap}V${end}`, label, x: x + 8, y: end - 13 };
    }
    // Other links run down the right side and up the left, each in its own lane.
    const down = j > i;
    const lane = lanes[down ? 'down' : 'up']++ % 8;
    const edge = down ? BOX.left + BOX.width : BOX.left;
    const x = edge + (down ? 1 : -1) * (16 + 10 * lane);
    const [start, end] = [boxes[i].y + boxes[i].height - 4 - lane, boxes[j].y + 4 + 2 * lane];
    return { path: `M${edge} ${start}H${x}V${end}H${edge}`, label: '', x, y: start };
  });
  return { width: WIDTH, height: y - BOX.gap + 4, title: parent.path || parent.module, boxes, arrows };
}

/** The top's diagram, and that of each block in it that has over half of the logic. */
export function diagrams(report: Report): Diagram[] {
  const [[logic]] = columns(report);
  const [top] = report.modules;
  const main = report.modules.filter(
    (block) => block.parent === '' && 2 * block[logic] > top[logic] && childrenOf(report, block).length > 1,
  );
  return [top, ...main].map((parent) => layOut(report, parent));
}
