import { expect, test } from 'vitest';
import { printed, runSession } from './live.ts';

const start = `S = ZZ/101[x,y,z]; X = Proj S; R = S/(x^4+y^4+z^4); C = Proj R; use S
  W = cotangentSheaf X; M = S^1/(x^2,x*y); T = ZZ/101[a..e]\n`;

/** Each is what Macaulay2 1.26 prints. */
test.each([
  ['(hh^(1,1) X, hh^(1,0) C, euler X, euler C, euler R, euler ideal(x^3))', '(1, 3, 3, -4, -2, 0)'],
  ['(genus C, genera C, genus OO_C(2), genera M, eulers OO_C(1))', '(3, {3, 3}, -5, {-1, 0}, {2, 4})'],
  ['(rank HH^1(X, W), rank cohomology(1, W), rank cohomology(1, X, W))', '(1, 1, 1)'],
  ['(isLocallyFree W, isLocallyFree sheaf M, isSmooth C, isSmooth Proj(S/(x*y)))', '(true, false, true, false)'],
  ['(degrees HH^0(W(*)), degrees HH^0(OO_X(>0)), degrees HH^1(W(>=-2)))', '({{2}, {2}, {2}}, {{0}}, {{0}})'],
  ['(P = sheaf(S^1/(x,y)); for i to 2 list rank Ext^i(P, P))', '{1, 2, 1}'],
  ['(rank End W, numgens prune Ext^1(W, W(-1)), rank Ext^1(OO_C^1, OO_C^1), rank sheafHom(W, W))', '(1, 3, 3, 4)'],
  ['(f = sheaf vars S; (rank HH^0((OO_X(-1))^**(-2)), rank HH^0 source f(1), rank HH^0 ker f(2)))', '(6, 3, 3)'],
  ['degrees HH^2(OO_X(>=-4))', '{{-4}, {-4}, {-4}}'],
  ['(HH^0 M == 0, degrees HH^1 M, degrees HH^1(M, Degree => -2))', '(true, {{0}}, {{-2}})'],
  ['(Y = Proj(T/(a^3+b^3+c^3+d^3+e^3)); hh^(2,1) Y)', '5'],
  ['(cohomologyTable(W, -3, 4))#(1,0)', '1'],
  [
    'cohomologyTable(W, -3, 4)',
    '   -3 -2 -1 0 1 2 3  4\n2: 24 15  8 3 . . .  .\n1:  .  .  . . 1 . .  .\n0:  .  .  . . . 3 8 15',
  ],
])('%s', (script, value) => expect(printed(`${start}print(${script})`)).toBe(value));

test('the Chern class is multiplicative, and that of the Horrocks-Mumford monad is known', () => {
  const monad = `P = Proj T; c = F -> sum(5, i -> chern(i, F) * x^i); E = cotangentSheaf(2, P)
    print(chern tangentSheaf P, chern(7, E))
    print((c((E(2))^2) - c(OO_P(-1)) ^ 5 * (1 - x + 4*x^2)) % x^5)`;
  expect(printed(start + monad)).toBe('({1, 5, 10, 10, 5}, 0)\n0');
});

test('Hom of sheaves is zero as a vector space, and is split as a sheaf', () =>
  expect(printed(`${start}print(Hom(W, W(-1)) == 0, sheafHom(W, W(-1)) == 0, rank \\ summands End W)`)).toBe(
    '(true, false, {1, 3})',
  ));

test('hh gives dimensions that are too large for a vector space', () =>
  expect(printed(`${start}print hh^0(OO_X(10^6))`)).toBe('500001500001'));

test('the Rao module of two skew lines is the field, and a bound cuts off what is not finitely generated', () =>
  expect(
    printed(`S = QQ[a..d]; I = sheaf module intersect(ideal(a,b), ideal(c,d)); print(degree HH^1(I(*)), degrees HH^1(I(*)))
      H = HH^0((sheaf comodule ideal(a,b,c))(>=-3)); print apply(4, k -> hilbertFunction(-k, H))`),
  ).toBe('(1, {{0}})\n{1, 1, 1, 1}'));

test('a variety with too many Jacobian minors is found smooth or not by its differentials', () =>
  expect(
    printed(`S = ZZ/101[x_0..x_6]; curve = n -> Proj(S/minors(2, matrix table(2, n, (i, j) -> x_(i+j))))
      print(isSmooth curve 6, isSmooth curve 5)`),
  ).toBe('(true, false)'));

test.each([
  ['HH^2(OO_X(*))', /not finitely generated. Give a lowest twist, as in HH\^2\(F\(>=0\)\)/],
  ['HH^0((sheaf(S^1/(x,y)))(*))', /not finitely generated/],
  ['HH^1(C, W)', /another variety/],
  ['HH^1(>=0)', /Expected a sheaf, a module or a complex/],
  ['hh^1 X', /hh\^\(p,q\) X for a variety/],
  ['chern OO_C', /projective space only/],
  ['cohomologyTable(W, 2, 1)', /comes after its last/],
  ['cohomologyTable(W, 0, 10^9)', /number of columns/],
  ['isSmooth Proj(T/intersect(ideal a, ideal(b,c,d)))', /components of one dimension/],
  ['isLocallyFree M', /Expected a sheaf/],
  ['summands W(>=0)', /sum of twists/],
])('%s is refused', (script, cause) => expect(runSession(start + script).ending).toMatch(cause));
