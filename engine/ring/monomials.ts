import { Refusal } from '../support/errors.ts';
import { scramble } from '../support/random.ts';

/** A monomial is its number in the table of its ring, so equal monomials are equal numbers. */
export type Monomial = number;

/** The monomial 1, in every table. */
export const ONE: Monomial = 0;

const LARGEST_WEIGHT = 2 ** 31 - 1;

/** The monomials in some variables that have been met so far, under the weighted reverse lexicographic order. */
export class MonomialTable {
  readonly variableCount: number;
  /** The positive weight of each variable. */
  readonly weights: readonly number[];
  /** The variables that anticommute with each other, in increasing order. A monomial lists its factors in that order. */
  readonly skew: readonly number[];
  private count = 0;
  private exponentData: Int32Array;
  private weightData = new Int32Array(64);
  /** Hashes are linear in the exponents, so that of a product is a sum. */
  private hashes = new Int32Array(64);
  /** One bit for each variable that occurs, modulo 32. */
  private supports = new Int32Array(64);
  private slots = new Int32Array(256).fill(-1);
  private readonly multipliers: Int32Array;
  private readonly scratch: Int32Array;
  private readonly variables: Monomial[] = [];

  constructor(weights: readonly number[], skew: readonly number[] = []) {
    this.variableCount = weights.length;
    this.weights = weights;
    this.skew = skew;
    this.exponentData = new Int32Array(64 * weights.length);
    this.multipliers = Int32Array.from(weights, (_, index) => scramble(index + 1));
    this.scratch = new Int32Array(weights.length);
    this.intern(0, 0);
  }

  /** Every monomial so far has a smaller number. */
  get size(): number {
    return this.count;
  }

  fromExponents(exponents: ArrayLike<number>): Monomial {
    let hash = 0;
    let weight = 0;
    for (let v = 0; v < this.variableCount; v++) {
      this.scratch[v] = exponents[v];
      hash = (hash + Math.imul(exponents[v], this.multipliers[v])) | 0;
      weight += exponents[v] * this.weights[v];
    }
    return this.intern(hash, weight);
  }

  variable(index: number): Monomial {
    return (this.variables[index] ??= this.fromExponents(this.weights.map((_, v) => Number(v === index))));
  }

  exponent(a: Monomial, variable: number): number {
    return this.exponentData[a * this.variableCount + variable];
  }

  exponents(a: Monomial): number[] {
    return this.weights.map((_, v) => this.exponent(a, v));
  }

  weight(a: Monomial): number {
    return this.weightData[a];
  }

  /** The sum of the exponents. */
  order(a: Monomial): number {
    let total = 0;
    for (let v = 0; v < this.variableCount; v++) total += this.exponent(a, v);
    return total;
  }

  /** The sum of the exponents of the skew variables. */
  skewLength(a: Monomial): number {
    let total = 0;
    for (let k = 0; k < this.skew.length; k++) total += this.exponent(a, this.skew[k]);
    return total;
  }

  /** Whether sorting the factors of a followed by those of b takes an odd number of swaps of skew variables. */
  swapsOddly(a: Monomial, b: Monomial): boolean {
    const { exponentData: data, variableCount: n, skew } = this;
    let passed = 0;
    let swaps = 0;
    for (let k = 0; k < skew.length; k++) {
      swaps ^= passed & data[a * n + skew[k]];
      passed ^= data[b * n + skew[k]];
    }
    return (swaps & 1) === 1;
  }

  /** The product up to its sign. `Ring.addTermProduct` minds that. */
  multiply(a: Monomial, b: Monomial): Monomial {
    if (a === ONE || b === ONE) return a + b;
    const { exponentData: data, variableCount: n, scratch } = this;
    for (let v = 0; v < n; v++) scratch[v] = data[a * n + v] + data[b * n + v];
    return this.intern((this.hashes[a] + this.hashes[b]) | 0, this.weightData[a] + this.weightData[b]);
  }

  /** The quotient a / b, where b divides a. */
  divide(a: Monomial, b: Monomial): Monomial {
    const { exponentData: data, variableCount: n, scratch } = this;
    for (let v = 0; v < n; v++) scratch[v] = data[a * n + v] - data[b * n + v];
    return this.intern((this.hashes[a] - this.hashes[b]) | 0, this.weightData[a] - this.weightData[b]);
  }

  power(a: Monomial, exponent: number): Monomial {
    return this.fromExponents(this.exponents(a).map((value) => value * exponent));
  }

  lcm(a: Monomial, b: Monomial): Monomial {
    return this.fromExponents(this.weights.map((_, v) => Math.max(this.exponent(a, v), this.exponent(b, v))));
  }

  /** Whether a divides b. */
  divides(a: Monomial, b: Monomial): boolean {
    if (this.supports[a] & ~this.supports[b]) return false;
    const { exponentData: data, variableCount: n } = this;
    for (let v = 0; v < n; v++) if (data[a * n + v] > data[b * n + v]) return false;
    return true;
  }

  /** Positive when a is the larger. */
  compare(a: Monomial, b: Monomial): number {
    const difference = this.weightData[a] - this.weightData[b];
    if (difference !== 0 || a === b) return difference;
    const { exponentData: data, variableCount: n } = this;
    let v = n - 1;
    while (data[a * n + v] === data[b * n + v]) v--;
    return data[b * n + v] - data[a * n + v];
  }

  /** The monomial whose exponents are in `scratch`. */
  private intern(hash: number, weight: number): Monomial {
    if (weight > LARGEST_WEIGHT) throw new Refusal('a monomial is too large: degrees are limited to 2^31 - 1');
    const { exponentData: data, variableCount: n, scratch, slots } = this;
    let slot = scramble(hash) & (slots.length - 1);
    for (let found = slots[slot]; found >= 0; found = slots[(slot = (slot + 1) & (slots.length - 1))]) {
      if (this.hashes[found] !== hash) continue;
      let v = 0;
      while (v < n && data[found * n + v] === scratch[v]) v++;
      if (v === n) return found;
    }
    const monomial = this.count++;
    slots[slot] = monomial;
    data.set(scratch, monomial * n);
    this.hashes[monomial] = hash;
    this.weightData[monomial] = weight;
    for (let v = 0; v < n; v++) if (scratch[v] > 0) this.supports[monomial] |= 1 << (v & 31);
    if (this.count === this.hashes.length) this.grow();
    return monomial;
  }

  private grow(): void {
    this.exponentData = doubled(this.exponentData);
    this.weightData = doubled(this.weightData);
    this.hashes = doubled(this.hashes);
    this.supports = doubled(this.supports);
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    for (let monomial = 0; monomial < this.count; monomial++) {
      let slot = scramble(this.hashes[monomial]) & (this.slots.length - 1);
      while (this.slots[slot] >= 0) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = monomial;
    }
  }
}

function doubled(values: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * values.length);
  larger.set(values);
  return larger;
}
