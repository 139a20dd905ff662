import { Refusal } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { conwayPolynomial, isConwayInReach } from './conway.ts';
import { checkFieldDegree, fieldOfFloor } from './extension.ts';
import { isIrreducible } from './factor/factor.ts';
import type { Field } from './field.ts';
import { bitLength, isPrime } from './integers.ts';
import { primeField } from './prime.ts';
import type { Univariate } from './univariate.ts';

const moduli = new Map<string, Univariate>();

/** The field with p^n elements, on Conway's polynomial where that is in reach. For n = 1 it is the prime field. */
export function galoisField(p: number, n: number, variable = 'a'): Field {
  const name = `GF(${p},${n})`;
  if (!isPrime(p)) throw new Refusal(`${name} is not a field, because ${p} is not a prime.`);
  if (!Number.isInteger(n) || n < 1) throw new Refusal(`${name} is not a field: the degree must be at least 1.`);
  checkFieldDegree(n);
  const base = primeField(p);
  if (n === 1) return base;
  const modulus = getOrCreate(moduli, name, () =>
    isConwayInReach(p, n) ? conwayPolynomial(p, n) : firstIrreducible(base, n),
  );
  return fieldOfFloor({ base, modulus, variable, name });
}

export function galoisFieldOfOrder(order: bigint, variable = 'a'): Field {
  const bits = bitLength(order);
  const dropped = Math.max(0, bits - 53);
  const logarithm = Math.log2(Number(order >> BigInt(dropped))) + dropped;
  for (let n = Math.max(1, Math.floor(bits / 32)); order > 1n && n <= bits; n++) {
    const p = Math.round(2 ** (logarithm / n));
    if (isPrime(p) && BigInt(p) ** BigInt(n) === order) return galoisField(p, n, variable);
  }
  throw new Refusal(`The order of a finite field must be a power of a prime below 2^31, and ${order} is not.`);
}

/** The first irreducible x^n + g, counting through the g with small coefficients. A short g makes reduction cheap. */
function firstIrreducible(field: Field, n: number): Univariate {
  for (let bound = 16; ; bound *= 2) {
    const radix = Math.min(bound, field.characteristic);
    for (let index = 1; index < radix ** n; index++) {
      const f = [...range(0, n).map((place) => (Math.floor(index / radix ** place) % radix) | 0), 1];
      if (isIrreducible(field, f)) return f;
    }
  }
}
