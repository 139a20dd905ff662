import { expect, test } from 'vitest';
import { BaseField, CommutativeRing, decompose, Module, RingMatrix, Sheaf } from '../../engine/index.ts';
import { followIterates } from '../../engine/studies.ts';
import { printed, runSession } from '../language/live.ts';

const start = 'E = ZZ/101[a,b,c,d, SkewCommutative => true]; k = coker vars E;';

/** Each value is that of Macaulay2 1.26. */
test.each([
  ['(a*b + b*a, a^2, b*a*c, (a+b*c)^2, (a*b + c*d)^2, E_{1,1}, E_{2,1})', '(0,0,-a*b*c,2*a*b*c,2*a*b*c*d,a*b,0)'],
  ['entries(matrix{{a}} * matrix{{b}} | a * matrix{{b}} | matrix{{a}} * b)', '{{-a*b, a*b, a*b}}'],
  ['entries(matrix{{a}} ** matrix{{b}})', '{{a*b}}'],
  ['entries transpose matrix{{1, a, a*b, a*b*c, a*b*c*d}}', '{{1}, {a}, {-a*b}, {-a*b*c}, {a*b*c*d}}'],
  ['entries (matrix{{a*b}, {c*d}})^{1}', '{{c*d}}'],
  ['((a*b)//a, (a*b)//b, (a*b) % a)', '(-b,a,0)'],
  ['(diff(a, a*b), diff(b, a*b), diff(a*b, a*b*c), contract(a*b, a*b*c))', '(-b,a,-c,c)'],
  ['entries gens gb ideal(a*b + c*d)', '{{a*b+c*d, b*c*d, a*c*d}}'],
  ['entries inverse matrix{{1,a},{b,1}}', '{{-a*b+1, -a}, {-b, a*b+1}}'],
  ['((map(E, E, {b,a,c,d}))(a*b), sub(a*b, {a => c}))', '(-a*b,-b*c)'],
  ['(dim E, codim E, degree E, numgens ideal E, ambient E === E)', '(0,0,16,0,true)'],
  ['(isPolynomialRing E, isCommutative E, isSkewCommutative E, class E)', '(true,false,true,PolynomialRing)'],
  ['(A = E/(a*b); (numgens ideal A, numcols basis A, ambient A === E, class A))', '(1,12,true,QuotientRing)'],
  ['(S = ZZ/101[b,a, SkewCommutative => true]; sub(E_0*E_1, S) == a*b)', 'true'],
  ['(T = E[u,v, SkewCommutative => true]; (u*a + a*u, u*v + v*u))', '(0,0)'],
  ['(T = E[u]; (u*a - a*u, u^2 == 0))', '(0,false)'],
  ['(G = E ** (ZZ/101[u, SkewCommutative => true]); G_0*G_4 + G_4*G_0)', '0'],
  ['(T = QQ[x,y,z, SkewCommutative => {z,0}]; (x*z + z*x, x*y - y*x, y^2 == 0, dim T))', '(0,0,false,1)'],
  ['(T = ZZ/2[x,y, SkewCommutative => {x..y}]; (x*y == y*x, x^2))', '(true,0)'],
  ['apply(4, i -> numgens (res(k, LengthLimit => 3))_i)', '{1, 4, 10, 20}'],
])('%s', (expression, value) => expect(printed(`${start} print toString(${expression})`)).toBe(value));

test('where Macaulay2 leaves out signs, the answer is the right one and says so', () => {
  const modules = 'N = coker map(E^{-1,0}, , {{a},{b*c}}); F = coker map(E^{0,-1}, , {{d},{-1}});';
  const { output, warnings } = runSession(
    `${start} ${modules} print(isIsomorphic(F ** N, N), isIsomorphic(Hom(F, N), N))`,
  );
  expect(output).toBe('(true, true)\n');
  expect(JSON.stringify(warnings)).toMatch(/a tensor product has the signs of Koszul.*Hom has the signs/);
});

test.each([
  ['Proj E', /Proj needs a ring with no skew variables, but a is/],
  ['k~', /projective variety needs a ring with no skew/],
  ['frobeniusPushforward(1, k)', /Frobenius map needs a ring with no skew/],
  ['frobeniusPullback(1, k)', /Frobenius map needs a ring with no skew/],
  ['(ideal a)^[2]', /bracket power needs/],
  ['det matrix{{a,b},{c,d}}', /needs entries that commute, but a/],
  ['exteriorPower(2, k)', /power of a module needs a ring with no skew/],
  ['koszul(2, vars E)', /Koszul complex needs entries that commute/],
  ['regularity k', /no skew variables/],
  ['radical ideal a', /radical needs/],
  ['ker map(E, E, {b,a,c,d})', /along a map of rings needs/],
  ['(map(E, ZZ/101[s,t], {a,b})) s', /s and t commute, and their images do not/],
  ['E/(a + b*c)', /b\*c\+a has terms of both kinds/],
  ['ideal(a + b*c) * ideal d', /product of ideals needs elements that are even or odd/],
  ['ideal a : (a + b*c)', /even or odd/],
  ['ann coker matrix{{a + b*c}}', /module on the left only/],
  ['k ** coker matrix{{a + b*c}}', /module on the left only/],
  ['Hom(k, coker matrix{{a + b*c*d}})', /homogeneous in the number of skew variables/],
  ['a * id_(coker map(E^{-1,0}, , {{b},{c*d}}))', /no map of left modules/],
  ['(vector{a}) * b', /Write this factor on the left/],
  ['transpose vars(QQ[x,u,v, SkewCommutative => {u,v}]/(x^2 + u*v))', /changes the equations/],
  ['summands coker matrix{{1_(QQ[x,u, SkewCommutative => {u}]) * (x^2 + u)}}', /needs homogeneous input/],
  ['QQ[x,y, SkewCommutative => {z}]', /names z, which is not among the variables/],
  ['QQ[x,y, SkewCommutative => {2}]', /the position 2, but there are 2 variables/],
  ['QQ[x,y, SkewCommutative => x]', /list of variables/],
])('%s is refused with its cause and its place', (expression, cause) => {
  const { ending } = runSession(`${start}\n${expression}`);
  expect(ending).toMatch(/^refus\w+ 2:\d+ /);
  expect(ending).toMatch(cause);
});

test('Frobenius iterates are refused', () => {
  expect(() => followIterates(`${start} k`)).toThrow(/Frobenius map needs a ring with no skew/);
});

test('a ring is written so that it reads back as itself', () => {
  for (const ring of ['E', 'E/(a*b)', 'QQ[x,y,z, SkewCommutative => {y}]', 'E[u,v, SkewCommutative => {v}]']) {
    const text = printed(`${start} print toExternalString(${ring})`);
    expect(printed(`${start} print((${ring}) === (${text}))`), text).toBe('true');
  }
});

test('a result names the skew variables, and leaves their squares out of the equations', () => {
  const { ring } = decompose('R = QQ[x,a,b, SkewCommutative => {a,b}]/(x*a); coker vars R');
  expect(ring).toMatchObject({ variables: ['x', 'a', 'b'], skew: [1, 2], ideal: ['x*a'] });
  expect(decompose('R = QQ[x]').ring).not.toHaveProperty('skew');
});

test('the library has exterior algebras', () => {
  const ring = CommutativeRing.exterior(BaseField.finite(5), ['a', 'b', 'x'], { skew: ['a', 'b'] });
  const [a, b] = ring.skewVariables;
  expect(String(b.times(a))).toBe('-a*b');
  expect(
    RingMatrix.fromRows(ring, [['a*b']])
      .transpose()
      .toRows(),
  ).toEqual([['-a*b']]);
  expect(
    Module.cokernel(
      RingMatrix.fromRows(ring, [
        [a, b],
        [b, a],
      ]),
    ).isIndecomposable(),
  ).toBe(false);
  expect(() => Sheaf.structure(ring)).toThrow(/no skew variables/);
  expect(() => Module.free(ring).frobeniusPushforward()).toThrow(/no skew variables/);
  expect(() => CommutativeRing.exterior(ring.field, ['a'], { skew: ['z'] })).toThrow(/got "z"/);
});
