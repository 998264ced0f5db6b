// The campaigns in RAM that take longest. upsets.test.ts has those of the packet core.
import { GUARDED_CONFIGS } from '../test-support/cores.js';
import { describeSecded } from '../test-support/secded-suite.js';

describeSecded(GUARDED_CONFIGS.filter(({ core }) => core !== 'ccsds124'));
