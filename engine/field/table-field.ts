import { invariant } from '../support/errors.ts';
import { ExtensionField, type Floor } from './extension-field.ts';
import type { Scalar } from './field.ts';
import { primeDivisors } from './integer-factors.ts';
import type { Univariate } from './univariate.ts';

export const largestTableOrder = 2n ** 16n;

/** A small finite field. An element is the number whose digits in base p are its coordinates. */
export class TableField extends ExtensionField {
  private readonly units = Number(this.order) - 1;
  /** The powers of a primitive element g, twice over, so that sums of logarithms need no reduction. */
  private readonly exp = new Uint16Array(2 * this.units);
  private readonly log = new Uint16Array(this.units + 1);
  /** 1 + g^i. */
  private readonly successor = new Uint16Array(2 * this.units);

  constructor(floor: Floor) {
    super(floor);
    const { ring, units, characteristic: p } = this;
    const primitive = this.primitiveElement();
    let current = ring.one;
    for (let i = 0; i < units; i++, current = ring.mulMod(primitive, current, this.modulus)) {
      const a = this.encode(current);
      this.exp[i] = this.exp[i + units] = a;
      this.successor[i] = this.successor[i + units] = a % p === p - 1 ? a + 1 - p : a + 1;
      this.log[a] = i;
    }
  }

  private primitiveElement(): Univariate {
    const { ring } = this;
    const units = BigInt(this.units);
    const { primes } = primeDivisors(units);
    for (let candidate = Number(this.base.order); ; candidate++) {
      const g = this.coefficients(candidate);
      if (primes.every((prime) => !ring.equals(ring.power(g, units / prime, this.modulus), ring.one))) return g;
    }
  }

  protected override encode(reduced: Univariate): number {
    const radix = Number(this.base.order);
    return reduced.reduceRight<number>((total, digit) => (total * radix + (digit as number)) | 0, 0);
  }

  override coefficients(a: number): Univariate {
    const radix = Number(this.base.order);
    const digits: number[] = [];
    for (let rest = a; rest > 0; rest = (rest / radix) | 0) digits.push((rest % radix) | 0);
    return digits;
  }

  override add(a: number, b: number): number {
    if (this.characteristic === 2) return a ^ b;
    if (a === 0 || b === 0) return a + b;
    return this.mul(a, this.successor[this.log[b] - this.log[a] + this.units]);
  }

  override neg(a: number): number {
    return this.mul(a, this.characteristic - 1);
  }

  override mul(a: number, b: number): number {
    return a === 0 || b === 0 ? 0 : this.exp[this.log[a] + this.log[b]];
  }

  override inv(a: number): number {
    invariant(a !== 0, 'division by zero in a finite field');
    return this.exp[this.units - this.log[a]];
  }

  override isZero(a: Scalar): boolean {
    return a === 0;
  }

  override equals(a: Scalar, b: Scalar): boolean {
    return a === b;
  }
}
