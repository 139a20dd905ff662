/** Minimal primes in dense coordinates, over a prime field and over QQ. Run with `node bench/minimal-primes.ts`. */
import { parseField } from '../engine/language/evaluate.ts';
import { minimalPrimes } from '../engine/module/primes/minimal-primes.ts';
import type { Polynomial } from '../engine/ring/polynomial.ts';
import { polynomialRing } from '../engine/ring/ring.ts';
import { range } from '../engine/support/lists.ts';
import { Random } from '../engine/support/random.ts';

/** Each equation is a signed sum of products of letters, and each letter becomes a random linear form. */
const cases = [
  { name: 'two 2 x 2 matrices with product 0', variables: 8, equations: 'ae+bg af+bh ce+dg cf+dh', components: 3 },
  { name: 'adjacent minors of a 2 x 4 matrix', variables: 8, equations: 'af-be bg-cf ch-dg', components: 3 },
  { name: 'six cubic monomials', variables: 6, equations: 'abd bce cdf dea efb fac', components: 14 },
];

for (const { name, variables, equations, components } of cases) {
  const times = ['ZZ/32003', 'QQ'].map((field) => {
    const ring = polynomialRing(parseField(field), [...'abcdefgh'].slice(0, variables));
    const random = new Random(1);
    const scalar = (value: number): Polynomial => ring.constant(ring.field.fromInteger(value));
    const forms = ring.names.map(() =>
      ring.sum(range(0, variables).map((v) => ring.mul(scalar(random.below(9) - 4), ring.variable(v)))),
    );
    const term = (text: string): Polynomial =>
      [...text.replace(/[+-]/, '')].reduce(
        (f, letter) => ring.mul(f, forms[ring.names.indexOf(letter)]),
        scalar(text.startsWith('-') ? -1 : 1),
      );
    const generators = equations.split(' ').map((text) => ring.sum(text.split(/(?=[+-])/).map(term)));
    const before = process.cpuUsage();
    if (minimalPrimes({ ring, generators }).length !== components) throw new Error(`Wrong components for ${name}`);
    return `${(process.cpuUsage(before).user / 1e6).toFixed(2)} over ${field}`;
  });
  console.log(`${name}, CPU seconds: ${times.join(', ')}`);
}
