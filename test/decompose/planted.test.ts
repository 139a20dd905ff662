import { describe, expect, test } from 'vitest';
import { decompose, verify } from '../../engine/index.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { Random } from '../../engine/support/random.ts';
import { finiteFields, named, numberFields } from '../field/table.ts';
import { plant, scriptOf, shapeOf } from './planted.ts';

describe.each(named([...finiteFields, ...numberFields]))('planted sums over %s', (_, field) => {
  const ring = polynomialRing(field, ['x', 'y', 'z']);
  const [trials, most] = field.order ? [12, 7] : [5, 4];

  test('come back as the same classes for every seed, with a witness that verifies', () => {
    for (let trial = 0; trial < trials; trial++) {
      const { module, classes } = plant(ring, 1 + (trial % most), new Random(trial));
      for (const seed of [0, trial + 1]) {
        const result = decompose(scriptOf(module), { seed, witness: true });
        expect(shapeOf(result.summands), `trial ${trial}, seed ${seed}`).toEqual(shapeOf(classes));
        expect(result.complete).toBe(true);
        expect(verify(JSON.parse(JSON.stringify(result)))).toMatchObject({ ok: true });
      }
    }
  });
});
