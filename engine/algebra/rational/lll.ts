import { range } from '../../support/lists.ts';
import { exactBound, GramBasis, ShortBasis, type LatticeBasis } from './lll-bases.ts';

/** The customary parameters of floating-point LLL: just inside the exact bounds 1 and 1/2, to allow for rounding. */
const lovasz = 0.99;
const sizeBound = 0.51;

/** A cap on the passes over one row, summed over the run. Rounding errors can then cost quality but not termination. */
const mostPasses = 2_000_000;

/** The unimodular matrix whose rows are an LLL-reduced basis for a positive definite Gram matrix. */
export function lllTransform(gram: readonly (readonly bigint[])[]): bigint[][] {
  const basis = new GramBasis(gram);
  new Reduction(basis).run();
  return basis.transform;
}

/** A basis of the same lattice, reduced as far as doubles allow. Little is then left for `lllTransform`. */
export function roughlyReduced(rows: readonly bigint[][]): readonly bigint[][] {
  if (rows.some((row) => row.some((a) => a >= exactBound || a <= -exactBound))) return rows;
  const basis = new ShortBasis(rows.map((row) => Float64Array.from(row, Number)));
  new Reduction(basis).run();
  return basis.vectors.map((vector) => Array.from(vector, BigInt));
}

/** The Gram-Schmidt data are doubles, with row i scaled by 2^-exponents[i] to stay in range. */
class Reduction {
  private readonly basis: LatticeBasis;
  private readonly exponents: number[] = [];
  /** The Gram-Schmidt coefficients below the diagonal, and the squared lengths on it. */
  private readonly mu: Float64Array[];
  /** The inner products of the current row with the orthogonal vectors before it. */
  private readonly products: Float64Array;

  constructor(basis: LatticeBasis) {
    this.basis = basis;
    this.mu = range(0, basis.rank).map(() => new Float64Array(basis.rank));
    this.products = new Float64Array(basis.rank);
  }

  run(): void {
    for (let k = 0, passes = 0; k < this.basis.rank && passes < mostPasses; passes++) {
      this.orthogonalise(k);
      const outcome = this.shorten(k);
      if (outcome === 'overflow') return;
      if (outcome === 'changed') continue;
      if (k > 0 && this.isOutOfOrder(k)) this.basis.swapDown(k--);
      else k++;
    }
  }

  private orthogonalise(k: number): void {
    const { basis, exponents, mu, products } = this;
    exponents[k] = basis.exponent(k);
    for (let j = 0; j <= k; j++) {
      const coefficients = mu[j];
      let product = basis.product(k, j, exponents[k] + exponents[j]);
      for (let l = 0; l < j; l++) product -= coefficients[l] * products[l];
      products[j] = product;
      mu[k][j] = j < k ? product / coefficients[j] : product;
    }
  }

  /** Subtracts from row k the multiples of earlier rows that the leading bits show. */
  private shorten(k: number): 'changed' | 'unchanged' | 'overflow' {
    const { exponents, mu } = this;
    let changed = false;
    for (let j = k - 1; j >= 0; j--) {
      const gap = exponents[k] - exponents[j];
      if (gap === 0 && Math.abs(mu[k][j]) <= sizeBound) continue;
      const bits = Math.log2(Math.abs(mu[k][j])) + gap;
      if (!Number.isFinite(bits) || bits <= Math.log2(sizeBound)) continue;
      const dropped = Math.max(0, Math.ceil(bits) - 50);
      const multiple = Math.round(mu[k][j] * 2 ** (gap - dropped));
      if (!Number.isFinite(multiple)) continue;
      const scaled = multiple * 2 ** (dropped - gap);
      for (let l = 0; l < j; l++) mu[k][l] -= scaled * mu[j][l];
      if (!this.basis.subtract(k, j, multiple, dropped)) return 'overflow';
      changed = true;
    }
    return changed ? 'changed' : 'unchanged';
  }

  private isOutOfOrder(k: number): boolean {
    const { exponents, mu } = this;
    const before = mu[k - 1][k - 1];
    return lovasz * before * 4 ** (exponents[k - 1] - exponents[k]) > mu[k][k] + mu[k][k - 1] ** 2 * before;
  }
}
