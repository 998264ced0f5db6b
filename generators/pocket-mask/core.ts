// The mask update of POCKET+ alone.
import { settingsOf } from '../../golden-model/ccsds124/schedule.js';
import { splitPackets } from '../../golden-model/ccsds124/vectors.js';
import { frameBeats } from '../beats.js';
import type { PacketCoreConfig } from '../ccsds124/config.js';
import { addFront } from '../ccsds124/front.js';
import { packetVectors, SCHEDULE } from '../ccsds124/vectors.js';
import { lagClocks } from '../common/ecc.js';
import { addFifo } from '../common/storage.js';
import type { CoreGenerator } from '../core.js';
import { fixedLatency, frameWaves } from '../delivery/sheet.js';
import { stream } from '../ports.js';
import { MASK_LANES, maskFrames } from './frames.js';

export const pocketMask: CoreGenerator<PacketCoreConfig> = {
  build(design, config) {
    const front = addFront(design, config, ['newMask']);
    const outBits = MASK_LANES.length * config.inputBits;
    const output = stream('m_axis', {
      data: [outBits, 'for each input beat {X_t, D_t, B_t, M_t}, each laid out like the input'],
      last: 'ends a packet',
      user: 'with tlast: the packet had the wrong length, and changed nothing',
    });
    const fifo = addFifo(design, 'output beats', outBits + 2, 3, 2);
    design.addTop('pocket-mask/top', [...front.portGroups, output], { ...front, fifo });
  },

  vectors: (config) =>
    packetVectors(config, (input) => {
      const packets = splitPackets(input);
      const frames = maskFrames(config, packets, settingsOf(SCHEDULE, packets.length));
      return frameBeats(frames, MASK_LANES.length * config.inputBits);
    }),

  sheet: (config) => ({
    latency: fixedLatency(4 + lagClocks(config)),
    path: [['mask'], ['fifo']],
    waves: [frameWaves('s_axis', 'a packet, on either side')],
    bounds: [],
  }),
};
