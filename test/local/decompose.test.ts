import { describe, expect, test } from 'vitest';
import { decompose, isomorphic, type ModuleResult } from '../../engine/index.ts';
import { Random } from '../../engine/support/random.ts';
import { disguised, graded, matrixText, planted } from './disguise.ts';
import { atOrigin, formalSizes, shape } from './support.ts';

const d41 = 'R = ZZ/2[x,y,z]/(x^2*y+x*y^2+x*y*z+z^2)';
const node = 'R = ZZ/7[x,y]/(y^2-x^2-x^3)';

describe('a graded module that is bent and mixed keeps its summands', () => {
  const cases = ['ZZ/2', 'ZZ/7', 'GF 9', 'QQ'].flatMap((field) => Object.keys(planted).map((name) => [name, field]));
  test.each(cases)('%s over %s', (name, field) => {
    const sizes = formalSizes(decompose(graded(`(${field})`, planted[name])) as ModuleResult);
    expect(sizes).toHaveLength(planted[name].parts.length);
    const generators = sizes.reduce((a, b) => a + b);
    const result = atOrigin(disguised(`(${field})`, planted[name], generators, new Random(name.length + field.length)));
    expect(formalSizes(result)).toEqual(sizes);
    expect(result.summands.map(({ status }) => status)).not.toContain('undecided');
  });
});

test('the summands of F_* R for D_4^1 are R and the three matrices of Mallory and Sayrafi', () => {
  const result = atOrigin(`${d41}; frobeniusPushforward(1, R)`);
  expect(result.frobenius).toEqual({ iterate: 1, splittingNumber: 1, hilbertKunz: 7 });
  expect(result.summands[0].recognised).toEqual({ kind: 'free', twist: [] });
  const printed = ['{{x+y+z,z},{z,x*y}}', '{{y,z},{z,x^2+x*y+x*z}}', '{{x,z},{z,x*y+y^2+y*z}}'];
  const matches = result.summands.slice(1).map(({ presentation }) => {
    const answers = printed.map((A) => isomorphic(`${d41}; ${matrixText(presentation)}`, `${d41}; matrix${A}`).answer);
    expect(answers.toSorted()).toEqual(['isomorphic', 'not-isomorphic', 'not-isomorphic']);
    return answers.indexOf('isomorphic');
  });
  expect(matches.toSorted()).toEqual([0, 1, 2]);
});

describe('the node', () => {
  test('has a normalisation that splits only formally, into its two branches', () => {
    const result = atOrigin(`${node}; module ideal(x,y)`, { precision: 5 });
    expect(result.complete).toBe(false);
    expect(shape(result)).toBe('1x2 formally');
    const [{ formal = [], proof, residueDegree, rank }] = result.summands;
    expect([proof, residueDegree, rank]).toEqual([undefined, undefined, 1]);
    // Over ZZ/7, x sqrt(1+x) = x - 3x^2 - x^3 - 3x^4 + ...
    const series = '(x-3*x^2-x^3-3*x^4)';
    const cut = (rows: string[][]): string => `${node}; coker(${matrixText(rows)}) / (ideal(x,y))^5`;
    const branches = formal.map(({ presentation = [] }) =>
      ['+', '-'].filter((sign) => isomorphic(cut(presentation), cut([[`y${sign}${series}`]])).answer === 'isomorphic'),
    );
    expect(branches.flat().toSorted()).toEqual(['+', '-']);
    expect(formal.map(({ multiplicity, precision }) => [multiplicity, precision])).toEqual([
      [1, 5],
      [1, 5],
    ]);
  });

  test('groups formal parts, and the summands that hold them', () => {
    const result = atOrigin(`${node}; I = module ideal(x,y); I ++ R^1 ++ dual I`);
    expect(shape(result)).toBe('1x1, 2x2 formally');
  });

  test('with conjugate branches has an indecomposable normalisation of residue degree 2', () => {
    const { summands } = atOrigin('R = QQ[x,y]/(y^2+x^2-x^3); module ideal(x,y)', { invariants: true });
    expect(summands).toMatchObject([{ status: 'indecomposable', residueDegree: 2 }]);
    expect(summands[0].invariants?.splitsOver).toMatch(/t\^2\+1/);
  });

  test('lowers a precision that is out of reach, and says so', () => {
    const { summands, notes } = atOrigin('R = ZZ/7[x,y,a,b,c,d]/(y^2-x^2-x^3); module ideal(x,y)', { precision: 1000 });
    expect(summands[0].formal?.[0].precision).toBeLessThan(1000);
    expect(notes.join()).toMatch(/Precision 1000 is too large/);
  });
});

test.each([
  ['a unit', 'R = ZZ/5[x,y]; matrix{{1+x,y,0},{y,x,0},{0,0,x*y+x^3}}', '1x1, 1x1'],
  ['a component that misses the origin', 'R = QQ[x,y]/(x*(x-1)); matrix{{x}} ++ matrix{{0*x}}', '2x1'],
  ['finite length at the origin only', 'R = ZZ/3[x,y]; (1+x+y) * matrix{{x,y,y^2,0},{y,x,0,x^2}}', '1x1, 1x1'],
  ['two degrees', 'R = ZZ/3[h,y,Degrees=>{{1,0},{0,1}}]; matrix{{h+y^2+h*y,y},{y,h+y^2+h*y}}', '1x1, 1x1'],
  ['a principal ideal', 'R = QQ[x,y]; module ideal(x+y^2) ++ R^1', '2x1'],
  ['a summand that vanishes at the origin', 'R = ZZ/5[x,y]; matrix{{x-1,0},{0,x+y^2}}', '1x1'],
])('%s', (_, script, expected) => {
  expect(shape(atOrigin(script))).toBe(expected);
});

test('a hidden grading gives the summands of the graded module', () => {
  const script = (degrees: string): string => `R = ZZ/7[x,y,z${degrees}]/(z^2+x^3+y^4); frobeniusPushforward(1, R)`;
  expect(formalSizes(atOrigin(script('')))).toEqual(
    formalSizes(decompose(script(',Degrees=>{4,3,6}')) as ModuleResult),
  );
});

test('two copies of a module are told apart over the local ring', () => {
  expect(shape(atOrigin(disguised('ZZ/7', planted['a repeated part'], 4, new Random(1))))).toBe('2x2');
});

test('a summand that is met later still splits one that came before', () => {
  const ring = 'R = ZZ/5[x,y,z]/((x+y*z)*(y+x^2)-z^3); N = matrix{{x+y*z,z},{z^2,y+x^2}}';
  const mixed = 'matrix{{1+x,2,y,0},{1,3+y,x,1},{z,1,1,2},{1,0,z,1}} * (N ++ N)';
  expect(shape(atOrigin(`${ring}; (${mixed}) ++ N`))).toBe('3x2');
});

test('units are taken out of the relations', () => {
  const { summands } = atOrigin('R = QQ[x,y]; matrix{{(x+y^2)*(1+x*y+y^2)}}');
  expect(summands[0].presentation).toEqual([['y^2+x']]);
});

test('a module with no grading is proved indecomposable', () => {
  const { summands } = atOrigin('R = QQ[x,y,z]; matrix{{x+y^5,y,z^3},{y+z^4,z,x}}');
  expect(summands).toMatchObject([{ status: 'indecomposable', residueDegree: 1, rank: 0, proof: { kind: 'field' } }]);
});

test('a module that agrees with a sum to a high order is not taken for one', () => {
  expect(shape(atOrigin('R = ZZ/5[x,y]; matrix{{x+x^2,y^9},{0,x+y^10}}'))).toBe('1x2');
  expect(shape(atOrigin('R = ZZ/5[x,y]; matrix{{x+x^2,y^10},{0,x+y^10}}'))).toBe('1x1, 1x1');
});

test('the rank ignores the components of the ring that miss the origin', () => {
  const { summands } = atOrigin('R = ZZ/5[x,y,z]/((x*y-z^2)*(x-1)); matrix{{x,z},{z,y}}');
  expect(summands).toMatchObject([{ rank: 1, generators: 2 }]);
});

test('a bent quaternion module is indecomposable over QQ, and splits over QQ(i)', () => {
  const script = (field: string): string =>
    `R = ${field}[x,y,z]; u = x+y^2+z^3; matrix{{u,-y,-z,0},{y,u,0,z},{z,0,u,-y},{0,-z,y,u}}`;
  const { summands } = atOrigin(script('QQ'));
  expect(summands).toMatchObject([{ status: 'indecomposable', residueDegree: 4, proof: { kind: 'division-algebra' } }]);
  expect(shape(atOrigin(script('toField(QQ[i]/(i^2+1))')))).toBe('2x2');
});

test('the result does not depend on the seed', () => {
  const script = 'R = ZZ/3[x,y,z]/(z^2+x^3+y^4+x^2*y^2); frobeniusPushforward(1, R)';
  const [first, second] = [0, 1].map((seed) => atOrigin(script, { seed }));
  expect(formalSizes(first)).toEqual([1, 4, 6, 6]);
  expect(second.summands).toEqual(first.summands);
});
