import { describe, expect, test } from 'vitest';
import { verify } from '../../engine/index.ts';
import { printed, runSession } from './live.ts';

const mapsAreRight = `
  for i to #L - 1 do (
    assert(isWellDefined M_[i] and isWellDefined M^[i] and isHomogeneous M_[i]);
    assert(M^[i] * M_[i] == id_(L#i)));
  assert(sum(#L, i -> M_[i] * M^[i]) == id_M);`;

describe.each(['ZZ/2', 'GF 9', 'ZZ/32003', 'QQ'])('a planted sum over %s', (field) => {
  const planted = `
    R = ${field}[x,y,z];
    A = coker matrix{{x,y,0},{0,x,y}}; B = coker matrix{{x,z}}; C = R^{-1} ** B;
    unit = F -> (U := random(F, F); if isIsomorphism U then U else unit F);
    P = presentation directSum {A, B, B, C, R^1};
    M = coker(unit target P * P * unit source P);
    L = summands M;`;

  test.each([1, 2])('comes back, sorted and with its maps, under seed %i', (seed) => {
    const script = `${planted} ${mapsAreRight}
      print apply(L, N -> (rank N, flatten degrees N))
      print(last \\ isomorphismTally L, sort values tallySummands L, all(L, isIndecomposable), isIndecomposable M)
      print(isIsomorphic(M, directSum L), isIsomorphic(B, C), isIsomorphic(B, C, Strict => true), isIsomorphic(A, B ++ B))
      print(isDirectSummand(B ++ B, M), isDirectSummand(C ++ C, M), isDirectSummand(R^{-1}, M))
      f = findSplitInclusion(C ++ A, M);
      print(isWellDefined f, isInjective f, isIsomorphic(coker f, B ++ B ++ R^1), findSplitInclusion(A ++ A, M))
      E = findIdempotents M;
      print(sum E == id_M, all(E, e -> e * e == e), isWellDefined generalEndomorphism M)
      L = summands({B, R^1}, M); ${mapsAreRight}
      print(numgens \\ L, numgens \\ summands(B ++ B, M))`;
    expect(printed(script, { seed }).split('\n')).toEqual([
      '{(0, {0}), (0, {0}), (0, {1}), (0, {0, 0}), (1, {0})}',
      '({3, 1, 1}, {1, 1, 3}, true, false)',
      '(true, true, false, false)',
      '(true, false, false)',
      '(true, true, true, )',
      '(true, true, true)',
      '({1, 1, 1, 1, 2}, {2, 4})',
    ]);
  });
});

test.each([
  'R = QQ[x,y]; M = image matrix{{x,y,x+y},{y,x,x+y}} ++ module ideal(x,y)',
  'R = ZZ/3[x,y,z]/(x*y-z^2); M = frobeniusPushforward(1, R)',
  'R = ZZ/3[x,y]; M = changeBaseField(2, coker matrix{{x,-y},{y,x}})',
])('the maps lead to the module as it was given: %s', (start) => {
  expect(printed(`${start}; L = summands M; ${mapsAreRight} print(#L > 1, target M_[0] == M)`)).toBe('(true, true)');
});

test.each([
  ['R = QQ[x]; print(summands R^0, isIndecomposable R^0, isIsomorphic(R^0, coker id_(R^1)))', '({}, false, true)'],
  ['X = Proj(QQ[x,y]); print(isIsomorphic(OO_X, OO_X(1)), last \\ isomorphismTally {OO_X, OO_X(1)})', '(false, {2})'],
  ['R = QQ[x,y,z]; print isIsomorphic(sheaf module ideal vars R, sheaf R^1)', 'true'],
  ['R = QQ[x,y,z]; F = sheaf comodule ideal(x,y); print(isIsomorphic(F, F(3)), #summands(F ++ F))', '(true, 2)'],
  ['R = QQ[x,y]; M = coker matrix{{x,-y},{y,x}}; print(#summands changeBaseField(potentialExtension M, M))', '2'],
  ['R = ZZ/2[x,y]; print toString potentialExtension(R^1/(x^2+x*y+y^2) ++ R^1)', 'ZZ/2'],
  [
    'R = ZZ/2[x,y]; print toString potentialExtension(coker matrix{{x,y},{y,x+y}} ++ coker matrix{{x,0,y},{y,x,y},{0,y,x}})',
    'GF(2,6)',
  ],
  ['R = QQ[x,y]; print isIsomorphic(coker matrix{{x+x^2}}, coker matrix{{x}})', 'true'],
  [
    'R = GF(8)[x,y]/(x^3+a*y^3); f = frobeniusMap(1, R); print(isWellDefined f, isHomogeneous f, degrees source f)',
    '(true, true, {{2}, {2}})',
  ],
  ['R = GF(4)[x,y]; print frobeniusTwist(1, ideal(x+a*y))', 'ideal(x+(a+1)*y)'],
  ['R = ZZ/3[x,y]; print(#summands coker changeBaseField(2, matrix{{x,-y},{y,x}}))', '2'],
  [
    'R = ZZ/2[x,y,z]/(x*y-z^2); F = A -> frobeniusPushforward(1, A); f = matrix{{x,z}}; ' +
      'print(isWellDefined F f, isIsomorphic(coker F f, F coker f, Strict => true), isIsomorphic(ker F f, F ker f))',
    '(true, true, true)',
  ],
])('%s', (script, output) => expect(printed(script)).toBe(output));

describe('what is not proved', () => {
  const node = 'R = QQ[x,y]/(y^2-x^2-x^3); M = module ideal(x,y);';

  test('is null, with a warning that says which summand and why', () => {
    const { output, warnings } = runSession(`${node} print(#summands(R^1 ++ M), isIndecomposable M === null)`);
    expect(output).toBe('(2, true)\n');
    expect(warnings).toContainEqual(expect.stringMatching(/^Summand 1 is not proved indecomposable.*after completion/));
    expect(warnings).toContainEqual(expect.stringMatching(/taken at the origin/));
  });

  test('fails an assertion, and is no condition', () => {
    expect(printed(`${node} assert isIndecomposable M`)).toMatch(/^error .*undecided/);
    expect(printed(`${node} if isIndecomposable M then 1 else 2`)).toMatch(/^refusal .*undecided/);
  });
});

test('no module and no summand is split twice', () => {
  let solved = 0;
  const cache = { get: () => void solved++, set: () => undefined };
  const first = 'R = QQ[x,y]; M = coker matrix{{x,y,0},{0,x,y},{y,0,x}}; L = summands M;';
  runSession(first, { cache });
  const once = solved;
  const again =
    'N = M; summands N; scan(L, summands); scan(L, isIndecomposable); isDirectSummand(L#0, M); tallySummands L;';
  expect(runSession(first + again, { cache }).ending).toBeUndefined();
  expect(once).toBeGreaterThan(0);
  expect(solved).toBe(2 * once);
});

test('each question can keep its full result, which verifies and says where its classes are in the list', () => {
  const script = 'R = ZZ/7[x,y]; L = summands(R^2 ++ coker vars R)\nisIndecomposable(L#0)\n#summands R^1';
  const [, first, second, third] = runSession(script, { keepsResults: true }).outcomes.map(({ results }) => results);
  expect(first).toMatchObject([{ positions: [1, 0], list: 'L', result: { summands: [{ rank: 1 }, { rank: 0 }] } }]);
  expect(third[0].list).toBeUndefined();
  expect([first, second, third].map(([{ result }]) => verify(result).ok)).toEqual([true, true, true]);
});
