import { describe, expect, test } from 'vitest';
import { printed } from '../language/live.ts';

/** A script of assertions on random input, under some seeds. */
function holds(script, seeds = 3) {
  for (let seed = 0; seed < seeds; seed++) expect(printed(`${script}; print "done"`, { seed })).toBe('done');
}

const fields = ['ZZ/2', 'ZZ/3', 'GF 4', 'ZZ/32003', 'QQ', 'toField(QQ[i]/(i^2+1))'];

describe.each(fields)('over %s', (field) => {
  // In characteristic 0 a dense change of coordinates makes the coefficients of the Groebner bases swell.
  const start = `K = ${field}; S = K[x,y,z]
    scramble = () -> map(S, S, if char K == 0 then {x + random(1, 3) * z, z - y, z}
      else vars S * random(S^{3:-1}, S^{3:-1}, MaximalRank => true))
    sameIdeals = (A, B) -> #A == #B and all(A, I -> any(B, J -> I == J))\n`;

  // A polynomial of degree 1 in z with coprime coefficients is irreducible.
  test('planted factors are found', () =>
    holds(
      `${start}
      g = scramble()
      planted = {(z + x^2*y + y^3, 1), (x*z + y^2 + 1, 2), (z + y, 3), (y*z + x + 1, 1)}
      f = product(planted, (p, e) -> (g p)^e)
      P = factor f
      assert(value P == f)
      found = select(toList P, p -> not isConstant p#0)
      assert(#found == 4 and all(planted, (p, e) -> any(found, q -> ideal q#0 == ideal g p and q#1 == e)))`,
      2,
    ));

  test('planted primes are found', () =>
    holds(
      `${start}
      g = scramble()
      primes = apply({ideal(y - x^2, z - x^(if char K == 0 then 1 else 3)), ideal(x - 1, y*z - 1), ideal(x, y - 1, z)}, P -> g P)
      I = intersect(primes#0, primes#1, primes#2^2)
      assert sameIdeals(minimalPrimes I, primes)
      assert(radical I == intersect primes and all(primes, isPrime) and not isPrime primes#2^2)`,
      1,
    ));

  test('an embedded prime is found', () =>
    holds(
      `${start}
      g = scramble()
      I = g intersect(ideal x^2, ideal(y, z), ideal(x^3, y^2))
      assert sameIdeals(ass I, {g ideal x, g ideal(y, z), g ideal(x, y)})
      Q = primaryDecomposition I
      assert(intersect Q == I and all(Q, isPrimary) and topComponents I == g ideal x^2)`,
      1,
    ));
});

test('conjugate factors and components stay together over the smaller field', () =>
  holds(
    `for p in {2, 5} do (
      S := ZZ/p[x,y,z]; T := GF(p, 2)[x,y,z]; use S;
      f := x^2 + x*y + y^2;
      assert(#factor f == 1 and #factor sub(f, T) == 2 and #factor(f^p * (x*z^p + y^p)) == 2);
      I := ideal(x^2 + x + 1, y^2 + y + 1);
      assert(#minimalPrimes I == 2 and #minimalPrimes sub(I, T) == 4))
    S = ZZ/2[x,y,u,v]
    assert(isPrime ideal(x^2 + u, y^2 + v) and radical ideal(x^2 + u, y^2 + u) == ideal(x + y, y^2 + u))`,
    1,
  ));

describe.each(['ZZ/3[x,y,z]', 'ZZ/101[x,y,z]/(x*y-z^2)', 'ZZ/7[x,y,z,Degrees=>{1,1,2}]'])('over %s', (ring) => {
  const start = `R = ${ring}; M = coker random(R^{0,-1}, R^{-1,-2}); N = image random(R^2, R^{-1,-1,-2})\n`;

  test('the Hilbert function counts a basis, and is the series', () =>
    holds(`${start}
      for P in {M, N, M ** N} do for d to 4 do assert(hilbertFunction(d, P) == numcols basis(d, P))
      assert(hilbertSeries N == hilbertSeries prune N and hilbertSeries M == reduceHilbert hilbertSeries M)`));

  test('Tor is symmetric', () => holds(`${start} assert(poincare Tor_1(M, N) == poincare Tor_1(N, M))`));

  test('a map has an exact sequence, and is an element of Hom', () =>
    holds(`${start}
      f = random(N ++ M, (N ** R^{-1}) ++ M)
      assert(isWellDefined f and isSubset(ker f, source f) and isSubset(image f, target f))
      assert(poincare ker f + poincare target f == poincare source f + poincare coker f)
      assert(f * inducedMap(source f, ker f) == 0 and homomorphism homomorphism' f == f)
      assert isIsomorphism inducedMap(image f, coimage f, f)`));

  test('submodules form a lattice', () =>
    holds(`${start}
      P = image random(R^2, R^{-1,-2})
      assert(poincare(N + P) + poincare intersect(N, P) == poincare N + poincare P)
      assert(isSubset((N : P) * P, N) and isSubset(x * (N : ideal x), N) and saturate(x^3 * N, x) == saturate(N, x))`));
});

test.each(['ZZ/3[x,y,z]/(x*y-z^2)', 'ZZ/2[x,y]/(x^2*y)', 'ZZ/2[x,y]/(y^2-x^3)'])(
  'the blocks of a pushforward over %s answer as the whole does',
  (ring) =>
    holds(
      `R = ${ring}; F = frobeniusPushforward(1, R); M = coker presentation F
      for question in {rank, dim, degree, numgens, degrees, isFreeModule, ann} do assert(question F == question M)
      if isHomogeneous R then for question in {poincare, depth, regularity, betti} do assert(question F == question M)`,
      1,
    ),
);

test('a truncation where a degree is negative holds just the degrees that reach the bound', () =>
  holds(
    `S = ZZ/101[p,q,r,s, Degrees => {{1,0},{-2,1},{1,0},{0,1}}]
    d = {random(-2, 2), random 3}
    assert(truncate(d, S^1) == sum flatten for i to 2 list for j to 2 list image basis(d + {i, j}, S))`,
    6,
  ));

test('cohomology obeys Serre duality, and adds up to the Euler characteristic', () =>
  holds(`S = ZZ/101[x,y,z]; X = Proj S
    E = sheaf ker random(S^1, S^{-1,-2,-2}); h = (i, F) -> rank HH^i F
    for d from -2 to 4 do (
      assert all(3, i -> h(i, E(d)) == h(2 - i, (dual E)(-d) ** canonicalBundle X));
      assert(h(0, E(d)) - h(1, E(d)) + h(2, E(d)) == euler(E(d))))`));
