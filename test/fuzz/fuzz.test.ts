import { expect, test } from 'vitest';
import { fuzz } from '../../scripts/fuzz/fuzz.ts';
import { targets } from '../../scripts/fuzz/targets.ts';

test.each(Object.entries(targets))('mutated %s end in a result or a refusal', (_, target) => {
  const { accepted, refused, faults } = fuzz(target(), { seed: 1, count: 200 });
  expect(faults).toEqual([]);
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});

test('a crash and a hang are both reported', () => {
  const crash = { shown: '', run: () => JSON.parse('') };
  const hang = {
    shown: '',
    run: () => {
      for (;;);
    },
  };
  expect(fuzz(() => crash, { seed: 1, count: 1 }).faults).toEqual([expect.stringContaining('SyntaxError')]);
  expect(fuzz(() => hang, { seed: 1, count: 1, seconds: 0.05 }).faults).toEqual([expect.stringContaining('timed out')]);
});
