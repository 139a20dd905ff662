import { bitLength } from '../../field/integers.ts';
import { range } from '../../support/lists.ts';

/** A basis of a lattice, as the reduction sees it. Its changes are exact; its inner products may be rounded. */
export interface LatticeBasis {
  readonly rank: number;
  /** A power of 2 by which vector k may be divided to stay in the range of doubles. */
  exponent(k: number): number;
  /** The inner product, divided by 2^exponent. */
  product(k: number, j: number, exponent: number): number;
  /** Subtracts multiple * 2^shift times vector j from vector k, or else returns false. */
  subtract(k: number, j: number, multiple: number, shift: number): boolean;
  swapDown(k: number): void;
}

function swapIn(lists: readonly { [index: number]: unknown }[], k: number): void {
  for (const list of lists) {
    const before = list[k - 1];
    list[k - 1] = list[k];
    list[k] = before;
  }
}

/** An exact Gram matrix of any size, with the change of basis that led to it. */
export class GramBasis implements LatticeBasis {
  readonly rank: number;
  readonly transform: bigint[][];
  private readonly gram: bigint[][];

  constructor(gram: readonly (readonly bigint[])[]) {
    const indices = range(0, gram.length);
    this.rank = gram.length;
    this.gram = gram.map((row) => [...row]);
    this.transform = indices.map((i) => indices.map((j) => (i === j ? 1n : 0n)));
  }

  exponent(k: number): number {
    return bitLength(this.gram[k][k]) >> 1;
  }

  product(k: number, j: number, exponent: number): number {
    const value = this.gram[k][j];
    if (exponent <= 900) return Number(value) * 2 ** -exponent;
    const shift = BigInt(exponent - 900);
    return Number(value < 0n ? -(-value >> shift) : value >> shift) * 2 ** -900;
  }

  subtract(k: number, j: number, leading: number, shift: number): boolean {
    const { gram, transform } = this;
    const multiple = BigInt(leading) << BigInt(shift);
    for (let l = 0; l < gram.length; l++) {
      transform[k][l] -= multiple * transform[j][l];
      gram[k][l] -= multiple * gram[j][l];
    }
    gram[k][k] -= multiple * gram[k][j];
    for (let l = 0; l < gram.length; l++) gram[l][k] = gram[k][l];
    return true;
  }

  swapDown(k: number): void {
    swapIn([this.transform, this.gram, ...this.gram], k);
  }
}

/** Below this, sums of two integers are exact as doubles. */
export const exactBound = 2 ** 51;

/** Integer vectors shorter than `exactBound`, held in doubles. That is many times as fast as big integers. */
export class ShortBasis implements LatticeBasis {
  readonly rank: number;
  readonly vectors: Float64Array[];
  private readonly gram: Float64Array[];

  constructor(vectors: Float64Array[]) {
    this.rank = vectors.length;
    this.vectors = vectors;
    this.gram = vectors.map((v) => Float64Array.from(vectors, (w) => dot(v, w)));
  }

  exponent(): number {
    return 0;
  }

  product(k: number, j: number): number {
    return this.gram[k][j];
  }

  subtract(k: number, j: number, multiple: number, shift: number): boolean {
    const { vectors, gram, rank } = this;
    const [row, other] = [gram[k], gram[j]];
    const length = Math.sqrt(row[k]) + Math.abs(multiple) * Math.sqrt(other[j]);
    if (shift > 0 || length >= exactBound) return false;
    subtractMultiple(vectors[k], multiple, vectors[j]);
    subtractMultiple(row, multiple, other);
    row[k] -= multiple * row[j];
    for (let l = 0; l < rank; l++) {
      // By Cauchy and Schwarz the update was exact, unless the vectors are long.
      const square = l === k ? length * length : gram[l][l];
      if (length * length * square >= exactBound * exactBound) row[l] = dot(vectors[k], vectors[l]);
      gram[l][k] = row[l];
    }
    return true;
  }

  swapDown(k: number): void {
    swapIn([this.vectors, this.gram], k);
    swapIn(this.gram, k);
  }
}

function subtractMultiple(target: Float64Array, multiple: number, source: Float64Array): void {
  for (let l = 0; l < target.length; l++) target[l] -= multiple * source[l];
}

function dot(v: Float64Array, w: Float64Array): number {
  let sum = 0;
  for (let l = 0; l < v.length; l++) sum += v[l] * w[l];
  return sum;
}
