import { describe, expect, test } from 'vitest';
import { decompose, verify } from '../../engine/index.ts';
import { directSum } from '../../engine/module/presentation.ts';
import type { ModuleResult } from '../../engine/result/result.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { Random } from '../../engine/support/random.ts';
import { named, numberFields } from '../field/table.ts';
import { randomModule, scramble, scriptOf } from './planted.ts';

const presentations = (script: string): string[][][] =>
  (decompose(script) as ModuleResult).summands.map((each) => each.presentation);

describe.each(named(numberFields))('over %s', (_, field) => {
  const ring = polynomialRing(field, ['x', 'y', 'z']);

  test.each([
    [[0, 0], [1, 1, 1], 3],
    [[0, 0, 1], [2, 2, 3], 2],
  ])(
    'densely mixed copies with generators %j and relations %j come back with small integers',
    (generators, relations, copies) => {
      const random = new Random(copies);
      const module = randomModule(ring, generators, relations, random);
      const sum = scramble(
        directSum(
          ring,
          Array.from({ length: copies }, () => module),
        ),
        random,
      );
      const result = decompose(scriptOf(sum), { witness: true }) as ModuleResult;
      expect(result.summands).toMatchObject([
        { multiplicity: copies, generators: generators.length, status: 'indecomposable' },
      ]);
      expect(result.summands[0].presentation.join()).not.toMatch(/\/|\d{3}/);
      expect(verify(result).ok).toBe(true);
    },
  );
});

test('a summand with the Gaussian numbers as endomorphisms has coefficients 1 and -1', () => {
  const mixing = 'P = matrix(R, {{2,7,1,8},{2,8,1,9},{2,8,4,5},{9,0,4,5}})';
  const [presentation] = presentations(`R = QQ[x,y]; A = matrix{{x,y},{-y,x}}; ${mixing}; P * (A ++ A) * P`);
  expect(
    presentation
      .flat()
      .map((entry) => entry.replace('-', ''))
      .sort(),
  ).toEqual(['x', 'x', 'y', 'y']);
});

test('denominators and contents are cleared', () => {
  expect(presentations('R = QQ[x,y]; matrix{{-x/2 + y/3}}')).toEqual([[['3*x-2*y']]]);
  expect(presentations('R = QQ[x,y]; matrix{{1000*x}, {y/7}}')).toEqual([[['x'], ['y']]]);
});

test('a relation is shortened by multiples of the lighter ones', () => {
  const [[row]] = presentations('R = QQ[x,y,z]; matrix{{97*x + 89*y, x^2*z}}');
  expect(row).toEqual(['97*x+89*y', expect.stringMatching(/^[xyz^2*]+$/)]);
});
