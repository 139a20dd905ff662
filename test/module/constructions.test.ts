import { describe, expect, test } from 'vitest';
import { isomorphic } from '../../engine/index.ts';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { range } from '../../engine/support/lists.ts';
import { refusalOf } from '../language/show.ts';
import { dimensionIn, subjectModule } from './support.ts';

const modules = `M = coker matrix{{x+2*y, z, y}, {3*z, x-y, x+z}}; N = coker matrix{{x^2-y*z, y}}; I = ideal(x, y+z); k = coker vars R\n`;

describe.each(['QQ[x,y,z]', 'ZZ/5[x,y,z]/(x^3+y^3+z^3)', 'GF(49)[x,y,z]/(x^2,y^2,z^3)'])('over %s', (ring) => {
  const start = `R = ${ring}; ${modules}`;

  test.each([
    ['M ** N', 'N ** M'],
    ['M ** comodule I', 'M/I'],
    ['M ** M', 'symmetricPower(2, M) ++ exteriorPower(2, M)'],
    ['exteriorPower(2, M ++ N)', 'exteriorPower(2, M) ++ M ** N'],
    ['Hom(M ** N, k)', 'Hom(M, Hom(N, k))'],
    ['Hom(R^{1}, M)', 'R^{-1} ** M'],
    ['Ext^0(M, N)', 'Hom(M, N)'],
    ['Ext^2(M, N)', 'Ext^1(image presentation M, N)'],
    ['dual M', 'ker transpose presentation M'],
    ['image presentation M', 'coker syz presentation M'],
    ['image (res(M, LengthLimit => 2)).dd_2', 'ker presentation M'],
    ['truncate(2, M)', '(ideal vars R)^2 * M'],
    ['subquotient(gens I, gens(I^2))', 'module I ** comodule I'],
    ['prune(M ++ coker matrix{{1, x}, {0, y}})', 'M ++ comodule ideal y'],
    ['pushForward(map(R, R, {x, y, z}), M)', 'M'],
  ])('%s is isomorphic to %s', (first, second) => {
    expect(isomorphic(start + first, start + second).answer).toBe('isomorphic');
  });
});

test('the resolution of k over a complete intersection has the ranks of Tate', () => {
  const ranks = range(0, 6).map(
    (n) => subjectModule(`R = QQ[x,y,z]/(x^2+y*z, y^3); (res(coker vars R, LengthLimit => 5))_${n}`).degrees.length,
  );
  expect(ranks).toEqual([1, 3, 5, 7, 9, 11]);
});

test('a pullback along Frobenius raises the entries to the power, coefficients too', () => {
  const ring = 'R = GF(4)[x,y]; ';
  expect(
    isomorphic(`${ring}frobeniusPullback(1, coker matrix{{x+a*y}})`, `${ring}coker matrix{{x^2+a^2*y^2}}`).answer,
  ).toBe('isomorphic');
});

describe('a pushforward', () => {
  const start = `S = QQ[u,v,w]; R = QQ[x,y,z]; ${modules}`;

  test('along quadrics joins the degrees 2d and 2d + 1', () => {
    const [below, above] = ['pushForward(map(R, S, {x^2, y^2+x*z, z^2}), M)', 'M'].map((last) =>
      subjectModule(start + last),
    );
    for (const d of range(0, 4))
      expect(dimensionIn(below, d)).toBe(dimensionIn(above, 2 * d) + dimensionIn(above, 2 * d + 1));
  });

  test('needs only the module to be finite', () => {
    expect(subjectModule(`${start}pushForward(map(R, S, {z, 0, 0}), comodule ideal(x^2, y))`).degrees).toEqual([
      [0],
      [1],
    ]);
  });

  test('says when it has lost the grading', () => {
    const notes = (images: string): string =>
      evaluateScript(`${start}pushForward(map(R, S, {${images}}), R^1)`).subject.notes.join();
    expect(notes('x, y^2, z')).toMatch(/does not respect the gradings/);
    expect(notes('x^2, y^2, z^2')).toBe('');
  });
});

test.each([
  ['R^1 ++ S^1', /rings differ/],
  ['R^1 ** S^1', /rings differ/],
  ['Hom(R^1, S^1)', /rings differ/],
  ['Ext^1(R^1, S^1)', /rings differ/],
  ['exteriorPower(-1, R^2)', /at least 0/],
  ['map(R^2, R^2, {{x, y}})', /wrong shape/],
  ['matrix{{x, y}} * matrix{{x, y}}', /1 by 2 matrix and a 1 by 2/],
  ['subquotient(matrix{{x}}, matrix{{x}, {y}})', /do not fit/],
  ['truncate({1, 2}, R^1)', /length 1/],
  ['frobeniusPullback(1, R^1)', /positive characteristic/],
  ['map(R, S, {x})', /each of the 2 variables/],
  ['ker map(R, S, {x^2, y^2})', /does not send u\*v to zero/],
  ['pushForward(map(R, S, {x, 0}), R^1)', /not finite/],
  ['pushForward(map(R, S, {x, 0}), S^1)', /rings differ/],
  ['pushForward(map(R, S, {x+x^2, 0}), sheaf R^1)', /forms of one degree/],
  ['sheaf coker matrix{{x+y^2}}', /homogeneous/],
  ['sheaf R^1 ++ R^1', /module and a sheaf/],
])('%s is refused at its place', (construction, cause) => {
  const refusal = refusalOf(`S = QQ[u,v]/(u*v); R = QQ[x,y]\nM = ${construction}\nM`);
  expect(refusal).toMatch(/^2:5 /);
  expect(refusal).toMatch(cause);
});
