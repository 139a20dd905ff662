import { expect, test } from 'vitest';
import { primeField } from '../../engine/field/prime.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { comparisonText } from '../../engine/formats/comparison.ts';
import { decompose, isomorphic, verify } from '../../engine/index.ts';
import { directSum, shifted } from '../../engine/module/presentation.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { Random } from '../../engine/support/random.ts';
import { named } from '../field/table.ts';
import { indecomposables, plant, scramble, scriptOf } from './planted.ts';

test.each(named([primeField(2), primeField(101), rationals]))('planted sums over %s are told apart', (_, field) => {
  const ring = polynomialRing(field, ['x', 'y', 'z']);
  for (let seed = 0; seed < 4; seed++) {
    const random = new Random(seed);
    const { module } = plant(ring, 3, random);
    const compare = (a, b) => isomorphic(scriptOf(scramble(a, random)), scriptOf(scramble(b, random)));
    expect(compare(module, module).answer).toBe('isomorphic');
    expect(compare(module, shifted(module, [2]))).toMatchObject({ answer: 'isomorphic-up-to-twist', twist: [-2] });
    const [first, second] = indecomposables(ring, random)
      .slice(2, 4)
      .map((each) => directSum(ring, [module, each.module]));
    const { answer, differences } = compare(first, second);
    expect(answer).toBe('not-isomorphic');
    expect(differences!.map((each) => [each.summand.presentation, each.first - each.second]).sort()).toEqual([
      [[['x+y']], 1],
      [[['x+z']], -1],
    ]);
  }
});

test('the map is printed on the generators of the scripts', () => {
  const comparison = isomorphic('R = QQ[x,y]\ncoker matrix{{x,0},{0,y}}', 'R = QQ[x,y]\ncoker matrix{{y,0},{0,x}}');
  expect(comparison.isomorphism!.to.entries).toEqual([
    [1, 0, '1'],
    [0, 1, '1'],
  ]);
  expect(comparisonText(comparison)).toMatch(/^Yes: .*\| 0 {2}1 \|/s);
});

test('sheaves are compared, not the modules that present them', () => {
  const ring = 'R = ZZ/7[x,y,z]\n';
  expect(isomorphic(`${ring}sheaf module ideal(x,y,z)`, `${ring}sheaf R^1`).answer).toBe('isomorphic');
  expect(isomorphic(`${ring}module ideal(x,y,z)`, `${ring}R^1`).answer).toBe('not-isomorphic');
  const withPoint = (twist) => `${ring}sheaf(R^{${twist}} ** (R^1 ++ comodule ideal(x,y)))`;
  expect(isomorphic(withPoint(0), withPoint(3))).toMatchObject({ answer: 'isomorphic-up-to-twist', twist: [3] });
});

test('twists of a sheaf with an embedded point are one family', () => {
  const script = 'R = ZZ/7[x,y,z]\nM = comodule ideal(x^2,x*y)\nsheaf(M ++ (R^{-2} ** M) ++ comodule ideal(y^2,x*y))';
  const result = decompose(script, { witness: true });
  expect(result.summands).toHaveLength(3);
  expect(new Set(result.summands.map((summand) => summand.family)).size).toBe(2);
  expect(result.summands.flatMap((summand) => ('twist' in summand ? summand.twist : []))).toEqual([-2]);
  expect(verify(result).ok).toBe(true);
});

test('a refusal says which script it is about', () => {
  const good = 'R = QQ[x,y]\nR^1';
  expect(() => isomorphic(good, 'R = QQ[x,y]\nS^1')).toThrow(
    expect.objectContaining({ script: 1, place: expect.objectContaining({ line: 2 }) }),
  );
  expect(() => isomorphic(good, 'R = QQ[y,x]\nR^1')).toThrow(/different rings/);
});
