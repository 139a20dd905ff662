import { Matrix } from '../../engine/linalg/matrix.ts';
import { range } from '../../engine/support/lists.ts';

export const sparseMatrix = (field, rows, columns, percent, random) =>
  Matrix.build(field, rows, columns, () => (random.below(100) < percent ? field.random(random) : field.zero));

function shuffled(size, random) {
  const order = range(0, size);
  for (let i = 1; i < size; i++) {
    const j = random.below(i + 1);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/** A matrix whose columns are independent: a unit triangle above random rows, shuffled. */
export function injective(field, rows, columns, random, percent = 100) {
  const A = sparseMatrix(field, rows, columns, percent, random);
  for (let i = 0; i < columns; i++) for (let j = i; j < columns; j++) A.set(i, j, i === j ? field.one : field.zero);
  return A.selectRows(shuffled(rows, random));
}

/** A random reduced echelon form, and a matrix with the same row space. */
export function plantEchelon(field, rows, columns, rank, random, percent = 100) {
  const pivots = shuffled(columns, random)
    .slice(0, rank)
    .sort((a, b) => a - b);
  const reduced = sparseMatrix(field, rank, columns, percent, random);
  pivots.forEach((pivot, i) => {
    for (let j = 0; j < pivot; j++) reduced.set(i, j, field.zero);
    for (let other = 0; other < rank; other++) reduced.set(other, pivot, other === i ? field.one : field.zero);
  });
  return { pivots, reduced, A: injective(field, rows, rank, random, percent).mul(reduced) };
}
