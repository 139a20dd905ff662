import type { Scalar } from './field.ts';
import { degreeOf, UnivariateRing, type Univariate } from './univariate-ring.ts';

/** F_p[x]. Sums of products are reduced once, at the end, whenever they stay exact in a double. */
export class PrimeUnivariateRing extends UnivariateRing {
  private readonly p = this.field.characteristic;
  private readonly exactTerms = 2 ** 52 / this.p ** 2;

  override mul(f: Univariate, g: Univariate): Univariate {
    if (f.length === 0 || g.length === 0 || f.length > this.exactTerms) return super.mul(f, g);
    const sums = zeros(f.length + g.length - 1);
    for (let i = 0; i < f.length; i++) accumulate(sums, i, f[i] as number, g, g.length);
    return this.residues(sums, 0, f.length + g.length - 1);
  }

  override combination(weights: readonly Scalar[], terms: readonly Univariate[]): Univariate {
    if (weights.length > this.exactTerms) return super.combination(weights, terms);
    const length = Math.max(0, ...terms.map((f) => f.length));
    const sums = zeros(length);
    weights.forEach((weight, i) => accumulate(sums, 0, weight as number, terms[i], terms[i].length));
    return this.residues(sums, 0, length);
  }

  override divRem(f: Univariate, g: Univariate): { quotient: Univariate; remainder: Univariate } {
    if (g.length === 0 || f.length < g.length || g.length > this.exactTerms) return super.divRem(f, g);
    const { p } = this;
    const n = degreeOf(g);
    const inverse = g[n] === 1 ? 1 : (this.field.inv(g[n]) as number);
    let tail = n;
    while (tail > 0 && g[tail - 1] === 0) tail--;
    const sums = zeros(f.length);
    accumulate(sums, 0, 1, f, f.length);
    for (let i = f.length - 1; i >= n; i--) {
      sums[i] = residue(residue(sums[i], p) * inverse, p);
      if (sums[i] !== 0) accumulate(sums, i - n, p - sums[i], g, tail);
    }
    return { quotient: this.residues(sums, n, f.length), remainder: this.residues(sums, 0, n) };
  }

  private residues(sums: Float64Array, start: number, end: number): Univariate {
    const coefficients: number[] = [];
    for (let i = start; i < end; i++) coefficients.push(residue(sums[i], this.p));
    return this.trim(coefficients);
  }
}

let scratch = new Float64Array(64);

/** Space for one operation at a time. */
function zeros(length: number): Float64Array {
  if (scratch.length < length) scratch = new Float64Array(2 * length);
  return scratch.fill(0, 0, length);
}

function residue(sum: number, p: number): number {
  return (sum - Math.floor(sum / p) * p) | 0;
}

function accumulate(sums: Float64Array, offset: number, factor: number, f: Univariate, count: number): void {
  if (factor === 0) return;
  for (let j = 0; j < count; j++) sums[offset + j] += factor * (f[j] as number);
}
