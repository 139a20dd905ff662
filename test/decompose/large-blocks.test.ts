import { describe, expect, test } from 'vitest';
import { hasLargeTop, quickSpin } from '../../engine/decompose/endomorphisms/find-spin.ts';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { decompose, evaluate, verify } from '../../engine/index.ts';
import { inverse, RowSpace } from '../../engine/linalg/echelon.ts';
import { directComplement, steepPart } from '../../engine/linalg/kronecker.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { assemble } from '../../engine/module/blocks.ts';
import { isMatrixFactorisation } from '../../engine/module/invariants/factorisation.ts';
import { hilbertNumerator, leadTerms, numeratorOfLeads } from '../../engine/module/invariants/hilbert.ts';
import { minimalTranspose } from '../../engine/module/minimal/transpose.ts';
import { directSum, freeModule } from '../../engine/module/presentation.ts';
import { quotientRing } from '../../engine/ring/groebner/basis.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { Random } from '../../engine/support/random.ts';
import { finelyGraded } from '../../engine/verify/bounds/graded.ts';
import { boundBySpin } from '../../engine/verify/bounds/spin.ts';
import { named } from '../field/table.ts';
import { randomModule, scramble, scriptOf } from './planted.ts';

const repeat = (...counts) => counts.flatMap((count, degree) => Array(count).fill(degree));
const shape = ({ summands }) =>
  summands.map((each) => [each.multiplicity, each.rank, each.degrees.join(), each.residueDegree].join(' ')).sort();

function verified(script) {
  const result = decompose(script, { witness: true });
  expect(verify(JSON.parse(JSON.stringify(result)))).toMatchObject({ ok: true, unchecked: [] });
  return result;
}

test.each([
  [36, 48],
  [48, 36],
  [31, 38],
  [50, 51],
])('a random %i x %i matrix of linear forms is spun from a few unknowns', (rows, columns) => {
  const ring = polynomialRing(primeField(101), ['x', 'y', 'z', 'w']);
  const [module] = finelyGraded([randomModule(ring, repeat(rows), repeat(0, columns), new Random(rows))]);
  const { certificate } = quickSpin(module, module);
  expect(certificate.derived.some(({ kind }) => kind === 'completed')).toBe(true);
  expect(boundBySpin(module, module, certificate, Infinity).dimension).toBeLessThan(12);
  expect(boundBySpin(module, module, certificate, 0).dimension).toBe(1);
});

describe.each(named([primeField(3), galoisField(2, 2), primeField(32003)]))('over %s', (_, field) => {
  const ring = polynomialRing(field, ['x', 'y', 'z']);

  test('a sum with generators in two degrees is split through its transpose', () => {
    const random = new Random(1);
    const [small, large] = [
      [2, 4, 6],
      [7, 18, 25],
    ].map(([a, b, c]) => randomModule(ring, repeat(a, b), repeat(0, 0, c), random));
    const result = verified(scriptOf(scramble(directSum(ring, [small, large, small]), random)));
    expect(result.summands.map(({ multiplicity, generators }) => [multiplicity, generators])).toEqual([
      [2, 6],
      [1, 25],
    ]);
    expect(result.witness.certificates.indecomposable[1].method.transpose).toBe(true);
  });

  test('a Kronecker module is split by slope if it is a sum, and not if it is an extension', () => {
    const random = new Random(3);
    const draw = (rows, columns) => Matrix.random(field, rows, columns, random);
    const invertible = (size) => {
      for (;;) {
        const candidate = draw(size, size);
        if (inverse(candidate)) return candidate;
      }
    };
    for (const isSum of [true, false]) {
      const [left, right] = [invertible(27), invertible(25)];
      const arrows = [0, 1, 2, 3].map(() => {
        const arrow = Matrix.diagonal([draw(17, 11), draw(10, 14)]);
        if (!isSum) arrow.paste(draw(10, 11), 17, 0);
        return left.mul(arrow).mul(right);
      });
      const steep = steepPart(arrows, 1, 1, random);
      expect(steep.basis().equals(RowSpace.of(right.block(0, 0, 11, 25)).basis())).toBe(true);
      const rest = directComplement(arrows, steep);
      expect(rest && RowSpace.of(rest).contains(right.block(11, 0, 14, 25))).toBe(isSum ? true : undefined);
    }
  });

  test('wide, square and tall summands come back from a dense sum', () => {
    const random = new Random(4);
    const space = polynomialRing(field, ['x', 'y', 'z', 'w']);
    const sizes = [
      [14, 20],
      [15, 15],
      [16, 11],
      [14, 20],
    ];
    const [first, ...others] = sizes.slice(0, 3).map(([n, r]) => randomModule(space, repeat(n), repeat(0, r), random));
    const { summands } = verified(scriptOf(scramble(directSum(space, [first, ...others, first]), random)));
    expect(
      summands.flatMap((each) => Array(each.multiplicity).fill([each.generators, each.presentation[0].length])).sort(),
    ).toEqual(sizes.sort());
  });

  test('a module with a hidden free summand has no transpose that could vouch for it', () => {
    const random = new Random(2);
    const module = randomModule(ring, repeat(2, 4), repeat(0, 0, 6), random);
    expect(minimalTranspose(module)).toBeDefined();
    for (const degree of [0, 1])
      expect(
        minimalTranspose(scramble(directSum(ring, [module, freeModule(ring, [[degree]])]), random)),
      ).toBeUndefined();
  });
});

const surface = 'x^3+x^2*y+y^3+x*y*z+y^2*z+y*z^2+z^3+x*y*w+y^2*w+x*z*w+y*z*w+x*w^2+z*w^2+w^3';

test.each([
  ['a surface', `R = ZZ/2[x,y,z,w]/(${surface}); X = Proj R; M = OO_X`, 3],
  ['a curve over GF 4', 'R = GF(4)[x,y,z]/(x^3+a*y^3+z^3+x*y*z+a*x^2*y); X = Proj R; M = OO_X(1)', 4],
  ['a module with relations', 'R = ZZ/5[x,y,z]/(x^3+y^3+z^3+x*y*z+x^2*y); M = sheaf module ideal(x+z,y)', 2],
  ['a cone', 'R = ZZ/2[x,y,z]/(x^3+y^3+z^3+x*y*z+x^2*y+x*z^2); M = R^1', 4],
])('an iterate that is cut along the one before has the summands of the whole block: %s', (_, script, e) => {
  const inOneStep = decompose(`${script}\nfrobeniusPushforward(1, frobeniusPushforward(${e - 1}, M))`);
  expect(shape(verified(`${script}\nfrobeniusPushforward(${e}, M)`))).toEqual(shape(inOneStep));
});

describe('a torus that the coordinates hide', () => {
  const scrambled = (p, names, equations, random) => {
    const field = primeField(p);
    let change;
    do change = Matrix.random(field, names.length, names.length, random);
    while (!inverse(change));
    const form = (name) =>
      `(${change
        .row(names.indexOf(name))
        .map((a, v) => `${a}*${names[v]}`)
        .join('+')})`;
    return equations.replace(/[a-f]/g, form);
  };
  const script = (p, names, equations) =>
    `X = Proj(ZZ/${p}[${[...names]}]/(${equations}))\nfrobeniusPushforward(1, OO_X)`;

  test.each([
    ['a split quadric', 5, 'abcde', 'a*b+c*d+e^2'],
    ['a quadric that is not split', 3, 'abcdef', 'a*b+c*d+e^2+f^2'],
    ['a scroll', 7, 'abcde', 'a*c-b^2,a*e-b*d,b*e-c*d'],
  ])('is found, and changes no summand: %s', (_, p, names, equations) => {
    const result = verified(script(p, names, scrambled(p, [...names], equations, new Random(p))));
    expect(result.witness.subject.recipe.coordinates).toHaveLength(names.length);
    expect(shape(result)).toEqual(shape(decompose(script(p, names, equations))));
  });

  test('a witness with coordinates that are no basis is refused', () => {
    const result = decompose(script(5, 'abcde', scrambled(5, [...'abcde'], 'a*b+c*d+e^2', new Random(0))), {
      witness: true,
    });
    const forged = JSON.parse(JSON.stringify(result));
    forged.witness.subject.recipe.coordinates[0].fill('0');
    expect(verify(forged)).toMatchObject({ ok: false, failure: expect.stringMatching(/invertible 5 x 5/) });
  });
});

test('a matrix factorisation gives the Hilbert series of the Gröbner basis, and no other matrix passes for one', () => {
  for (const script of [`ZZ/2[x,y,z,w]/(${surface})`, 'ZZ/17[x,y,z]/(x^2*y+y^2*z+z^2*x+x*y*z)']) {
    const e = script.startsWith('ZZ/2') ? 3 : 1;
    const [{ presentation }] = decompose(`X = Proj(${script})\nfrobeniusPushforward(${e}, OO_X)`).summands.slice(-1);
    const module = assemble(
      evaluate(`R = ${script}\ncoker matrix{${presentation.map((row) => `{${row}}`)}}`).subject.blocks,
    );
    const { ring, degrees, relations } = module;
    expect(isMatrixFactorisation(module)).toBe(true);
    expect(new Set(hilbertNumerator(module))).toEqual(new Set(numeratorOfLeads(ring, degrees, leadTerms(module))));
    const other = quotientRing(ring.ambient, [
      ring.ambient.add(ring.ideal[0], ring.ambient.power(ring.variable(2), 3)),
    ]);
    expect(isMatrixFactorisation({ ring: other, degrees, relations: relations.map((f) => f, other) })).toBe(false);
  }
});

test("on a supersingular curve the second iterate is Atiyah's bundle, whose endomorphisms are k[t]/t^49", () => {
  const { summands } = verified('frobeniusPushforward(2, OO_(Proj(ZZ/7[x,y,z]/(y^2*z-x^3+x*z^2))))');
  expect(summands).toMatchObject([{ multiplicity: 1, rank: 49, residueDegree: 1, proof: { algebraDimension: 49 } }]);
});

test.each([[[20, 8]], [[14, 14]], [[27]]])('a sum with a few heavy generators is split by elimination: %j', (sizes) => {
  const [ring, random] = [polynomialRing(primeField(101), ['x', 'y', 'z', 'w']), new Random(sizes.length)];
  const parts = sizes.map((size) => randomModule(ring, [...Array(size).fill(0), 1], Array(size + 1).fill(2), random));
  const module = scramble(directSum(ring, parts), random);
  expect(hasLargeTop(finelyGraded([module])[0])).toBe(true);
  const { summands } = verified(scriptOf(module));
  expect(summands.map(({ generators }) => generators - 1)).toEqual(sizes.toSorted((a, b) => a - b));
});
