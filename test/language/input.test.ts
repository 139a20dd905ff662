import { describe, expect, test } from 'vitest';
import { decompose } from '../../engine/index.ts';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { parsePolynomial } from '../../engine/ring/polynomial-reader.ts';
import { withField } from '../../engine/language/rewrite.ts';
import { formatPolynomial } from '../../engine/ring/text.ts';
import { Random } from '../../engine/support/random.ts';
import { lastValueOf, refusalOf, subjectOf, valueOf } from './show.ts';

describe('what Macaulay2 prints', () => {
  test.each([
    ['(ZZ/7)[x..z]/(x^3+y^3+z^3)', 'ZZ/7[x,y,z]/(x^3+y^3+z^3)'],
    ['(GF 49)[x..y, Degrees => {2:1}, Heft => {1}]', 'GF(7,2)[x,y]'],
    [
      'QQ[w_0..w_3, Degrees => {2:VerticalList{1, 0}, 2:VerticalList{0, 1}}, Heft => {2:1}]',
      'QQ[w_0,w_1,w_2,w_3; 1.0 1.0 0.1 0.1]',
    ],
    [
      'QQ[aa, b, Degrees => {2..3}, Heft => {1}, MonomialOrder => VerticalList{MonomialSize => 32, GRevLex => {2..3}, Position => Up}]',
      'QQ[aa,b; 2 3]',
    ],
    ['((QQ[i]/(i^2+1))[])[u..v, Degrees => {2:1}, Heft => {1}]; (i*u)^2', '-u^2'],
    ['matrix {{(1/2)*x-(3/4)*y, 2/3}}', '1/2*x-3/4*y,2/3'],
    ['cokernel(map(R^{{1}, {2}},R^{{0}},{{x}, {x*y}}))', 'module [-2 -1] / 1'],
    ['image(map(R^{{-1}, {-2}},R^0,0))', 'module [] / 0'],
    ['subquotient(map(R^1,R^{{-1}},{{x}}),map(R^1,R^{{-2}},{{x*y}}))', 'module [1] / 1'],
    ['ker map(cokernel(map(R^1,R^{{-1}},{{x}})),R^1,{{1}})', 'module [1] / 0'],
    ['monomialIdeal map(R^1,R^{{-2}, {-1}},{{x^2, y}})', 'ideal(y,x^2)'],
    [
      'ideal map(((ZZ/3)[p_(0,1)..p_(0,2), p_(1,2)])^1,((ZZ/3)[p_(0,1)..p_(0,2), p_(1,2)])^{{-2}},{{p_(1,2)*p_(0,1)}})',
      'ideal(p_(0,1)*p_(1,2))',
    ],
  ])('%s', (text, value) => expect(valueOf(`R = QQ[x,y]\n${text}`)).toBe(value));
});

describe('names that clash', () => {
  test.each([
    ["R = GF(4)[a,b]; matrix{{a^2, a'^2*b}}", "a^2,(a'+1)*b"],
    ['K = GF 4; g = a; R = K[a,b]; g*a', "a'*a"],
    ['R = ZZ/2[a,b]; K = GF 4; a^2', 'a^2'],
    ["R = ZZ/2[a,b]; use ring changeBaseField(2, R^1); a^2*a'^3", 'a^2'],
    ["K = toField(QQ[i]/(i^2+1)); R = K[i,j]; i^2 + i'^2", 'i^2-1'],
    ['R = QQ[res, image, time, oo]; image matrix{{res*time, image, oo}}', 'module [1 1 2] / 3'],
    ['QQ[x]; matrix = matrix{{x}}; matrix ++ matrix{{1}}', 'x,0;0,1'],
    ['p = 3; I = Grassmannian(1, 3, CoefficientRing => ZZ/p); R = ring I; p_(0,1)^p', 'p_(0,1)^3'],
    ['f = 2; e = 1; R = QQ[a..g]; e*f', 'e*f'],
    ['QQ[x,y]; QQ[x_0,x_1]; matrix{{x_0+x_1}}', 'x_0+x_1'],
    ['QQ[x,y]; A = matrix{{x*y}}; y = 3; A | matrix{{x*y+y}}', 'x*y,3*x+3'],
    ['QQ[x,y_1]; A = matrix{{x*y_1}}; y = {2,3}; A | matrix{{x*y_1}}', 'x*y_1,3*x'],
    ['QQ[constructor, toString, valueOf]; matrix{{constructor*toString+valueOf}}', 'constructor*toString+valueOf'],
    ['QQ[α,β]; (α+β)²', 'α^2+2*α*β+β^2'],
  ])('%s', (text, value) => expect(valueOf(text)).toBe(value));
});

test('a paste from a PDF is the clean script', () => {
  expect(valueOf('R = ℤ/7[x₁, y, z]/(x₁³ + x₁²y\u00a0− 6z³)')).toBe(valueOf('ZZ/7[x_1,y,z]/(x_1^3+x_1^2*y-6*z^3)'));
});

describe('the housekeeping of a working script', () => {
  test.each([
    ['load "~/m2/DirectSummands.m2"; installPackage("DirectSummands", RerunExamples => true); 1', '1'],
    ['elapsedTiming timing 1', '1'],
    ['1\nexit 0\n2', '1'],
    ['1\nquit\n2', '1'],
    ['1\ntime betti res M\nnetList degrees oo', '1'],
    ['describe(n = 2); n + 1', '3'],
    ['describe(QQ[t]); t^2', 't^2'],
    ['X = Proj(QQ[x,y]); rank = OO_X; F = rank(1); exit = 2; exit', '2'],
    ['me@host:~$ M2 --no-preload\nMacaulay2, version 1.21\ni1 : 5\n\no1 = 5', '5'],
  ])('%j', (text, value) => expect(lastValueOf(text)).toBe(value));

  test('may stand around the subject', () => {
    expect(subjectOf('R = QQ[x]; netList summands R^2; tally oo')).toBe(subjectOf('R = QQ[x]; R^2'));
  });

  test.each([['load "mine.m2"; R', /cannot reach files/]])('does not include %j', (text, message) =>
    expect(refusalOf(`R = QQ[x]\n${text}`)).toMatch(message),
  );
});

test.each([
  ['{\\rtf1\\ansi R = QQ[x]}', /as plain text/],
  ['```\nQQ[x]\n```', /Markdown/],
  ['QQ[x_{1},x_{2}]', /LaTeX.*without braces/],
  ['F_7[x]', /ZZ\/7/],
])('%j is refused with our spelling', (text, message) => expect(refusalOf(text)).toMatch(message));

test("a terminal's colour codes are passed over, and count in places", () => {
  expect(valueOf('\x1b[1;32mi1 : \x1b[0m2 + 3')).toBe('5');
  expect(refusalOf('\x1b[32mnothing')).toMatch(/^1:6 /);
});

test('the library names what an untyped caller got wrong', () => {
  expect(() => decompose(Buffer.from('QQ[x]') as never)).toThrow(/decodeInput/);
  expect(() => decompose('QQ[x]', { seed: NaN })).toThrow(/seed/);
});

test('generators may be listed in any order', () => {
  expect(subjectOf('R = QQ[x,y]; coker map(R^{-1,0}, , {{1,y},{x,y^2}})')).toBe('graded [0] / 1');
});

describe('refusals', () => {
  test.each([
    ['coker matrix{{x,z}}', /^2:17 Unknown name z\. The variables of the ring are x, y/],
    ['cokr vars R', /^2:1 .*Did you mean coker\?/],
    ['frobeniusPushFoward(1, R)', /Did you mean frobeniusPushforward\?/],
    ['ideal(x2y)', /Did you mean x\^2\*y\?/],
    ['matrix"x,w"', /^2:7 Unknown name w/],
    ['g = h', /^2:5 Unknown name h/],
    ['constructor R', /Unknown name constructor/],
    ['hasOwnProperty', /Unknown name/],
    ['R.constructor', /does not apply/],
    ['__proto__', /^2:1 Expected a value/],
    ['run "ls"', /cannot reach files or programs/],
    ['ideal(x**2)', /^2:7 Write a power with \^/],
    ['ideal(x^(1/2))', /integer as an exponent/],
    ['ideal(1/x)', /Only a scalar can divide/],
    ['ideal(x/0)', /Division by zero/],
    ['f = x; g = f^2; ideal g(y)', /followed by/],
    ['f = x^3\n  + y^3\nideal f', /^3:3 .*does not continue/],
    ['end = 3', /stops a script/],
    ['RR[x]', /RR is not exact.*QQ/],
    ['ZZ[x]', /must form a field/],
    ['ZZ/6[x]', /not a prime/],
    ['GF 6', /power of a prime/],
    ['toField(QQ[t]/(t^2-4))', /reducible.*t-2/],
    ['QQ[x,x]', /listed twice/],
    ['QQ[x,y, Degrees => {1}]', /each of the 2 variables/],
    ['QQ[x,y, Degrees => {1,-1}]', /not positive/],
    ['QQ[x, Inverses => true]', /Inverses of a ring is not supported/],
    ['R/(x, x-1)', /zero ring/],
    ['R/(x*y-1)', /origin is not on this variety/],
    ['Proj(R/(x^2-y))', /^2:1 .*not homogeneous/],
    ['Proj QQ[x]', /whole ring in brackets/],
    ['sheaf coker matrix{{x+y^2}}', /homogeneous/],
    ['Proj R', /sheaf such as OO_X/],
    ['matrix{{x,y},{y}}', /row 2 has length 1/],
    ['matrix{x,y}', /Each row/],
    ['matrix{{1,2}}', /matrix\(R, /],
    ['vars R * vars R', /Cannot multiply a 1 by 2 matrix and a 1 by 2 matrix/],
    ['map(R^2, R^1, {{x,y}})', /wrong shape/],
    ['M = R^1; S = QQ[z]; M ++ S^1', /rings differ: QQ\[x,y\] and QQ\[z\]/],
    ['R^1 + R^2', /M \+\+ N/],
    ['R^{{1,2}}', /length 1/],
    ['S = QQ[t]; pushForward(map(R, S, {x}), R^1)', /^2:12 .*finite/],
    ['S = R/(x*y); C = res(coker vars S, LengthLimit => 2); image C.dd_3', /beyond the LengthLimit/],
    ['frobeniusPushforward(1, R)', /positive characteristic/],
    ['frobeniusPushforward R', /takes 2 arguments.*frobeniusPushforward\(e, M\)/],
    ['summands R ++ R^1', /argument of summands in brackets/],
    ['Matrix([[x,y],[y,x]])', /Python, Sage or Magma.*matrix\{\{/],
    ['matrix A[2][2] = x,y,y,x;', /Singular/],
    ['I := ideal<R | x^2>;', /Magma/],
    ['from sympy import symbols', /Python/],
    ['A = vars R; A.cokernel()', /function first/],
  ])('%s', (text, message) => expect(refusalOf(`R = QQ[x,y]\n${text}`)).toMatch(message));

  test.each(['x/21', '1/7*x', '(2/7)*x+y'])('a prime that divides the denominator of %s is named', (entry) => {
    expect(refusalOf(withField(`R = QQ[x,y]; matrix{{${entry}}}`, 'ZZ/7'))).toMatch(/prime 7 divides the denominator/);
  });
});

describe.each([
  'ZZ/2[x,y]',
  'ZZ/2147483647[x_0..x_2]/(x_0^2-x_1*x_2)',
  "QQ[x',p_(0,1),long_10]",
  'GF(49)[a,b]',
  'GF(32003,3)[x,y]',
  '(toField((toField(QQ[i]/(i^2+1)))[s]/(s^2-i)))[x,y]',
])('polynomials over %s', (definition) => {
  const { ring } = evaluateScript(definition).subject.blocks;
  const { field } = ring;
  const random = new Random(1);
  const scalar = () => field.mul(field.random(random), field.inv(field.fromInteger(random.pick([1, 11, 13]))));
  const term = () => ring.term(ring.monomials.fromExponents(ring.names.map(() => random.below(4))), scalar());
  const samples = Array.from({ length: 40 }, (_, count) => ring.sum(Array.from({ length: count % 8 }, term)));
  const texts = samples.map((f) => formatPolynomial(ring, f));

  test('are read as they are printed', () => {
    texts.forEach((text, k) => expect(ring.equals(parsePolynomial(ring, text), samples[k])).toBe(true));
  });

  test('mean the same with a tree as without', () => {
    const doubled = texts.map((text, k) => `${text}-2*${texts[(k + 1) % 40].replace(/^-/, '')}`);
    const inList = valueOf(`R = ${definition}; matrix(R, {{${doubled}}})`);
    expect(inList).toBe(valueOf(`R = ${definition}; matrix(R, {{${doubled.map((text) => `+${text}`)}}})`));
  });

  test.each(['', 'w', '1+', '1 1', '((1))', '1/0', '2^', 'constructor', '(1'])('%j is not one', (text) => {
    expect(() => parsePolynomial(ring, text)).toThrow(/Expected a sum of terms/);
  });
});

test('a long sum and a long direct sum need no stack', () => {
  const terms = Array.from({ length: 30_000 }, (_, k) => `x^${k % 300}*y^${Math.floor(k / 300)}`);
  const { relations } = evaluateScript(`R = ZZ/7[x,y]; f = +${terms.join('+')}; matrix{{f}}`).matrix!;
  expect(relations.get(0, 0).monomials).toHaveLength(30_000);
  expect(valueOf(`R = QQ[x]; numgens(${Array(20_000).fill('R^1').join('++')})`)).toBe('20000');
});
