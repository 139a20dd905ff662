import { range } from '../../support/lists.ts';

const LOVASZ = 0.95;
/** Swaps for each pair of vectors. A basis that is off by 15 bits needs a tenth of that; rounding errors may need any. */
const MOST_SWAPS = 400;

export interface RoundedReduction {
  /** Unimodular, unless an entry has outgrown the integers that doubles hold. */
  readonly transform: Float64Array[];
  /** Of the orthogonalised vectors. */
  readonly lengths: number[];
}

/**
 * LLL on the triangular factor of a basis of doubles, which Givens rotations restore after each swap. A swap then costs
 * n steps. Nothing is computed afresh, so this is for a basis that is only some bits away from a reduced one.
 */
export function roundedReduction(vectors: readonly Float64Array[]): RoundedReduction {
  const n = vectors.length;
  const factor = triangularFactor(vectors);
  const transform = range(0, n).map((i) => Float64Array.from({ length: n }, (_, j) => Number(i === j)));
  const shorten = (k: number, j: number): void => {
    const multiple = Math.round(factor[k][j] / factor[j][j]);
    if (multiple === 0) return;
    addMultipleUpTo(factor[k], -multiple, factor[j], j + 1);
    addMultipleUpTo(transform[k], -multiple, transform[j], n);
  };
  for (let k = 1, swaps = 0; k < n && swaps < MOST_SWAPS * n * n;) {
    shorten(k, k - 1);
    const row = factor[k];
    const square = row[k - 1] * row[k - 1] + row[k] * row[k];
    if (!(square < LOVASZ * factor[k - 1][k - 1] ** 2)) {
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
      k++;
      continue;
    }
    exchange(factor, k);
    exchange(transform, k);
    rotate(factor, k, row[k - 1] / Math.sqrt(square), row[k] / Math.sqrt(square));
    k = Math.max(1, k - 1);
    swaps++;
  }
  return { transform, lengths: factor.map((row, k) => Math.abs(row[k])) };
}

/** The coordinates of the vectors in an orthonormal basis, by the modified Gram-Schmidt process. */
function triangularFactor(vectors: readonly Float64Array[]): Float64Array[] {
  const rest = vectors.map((vector) => vector.slice());
  const factor = vectors.map(() => new Float64Array(vectors.length));
  rest.forEach((axis, j) => {
    const length = (factor[j][j] = Math.hypot(...axis));
    for (let k = j + 1; k < rest.length; k++) {
      let product = 0;
      for (let l = 0; l < axis.length; l++) product += axis[l] * rest[k][l];
      factor[k][j] = product / length;
      addMultipleUpTo(rest[k], -factor[k][j] / length, axis, axis.length);
    }
  });
  return factor;
}

function rotate(factor: readonly Float64Array[], k: number, cosine: number, sine: number): void {
  for (let i = k - 1; i < factor.length; i++) {
    const row = factor[i];
    const first = row[k - 1];
    row[k - 1] = cosine * first + sine * row[k];
    row[k] = cosine * row[k] - sine * first;
  }
}

function exchange(rows: Float64Array[], k: number): void {
  const before = rows[k - 1];
  rows[k - 1] = rows[k];
  rows[k] = before;
}

export function addMultipleUpTo(target: Float64Array, multiple: number, source: Float64Array, end: number): void {
  for (let l = 0; l < end; l++) target[l] += multiple * source[l];
}
