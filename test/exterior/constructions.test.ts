import { describe, expect, test } from 'vitest';
import { primeField } from '../../engine/field/prime.ts';
import { leftKernel } from '../../engine/linalg/echelon.ts';
import { tor } from '../../engine/module/constructions/complex.ts';
import { dual, ext, homWithMaps, inducedOnHom } from '../../engine/module/constructions/hom.ts';
import { tensor } from '../../engine/module/constructions/tensor.ts';
import { FineGrading } from '../../engine/module/grading/fine-grading.ts';
import { matrixMap, tensorMaps } from '../../engine/module/homomorphism.ts';
import { annihilator } from '../../engine/module/invariants/annihilator.ts';
import { prune } from '../../engine/module/minimal/prune.ts';
import { MapSpace } from '../../engine/module/pieces/hom0.ts';
import { GradedModule } from '../../engine/module/pieces/pieces.ts';
import { freeModule, shifted } from '../../engine/module/presentation.ts';
import { vanishIn } from '../../engine/module/quotients.ts';
import { colon } from '../../engine/module/submodules.ts';
import { presentationOf, syz } from '../../engine/module/subquotient.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { parsePolynomial } from '../../engine/ring/polynomial-reader.ts';
import { dualMatrix } from '../../engine/ring/skew.ts';
import { formatPolynomial } from '../../engine/ring/text.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { algebras, dimensions, exteriorAlgebra, randomForm, randomModule } from './support.ts';

const gradings = new Map(algebras.map(([, ring]) => [ring, new FineGrading(ring, [])]));
const graded = (M) => new GradedModule(M, gradings.get(M.ring), M.degrees);
const isMap = ({ target, source, matrix }) => vanishIn(target, multiply(matrix, source.relations));

test('a word of skew variables is its sorted word times the sign of the permutation', () => {
  const ring = exteriorAlgebra(primeField(7), 'abxcd', { skew: 'abcd' });
  const random = new Random(0);
  for (let trial = 0; trial < 200; trial++) {
    const word = range(0, 1 + random.below(5)).map(() => random.pick([...'abxcd']));
    const skew = word.filter((letter) => letter !== 'x');
    const swaps = skew.flatMap((letter, k) => skew.slice(k + 1).filter((later) => later < letter)).length;
    const sorted = parsePolynomial(ring, [...skew.toSorted(), ...word.filter((letter) => letter === 'x')].join('*'));
    const expected =
      new Set(skew).size < skew.length ? '0' : formatPolynomial(ring, swaps % 2 ? ring.neg(sorted) : sorted);
    const product = word.map((letter) => parsePolynomial(ring, letter)).reduce((f, g) => ring.mul(f, g));
    for (const f of [product, parsePolynomial(ring, word.join('*'))]) expect(formatPolynomial(ring, f)).toBe(expected);
  }
});

test('a product of dense matrices has the entries of a composite of left modules', () => {
  const [[, ring]] = algebras;
  const random = new Random(0);
  const [A, B] = [1, 1].map((degree) => PolyMatrix.build(ring, 14, 14, () => randomForm(ring, degree, random)));
  const entry = (i, k) => ring.sum(range(0, 14).map((j) => ring.mul(B.get(j, k), A.get(i, j))));
  expect(multiply(A, B).equals(PolyMatrix.build(ring, 14, 14, entry))).toBe(true);
});

describe.each(algebras)('random modules over an exterior algebra: %s', (_, ring) => {
  const pairs = range(0, 5).map((seed) => {
    const random = new Random(seed);
    return { M: randomModule(ring, random), N: randomModule(ring, random), random };
  });

  test('Groebner bases give the dimensions that linear algebra gives, and syzygies are all that are killed', () => {
    for (const { M } of pairs) {
      expect(dimensions(M)).toEqual(range(-3, 7).map((d) => graded(M).piece([d]).dimension));
      const A = matrixMap(M.relations, M.degrees);
      const Z = syz(A).matrix;
      expect(multiply(A.matrix, Z).isZero()).toBe(true);
      expect(multiply(dualMatrix(Z), dualMatrix(A.matrix)).isZero()).toBe(true);
      const image = dimensions(A.target).map((whole, k) => whole - dimensions(M)[k]);
      expect(dimensions({ ...A.source, relations: Z })).toEqual(image);
    }
  });

  test('Hom has the dimensions of the spaces of maps, and its elements are those maps', () => {
    for (const { M, N } of pairs) {
      const hom = homWithMaps(M, N);
      const maps = (d) => new MapSpace(graded(shifted(M, [d])), graded(N)).solve().columns;
      expect(dimensions(presentationOf(hom.module))).toEqual(range(-3, 7).map(maps));
      const { generators, ambient } = hom.module;
      const matrices = generators.columns.map((column) => hom.asMatrix(column));
      expect(matrices.every((matrix) => isMap({ target: N, source: M, matrix }))).toBe(true);
      expect(vanishIn(ambient, multiply(generators, hom.onGenerators(matrices)).sub(generators))).toBe(true);
    }
  });

  test('tensor products and Tor are symmetric, and do not depend on the presentation', () => {
    for (const { M, N } of pairs) {
      expect(dimensions(tensor(M, N))).toEqual(dimensions(tensor(prune(N), prune(M))));
      expect(dimensions(presentationOf(tor(1, M, N)))).toEqual(dimensions(presentationOf(tor(1, N, M))));
      const relations = PolyMatrix.fromRows(ring, [[ring.variable(0)], [ring.one]]);
      const ringAgain = { ring, degrees: [[0], [1]], relations };
      expect([tensor(ringAgain, N), tensor(N, ringAgain)].map((T) => dimensions(T))).toEqual(
        [N, N].map((T) => dimensions(T)),
      );
    }
  });

  test('maps of any degree induce maps on tensor products and on Hom', () => {
    for (const { M, N } of pairs.slice(0, 3)) {
      const hom = homWithMaps(M, N);
      const maps = hom.module.generators.columns.slice(0, 3).map((column) => hom.asMatrix(column));
      const [from, to] = [homWithMaps(N, M), hom];
      const ends = { source: presentationOf(from.module), target: presentationOf(to.module) };
      for (const [f, g] of maps.map((each, k) => [each, maps.at(k - 1)])) {
        expect(isMap(tensorMaps({ target: N, source: M, matrix: f }, { target: N, source: M, matrix: g }))).toBe(true);
        expect(isMap({ ...ends, matrix: inducedOnHom(from, to, f, g) })).toBe(true);
      }
    }
  });

  test('a colon by an odd form is the kernel of multiplying from the left, and the annihilator kills every multiple', () => {
    for (const { M, random } of pairs) {
      const f = randomForm(ring, 1, random);
      const killed = colon(
        { ambient: M, generators: PolyMatrix.zero(ring, M.degrees.length, 0) },
        { ring, generators: [f] },
      );
      const nullity = (d) => {
        const basis = new PolyMatrix(ring, M.degrees.length, graded(M).piece([d]).basisVectors());
        return leftKernel(
          graded(M)
            .piece([d + 1])
            .coordinates(basis.scale(f).columns),
        ).rows;
      };
      expect(vanishIn(M, killed.generators.scale(f))).toBe(true);
      expect(dimensions(presentationOf(killed))).toEqual(range(-3, 7).map(nullity));
      const multiples = PolyMatrix.identity(ring, M.degrees.length).scale(f);
      expect(annihilator(M).generators.every((g) => vanishIn(M, multiples.scale(g)))).toBe(true);
    }
  });
});

test('an exterior algebra is self-injective: Ext into it vanishes, and the dual mirrors the dimensions', () => {
  const [[, ring]] = algebras;
  for (const seed of range(0, 5)) {
    const M = randomModule(ring, new Random(seed));
    expect(dimensions(presentationOf(ext(1, M, freeModule(ring, [[0]])))).every((count) => count === 0)).toBe(true);
    expect(dimensions(presentationOf(dual(M)), -3, 8)).toEqual(dimensions(M, -3, 8).reverse());
  }
});
