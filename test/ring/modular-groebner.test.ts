import { describe, expect, it } from 'vitest';
import { gcd, primesFrom, symmetricMod } from '../../engine/field/integers.ts';
import { fraction, fractionsOver } from '../../engine/field/rationals.ts';
import { parseField } from '../../engine/language/evaluate.ts';
import { FIRST_PRIME } from '../../engine/linalg/rational/primes.ts';
import { ChineseRemainders, workingPrime } from '../../engine/linalg/rational/remainders.ts';
import { hilbertNumerator, leadTerms, numeratorOfLeads } from '../../engine/module/invariants/hilbert.ts';
import { minimalPrimes } from '../../engine/module/primes/minimal-primes.ts';
import { GroebnerBasis, idealBasis, quotientRing, spansColumns } from '../../engine/ring/groebner/basis.ts';
import { Budget, withinBudget } from '../../engine/ring/groebner/budget.ts';
import { Completion } from '../../engine/ring/groebner/completion.ts';
import { blockLeads, kernelOfSubstitution } from '../../engine/ring/groebner/elimination.ts';
import { inputsOf } from '../../engine/ring/groebner/inputs.ts';
import { TermOrder } from '../../engine/ring/groebner/terms.ts';
import { idealProduct } from '../../engine/ring/ideal.ts';
import { ONE } from '../../engine/ring/monomials.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { substitute } from '../../engine/ring/substitute.ts';
import { formatMatrix } from '../../engine/ring/text.ts';
import { watched } from '../../engine/support/interrupt.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { multisets } from '../../engine/support/subsets.ts';

const QQ = parseField('QQ');
const gaussian = parseField('toField(QQ[i]/(i^2+1))');
const ringOn = (count, field = QQ, skew = []) =>
  polynomialRing(field, [...'abcdefghjk'].slice(0, count), undefined, skew);
const row = (ring, list) => PolyMatrix.fromRows(ring, [list]);
const long = (random, words) => range(0, words).reduce((a) => (a << 32n) + BigInt(random.word() >>> 0), 0n);

/** A polynomial with terms of these degrees, whose coefficients have so many more words. */
function polynomial(ring, degrees, random, words = 0) {
  const { field } = ring;
  const scalar = () => field.add(field.random(random), field.fromInteger(long(random, words)));
  const term = (factors) => factors.reduce((f, v) => ring.mul(f, ring.variable(v)), ring.constant(scalar()));
  return ring.sum(degrees.flatMap((degree) => multisets(ring.names.length, degree)).map(term));
}

const matrix = (ring, rows, columns, degrees, random, words = 0) =>
  PolyMatrix.build(ring, rows, columns, () => polynomial(ring, degrees, random, words));

/** The product of some of the primes from `start` on. */
function primeProduct(start, count, skipped = 0) {
  const primes = primesFrom(start);
  const list = range(0, skipped + count).map(() => BigInt(primes.next().value));
  return list.slice(skipped).reduce((a, b) => a * b);
}

const starts = [2_718_281, 3_141_592, 6_283_185];
const unlucky = {
  'the first prime': primeProduct(starts[0], 1),
  'the second prime': primeProduct(starts[0], 1, 1),
  'so many primes that the wrong answer settles': primeProduct(starts[0], 12),
  'the first prime of every attempt': starts.reduce((all, start) => all * primeProduct(start, 1), 1n),
};

function completed(A, throughPrimes, budget?) {
  const weights = range(0, A.rowCount).fill(0);
  const order = new TermOrder(A.ring, weights, A.rowCount);
  const inputs = inputsOf(order, weights, A).map((input, label) => (label === 0 ? input : { ...input, label }));
  const completion = new Completion(order, inputs, budget);
  completion.usesPrimes = () => throughPrimes;
  const elements = weights.flatMap((_, k) => completion.run().elementsAt(k));
  const columns = elements.map((element) => order.columnOf(element));
  return { basis: formatMatrix(new PolyMatrix(A.ring, A.rowCount, columns)), essential: completion.essential };
}

const expectSameBasis = (A) => expect(completed(A, true)).toEqual(completed(A, false));

describe('a Groebner basis through primes', () => {
  const space = ringOn(3);
  const rings = {
    QQ: space,
    'a number field': ringOn(3, gaussian),
    'a field whose generator is not integral': ringOn(3, parseField('toField(QQ[c]/(3*c^3-2))')),
    'a quotient': quotientRing(space, [polynomial(space, [3], new Random(9))]),
    'an inhomogeneous quotient': quotientRing(space, [polynomial(space, [1, 3], new Random(9))]),
    'an exterior algebra': ringOn(4, QQ, [0, 1, 2]),
  };

  it.each(Object.keys(rings))('is the exact one, element by element, over %s', (name) => {
    for (const seed of range(0, 3)) {
      const [ring, random] = [rings[name], new Random(seed)];
      expectSameBasis(matrix(ring, 1, 2, [2], random));
      expectSameBasis(matrix(ring, 1, 2 + (seed % 2), [0, 1, 2], random));
      const A = matrix(ring, 2, 3, seed === 0 ? [0, 1] : [1], random);
      const redundant = multiply(A.selectColumns([0, 1]), matrix(ring, 2, 1, [0], random));
      expectSameBasis(PolyMatrix.beside([A.selectColumns([0, 1]), redundant, A, PolyMatrix.zero(ring, 2, 1)]));
    }
  });

  it.each(Object.keys(unlucky))('survives a rank that drops, a lead that moves and a denominator at %s', (name) => {
    const random = new Random(1);
    for (const degrees of [[2], [0, 1, 2]]) {
      const [f, g, h] = range(0, 3).map(() => polynomial(space, degrees, random));
      const small = (p) => space.scale(p, unlucky[name]);
      const square = space.power(space.variable(0), 2);
      const tail = (p) => ({ monomials: p.monomials.slice(1), coefficients: p.coefficients.slice(1) });
      expectSameBasis(row(space, [f, g, space.add(f, small(h))]));
      expectSameBasis(row(space, [f, small(g), g]));
      expectSameBasis(row(space, [space.add(small(square), tail(f)), tail(g)]));
      expectSameBasis(row(space, [space.add(square, small(tail(f))), tail(g)]));
      expectSameBasis(row(space, [space.add(f, space.scale(g, fraction(1n, unlucky[name]))), h]));
    }
  });

  it('is not the unit ideal because its reductions are, nor the other way round', () => {
    const [a, b] = [space.variable(0), space.variable(1)];
    for (const factor of Object.values(unlucky)) {
      expectSameBasis(row(space, [space.add(space.scale(a, factor), space.one), b]));
      expectSameBasis(row(space, [a, space.add(a, space.constant(factor))]));
    }
  });

  it('keeps to a budget, and can be cancelled between primes', () => {
    const A = matrix(ringOn(4), 1, 3, [2], new Random(2), 2);
    const budget = new Budget(Infinity);
    const whole = completed(A, true, budget);
    expect(withinBudget(budget.spent, (own) => completed(A, true, own))).toEqual(whole);
    expect(withinBudget(budget.spent / 2, (own) => completed(A, true, own))).toBeUndefined();
    let passed = 0;
    const cancel = () => {
      if (++passed > 50) throw new Error('cancelled');
    };
    expect(() => watched(cancel, () => completed(A, true))).toThrow('cancelled');
  });
});

describe('the kernel of a substitution with long fractions on the way', () => {
  function byWholeBasis(source, images, equations, ring) {
    const [n, weights] = [ring.names.length, images.map((f) => ring.monomials.weight(f.monomials[0] ?? ONE) || 1)];
    const all = [...ring.monomials.weights, ...weights].map((weight) => [weight]);
    const graph = polynomialRing(ring.field, ringOn(all.length).names, all);
    const variables = all.map((_, v) => graph.variable(v));
    const up = (f) => substitute(ring, f, graph, variables);
    const generators = [...equations.map(up), ...images.map((f, v) => graph.sub(variables[n + v], up(f)))];
    const down = all.map((_, v) => (v < n ? source.one : source.variable(v - n)));
    const free = blockLeads(row(graph, generators), n).filter(({ monomial }) => monomial === ONE);
    return free.map(({ coefficient }) => substitute(graph, coefficient, source, down));
  }

  function expectKernel(ring, images, equations = []) {
    const source = ringOn(images.length, ring.field);
    const found = kernelOfSubstitution(source, images, row(ring, equations));
    expect(idealBasis(source, found)).toEqual(idealBasis(source, byWholeBasis(source, images, equations, ring)));
    return found;
  }

  it.each([QQ, gaussian])('is that of the whole basis, homogeneous or not, over $name', (field) => {
    const [line, plane, random] = [ringOn(1, field), ringOn(2, field), new Random(3)];
    const some = (ring, count, degrees) => range(0, count).map(() => polynomial(ring, degrees, random, 1));
    expect(expectKernel(plane, some(plane, 4, [3]))).toHaveLength(3);
    expectKernel(line, [...some(line, 2, [0, 1, 2, 3]), line.sum([]), line.constant(field.fromInteger(5))]);
    expectKernel(plane, some(plane, 1, [0, 1]), some(plane, 2, [0, 1, 2]));
    expect(expectKernel(plane, some(plane, 2, [2]))).toHaveLength(0);
  });

  it.each(Object.keys(unlucky))('is not the larger one at %s', (name) => {
    const [plane, random] = [ringOn(2), new Random(4)];
    const [f, g, h] = range(0, 3).map(() => polynomial(plane, [3], random, 1));
    expectKernel(plane, [f, g, plane.add(f, plane.scale(h, unlucky[name]))]);
    expectKernel(plane, [f, g, plane.scale(h, unlucky[name])]);
  });
});

describe('a Hilbert series from one prime', () => {
  const space = ringOn(3);
  const conic = quotientRing(space, [polynomial(space, [2], new Random(5), 1)]);
  const shapes = [
    [space, 1, 3, 2],
    [space, 3, 5, 1],
    [space, 1, 4, 3],
    [conic, 3, 3, 1],
    [conic, 3, 2, 1],
    [conic, 2, 3, 1],
  ];

  it.each(range(0, shapes.length))(
    'is that of the exact lead terms, also where the prime is unlucky: shape %i',
    (k) => {
      const [[ring, rows, columns, degree], random] = [shapes[k], new Random(k)];
      const A = matrix(ring, rows, columns, [degree], random, 1);
      const special = A.selectColumns([0, ...range(0, columns - 1)]);
      const hidden = special.add(A.scale(ring.constant(primeProduct(FIRST_PRIME, 1))));
      for (const relations of [A, special, hidden]) {
        const module = { ring, degrees: range(0, rows).map(() => [0]), relations };
        expect(new Set(hilbertNumerator(module))).toEqual(
          new Set(numeratorOfLeads(ring, module.degrees, leadTerms(module))),
        );
      }
    },
  );
});

describe('membership by a part of a basis', () => {
  it('agrees with the whole basis', () => {
    const [ring, random] = [ringOn(2), new Random(6)];
    for (const degrees of [[2], [0, 1, 2]]) {
      const A = matrix(ring, 1, 3, degrees, random);
      const whole = new GroebnerBasis(A);
      for (const degree of range(0, 4)) {
        const elements = matrix(ring, 1, 1, [0, degree], random);
        expect(spansColumns(A, elements)).toBe(whole.contains(elements));
        expect(spansColumns(A, multiply(A, matrix(ring, 3, 2, [degree], random)))).toBe(true);
      }
    }
  });
});

describe('minimal primes in dense coordinates', () => {
  const text = ({ ring, generators }) => formatMatrix(row(ring, idealBasis(ring, generators))).join();
  const expectPrimes = (I, planted) => expect(minimalPrimes(I).map(text).sort()).toEqual(planted.map(text).sort());

  it.each([QQ, parseField('ZZ/101')])('are the planted ones over $name', (field) => {
    const [ring, random] = [ringOn(4, field), new Random(7)];
    const forms = (...degrees) => ({ ring, generators: degrees.map((degree) => polynomial(ring, [degree], random)) });
    const l = forms(1, 1, 1, 1).generators;
    const minor = (i, j) => ring.sub(ring.mul(l[i], l[j + 1]), ring.mul(l[j], l[i + 1]));
    const cubic = { ring, generators: [minor(0, 1), minor(0, 2), minor(1, 2)] };
    const [quartic, line, point] = [forms(2, 2), forms(1, 1), forms(1, 1, 1)];
    expectPrimes(idealProduct(cubic, quartic), [cubic, quartic]);
    expectPrimes([cubic, line, line, point].reduce(idealProduct), [cubic, line, point]);
  });

  it('need not be prime at the first prime, and are not found there when they split only over QQ', () => {
    const [ring, random] = [ringOn(4), new Random(8)];
    const [f, g, h, q] = [1, 1, 2, 2].map((degree) => polynomial(ring, [degree], random));
    const p = primeProduct(FIRST_PRIME, 1);
    const prime = { ring, generators: [q, ring.add(ring.mul(f, g), ring.scale(h, p))] };
    expectPrimes(prime, [prime]);
    const far = ring.add(ring.scale(f, p), ring.one);
    expectPrimes({ ring, generators: [q, ring.mul(far, g)] }, [
      { ring, generators: [q, far] },
      { ring, generators: [q, g] },
    ]);
  });

  it('are proved by one fibre when a minimal polynomial would be long', () => {
    const [ring, random] = [ringOn(9), new Random(9)];
    const I = { ring, generators: range(0, 3).map(() => polynomial(ring, [2], random)) };
    expectPrimes(I, [I]);
  });
});

describe('long integers', () => {
  it('come back from any number of primes', () => {
    const random = new Random(10);
    const integers = [0n, -1n, ...range(1, 12).map((words) => (-1n) ** BigInt(words) * long(random, words))];
    const remainders = new ChineseRemainders(integers.length);
    for (const p of range(0, 20).map(workingPrime)) {
      const prime = BigInt(p);
      remainders.absorb(
        Int32Array.from(integers, (a) => Number(((a % prime) + prime) % prime)),
        p,
      );
      expect(integers.map((_, k) => remainders.value(k))).toEqual(
        integers.map((a) => symmetricMod(a, remainders.modulus)),
      );
    }
  });

  it("have Euclid's gcd, and cancel together as they do one by one", () => {
    const random = new Random(11);
    const euclid = (a, b) => (b === 0n ? a : euclid(b, a % b));
    for (const words of [1, 3, 20, 50]) {
      const factors = range(0, 3).map(() => long(random, words));
      const bottom = 12n * factors[0] * factors[1] * factors[2];
      const tops = range(0, 40).map((k) => BigInt(k - 5) * (factors[k % 7] ?? 1n) * long(random, words));
      for (const top of tops.slice(6, 12)) expect(gcd(top, bottom)).toBe(euclid(top, bottom));
      expect(fractionsOver(tops, bottom)).toEqual(tops.map((top) => fraction(top, bottom)));
    }
  });
});
