import { describe, expect, test } from 'vitest';
import { isomorphic } from '../../engine/index.ts';
import { moduloPrime } from '../../engine/module/change-of-rings/modulo-prime.ts';
import { hasEvidentDepthTwo } from '../../engine/module/sheaf/depth.ts';
import { range } from '../../engine/support/lists.ts';
import { dimensionIn, subjectModule, verified } from './support.ts';

/** Each class as the twist of a line bundle `O(d)` or as its rank, with its multiplicity. */
function classes(script: string): string[] {
  const { summands, complete, setting } = verified(script);
  expect({ complete, setting }).toEqual({ complete: true, setting: 'sheaf' });
  const names = summands.map(({ recognised, rank, multiplicity }) => {
    const name = recognised?.kind === 'free' ? `O(${recognised.twist})` : `rank ${rank}`;
    return multiplicity > 1 ? `${name} x${multiplicity}` : name;
  });
  return names.sort();
}

const on = (ring: string, sheaf: string): string => `R = ${ring}; X = Proj R; T = tangentSheaf X; ${sheaf}`;

describe.each(['QQ', 'ZZ/2', '(toField(QQ[i]/(i^2+1)))'])('over %s', (field) => {
  test.each([
    ['[x,y,z]', 'sheaf(module (ideal vars R)^3 ++ coker vars R)', ['O(0)']],
    ['[x,y,z]', 'sheaf truncate(2, R^{1,-1,-1})', ['O(-1) x2', 'O(1)']],
    ['[x,y]', 'sheaf ker matrix{{x^3, x^2*y, y^3}}', ['O(-4)', 'O(-5)']],
    ['[x,y]', 'sheaf coker matrix{{x^5}, {y^5}}', ['O(5)']],
    ['[x,y,z]', 'sheaf coker vars R', []],
    ['[x,y,z,w]/(x*z, x*w, y*z, y*w)', 'OO_X', ['rank 0.5', 'rank 0.5']],
    ['[x,y]', 'T', ['O(2)']],
    ['[x,y,z]', 'exteriorPower(2, T) ++ cotangentSheaf(2, X)', ['O(-3)', 'O(3)']],
    ['[x,y,z]/(x^3+y^3+z^3)', 'cotangentSheaf X', ['O(0)']],
    ['[x,y,z,w]/(x*y-z*w)', 'T', ['rank 1', 'rank 1']],
    ['[x,y,z]', 'Hom(T, T)', field === 'ZZ/2' ? ['rank 4'] : ['O(0)', 'rank 3']],
  ])('on Proj %s, %s', (ring, sheaf, expected) => {
    expect(classes(on(field + ring, sheaf))).toEqual(expected);
  });
});

test('a curve that is not projectively normal gets all its sections', () => {
  const quartic = 'R = QQ[a..d]/(b*c-a*d, c^3-b*d^2, a*c^2-b^2*d, b^3-a^2*c); sheaf R^1';
  const sections = subjectModule(quartic);
  expect(range(-1, 4).map((d) => dimensionIn(sections, d))).toEqual([0, 1, 5, 9, 13]);
});

test.each([
  ['QQ[x,y,z]', 'prune exteriorPower(2, T)', -3],
  ['QQ[x,y,z]/(x^4+y^4+z^4)', 'cotangentSheaf X', -1],
])('over %s the module behind %s holds its sections', (ring, sheaf, degree) => {
  expect(subjectModule(on(ring, `module ${sheaf}`)).degrees).toEqual([[degree]]);
});

test('the conormal bundle of a rational normal quartic is three copies of one line bundle', () => {
  const ring = 'S = QQ[a..e]; I = minors(2, matrix{{a,b,c,d},{b,c,d,e}}); R = S/I; ';
  expect(classes(`${ring}sheaf((I/I^2) ** R)`)).toEqual(['rank 1 x3']);
});

test('the rulings of a quadric part only where its discriminant is a square', () => {
  const tangent = (field: string): string => on(`${field}[x,y,z,w]/(x^2+y^2+z^2+2*w^2)`, 'T');
  expect(verified(tangent('QQ')).summands).toMatchObject([{ rank: 2, residueDegree: 2 }]);
  expect(classes(tangent('(toField(QQ[r]/(r^2-2)))'))).toEqual(['rank 1', 'rank 1']);
});

test('points are split in a truncation, which the result names', () => {
  const { summands, notes } = verified('R = QQ[x,y,z]; sheaf(comodule ideal(x*(x^2-2*z^2), y) ++ R^{-1})');
  expect(summands.map(({ rank, residueDegree }) => `${rank} ${residueDegree}`).sort()).toEqual(['0 1', '0 2', '1 1']);
  expect(notes.join()).toMatch(/not finitely generated.*degree at least 0/);
});

test.each([
  ['[x,y]', '[u,v]', 'x^3, y^3', 'OO_X', ['O(-1) x2', 'O(0)']],
  ['[x,y]', '[u,v]', 'x^2, y^2', 'OO_X(-1)', ['O(-1) x2']],
  ['[x,y,z]', '[u,v,w]', 'x^2, y^2, z^2', 'OO_X', ['O(-1) x3', 'O(0)']],
  ['[x,y,z]/(x^3+y^3+z^3)', '[u,v]', 'x, y', 'OO_X', ['O(-1)', 'O(-2)', 'O(0)']],
])('the direct image from Proj %s to Proj %s by %s of %s', (above, below, images, sheaf, expected) => {
  expect(classes(`S = QQ${below}; R = QQ${above}; X = Proj R; pushForward(map(R, S, {${images}}), ${sheaf})`)).toEqual(
    expected,
  );
});

describe('over a Cox ring', () => {
  const quadric = 'QQ[a..d, Degrees => {2:{1,0}, 2:{0,1}}]';

  test('a reflexive module stands for its sheaf', () => {
    expect(classes(on(quadric, 'T'))).toEqual(['O(0,2)', 'O(2,0)']);
    expect(classes(on('QQ[a..d, Degrees => {{1,0},{-2,1},{1,0},{0,1}}]', 'dual dual(T ** dual T)'))).toEqual([
      'O(0,0)',
      'rank 3',
    ]);
  });

  const product = 'ZZ/3[a..e, Degrees => {2:{1,0}, 3:{0,1}}]';
  const hirzebruch = 'QQ[a..d, Degrees => {{1,0},{-2,1},{1,0},{0,1}}]';

  test.each([
    [quadric, 'sheaf module ideal(a, b)', ['O(0,0)']],
    [quadric, 'sheaf comodule ideal(a*c, a*d, b*c, b*d)', []],
    [quadric, 'sheaf truncate({1,1}, R^{{0,0}, {0,1}})', ['O(0,0)', 'O(0,1)']],
    [product, 'cotangentSheaf(2, X)', ['O(0,-3)', 'rank 2']],
    [product, 'exteriorPower(3, cotangentSheaf X)', ['O(-2,-3)']],
    [hirzebruch, 'exteriorPower(2, T)', ['O(0,2)']],
    [hirzebruch, 'T ** dual T', ['O(0,0)', 'rank 3']],
    ['QQ[x,y,z, Degrees => {1,1,2}]', 'cotangentSheaf(2, X)', ['O(-4)']],
  ])('%s: what %s has on the irrelevant locus does not count', (ring, sheaf, expected) => {
    expect(classes(on(ring, sheaf))).toEqual(expected);
  });

  test.each([
    [quadric, 'sheaf module ideal(a, c)', /not known to be reflexive/],
    [quadric, 'OO_X ++ sheaf comodule ideal(a, c)', /not known to be reflexive/],
    [hirzebruch, 'sheaf module ideal(a, b)', /not known to be reflexive/],
    // Two varieties have this Cox ring, and the locus is irrelevant on only one of them.
    ['QQ[a..f, Degrees => {2:{1,0}, 2:{1,1}, 2:{0,1}}]', 'sheaf module ideal(a, b)', /not known to be reflexive/],
    ['QQ[x,y,z, Degrees => {{1,1},{1,1},{1,2}}]', 'OO_X', /not known to be a Cox ring/],
    ['QQ[x,y, Degrees => {1,2}]', 'OO_X', /not known to be a Cox ring/],
  ])('%s: of %s only the module is decomposed', (ring, sheaf, cause) => {
    const { setting, notes } = verified(on(ring, sheaf));
    expect(setting).toBe('graded');
    expect(notes.join()).toMatch(/The module was decomposed, not its sheaf/);
    expect(notes.join()).toMatch(cause);
  });

  test('different modules do not prove that the sheaves differ', () => {
    const compare = (first: string, second: string): string =>
      isomorphic(on(quadric, first), on(quadric, second)).answer;
    expect(compare('sheaf module ideal(a, b)', 'OO_X')).toBe('isomorphic');
    expect(compare('sheaf module ideal(a, c)', 'OO_X')).toBe('undecided');
    expect(compare('sheaf module ideal(a, c)', 'sheaf module ideal(2*a, c)')).toBe('isomorphic');
    expect(compare('T', 'OO_X^2')).toBe('not-isomorphic');
  });
});

describe('depth in characteristic 0', () => {
  test('is tested modulo a prime that avoids the denominators and splits the field', () => {
    const { field } = moduloPrime(
      subjectModule('K = toField(QQ[i]/(i^2+1)); R = K[x,y]; matrix{{x + i/30013*y}}'),
    ).ring;
    expect(field.characteristic).toBe(30029);
  });

  test('is not overstated when the prime is unlucky', () => {
    const module = subjectModule('R = QQ[x,y,z]; matrix{{30011*x, 30011*y}}');
    expect(moduloPrime(module).relations.isZero()).toBe(true);
    expect(hasEvidentDepthTwo(module)).toBe(false);
  });
});
