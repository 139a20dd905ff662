import { describe, expect, test } from 'vitest';
import { isNilpotent } from '../../engine/algebra/nilpotent.ts';
import { splitByElement } from '../../engine/algebra/primary.ts';
import { MatrixSpan } from '../../engine/algebra/span.ts';
import { splitAlgebra } from '../../engine/algebra/split.ts';
import { splittingField } from '../../engine/algebra/splitting-field.ts';
import { embedding } from '../../engine/field/embedding.ts';
import { primeField } from '../../engine/field/prime.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { finiteFields, named, numberFields } from '../field/table.ts';
import {
  fullMatrices,
  product,
  quotientRing,
  randomField,
  scalars,
  scramble,
  tensor,
  thickened,
  triangular,
  unipotent,
  unit,
} from './algebras.ts';
import { checkedShapes } from './planted.ts';

describe.each(named([...finiteFields, ...numberFields]))('over %s', (_, field) => {
  const seeds = range(0, field.order < 5n ? 12 : field.order && field.degree === 1 ? 2 : 1);
  const extension = (degree) => randomField(field, degree, new Random(degree));
  const dual = quotientRing(field, [0, 0, 1]);

  test.each([
    ['scalars', () => scalars(field, 3), ['3:1:0']],
    ['more summands than scalars', () => triangular(field, 5), Array(5).fill('1:1:0')],
    ['a Jordan block', () => quotientRing(field, [0, 0, 0, 0, 1]), ['4:1:3']],
    ['a large radical', () => unipotent(field, 6), ['6:1:15']],
    ['a field, twice over', () => tensor(extension(3), scalars(field, 2)), ['6:3:0']],
    ['two equal fields', () => product(extension(2), extension(2)), ['2:2:0', '2:2:0']],
    ['a radical that is not central', () => thickened(extension(2)), ['4:2:4']],
    ['matrices over a field', () => tensor(fullMatrices(field, 2), extension(2)), ['2:2:0', '2:2:0']],
    ['matrices over dual numbers', () => tensor(fullMatrices(field, 3), dual), Array(3).fill('2:1:1')],
    ['matrices, twice over', () => tensor(fullMatrices(field, 2), scalars(field, 2)), ['2:1:0', '2:1:0']],
    [
      'a mixed product',
      () => product(dual, extension(2), fullMatrices(field, 2)),
      ['1:1:0', '1:1:0', '2:1:1', '2:2:0'],
    ],
  ])('%s', (_, planted, shapes) => {
    for (const seed of seeds) {
      const random = new Random(seed);
      const basis = scramble(planted(), random);
      expect(checkedShapes(basis, splitAlgebra(basis, random))).toEqual(shapes);
    }
  });

  test('one matrix splits into its generalised eigenspaces', () => {
    const random = new Random(5);
    const blocks = [dual[1], dual[1].add(dual[0]), extension(3)[1], extension(3)[1]];
    const [a] = scramble([Matrix.diagonal(blocks)], random);
    const frames = splitByElement(a, random);
    expect(frames.map((frame) => frame.projection.rows)).toEqual([2, 2, 6]);
    for (const { inclusion, projection } of frames) {
      expect(a.mul(inclusion).equals(inclusion.mul(projection).mul(a).mul(inclusion))).toBe(true);
    }
  });

  test('a piece splits over the field that is named for it', () => {
    const random = new Random(6);
    const [piece] = splitAlgebra(scramble(thickened(extension(2)), random), random);
    const larger = splittingField(piece);
    expect([larger.field.degree, larger.isSmallest]).toEqual([2 * field.degree, true]);
    const inclusion = embedding(field, larger.field);
    expect(
      splitAlgebra(
        piece.basis.map((a) => a.mapField(inclusion)),
        random,
      ),
    ).toHaveLength(2);
    expect(splittingField(splitAlgebra(dual, random)[0])).toBeNull();
  });
});

test.each([2, 3, 32003])('long lists with many copies split over F_%i', (p) => {
  const field = primeField(p);
  for (const seed of range(0, 4)) {
    const random = new Random(seed);
    const planted = product(
      tensor(fullMatrices(field, 4), quotientRing(field, [0, 0, 1])),
      tensor(fullMatrices(field, 3), randomField(field, 2, random)),
      tensor(triangular(field, 3), scalars(field, 2)),
    );
    const basis = scramble(planted, random);
    expect(checkedShapes(basis, splitAlgebra(basis, random))).toEqual([
      ...Array(3).fill('2:1:0'),
      ...Array(4).fill('2:1:1'),
      ...Array(3).fill('2:2:0'),
    ]);
  }
});

test('one matrix that the samples may miss keeps a list from being nilpotent', () => {
  const field = primeField(2);
  const strict = unipotent(field, 6).slice(1);
  for (const seed of range(0, 100)) {
    expect(isNilpotent(MatrixSpan.of(strict), new Random(seed))).toBe(true);
    expect(isNilpotent(MatrixSpan.of([...strict, unit(field, 6, 3, 3)]), new Random(seed))).toBe(false);
  }
});

test('the zero algebra has no pieces', () => {
  expect(splitAlgebra([Matrix.zero(primeField(2), 0, 0)], new Random(0))).toEqual([]);
});
