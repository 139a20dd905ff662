import { bitLength } from '../../../field/integers.ts';
import { range } from '../../../support/lists.ts';

const lovasz = 0.99;
const sizeBound = 0.51;

/** A cap on the passes over one row, summed over the run. Rounding errors can then cost quality but not termination. */
const mostPasses = 2_000_000;

/**
 * The unimodular matrix whose rows are an LLL-reduced basis for a positive definite Gram matrix.
 *
 * The Gram matrix stays exact. Its Gram-Schmidt data are doubles, with row i scaled by 2^-exponents[i] to stay in range.
 */
export function lllTransform(gram: readonly (readonly bigint[])[]): bigint[][] {
  return new Reduction(gram).run();
}

class Reduction {
  private readonly gram: bigint[][];
  private readonly transform: bigint[][];
  private readonly exponents: number[] = [];
  /** The Gram-Schmidt coefficients below the diagonal, and the squared lengths on it. */
  private readonly mu: Float64Array[];

  constructor(gram: readonly (readonly bigint[])[]) {
    const indices = range(0, gram.length);
    this.gram = gram.map((row) => [...row]);
    this.transform = indices.map((i) => indices.map((j) => (i === j ? 1n : 0n)));
    this.mu = indices.map(() => new Float64Array(gram.length));
  }

  run(): bigint[][] {
    for (let k = 0, passes = 0; k < this.gram.length && passes < mostPasses; passes++) {
      this.orthogonalise(k);
      if (this.shorten(k)) continue;
      if (k > 0 && this.isOutOfOrder(k)) this.swapDown(k--);
      else k++;
    }
    return this.transform;
  }

  private orthogonalise(k: number): void {
    const { gram, exponents, mu } = this;
    exponents[k] = bitLength(gram[k][k]) >> 1;
    for (let j = 0; j <= k; j++) {
      let product = scaled(gram[k][j], exponents[k] + exponents[j]);
      for (let l = 0; l < j; l++) product -= mu[j][l] * mu[k][l] * mu[l][l];
      mu[k][j] = j < k ? product / mu[j][j] : product;
    }
  }

  /** Subtracts from row k the multiples of earlier rows that the leading bits show. Returns whether there were any. */
  private shorten(k: number): boolean {
    const { exponents, mu } = this;
    let changed = false;
    for (let j = k - 1; j >= 0; j--) {
      const gap = exponents[k] - exponents[j];
      const bits = Math.log2(Math.abs(mu[k][j])) + gap;
      if (!Number.isFinite(bits) || bits <= Math.log2(sizeBound)) continue;
      const dropped = Math.max(0, Math.ceil(bits) - 50);
      const multiple = Math.round(mu[k][j] * 2 ** (gap - dropped));
      if (!Number.isFinite(multiple)) continue;
      for (let l = 0; l < j; l++) mu[k][l] -= multiple * 2 ** (dropped - gap) * mu[j][l];
      this.subtract(k, j, BigInt(multiple) << BigInt(dropped));
      changed = true;
    }
    return changed;
  }

  private subtract(k: number, j: number, multiple: bigint): void {
    const { gram, transform } = this;
    for (let l = 0; l < gram.length; l++) {
      transform[k][l] -= multiple * transform[j][l];
      gram[k][l] -= multiple * gram[j][l];
    }
    gram[k][k] -= multiple * gram[k][j];
    for (let l = 0; l < gram.length; l++) gram[l][k] = gram[k][l];
  }

  private isOutOfOrder(k: number): boolean {
    const { exponents, mu } = this;
    const before = mu[k - 1][k - 1];
    return lovasz * before * 4 ** (exponents[k - 1] - exponents[k]) > mu[k][k] + mu[k][k - 1] ** 2 * before;
  }

  private swapDown(k: number): void {
    const lists: unknown[][] = [this.transform, this.gram, ...this.gram];
    for (const list of lists) [list[k - 1], list[k]] = [list[k], list[k - 1]];
  }
}

/** value / 2^exponent, for a value that may be beyond the range of a double. */
function scaled(value: bigint, exponent: number): number {
  if (exponent <= 900) return Number(value) * 2 ** -exponent;
  const shift = BigInt(exponent - 900);
  return Number(value < 0n ? -(-value >> shift) : value >> shift) * 2 ** -900;
}
