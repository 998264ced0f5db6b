// Spoiled settings and marks for a `ccsds122` core.
import fc from 'fast-check';
import { expect } from 'vitest';
import { laneBeats } from '../generators/beats.js';
import { coderPortValues } from '../generators/ccsds122/settings.js';
import { decodeImage } from '../golden-model/ccsds122/decoder.js';
import { resolveParameters } from '../golden-model/ccsds122/parameters.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { sendImage } from '../sim/ccsds122/pixels.js';
import { receiveImage } from '../sim/ccsds122/segments.js';
import { simulate } from '../sim/dut.js';
import { hex, modelBytes } from './sequences.js';

const [WIDTH, HEIGHT] = [29, 35];

/** Sends a spoiled image between two good ones. Returns the flags, and the images that came out between them. */
export function between(core, { ports = {}, spoil = (beats) => beats, stall = 0, size = {} }) {
  const { pixelsPerClock, codeWordBits, customWeights, dwt } = core.config;
  const image = (seed, shape) =>
    planetImage({ ...core.config, width: WIDTH, height: HEIGHT, ...shape }, seed);
  const [before, victim, after] = [
    image(1, { width: 40 }),
    image(2, size),
    image(3, { height: 19, width: 50 }),
  ];
  const settings = {
    ...coderPortValues(victim, resolveParameters(victim, { codeWordBits, customWeights, dwt })),
    cfg_height: victim.height,
    ...ports,
  };

  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source('s_axis', { stall }), dut.sink('m_axis', { stall })];
    const laneBits = source.bits('data') / pixelsPerClock;
    const { data, last, user } = laneBeats(victim, settings.cfg_height === 0, pixelsPerClock, laneBits);
    const beats = spoil([...data].map((pixel, i) => ({ data: pixel, last: last[i], user: user[i] })));
    const field = (name) => beats.map((beat) => beat[name]);
    const flags = async () => ({
      config: await dut.get('status_config_error'),
      frame: await dut.get('status_frame_error'),
    });
    await dut.reset();
    sendImage(source, before, { pixelsPerClock });
    source.send({ data: field('data'), last: field('last'), user: field('user') }, settings);
    sendImage(source, after, { pixelsPerClock });

    expect(hex(await receiveImage(sink))).toBe(modelBytes(core, before));
    const images = [];
    for (let bytes; hex((bytes = await receiveImage(sink))) !== modelBytes(core, after);)
      images.push(decodeImage(bytes));
    const raised = await flags();
    dut.set('status_clear', 1);
    await dut.clock.cycles(1);
    expect(await flags()).toEqual({ config: 0n, frame: 0n });
    return { raised, images };
  });
}

/** Each drops that image alone. */
export async function checkBadSettings(core) {
  const { maxWidth, maxBlocksPerSegment } = core.config;
  for (const ports of [
    { cfg_width: 16 },
    { cfg_width: maxWidth + 1 },
    { cfg_width: 2 ** 20 + WIDTH },
    { cfg_height: 16 },
    { cfg_blocks_per_segment: 0 },
    { cfg_blocks_per_segment: 15 },
    { cfg_blocks_per_segment: maxBlocksPerSegment + 1 },
    { cfg_seg_byte_limit: 19 },
    { cfg_seg_byte_limit: 0, cfg_use_fill: 1 },
  ]) {
    expect(await between(core, { ports }), JSON.stringify(ports)).toMatchObject({
      raised: { config: 1n, frame: 0n },
      images: [],
    });
  }
}

/** Fewer than 16 blocks are allowed only if they are the whole image. */
export async function checkSmallSegments(core) {
  const sides = [24, 25, 32, 33, 40, 41];
  for (const [width, height] of [
    ...sides.flatMap((side) => [
      [24, side],
      [side, 24],
    ]),
    [25, 25],
  ]) {
    const whole = Math.ceil(width / 8) * Math.ceil(height / 8);
    for (const blocks of whole < 16 ? [whole - 1, whole] : [15]) {
      const { raised, images } = await between(core, {
        size: { width, height },
        ports: { cfg_blocks_per_segment: blocks },
      });
      expect([raised.config, images.length], `${width} x ${height} in ${blocks}`).toEqual(
        blocks < whole ? [1n, 0] : [0n, 1],
      );
    }
  }
}

const set = (at, fields) => (beats) => beats.with(at, { ...beats.at(at), ...fields });
const pushBroom = { cfg_height: 0 };
const lineBeats = ({ config }) => Math.ceil(WIDTH / config.pixelsPerClock);

/** Each raises the flag, and costs at most that image. */
export async function checkBadFrames(core) {
  const line = lineBeats(core);
  const at = line + 3;
  for (const [name, fault, heights] of [
    ['a short line', { spoil: (beats) => beats.toSpliced(at, 3) }, [HEIGHT]],
    ['a long line', { spoil: (beats) => beats.toSpliced(at, 0, beats[at], beats[at]) }, [HEIGHT]],
    ['no line mark at the very end', { spoil: set(-1, { last: 0 }) }, [HEIGHT]],
    ['no first mark', { spoil: set(0, { user: 0 }) }, []],
    ['extra lines', { spoil: (beats) => [...beats, ...beats.slice(-line)] }, [HEIGHT]],
    ['an early image mark', { spoil: set(20 * line - 1, { user: 2 }) }, [20]],
    ['the next image in mid-line', { spoil: (beats) => beats.slice(0, 20 * line + 3) }, [21]],
    ['the next image after one beat', { spoil: (beats) => beats.slice(0, 1) }, [17]],
    ['a strip with no end mark', { ports: pushBroom, spoil: set(-1, { user: 0 }) }, [HEIGHT + 1]],
    [
      'a strip of too few lines',
      { ports: pushBroom, spoil: (beats) => [beats[0], ...beats.slice(1 - 5 * line)] },
      [17],
    ],
  ]) {
    const { raised, images } = await between(core, fault);
    expect([raised, images.map(({ height }) => height)], name).toEqual([{ config: 0n, frame: 1n }, heights]);
  }
  const whole = (await between(core, {})).images;
  const late = (beats) =>
    beats.toSpliced(line - 1, 1, { ...beats[line - 1], last: 0 }, beats[1], beats[line - 1]);
  expect((await between(core, { spoil: late })).images, 'beats before a late line mark').toEqual(whole);
  const { raised, images } = await between(core, { spoil: set(-1, { user: 2 }) });
  expect([raised, images], 'an end mark on a counted image').toEqual([{ config: 0n, frame: 0n }, whole]);
}

/** Any wrong marks leave the neighbours whole, and only valid streams. */
export function checkWrongMarks(core, numRuns: number) {
  const line = lineBeats(core);
  const place = fc.oneof(
    fc.nat(line * HEIGHT - 2),
    fc.integer({ min: 1, max: HEIGHT - 1 }).map((lines) => lines * line - 1),
  );
  const flips = fc.uniqueArray(fc.tuple(place, fc.integer({ min: 1, max: 7 })), {
    minLength: 1,
    maxLength: 5,
    selector: ([at]) => at,
  });
  return fc.assert(
    fc.asyncProperty(flips, fc.boolean(), fc.constantFrom(0, 0.5), async (list, strip, stall) => {
      const spoil = (beats) =>
        list.reduce(
          (all, [at, bits]) =>
            set(at, { last: all[at].last ^ (bits & 1), user: all[at].user ^ (bits >> 1) })(all),
          beats,
        );
      const { raised } = await between(core, { spoil, stall, ports: strip ? pushBroom : {} });
      expect(raised.frame | raised.config).toBe(1n);
    }),
    { seed: 1, numRuns, endOnFailure: true },
  );
}

/** For a core with code words of 24 bits. */
export async function checkWholeWordLimits(core) {
  for (const limit of [300, 301, 302, 2 ** 26 + 1, 2 ** 26 + 2, 2 ** 27 - 1, 2 ** 27 - 2]) {
    const { raised } = await between(core, { ports: { cfg_seg_byte_limit: limit } });
    expect(raised.config, `a limit of ${limit}`).toBe(limit % 3 ? 1n : 0n);
  }
}
