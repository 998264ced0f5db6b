// The tests that every core with `ecc: secded` gets.
import { describe, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { checkDoubleUpsets, checkInjection, checkSafeStates, checkSingleUpsets } from './upsets.js';

export function describeSecded(configs) {
  describe.each(configs)('$core with secded', (config) => {
    const core = generate(config);

    test('1000 single upsets that are read leave the output bit-exact', () => checkSingleUpsets(core));

    test('every double upset that is read is flagged, in every RAM', () => checkDoubleUpsets(core));

    test('injected errors are corrected or flagged', () => checkInjection(core));

    test('any flipped bit of any state machine is flagged, and the state is left in a clock', () =>
      checkSafeStates(core));
  });
}
