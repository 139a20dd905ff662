import { power } from '../../field/field.ts';
import { scaleDegree } from '../../ring/grading.ts';
import { mapCoefficients, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import type { Presentation } from '../presentation.ts';

/** Each coefficient to the power q. That is an automorphism of the field, so a Groebner basis stays one. */
export function twistedPolynomial({ field }: Ring, q: number, f: Polynomial): Polynomial {
  return mapCoefficients(f, (a) => power(field, a, q));
}

/** The ring with its equations twisted. Over a prime field that is the same ring. */
export function twistedRing(ring: Ring, q: number): Ring {
  const ideal = ring.ideal.map((f) => twistedPolynomial(ring, q, f));
  return ideal.every((f, k) => ring.equals(f, ring.ideal[k])) ? ring : ring.withIdeal(ideal);
}

/** The module over `target`, the twist of its ring. */
export function twistedModule({ ring, degrees, relations }: Presentation, q: number, target: Ring): Presentation {
  return { ring: target, degrees, relations: relations.map((f) => twistedPolynomial(ring, q, f), target) };
}

export function scaledDegrees(ring: Ring, q: number): Ring['degrees'] {
  return ring.degrees.map((degree) => scaleDegree(degree, q));
}
