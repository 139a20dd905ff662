import { fileOf } from '../../bench/planted-persistence.ts';
import { primeField } from '../../engine/field/prime.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { decompose, type DecomposeOptions, type PersistenceResult } from '../../engine/index.ts';
import { readScalar } from '../../engine/field/read-scalar.ts';
import { rank } from '../../engine/linalg/echelon.ts';
import { denseRows } from '../../engine/linalg/sparse-vector.ts';
import { isAtMost, join } from '../../engine/module/persistence/grades.ts';
import { vectorOf } from '../../engine/module/persistence/vectors.ts';
import { range } from '../../engine/support/lists.ts';

export const fields = [primeField(2), primeField(3), rationals];

export const run = (source: string, options?: DecomposeOptions) => decompose(source, options) as PersistenceResult;

export const split = (module, parameters = 2, options = {}) =>
  run(fileOf(module, parameters), { field: module.field.name, ...options });

export const grid = (parameters, side) =>
  range(0, side ** parameters).map((n) => range(0, parameters).map((k) => Math.floor(n / side ** k) % side));

/** The rank at a grade of the columns that are present there, by dense elimination. */
export function rankAt(field, columns, rows, grade) {
  const present = columns.filter((column) => isAtMost(column.grade, grade)).map(({ vector }) => vector);
  return rank(denseRows(field, present, rows));
}

export function dimensionOf(field, summand, grade) {
  const relations = summand.relations.map(({ degree, entries }) => ({
    grade: degree.map(Number),
    vector: { indices: entries.map(([index]) => index), values: entries.map(([, text]) => readScalar(field, text)) },
  }));
  const born = summand.degrees.filter((degree) => isAtMost(degree.map(Number), grade)).length;
  return born - rankAt(field, relations, summand.generators, grade);
}

/** A presentation with many tied grades, which need not be minimal. */
export function randomModule(field, random, { parameters, generators: count, relations, side }) {
  const point = (bound) => range(0, parameters).map(() => random.below(bound));
  const generators = range(0, count).map(() => point(side));
  return {
    field,
    generators,
    relations: range(0, relations).map(() => {
      const indices = range(0, 1 + random.below(3)).map(() => random.below(count));
      const grade = indices.map((index) => generators[index]).reduce(join, point(side + 2));
      return {
        grade,
        vector: vectorOf(
          field,
          indices,
          indices.map(() => field.fromInteger(random.pick([1, 1, -1, 2]))),
        ),
      };
    }),
  };
}
