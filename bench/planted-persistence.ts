import type { Field, Scalar } from '../engine/field/field.ts';
import { isAtMost } from '../engine/module/persistence/grades.ts';
import type { Grade } from '../engine/module/persistence/grades.ts';
import type { Element, SparsePresentation } from '../engine/module/persistence/presentation.ts';
import { mapVector, renumbered, shiftedIndices, vectorOf } from '../engine/module/persistence/vectors.ts';
import type { Vector } from '../engine/module/persistence/vectors.ts';
import { range } from '../engine/support/lists.ts';
import type { Random } from '../engine/support/random.ts';

export interface Model {
  interval: boolean;
  generators: Grade[];
  /** Each a grade and the coefficients of the generators. */
  relations: [Grade, number[]][];
}

/** Pairwise different modules that are indecomposable and minimally presented over every field. */
// prettier-ignore
export const models: Model[] = [
  { interval: true, generators: [[0, 0]], relations: [] },
  { interval: true, generators: [[0, 0]], relations: [[[1, 2], [1]]] },
  { interval: true, generators: [[0, 0]], relations: [[[0, 3], [1]], [[2, 0], [1]]] },
  { interval: true, generators: [[0, 1], [1, 0]], relations: [[[1, 1], [1, -1]], [[0, 3], [1, 0]], [[3, 0], [0, 1]]] },
  { interval: true, generators: [[0, 2], [1, 1], [2, 0]], relations: [[[1, 2], [1, 1, 0]], [[2, 1], [0, 1, 1]], [[3, 3], [1, 0, 0]]] },
  { interval: false, generators: [[0, 1], [1, 0]], relations: [[[2, 2], [1, 1]]] },
  { interval: false, generators: [[0, 2], [1, 1], [2, 0]], relations: [[[2, 2], [1, 1, 1]], [[3, 3], [1, 0, 0]], [[3, 3], [0, 1, 0]]] },
  { interval: false, generators: [[0, 0], [0, 0]], relations: [[[0, 3], [1, 0]], [[1, 2], [0, 1]], [[2, 1], [1, 1]]] },
  { interval: false, generators: [[0, 1], [1, 0], [1, 1]], relations: [[[1, 3], [1, 0, 1]], [[3, 1], [0, 1, 1]], [[2, 2], [0, 0, 1]]] },
];

/** Random models, moved by up to `spread` in each parameter, with at least this many generators in all. */
export function plantSummands(generators: number, spread: number, random: Random): Model[] {
  const planted: Model[] = [];
  for (let total = 0; total < generators; total += planted[planted.length - 1].generators.length) {
    const model = random.pick(models);
    const offset = [random.below(spread), random.below(spread)];
    const move = (grade: Grade): Grade => grade.map((value, axis) => value + offset[axis]);
    planted.push({
      interval: model.interval,
      generators: model.generators.map(move),
      relations: model.relations.map(([grade, coefficients]) => [move(grade), coefficients]),
    });
  }
  return planted;
}

export function sumOfModels(field: Field, summands: readonly Model[]): SparsePresentation {
  const generators: Grade[] = [];
  const relations: Element[] = [];
  for (const summand of summands) {
    for (const [grade, row] of summand.relations) {
      const vector = vectorOf(
        field,
        range(0, row.length),
        row.map((value) => field.fromInteger(value)),
      );
      relations.push({ grade, vector: shiftedIndices(vector, generators.length) });
    }
    generators.push(...summand.generators);
  }
  return { field, generators, relations };
}

function shuffled(size: number, random: Random): number[] {
  const keys = range(0, size).map(() => random.word());
  return range(0, size).sort((a, b) => keys[a] - keys[b]);
}

/** The columns of a graded automorphism, which adds up to `fill` other elements, from anywhere below, to each. */
function automorphism(field: Field, grades: readonly Grade[], fill: number, random: Random): Vector[] {
  const height = shuffled(grades.length, random);
  return grades.map((grade, column) => {
    const below = (row: number): boolean =>
      isAtMost(grades[row], grade) && (!isAtMost(grade, grades[row]) || height[row] < height[column]);
    const rows = range(0, 4 * fill)
      .map(() => random.below(grades.length))
      .filter(below)
      .slice(0, fill);
    const values: Scalar[] = rows.map(() => field.random(random));
    return vectorOf(field, [column, ...rows], [field.one, ...values]);
  });
}

/** The same module after graded changes of basis on both sides, and in a random order. */
export function mixed(
  { field, generators, relations }: SparsePresentation,
  fill: number,
  random: Random,
): SparsePresentation {
  const rows = automorphism(field, generators, fill, random);
  const columns = automorphism(
    field,
    relations.map(({ grade }) => grade),
    fill,
    random,
  );
  const place = shuffled(generators.length, random);
  const moved = generators.slice();
  generators.forEach((grade, generator) => (moved[place[generator]] = grade));
  return {
    field,
    generators: moved,
    relations: shuffled(relations.length, random).map((k) => {
      const combined = mapVector(field, columns[k], (relation) => relations[relation].vector);
      const vector = mapVector(field, combined, (generator) => rows[generator]);
      return { grade: relations[k].grade, vector: renumbered(field, vector, (generator) => place[generator]) };
    }),
  };
}

/** An scc2020 file with the grades as integers. */
export function fileOf({ field, generators, relations }: SparsePresentation, parameters = 2): string {
  const entries = ({ indices, values }: Vector): string[] =>
    indices.map((index, k) => `${index}:${field.format(values[k])}`);
  return [
    `scc2020\n${parameters}\n${relations.length} ${generators.length} 0`,
    ...relations.map(({ grade, vector }) => [...grade, ';', ...entries(vector)].join(' ')),
    ...generators.map((grade) => `${grade.join(' ')} ;`),
    '',
  ].join('\n');
}
