import { describe, expect, test } from 'vitest';
import { embedding, extendByDegree } from '../../engine/field/embedding.ts';
import { extensionField, renameGenerators } from '../../engine/field/extension.ts';
import { factor, isIrreducible, lowestFactor, roots } from '../../engine/field/factor/factor.ts';
import { power, sameField } from '../../engine/field/field.ts';
import { frobeniusRoot } from '../../engine/field/frobenius.ts';
import { galoisField, galoisFieldOfOrder } from '../../engine/field/galois.ts';
import { ascending, coprimeBase, primeDivisors } from '../../engine/field/integer-factors.ts';
import { inverseMod, isPrime } from '../../engine/field/integers.ts';
import { primeField } from '../../engine/field/prime.ts';
import { fraction, rationals } from '../../engine/field/rationals.ts';
import { chineseRemainder, rationalReconstruction } from '../../engine/field/reconstruct.ts';
import { univariates } from '../../engine/field/univariate.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { adjoin, cubic, finiteFields, gaussian, named, numberFields } from './table.ts';

const four = galoisField(2, 2);
const finiteTower = extensionField(four, [four.generators[0].value, 1, 1], 'b');
const tower = adjoin(gaussian, [-2, 0, 1], 's');
const fields = [
  ...finiteFields,
  ...numberFields,
  galoisField(2147483647, 3),
  galoisField(2, 30),
  adjoin(primeField(7), [1, 0, 1], 'i'),
  adjoin(primeField(7), [1, 2], 't'),
  adjoin(rationals, [1, 1, 3], 't'),
  finiteTower,
  tower,
];

describe.each(named(fields))('%s', (_, field) => {
  const random = new Random(1);
  const ring = univariates(field);
  const randomMonic = (degree) => [...range(0, degree).map(() => field.random(random)), field.one];

  test('satisfies the axioms', () => {
    for (let trial = 0; trial < 50; trial++) {
      const [a, b, c] = range(0, 3).map(() => field.random(random));
      expect(field.mul(a, field.add(b, c))).toEqual(field.add(field.mul(b, a), field.mul(c, a)));
      expect(field.mul(a, field.mul(b, c))).toEqual(field.mul(field.mul(a, b), c));
      expect(field.add(field.sub(a, b), b)).toEqual(a);
      expect(field.fromCoordinates(field.coordinates(a))).toEqual(a);
      const sums = field.coordinates(a).map((x, i) => field.primeField.add(x, field.coordinates(b)[i]));
      expect(field.coordinates(field.add(a, b))).toEqual(sums);
      if (!field.isZero(a)) expect(field.mul(field.mul(b, field.inv(a)), a)).toEqual(b);
      if (field.order) expect(frobeniusRoot(field, power(field, a, field.characteristic), 1)).toEqual(a);
    }
  });

  test('finds planted factors with their multiplicities', () => {
    for (let trial = 0; trial < (field.degree > 2 ? 1 : 4); trial++) {
      const planted = new Map();
      for (const degree of [1, 1, 2, 2, 3]) {
        let f = randomMonic(degree);
        while (degree > 1 && roots(field, f).length > 0) f = randomMonic(degree);
        planted.set(ring.format(f, 'x'), { factor: f, multiplicity: 1 + random.below(field.order ? 4 : 2) });
      }
      const product = ring.product([...planted.values()].map((part) => ring.power(part.factor, part.multiplicity)));
      const found = factor(field, product);
      expect(new Map(found.map((part) => [ring.format(part.factor, 'x'), part]))).toEqual(planted);
      expect(lowestFactor(field, product)).toEqual(found[0].factor);
    }
  });
});

test('products of 31-bit residues are exact', () => {
  const [field, random] = [primeField(2147483647), new Random(2)];
  for (let trial = 0; trial < 1000; trial++) {
    const [a, b] = [trial < 9 ? 2147483646 : field.random(random), field.random(random)];
    expect(field.mul(a, b)).toBe(Number((BigInt(a) * BigInt(b)) % field.order));
  }
});

test.each([
  [7, 2, 'a^2-a+3'],
  [2, 8, 'a^8+a^4+a^3+a^2+1'],
  [2, 20, 'a^20+a^10+a^9+a^7+a^6+a^5+a^4+a+1'],
  [101, 3, 'a^3+3*a-2'],
  [32003, 2, 'a^2-8*a+2'],
])('GF(%i,%i) has the modulus that Macaulay2 gives it', (p, n, modulus) => {
  expect(galoisField(p, n).definition).toBe(`GF(ZZ/${p}[a]/(${modulus}))`);
});

test('x^(q^n) - x has as many factors as there are necklaces', () => {
  const count = (field, degree) =>
    factor(field, univariates(field).fromIntegers([0, -1, ...Array(degree - 2).fill(0), 1])).length;
  expect([count(primeField(2), 256), count(primeField(3), 243), count(four, 64)]).toEqual([36, 51, 24]);
});

test('polynomials that split modulo every prime are factored over QQ', () => {
  const ring = univariates(rationals);
  const threeRoots = ring.fromIntegers([576, 0, -960, 0, 352, 0, -40, 0, 1]);
  expect(isIrreducible(rationals, threeRoots)).toBe(true);
  const shifted = ring.compose(threeRoots, [fraction(1n, 3n), 7n]);
  expect(factor(rationals, ring.mul(threeRoots, shifted)).map((part) => part.factor.length)).toEqual([9, 9]);
  expect(factor(rationals, ring.fromIntegers([-1, ...Array(59).fill(0), 1]))).toHaveLength(12);
  expect(factor(tower, univariates(tower).fromIntegers([-1, 0, 0, 0, 0, 0, 0, 0, 1]))).toHaveLength(8);
});

test('what is not a field is refused with the cause', () => {
  expect(() => primeField(6)).toThrow('6 is not a prime');
  expect(() => primeField(2147483659)).toThrow('below 2^31');
  expect(() => galoisField(2, 0)).toThrow('at least 1');
  expect(() => galoisField(2, 10 ** 9)).toThrow('at most 1000');
  for (const order of [-4n, 0n, 1n, 36n]) expect(() => galoisFieldOfOrder(order)).toThrow('power of a prime');
  expect(() => adjoin(rationals, [-4, 0, 1], 't')).toThrow('the factor t-2');
  expect(() => adjoin(primeField(2), [1, 0, 1, 0, 1], 't')).toThrow('the factor t^2+t+1');
  expect(() => adjoin(gaussian, [1, 0, 1], 'j')).toThrow('the factor j-i');
  expect(() => adjoin(rationals, [3], 't')).toThrow('positive degree');
});

test('a field is found from its order', () => {
  expect(galoisFieldOfOrder(49n)).toBe(galoisField(7, 2));
  expect(galoisFieldOfOrder(2n)).toBe(primeField(2));
  expect(galoisFieldOfOrder(2147483647n ** 3n)).toBe(galoisField(2147483647, 3));
});

test('elements are written multiplied out, and renaming keeps the scalars', () => {
  const a = tower.fromCoordinates([3n, -1n, fraction(-1n, 2n), 1n]);
  expect(tower.format(a)).toBe('i*s-1/2*s-i+3');
  const renamed = renameGenerators(tower, ['i', "i'"]);
  expect(renamed.format(a)).toBe("i''*s-1/2*s-i''+3");
  expect(renamed.definition).toBe("toField(toField(QQ[i'']/(i''^2+1))[s]/(s^2-2))");
  expect(sameField(renamed, tower)).toBe(false);
  expect(embedding(tower, renamed).apply(a)).toEqual(a);
});

test.each([
  [primeField(7), galoisField(7, 2)],
  [four, galoisField(2, 30)],
  [four, finiteTower],
  [finiteTower, galoisField(2, 8)],
  [galoisField(32003, 2), galoisField(32003, 4)],
  [rationals, cubic],
  [gaussian, tower],
  [gaussian, adjoin(rationals, [1, 0, 0, 0, 1], 'z')],
])('embedding %# is a homomorphism with a left inverse', (source, target) => {
  const [{ apply, preimage }, random] = [embedding(source, target), new Random(3)];
  for (let trial = 0; trial < 10; trial++) {
    const [a, b] = [source.random(random), source.random(random)];
    expect(apply(source.add(source.mul(a, b), a))).toEqual(target.add(target.mul(apply(a), apply(b)), apply(a)));
    expect(preimage(apply(a))).toEqual(a);
  }
  expect(preimage(target.generators.at(-1).value)).toBeUndefined();
});

test('embeddings of Conway fields commute, and impossible ones are refused', () => {
  const first = extendByDegree(four, 2);
  const a = four.generators[0].value;
  expect(extendByDegree(first.target, 3).apply(first.apply(a))).toBe(extendByDegree(four, 6).apply(a));
  expect(() => embedding(four, galoisField(2, 3))).toThrow('not a multiple of 2');
  expect(() => embedding(gaussian, adjoin(rationals, [-2, 0, 1], 's'))).toThrow('no solution');
  expect(() => extendByDegree(rationals, 2)).toThrow('many extensions');
});

test('a fraction comes back from its residues', () => {
  const [m, n] = [1000003n, 1000033n];
  const [a, b] = [m, n].map((p) => ((p - 12345n) * inverseMod(6788n, p)) % p);
  expect(rationalReconstruction(chineseRemainder(a, m, b, n), m * n)).toEqual(fraction(-12345n, 6788n));
});

test('integers are factored within a budget', () => {
  expect(coprimeBase([1n, 35n * 35n * 11n, 35n * 11n, 35n * 6n]).sort(ascending)).toEqual([6n, 11n, 35n]);
  expect(isPrime(3215031751)).toBe(false);
  const n = -12n * 1000003n ** 3n * 2147483647n;
  expect(primeDivisors(n)).toEqual({ primes: [2n, 3n, 1000003n, 2147483647n], unfactored: [] });
  expect(primeDivisors(5n * (2n ** 61n - 1n) * (2n ** 89n - 1n), 1000)).toEqual({
    primes: [5n],
    unfactored: [(2n ** 61n - 1n) * (2n ** 89n - 1n)],
  });
});
