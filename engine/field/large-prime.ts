import { range } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import type { Field, Scalar } from './field.ts';
import { bitLength, inverseMod, mod } from './integers.ts';
import { primeField } from './prime.ts';

/**
 * F_p for any prime. From 2^31 on it serves only the arithmetic of orders: its elements are the `bigint`s in [0, p),
 * `characteristic` is rounded, and no ring is defined over it.
 */
export function residueField(p: bigint): Field {
  if (p < 2n ** 31n) return primeField(Number(p));
  const words = range(0, (bitLength(p) >> 5) + 2);
  return {
    name: `ZZ/${p}`,
    definition: `ZZ/${p}`,
    characteristic: Number(p),
    order: p,
    get primeField(): Field {
      return this;
    },
    degree: 1,
    generators: [],
    zero: 0n,
    one: 1n,
    add: (a: bigint, b: bigint) => (a + b) % p,
    sub: (a: bigint, b: bigint) => mod(a - b, p),
    neg: (a: bigint) => mod(-a, p),
    mul: (a: bigint, b: bigint) => (a * b) % p,
    inv: (a: bigint) => inverseMod(a, p),
    isZero: (a: Scalar) => a === 0n,
    equals: (a: Scalar, b: Scalar) => a === b,
    fromInteger: (value) => mod(BigInt(value), p),
    coordinates: (a) => [a],
    fromCoordinates: ([a]) => a,
    random: (random: Random) => words.reduce((total) => (total << 32n) + BigInt(random.word()), 0n) % p,
    format: String,
  };
}
