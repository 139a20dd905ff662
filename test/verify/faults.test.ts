import { afterEach, expect, test, vi } from 'vitest';
import { decompose } from '../../engine/index.ts';
import { MapSpace } from '../../engine/module/pieces/hom0.ts';
import { samples } from './samples.ts';

const planted = vi.hoisted(() => ({ fault: '' }));

vi.mock('../../engine/algebra/locality.ts', async (original) => {
  const real = await original();
  const wrong = (algebra) => ({ residueDegree: 1, radical: () => algebra.select([]) });
  return {
    splitOrProveLocal: (...all) => (planted.fault === 'radical' ? wrong(all[0]) : real.splitOrProveLocal(...all)),
  };
});

vi.mock('../../engine/decompose/graded/isomorphism.ts', async (original) => {
  const real = await original();
  return { findIsomorphism: (...all) => (planted.fault === 'isomorphism' ? undefined : real.findIsomorphism(...all)) };
});

vi.mock('../../engine/module/persistence/hom.ts', async (original) => {
  const real = await original();
  return {
    ...real,
    homBasis: (...all) => real.homBasis(...all).slice(0, planted.fault === 'persistence' ? 1 : undefined),
  };
});

afterEach(() => {
  planted.fault = '';
  vi.restoreAllMocks();
});

const splits = 'R = ZZ/5[x,y]; coker matrix{{x,-y},{y,x}}';

test('a lost kernel vector stops the run', () => {
  const { solve } = MapSpace.prototype;
  vi.spyOn(MapSpace.prototype, 'solve').mockImplementation(function (...all) {
    return solve.apply(this, all).selectColumns([0]);
  });
  expect(() => decompose(splits)).toThrow(/failed its verification: the claim that summand 1 is indecomposable/);
});

test.each([
  ['radical', splits, /is indecomposable/],
  ['radical', samples.sheaf[0], /is indecomposable/],
  ['isomorphism', 'R = ZZ/5[x,y]; coker matrix{{x,y},{0,x}} ++ coker matrix{{x,0},{2*y,x}}', /are not isomorphic/],
  ['persistence', samples['persistence, with a larger residue field'][0], /is indecomposable/],
])('a wrong %s stops the run', (fault, script, claim) => {
  expect(decompose(script).verified).toBe(true);
  planted.fault = fault;
  expect(() => decompose(script)).toThrow(claim);
});
