import { describe, expect, test } from 'vitest';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { decompose, verify } from '../../engine/index.ts';
import { directSum } from '../../engine/module/presentation.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { ZERO } from '../../engine/ring/polynomial.ts';
import { substitute } from '../../engine/ring/substitute.ts';
import { formatMatrix, formatRing } from '../../engine/ring/text.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { indecomposables, plant, shapeOf } from '../decompose/planted.ts';
import { exteriorAlgebra, randomForm } from './support.ts';

const rows = (matrix) => `{${formatMatrix(matrix).map((row) => `{${row}}`)}}`;

function scriptOf({ ring, degrees, relations }) {
  const free = `R^{${degrees.map(([d]) => 0 - d)}}`;
  const ringText = formatRing(ring).replace(ring.field.name, `(${ring.field.definition})`);
  return `R = ${ringText}; ${relations.columnCount > 0 ? `coker map(${free}, , ${rows(relations)})` : free}`;
}

function verified(script, options = {}) {
  const result = decompose(script, { witness: true, ...options });
  expect(verify(JSON.parse(JSON.stringify(result)))).toMatchObject({ ok: true, unchecked: [] });
  expect(result.complete).toBe(true);
  return result;
}

describe.each([
  ['over ZZ/2', exteriorAlgebra(primeField(2), 'xyzw')],
  ['over ZZ/3', exteriorAlgebra(primeField(3), 'xyzw')],
  ['over GF(9)', exteriorAlgebra(galoisField(3, 2), 'xyzw')],
  ['over QQ', exteriorAlgebra(rationals, 'xyzw')],
  ['over a quotient', exteriorAlgebra(primeField(101), 'xyzuv', { equations: ['x*u*v+y*z*u'] })],
  ['with a commuting variable', exteriorAlgebra(primeField(5), 'xyzw', { skew: 'xzw' })],
])('planted sums %s', (_, ring) => {
  test('come back as the same classes, with nothing left unchecked', () => {
    for (const trial of range(0, 8)) {
      const { module, classes } = plant(ring, 1 + (trial % 5), new Random(trial), skewIndecomposables);
      const { summands } = verified(scriptOf(module), { seed: trial, invariants: trial < 3 });
      expect(shapeOf(summands), `trial ${trial}`).toEqual(shapeOf(classes));
    }
  });
});

/** The last two of the usual ones have squares. Those in their place have generators and relations of both parities. */
function skewIndecomposables(ring, random) {
  const [x, y, z, w] = range(0, 4).map((v) => ring.variable(v));
  const mixed = (entries) => ({
    module: { ring, degrees: [[0], [1]], relations: PolyMatrix.fromRows(ring, entries) },
    residueDegree: 1,
  });
  return [
    ...indecomposables(ring, random).slice(0, -2),
    mixed([[ring.mul(y, z)], [x]]),
    mixed([
      [ring.mul(y, z), w],
      [x, ZERO],
    ]),
  ];
}

describe.each([2, 3, 101])('planted sums that are not homogeneous, in characteristic %i', (p) => {
  const ring = exteriorAlgebra(primeField(p), 'xyzw');

  /** A triangular matrix with ones on its diagonal, plus terms of the degrees 1 and 2 everywhere. */
  function unit(size, random) {
    const constant = (i, j) => (i === j ? ring.one : i < j ? randomForm(ring, 0, random) : ZERO);
    return PolyMatrix.build(ring, size, size, (i, j) =>
      ring.sum([constant(i, j), randomForm(ring, 1, random), randomForm(ring, 2, random)]),
    );
  }

  test('come back after an automorphism of the ring and a change of generators, with one too many', () => {
    for (const trial of range(0, 4)) {
      const random = new Random(trial);
      const library = skewIndecomposables(ring, random);
      const chosen = range(0, 2).map(() => random.below(library.length));
      const parts = [...chosen, chosen[0]].map((k) => library[k].module);
      const zero = { ring, degrees: [[0]], relations: PolyMatrix.identity(ring, 1) };
      const { relations } = directSum(ring, [...parts, zero]);
      const images = range(0, 4).map((v) => ring.add(ring.variable(v), randomForm(ring, 3, random)));
      const moved = relations.map((f) => substitute(ring, f, ring, images));
      const hidden = multiply(unit(moved.rowCount, random), multiply(moved, unit(moved.columnCount, random)));
      const result = verified(`R = ${formatRing(ring)}; coker matrix${rows(hidden)}`, { invariants: true });
      const planted = [...Map.groupBy([...chosen, chosen[0]], Number)].map(
        ([k, { length }]) => `${length} ${library[k].module.degrees.length} ${library[k].residueDegree}`,
      );
      expect(result.setting).toBe('local');
      expect(result.summands.map((s) => `${s.multiplicity} ${s.generators} ${s.residueDegree}`).sort()).toEqual(
        planted.sort(),
      );
    }
  });
});

/** These are large enough for the solvers of dense modules. Generic modules of each shape are indecomposable. */
test.each([
  ['generators in one degree', 'true', 'E^10, E^{10:-1}'],
  ['generators of both parities', 'true', 'E^{8:0, 4:-1}, E^{6:-2}'],
  ['relations of both parities', 'true', 'E^{5:0, 5:-1}, E^{6:-2, 3:-3}'],
  ['entries of no parity', '{a,b,c}', 'E^{6:0, 6:-1}, E^{8:-2}'],
])('a dense sum with %s comes back', (_, skew, shape) => {
  const parts = `A = random(${shape}); P = A ++ random(${shape}) ++ A`;
  const script = `E = ZZ/32003[a..e, SkewCommutative => ${skew}]; ${parts}; coker(random(target P, target P) * P)`;
  expect(
    verified(script)
      .summands.map(({ multiplicity }) => multiplicity)
      .sort(),
  ).toEqual([1, 2]);
});

test('signs decide: one matrix gives isomorphic summands over one ring and different ones over the other', () => {
  const subject = 'summands(coker matrix{{a*b + c*d}} ++ coker matrix{{b*a + c*d}})';
  const counts = (option) => verified(`R = ZZ/5[a,b,c,d${option}]; ${subject}`).summands.map((s) => s.multiplicity);
  expect([counts(''), counts(', SkewCommutative => true')]).toEqual([[2], [1, 1]]);
});

test('a result is rejected once its skew variables are said to commute', () => {
  const result = verified('E = ZZ/5[a,b,c, SkewCommutative => true]; image syz vars E ++ coker matrix{{a,b},{b,a}}');
  const { skew, ...ring } = result.ring;
  expect(skew).toEqual([0, 1, 2]);
  expect(verify(JSON.parse(JSON.stringify({ ...result, ring }))).ok).toBe(false);
});
