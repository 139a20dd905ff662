import { describe, expect, it } from 'vitest';
import { randomModule, scramble, scriptOf } from '../../bench/planted-modules.ts';
import { shortBasis } from '../../engine/linalg/rational/short-basis.ts';
import { primesFrom } from '../../engine/field/integers.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { echelon } from '../../engine/linalg/echelon.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { FIRST_PRIME, residuesOf, throughPrimes } from '../../engine/linalg/rational/primes.ts';
import { directSum, freeModule, shifted } from '../../engine/module/presentation.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { decompose } from '../../engine/run.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { verify } from '../../engine/verification.ts';

const matrix = (rows, columns, entry) =>
  `matrix(R,{${range(0, rows).map((i) => `{${range(0, columns).map((j) => entry(i, j))}}`)}})`;
const form = (random, terms) => terms.map((term) => `(${random.below(9) - 4})*${term}`).join('+');
const linear = (random, rows, columns, terms = ['x', 'y', 'z']) => matrix(rows, columns, () => form(random, terms));

/** A product of triangular matrices with 1 on the diagonal. */
function invertible(random, n, entry = () => random.below(3) - 1) {
  const triangle = (sign) => matrix(n, n, (i, j) => (i === j ? 1 : sign * i < sign * j ? entry() : 0));
  return `(${triangle(1)}*${triangle(-1)})`;
}

const hidden = (random, sum, rows, columns, entry) =>
  `coker(${invertible(random, rows, entry)}*(${sum})*${invertible(random, columns)})`;

/** Multiplicity, generators and residue degree of each class of a result that passes its verification. */
function classesOf(script) {
  const result = decompose(script, { witness: true });
  expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
  return result.summands.map((each) => [each.multiplicity, each.generators, each.residueDegree]).sort();
}

const firstPrimes = (count) => {
  const primes = primesFrom(FIRST_PRIME);
  return range(0, count).map(() => primes.next().value);
};

describe('a short basis from residues', () => {
  it.each([1, 2, 3])('needs few more bits than its vectors have (seed %i)', (seed) => {
    const random = new Random(seed);
    const entry = () => BigInt(random.below(2 ** 50)) * BigInt(random.below(2 ** 30) - 2 ** 29);
    const planted = Matrix.build(rationals, 6, 60, entry);
    const used = new Set();
    const span = (place) => (used.add(place), echelon(residuesOf(planted)(place)).reduced);
    const found = throughPrimes(rationals, (primes) => primes.lift(shortBasis(primes, span, 'dear')));
    expect(echelon(found).reduced.equals(echelon(planted).reduced)).toBe(true);
    expect(used.size).toBeLessThan(11);
  });
});

describe('large modules of characteristic 0', () => {
  it.each([1, 2])('are split into their planted summands (seed %i)', (seed) => {
    const random = new Random(seed);
    const blocks = `A = ${linear(random, 5, 5)}; B = ${linear(random, 5, 5)}; C = ${linear(random, 3, 4)}`;
    expect(classesOf(`R = QQ[x,y,z]; ${blocks}; ${hidden(random, 'A++A++B++C++C', 21, 23)}`)).toEqual([
      [1, 5, 1],
      [2, 3, 1],
      [2, 5, 1],
    ]);
  });

  const sums = {
    'no maps between its summands': (M, N) => [M, M, N],
    'maps that only lower degrees': (M) => [M, shifted(M, [1])],
    'generators in three degrees': (M, N) => [M, shifted(N, [1])],
    'free summands': (M) => [M, M, freeModule(M.ring, [[0]]), freeModule(M.ring, [[1]])],
  };
  it.each(Object.keys(sums))('come back with short coefficients from a dense sum with %s', (name) => {
    const [ring, random] = [polynomialRing(rationals, ['x', 'y', 'z']), new Random(5)];
    const [M, N] = [7, 8].map((count) => randomModule(ring, [0, 0, 0, 1, 1, 1, 1], Array(count).fill(2), random));
    const parts = sums[name](M, N);
    const result = decompose(scriptOf(scramble(directSum(ring, parts), random)), { witness: true });
    expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
    expect(result.summands).toHaveLength(new Set(parts).size);
    const sizes = result.summands.flatMap((each) => Array(each.multiplicity).fill(each.generators));
    expect(sizes.sort()).toEqual(parts.map((part) => part.degrees.length).sort());
    expect(result.summands.map((each) => each.presentation).join()).not.toMatch(/\d{5}/);
  });

  it('may have generators in several degrees', () => {
    const random = new Random(3);
    const mixed = () => matrix(7, 8, (i) => form(random, i < 2 ? ['x^2', 'y*z', 'x*y', 'z^2'] : ['x', 'y', 'z']));
    const change = (sign) =>
      matrix(14, 14, (i, j) => {
        if (i % 7 < 2 !== j % 7 < 2) return i % 7 < 2 ? form(random, ['x', 'y']) : 0;
        return i === j ? 1 : sign * i < sign * j ? random.below(3) - 1 : 0;
      });
    const script = `R = QQ[x,y,z]; coker(${change(1)}*${change(-1)}*(${mixed()}++${mixed()}))`;
    expect(classesOf(script)).toEqual([
      [1, 7, 1],
      [1, 7, 1],
    ]);
  });

  it('may have coefficients in a number field', () => {
    const random = new Random(4);
    const block = (rows, columns) => linear(random, rows, columns, ['x', 'y', 'z', 'i*x', 'i*y']);
    const sum = hidden(random, 'A++A++B', 21, 22, () => random.pick([0, 1, 'i']));
    const script = `K = toField(QQ[i]/(i^2+1)); R = K[x,y,z]; A = ${block(4, 4)}; B = ${block(13, 14)}; ${sum}`;
    expect(classesOf(script)).toEqual([
      [1, 13, 1],
      [2, 4, 1],
    ]);
  });

  it('are certified when they have more endomorphisms than the scalars', () => {
    const random = new Random(5);
    const blocks = `A = ${linear(random, 7, 7)}; B = ${linear(random, 7, 7)}`;
    const sum = hidden(random, '((A|2*B)||(B|A))++((A|0*B)||(B|A))', 28, 28);
    expect(classesOf(`R = QQ[x,y,z]; ${blocks}; ${sum}`)).toEqual([
      [1, 14, 1],
      [1, 14, 2],
    ]);
  });
});

describe('bad primes', () => {
  const pair = (seed) => {
    const random = new Random(seed);
    return `R = QQ[x,y,z]; A = ${linear(random, 7, 7)}; B = ${linear(random, 7, 7)}`;
  };

  it.each([1, 6])('do not join summands (the first %i)', (count) => {
    expect(classesOf(`${pair(6)}; n = ${firstPrimes(count).join('*')}; coker((A|B)||(0*A|A+n*B))`)).toEqual([
      [1, 7, 1],
      [1, 7, 1],
    ]);
  });

  it.each([1, 6])('do not split a summand (the first %i)', (count) => {
    const script = `${pair(7)}; n = ${firstPrimes(count).join('*')}; coker((A|n*transpose B)||(n*transpose A|B))`;
    expect(classesOf(script)).toEqual([[1, 14, 1]]);
  });

  it('are refused in a certificate', () => {
    const [p] = firstPrimes(1);
    const result = decompose(`${pair(7)}; coker((A|${p}*transpose B)||(${p}*transpose A|B))`, { witness: true });
    const { reduction } = result.witness.certificates.indecomposable[0].method;
    expect(reduction.prime).not.toBe(p);
    for (const [prime, cause] of [
      [p, /may have dimension|lose rank/],
      [p + 1, /no reduction/],
    ]) {
      reduction.prime = prime;
      expect(verify(result).failure).toMatch(cause);
    }
  });
});
