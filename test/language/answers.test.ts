import { describe, expect, test } from 'vitest';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { printed, runSession } from './live.ts';
import { subjectOf } from './show.ts';

const plane = 'S = QQ[x,y]; m = ideal(x,y); k = S^1/m\n';

describe('what is shown', () => {
  test.each([
    ['betti res ideal(x^2, y^3)', '       0 1 2\ntotal: 1 2 1\n    0: 1 . .\n    1: . 1 .\n    2: . 1 .\n    3: . . 1'],
    ['betti dual res(k^6)', '       -2 -1 0\ntotal:  6 12 6\n    0:  6 12 6'],
    ['betti res S^{1,-1}', '       0\ntotal: 2\n   -1: 1\n    0: .\n    1: 1'],
    ['res k', ' 1      2      1\nS  <-- S  <-- S\n              \n0      1      2'],
    ['hilbertSeries(S^1/x^2)', ' 1-T^2\n-------\n(1-T)^2'],
    ['hilbertPolynomial(QQ[a,b,c]/a^3)', '-3*P_0 + 3*P_1'],
    ['y * (S^2)_1', '| 0 |\n| y |'],
    ['(QQ[a]/a^2)[b]', '(QQ[a]/(a^2))[b]'],
  ])('%s', (script, text) => {
    const trimmed = (lines) => lines.replace(/ +$/gm, '');
    expect(trimmed(printed(`${plane}print(${script})`))).toBe(trimmed(text));
  });

  test.each([
    [
      'betti res k',
      '\\begin{array}{r|rrr} & 0 & 1 & 2 \\\\ \\hline \\text{total} & 1 & 2 & 1 \\\\ 0 & 1 & 2 & 1\\end{array}',
    ],
    ['hilbertSeries(S^{2}/x^14)', '\\frac{T^{-2}-T^{12}}{(1-T)^{2}}'],
    ['res k', 'S \\longleftarrow S(-1)^{2} \\longleftarrow S(-2)'],
  ])('%s as LaTeX', (script, latex) => {
    expect(runSession(plane + script, { showsValues: true }).outcomes.at(-1)!.value!.latex).toBe(latex);
  });
});

test.each([
  ['hilbertFunction(2, S^1/(x^2+y))', /needs homogeneous input/],
  ['pdim(S^1/(x-1))', /needs homogeneous input/],
  ['betti res(S^1/(x-1))', /need a homogeneous module/],
  ['betti res coker vars(S/(x*y))', /never ends/],
  ['basis S', /infinite dimension/],
  ['hilbertPolynomial(QQ[a,b,Degrees=>{1,2}])', /all have degree 1/],
  ['coker map(S^1, k, 1)', /not well defined/],
  ['inducedMap(module m, S^1)', /does not lie in the target/],
  ['inverse matrix{{x}}', /no inverse/],
  ['homology(vars S, transpose vars S)', /composite/],
  ['homomorphism k_0', /element of Hom/],
  ['(S^2)_0 + k_0', /another module/],
  ['k_[0]', /direct sum/],
  ['intersect(S^1, S^2)', /submodules of one module/],
  ['lift(x, QQ)', /does not come from QQ/],
  ['factor (S/x^2)_1', /polynomial ring/],
  ['map(ZZ/5[a], S, {a, a})', /does not contain/],
  ['Hom(k, k, DegreeLimit => 0)', /option DegreeLimit/],
  ['gb ideal vars(QQ[a,b,MonomialOrder=>Lex])', /order of terms/],
  ['summands coker matrix{{2}}', /over ZZ/],
  ['summands ZZ^2', /over ZZ/],
  ['isSurjective matrix{{2}}', /over ZZ/],
  ['ideal 2 == 1', /over ZZ/],
  ['coker matrix{{2}} == 0', /over ZZ/],
  ['inverse matrix{{2}}', /over ZZ/],
])('%s is refused with its cause', (script, cause) => {
  expect(printed(plane + script)).toMatch(/^refusal 2:/);
  expect(printed(plane + script)).toMatch(cause);
});

test.each([
  ['X = Proj S; Hom(OO_X, OO_X(1))', /vector space/],
  ['X = Proj S; End OO_X', /vector space/],
  ['pdim (S/x)^1', /over the polynomial ring/],
  ['res module ideal(x, y, x+y)', /redundant generators/],
  ['sub(module m, S/x)', /tensor product/],
  ['dim prune(S^1/(x^2-x))', /at the origin only/],
  ['ker matrix{{2, 4}}', /over QQ/],
  ['degree(QQ[a,b,Degrees=>{{1,0},{-1,1}}])', /heft vector/],
])('%s has a note', (script, note) => expect(runSession(plane + script).warnings.join()).toMatch(note));

test('options that change nothing are passed over', () => {
  const script = 'print numgens prune Hom(k, k, MinimalGenerators => false, Strategy => Syzygies)';
  expect(printed(`${plane}${script}; print degree saturate(m, x+y, Verify => true)`)).toBe('1\n0');
});

test('a length does not depend on the weights', () => {
  expect(printed('W = QQ[u,v,Degrees=>{2,3}]; M = W^1/(u^2,v); print(length M, degree M)')).toBe('(2, 12)');
});

describe('the twists of a pushforward', () => {
  const notes = (ring, images, module = 'R^1') =>
    evaluateScript(`S = QQ[u]; R = ${ring}; pushForward(map(R, S, {${images}}), ${module})`).subject.notes.join();

  test.each([
    ['QQ[x]', 'x^2+x'],
    ['QQ[x,y]/(y^2-x^3-x^2)', 'x'],
    ['QQ[x,y,DegreeRank=>2]/y^2', 'x'],
    ['QQ[x,y]', 'x', 'R^1/(y^2-x)'],
  ])('have no meaning over %s along %s', (...map) => expect(notes(...map)).toMatch(/twists .* have no meaning/));

  test('have a meaning along a map that multiplies degrees', () => expect(notes('QQ[x]', 'x^2')).toBe(''));
});

test.each([
  ['QQ^3', 'graded [0 0 0] / 0'],
  ['coker matrix(ZZ/5, {{1,2},{3,6},{0,0}})', 'graded [0 0] / 0'],
  ['R = ZZ/101[x]/x^3; pushForward(map(R, ZZ/101), R^1)', 'graded [0 0 0] / 0'],
  ['S = ZZ/3[u]; R = GF(9)[x]; pushForward(map(R, S, {a*x}), R^1/x^2)', 'graded [0 0] / 2'],
  ['R = QQ[x][y]; coker matrix{{x*y}}', 'graded [0.0] / 1'],
  ['R = (QQ[x]/x^2)[y]/y^3; pushFwd R^1', 'graded [0 0 0] / 0'],
  ['K = toField(QQ[w, DegreeRank => 0]/(w^2+w+1)); R = K[x]; R^1/(w*x)', 'graded [0] / 1'],
  ['R = QQ[x,y]; A = matrix{{x, y}}; ker(matrix{{x}} * A)', 'graded [3] / 0'],
])('%s is a subject', (script, subject) => expect(subjectOf(script)).toBe(subject));

test('the kernel of a map into a ring over a larger field has its equations over the smaller', () => {
  expect(printed('S = ZZ/3[u,v]; R = GF(9)[x]; print ker map(R, S, {x, a*x})')).toBe('ideal(u^2+u*v-v^2)');
});
