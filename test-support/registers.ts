// Checks of the AXI4-Lite wrapper of a `ccsds122` core.
import { expect } from 'vitest';
import { registerMap } from '../generators/delivery/registers.js';
import { AxiLiteManager } from '../sim/axi-lite.js';
import { sendImage } from '../sim/ccsds122/pixels.js';
import { receiveImage } from '../sim/ccsds122/segments.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { simulate } from '../sim/dut.js';
import { hex, modelBytes } from './sequences.js';

const onWrapper = (bench) => (core) =>
  simulate({ top: core.wrapper, files: core.files }, async (dut) => {
    const { registers } = registerMap(core, core.config);
    const image = planetImage({ ...core.config, width: core.config.maxWidth, height: 20 });
    await dut.reset();
    return bench({ core, dut, bus: new AxiLiteManager(dut), registers, image });
  });

export const REGISTER_CHECKS = {
  'straight from reset it compresses full lines losslessly': onWrapper(async ({ core, dut, image }) => {
    sendImage(dut.source(), image, { pushBroom: true });
    expect(hex(await receiveImage(dut.sink()))).toBe(modelBytes(core, image));
  }),

  'each register holds its own bits, byte by byte, and no other': onWrapper(async ({ bus, registers }) => {
    for (const { offset, resetValue, bits } of registers) {
      expect(await bus.read(offset)).toBe(resetValue);
      for (const [strobes, left] of [
        [0b1010, 0x00ff00ff],
        [0b0101, 0xff00ff00],
      ]) {
        await bus.write(offset, 0xffffffff);
        await bus.write(offset, 0, strobes);
        expect(await bus.read(offset)).toBe(((2 ** bits - 1) & left) >>> 0);
      }
    }
    const beyond = registers.at(-1).offset + 4;
    await expect(bus.read(beyond)).rejects.toThrow(/SLVERR/);
    await expect(bus.write(beyond, 1)).rejects.toThrow(/SLVERR/);
  }),

  'nothing is taken during reset, and a read that waits through it is answered': onWrapper(
    async ({ core, dut, bus }) => {
      const [port, active] = core.config.reset.endsWith('low') ? ['rst_n', 0] : ['rst', 1];
      await dut.clock.cycles(2);
      dut.set(port, active);
      for (const channel of ['aw', 'w', 'ar']) dut.set(`s_axil_${channel}valid`, 1);
      for (let clock = 0; clock < 4; clock++) {
        const readies = ['s_axil_awready', 's_axil_wready', 's_axil_arready', 's_axis_tready'];
        expect(await Promise.all(readies.map((name) => dut.get(name)))).toEqual([0n, 0n, 0n, 0n]);
        await dut.clock.cycles(1);
      }
      dut.set(port, 1 - active);
      expect(await bus.read(4)).toBe(core.config.maxWidth);
    },
  ),

  'a write waits for its data, whichever of the two comes first': onWrapper(async ({ dut, bus }) => {
    for (const early of ['aw', 'w']) {
      dut.set(`s_axil_${early}valid`, 1);
      await dut.clock.cycles(5);
      expect([await dut.get(`s_axil_${early}ready`), await dut.get('s_axil_bvalid')]).toEqual([0n, 0n]);
      await bus.write(4, early.length);
      expect(await bus.read(4)).toBe(early.length);
    }
  }),

  'a flag shows in the status register until it is cleared': onWrapper(
    async ({ dut, bus, registers, image }) => {
      await bus.write(registers.find(({ name }) => name === 'cfg_width').offset, image.width + 1);
      const source = dut.source();
      sendImage(source, image, { pushBroom: true });
      await source.drained();
      await bus.write(0, 0);
      expect(await bus.read(0)).toBe(1);
      await bus.write(0, 1);
      expect(await bus.read(0)).toBe(0);
    },
  ),
};
