import { describe, expect, test } from 'vitest';
import { picardPanels, picardScene, picardSvg } from '../../engine/formats/picard.ts';
import { decompose, isomorphic, verify } from '../../engine/index.ts';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { FineGrading } from '../../engine/module/grading/fine-grading.ts';
import { MapSpace } from '../../engine/module/pieces/hom0.ts';
import { GradedModule } from '../../engine/module/pieces/pieces.ts';
import { toricCohomology } from '../../engine/module/toric/cohomology.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { toricSheaf, toricVariety } from '../../scripts/macaulay2/toric.ts';
import { printed } from '../language/live.ts';
import { subjectModule, verified } from './support.ts';

const hexagon = '{{1,0},{1,1},{0,1},{-1,0},{-1,-1},{0,-1}}, apply(6, i -> {i, (i+1)%6})';
/** The cone over each face of a cube, in the lattice that its corners generate. */
const cube = `{{1,0,0},{0,1,0},{0,0,1},{1,1,-1},{-1,0,0},{0,-1,0},{0,0,-1},{-1,-1,1}},
  {{0,1,2,3},{4,5,6,7},{0,2,5,7},{1,3,4,6},{0,3,5,6},{1,2,4,7}}`;
/** Oda's smooth complete threefold that is not projective. */
const oda = `{{-1,0,0},{0,-1,0},{0,0,-1},{1,1,1},{0,1,1},{1,0,1},{1,1,0}},
  {{0,1,2},{0,1,4},{1,4,5},{1,2,5},{2,5,6},{0,2,6},{0,4,6},{3,4,5},{3,5,6},{3,4,6}}`;

const varieties = (K: string) => ({
  hirzebruch: `hirzebruchSurface(2, CoefficientRing => ${K})`,
  hexagon: `normalToricVariety(${hexagon}, CoefficientRing => ${K})`,
  product: `toricProjectiveSpace(1, CoefficientRing => ${K}) ** toricProjectiveSpace(2, CoefficientRing => ${K})`,
  blowup: `toricBlowup({0,1}, toricProjectiveSpace(3, CoefficientRing => ${K}))`,
  kleinschmidt: `kleinschmidt(3, {1,2}, CoefficientRing => ${K})`,
  oda: `normalToricVariety(${oda}, CoefficientRing => ${K})`,
  weighted: `weightedProjectiveSpace({1,2,3}, CoefficientRing => ${K})`,
  cube: `normalToricVariety(${cube}, CoefficientRing => ${K})`,
});
const all = varieties('ZZ/3');
const on = (variety: string, rest: string) => `X = ${variety}; S = ring X; ${rest}`;

test.each([
  ['hirzebruch', '(2, true, true, true, false, 2)'],
  ['hexagon', '(2, true, true, true, true, 4)'],
  ['oda', '(3, true, true, false, false, 4)'],
  ['weighted', '(2, false, true, true, true, 1)'],
  ['cube', '(3, false, false, true, true, 1)'],
])('the properties of %s', (name, expected) => {
  const question = 'print(dim X, isSmooth X, isSimplicial X, isProjective X, isFano X, rank picardGroup X)';
  expect(printed(on(all[name], question))).toBe(expected);
});

test('max is of a fan, of a complex or of a list', () => {
  expect(printed(on(all.weighted, 'print(max X, max res coker vars S, max {1, 2})'))).toBe(
    '({{0, 1}, {0, 2}, {1, 2}}, 3, 2)',
  );
});

test('divisors', () => {
  const script = `D = X_0 + 2*X_1 - X_3; print D; print(degree D, entries(-D), D - D == 0, degrees module OO D)
    print apply({X_3, X_0 + X_3, X_1}, E -> (isNef E, isAmple E)); print toricDivisor X`;
  expect(printed(on(all.hirzebruch, script)).split('\n')).toEqual([
    'X_0 + 2*X_1 - X_3',
    '({-3, 1}, {-1, -2, 0, 1}, true, {{3, -1}})',
    '{(true, false), (true, true), (false, false)}',
    '- X_0 - X_1 - X_2 - X_3',
  ]);
  expect(printed(on(all.weighted, 'print apply({1, 2, 6}, n -> isCartier(n*X_0))'))).toBe('{false, false, true}');
});

test.each([
  ['{{2,0},{0,1},{-1,-1}}, {{0,1},{1,2},{0,2}}', 'not a fan: ray 0, {2, 0}, is not primitive'],
  ['{{1,0},{0,1,0},{-1,-1}}, {{0,1},{1,2},{0,2}}', 'not a fan: ray 1, {0, 1, 0}, has 3 coordinates'],
  ['{{1,0},{0,1},{-1,-1}}, {{0,1},{1,2},{0,3}}', 'names ray 3'],
  ['{{1,0},{0,1},{-1,-1}}, {{0,1},{1,2},{0,2},{1}}', 'List only the maximal cones'],
  ['{{1,0},{0,1},{-1,-1},{1,1}}, {{0,1},{1,2},{0,2}}', 'ray 3, {1, 1}, lies in no cone'],
  ['{{1,0},{0,1},{-1,-1},{1,1}}, {{0,1,3},{1,2},{0,2}}', 'is no edge'],
  ['{{1,0},{0,1},{-1,-1},{1,1}}, {{0,1},{1,2},{0,2},{0,3}}', 'do not meet in a common face'],
  ['{{1,0},{-1,0},{0,1}}, {{0,1},{2}}', 'contains a whole line'],
  // These cones wind twice around the origin.
  ['{{1,0},{-1,1},{0,-1},{1,2},{-1,-1}}, {{0,1},{1,2},{2,3},{3,4},{0,4}}', 'do not meet in a common face'],
  ['{{1,0},{0,1},{-1,-1}}, {{0,1},{1,2}}', 'not complete: no cone lies beyond the facet {0}'],
  ['{{1,0},{-1,0}}, {{0},{1}}', 'not complete: the maximal cone {0} does not have dimension 2'],
  ['{{2,-1},{-1,2},{-1,-1}}, {{0,1},{1,2},{0,2}}', 'class group has torsion'],
  ['{{1},{-1}}, {{0},{1}}, WeilToClass => matrix{{2,2}}', 'not the classes of the rays'],
  ['{}, {}', 'at least one ray'],
])('normalToricVariety(%s) is refused', (given, cause) => {
  const ending = printed(`1;\nX = normalToricVariety(${given})`);
  expect(ending).toMatch(/^refusal 2:5 /);
  expect(ending).toContain(cause);
});

test.each(Object.keys(all))("the pushforward of a line bundle on %s is Thomsen's", (name) => {
  const { degrees } = subjectModule(on(all[name], 'S')).ring;
  const twist = degrees[0].map((_, k) => 2 - k);
  const expected = new Map<string, number>();
  for (let digits = 0; digits < 3 ** degrees.length; digits++) {
    const total = twist.map((t, k) =>
      degrees.reduce((sum, d, j) => sum + (Math.floor(digits / 3 ** j) % 3) * d[k], -t),
    );
    const key = String(total.map((value) => value / 3));
    if (total.every((value) => value % 3 === 0)) expected.set(key, (expected.get(key) ?? 0) + 1);
  }
  const { summands, setting } = verified(on(all[name], `frobeniusPushforward(1, OO_X(${twist}))`));
  expect(setting).toBe('sheaf');
  expect(new Map(summands.map((each) => [String(each.degrees), each.multiplicity]))).toEqual(expected);
});

describe('cohomology', () => {
  const dimensions = (script: string, twist?: number[]) => {
    const module = subjectModule(script);
    const { fan, zeroDegree } = module.ring;
    const cohomology = toricCohomology(module, fan!);
    return range(0, fan!.rays[0].length + 1).map((i) => cohomology(i, twist ?? zeroDegree));
  };

  test.each(Object.keys(all))('on %s has Serre duality, and does not see the irrelevant ideal', (name) => {
    const { degrees } = subjectModule(on(all[name], 'S')).ring;
    const random = new Random(1);
    for (let round = 0; round < 3; round++) {
      const twist = degrees[0].map(() => random.below(7) - 3);
      const dual = twist.map((t, k) => degrees.reduce((sum, d) => sum - d[k], -t));
      const expected = dimensions(on(all[name], 'S'), twist);
      // Duality needs a multiple of the divisor to be Cartier.
      if (name !== 'cube') expect(dimensions(on(all[name], 'S'), dual)).toEqual(expected.toReversed());
      expect(dimensions(on(all[name], 'module ideal X'), twist)).toEqual(expected);
    }
  });

  test.each(['hirzebruch', 'hexagon', 'product', 'blowup', 'oda'])('of the differentials on %s is Pic', (name) => {
    const { heft, fan } = subjectModule(on(all[name], 'S')).ring;
    const expected = range(0, fan!.rays[0].length + 1).map((i) => (i === 1 ? heft.length : 0));
    expect(dimensions(on(all[name], 'module cotangentSheaf X'))).toEqual(expected);
  });
});

test.each([
  ['QQ[a..d, Degrees => {{1,0},{-2,1},{1,0},{0,1}}]', 'OO_X(0,1)', '{4, 0, 0}'],
  ['QQ[a..d, Degrees => {{1,0},{-2,1},{1,0},{0,1}}]', 'tangentSheaf X', '{7, 1, 0}'],
  ['QQ[a..d, Degrees => {2:{1,0}, 2:{0,1}}]/(a^2*c^2 + b^2*d^2 + a*b*c*d)', 'OO_X', '{1, 1, 0}'],
  ['QQ[a,b,c, Degrees => {1,2,3}]/(c^2 - b^3 - a^6)', 'OO_X', '{1, 1, 0}'],
  ['QQ[a,b,c, Degrees => {2,2,4}]', 'OO_X(-12)', '{0, 0, 4}'],
  ['QQ[a,b,c, Degrees => {2,2,4}]', 'OO_X(1)', '{0, 0, 0}'],
  // The two sides of a flop have this Cox ring.
  ['QQ[a..e, Degrees => {2:{1,0}, {1,1}, 2:{0,1}}]', 'OO_X', expect.stringContaining('which locus is irrelevant')],
])('the cohomology on Proj(%s) of %s', (ring, sheaf, expected) => {
  expect(printed(`X = Proj(${ring}); print apply(3, i -> rank HH^i(X, ${sheaf}))`)).toEqual(expected);
});

test('a curve in a toric surface has Kaehler differentials', () => {
  const forms = (f: string) =>
    printed(on('(toricProjectiveSpace 1)^**2', `W = cotangentSheaf Proj(S/(${f})); print(rank HH^0 W, rank HH^1 W)`));
  expect(forms('x_0^2*(x_2^2 + x_3^2) + x_1^2*(x_2^2 - x_3^2)')).toBe('(1, 1)');
  // The only section on two lines that meet is the torsion at the node.
  expect(forms('x_0*x_2')).toBe('(1, 2)');
});

test('the Picard lattice has a disc for each line bundle', () => {
  const result = verified(on(all.hirzebruch, 'frobeniusPushforward(1, OO_X)'));
  const { discs } = picardScene(result, [0, 1]);
  const step = Math.abs(discs.find(({ centre }) => centre[1] !== discs[0].centre[1])!.centre[1] - discs[0].centre[1]);
  const [x, y] = discs.find(({ classes }) => String(result.summands[classes[0]].degrees) === '0,0')!.centre;
  const found = discs.map(({ centre, copies }) => [(centre[0] - x) / step, (y - centre[1]) / step, copies].join());
  expect(found.sort()).toEqual(['-1,0,2', '0,-1,4', '0,0,1', '1,-1,2']);
  expect(picardSvg(result)).toContain('Line bundles in the Picard lattice');
  expect(picardPanels(verified(on(all.hexagon, 'frobeniusPushforward(1, OO_X)')))).toHaveLength(2);
});

describe('sheaves', () => {
  const shapes = (script: string) => {
    const { summands, complete, setting } = verified(script);
    expect({ complete, setting }).toEqual({ complete: true, setting: 'sheaf' });
    return summands.map((s) => `${s.recognised?.kind === 'free' ? 'line' : s.rank} x${s.multiplicity}`).sort();
  };
  const quadric = (K: string) => `(toricProjectiveSpace(1, CoefficientRing => ${K})) ^** 2`;

  test.each([
    ['comodule ideal(x_0*x_1)', ['0 x1', '0 x1']],
    ['comodule ideal(x_0*x_2)', ['0 x1']],
    ['comodule ideal(x_0^2)', ['0 x1']],
    ['S^{{0,0},{5,0},{0,1}} / ideal x_0', ['0 x1', '0 x2']],
    ['S^{{0,0},{-2,3}} / ideal(x_0 - x_1, x_2)', ['0 x2']],
    ['comodule ideal(x_0*x_1*(x_0 - x_1), x_2*x_3)', range(0, 6).map(() => '0 x1')],
    ['module (ideal X)^2 ++ comodule ideal x_0', ['0 x1', 'line x1']],
    ['module ideal(x_0, x_2) ++ truncate({1,1}, module ideal(x_0, x_2))', ['1 x2']],
    ['truncate({1,1}, S^1 ++ S^1/x_0 ++ S^1/(x_0,x_2))', ['0 x1', '0 x1', 'line x1']],
    ['comodule ideal X', []],
  ])('on the quadric, %s', (module, expected) => {
    for (const K of ['QQ', 'ZZ/2']) expect(shapes(on(quadric(K), `sheaf(X, ${module})`))).toEqual(expected);
  });

  test.each(range(0, 16))('the module of random sheaf %i has as many endomorphisms as Hom has sections', (seed) => {
    const random = new Random(seed);
    const script = toricSheaf(random, toricVariety(random, 1));
    const module = subjectModule(`${script} F`);
    const graded = new GradedModule(module, new FineGrading(module.ring, []), module.degrees);
    const count = new MapSpace(graded, graded).solve().columns;
    expect(printed(`${script} print rank HH^0 sheafHom(F, F)`)).toBe(String(count));
  });

  test('conjugate lines part over a larger field', () => {
    const lines = 'sheaf(X, comodule ideal(x_0^2 + x_1^2))';
    expect(verified(on(quadric('ZZ/3'), lines)).summands).toMatchObject([{ residueDegree: 2 }]);
    expect(shapes(on(quadric('ZZ/3'), `changeBaseField(2, ${lines})`))).toEqual(['0 x1', '0 x1']);
  });

  test('the pushforward of two lines', () => {
    const script = on(quadric('ZZ/3'), 'frobeniusPushforward(1, sheaf(X, comodule ideal(x_0*x_1)))');
    expect(shapes(script)).toEqual(['0 x1', '0 x1', '0 x2', '0 x2']);
  });

  test.each(['hirzebruch', 'hexagon', 'product', 'blowup', 'kleinschmidt'])('a planted sum on %s', (name) => {
    const random = new Random(7);
    // Each orbit closure is indecomposable. Two distinct fixed points, and a submodule with the same sheaf, hide the sum.
    const script = `C = max X; point = k -> ideal apply(C#k, j -> S_j)
      M = comodule intersect(point 0, point 1) ++ comodule point 0 ** S^{degree S_${random.below(4)}}
      M = M ++ comodule ideal S_${random.below(4)} ++ S^1
      N = ideal apply(C, c -> product select(gens S, v -> not member(index v, c))) * M
      sheaf(X, N)`;
    expect(shapes(on(varieties('ZZ/101')[name], script))).toEqual(['0 x1', '0 x1', '0 x2', 'line x1']);
  });

  test('on a singular variety only what is proved is called a sheaf', () => {
    const cone = 'weightedProjectiveSpace({1,1,2}, CoefficientRing => ZZ/5)';
    expect(shapes(on(cone, 'sheaf(X, comodule ideal(x_0*x_1, x_2))'))).toEqual(['0 x1', '0 x1']);
    const { setting, notes } = verified(on(cone, 'sheaf(X, comodule ideal x_0)'));
    expect([setting, notes.join()]).toEqual(['graded', expect.stringContaining('singular point')]);
  });

  test('are compared by their sections of the same degrees', () => {
    const line = (j: number, twist: string) => `(sheaf(X, S^1/x_${j}))(${twist})`;
    const pairs = [`${line(0, '4,0')}`, `${line(0, '0,1')}`, `${line(1, '0,0')}`];
    const questions = pairs.map((other) => `isIsomorphic(${line(0, '0,0')}, ${other}, Strict => true)`);
    expect(printed(on(quadric('QQ'), `print(${questions})`))).toBe('(true, false, false)');
    const answers = pairs.map(
      (other) => isomorphic(on(quadric('QQ'), line(0, '0,0')), on(quadric('QQ'), other)).answer,
    );
    expect(answers).toEqual(['isomorphic', 'isomorphic-up-to-twist', 'not-isomorphic']);
  });

  test('a result whose fan was changed is rejected', () => {
    const script = on(quadric('QQ'), 'sheaf(X, comodule ideal(x_0*x_1))');
    const text = JSON.stringify(decompose(script, { witness: true }));
    const forged = text.replaceAll('[[0,2],[0,3],[1,2],[1,3]]', '[[0,1],[0,3],[1,2],[2,3]]');
    expect(evaluateScript(script).subject.lacksSections).toBe(true);
    expect(forged).not.toBe(text);
    expect(verify(JSON.parse(forged)).ok).toBe(false);
  });
});
