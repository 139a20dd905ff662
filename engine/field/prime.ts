import { invariant, Refusal } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import type { Field, Scalar } from './field.ts';
import { isPrime } from './integers.ts';

/** F_p on the numbers in [0, p). */
class PrimeField implements Field {
  readonly name: string;
  readonly definition: string;
  readonly characteristic: number;
  readonly order: bigint;
  readonly primeField: Field = this;
  readonly degree = 1;
  readonly generators = [];
  readonly zero = 0;
  readonly one = 1;

  constructor(p: number) {
    this.name = this.definition = `ZZ/${p}`;
    this.characteristic = p;
    this.order = BigInt(p);
  }

  add(a: number, b: number): number {
    const difference = (a - this.characteristic + b) | 0;
    return difference < 0 ? difference + this.characteristic : difference;
  }

  sub(a: number, b: number): number {
    return a < b ? a - b + this.characteristic : a - b;
  }

  neg(a: number): number {
    return a === 0 ? 0 : this.characteristic - a;
  }

  /** The rounded quotient is within 1/2 + 2^-20 of the true one, so the remainder fits a signed word and is exact. */
  mul(a: number, b: number): number {
    const p = this.characteristic;
    const remainder = (Math.imul(a, b) - Math.imul(Math.floor((a * b) / p + 0.5), p)) | 0;
    return remainder < 0 ? remainder + p : remainder;
  }

  inv(a: number): number {
    invariant(a !== 0, `division by zero in ${this.name}`);
    if (a === 1 || a === this.characteristic - 1) return a;
    let [remainder, next, factor, nextFactor] = [this.characteristic, a, 0, 1];
    while (next !== 0) {
      const quotient = Math.floor(remainder / next);
      [remainder, next] = [next, remainder - quotient * next];
      [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
    }
    return (factor < 0 ? factor + this.characteristic : factor) | 0;
  }

  isZero(a: Scalar): boolean {
    return a === 0;
  }

  equals(a: Scalar, b: Scalar): boolean {
    return a === b;
  }

  fromInteger(value: number | bigint): number {
    const remainder = typeof value === 'bigint' ? Number(value % this.order) : value % this.characteristic;
    return (remainder < 0 ? remainder + this.characteristic : remainder) | 0;
  }

  coordinates(a: Scalar): Scalar[] {
    return [a];
  }

  fromCoordinates(coordinates: readonly Scalar[]): Scalar {
    return coordinates[0];
  }

  random(random: Random): number {
    return random.below(this.characteristic) | 0;
  }

  format(a: number): string {
    return String(2 * a > this.characteristic ? a - this.characteristic : a);
  }
}

const primeFields = new Map<number, Field>();

/** F_p, for a prime p < 2^31. Equal primes give the same object. */
export function primeField(p: number): Field {
  return getOrCreate(primeFields, p, () => {
    if (p >= 2 ** 31) throw new Refusal(`The characteristic must be below 2^31 = 2147483648, but it is ${p}.`);
    if (!isPrime(p)) throw new Refusal(`ZZ/${p} is not a field, because ${p} is not a prime.`);
    return new PrimeField(p);
  });
}
