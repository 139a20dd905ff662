import { roots } from '../../field/factor/factor.ts';
import type { Field, Scalar } from '../../field/field.ts';
import { primesFrom } from '../../field/integers.ts';
import { primeField } from '../../field/prime.ts';
import { fromRational } from '../../field/reconstruct.ts';
import { univariates } from '../../field/univariate.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { Ring } from '../../ring/ring.ts';
import type { Presentation } from '../presentation.ts';

/** A homomorphism on the scalars that are integral at a prime, and nothing on the others. */
type Residue = (a: Scalar) => Scalar | undefined;

const FIRST_PRIME = 30_000;

/**
 * A module of characteristic 0, reduced modulo a prime of degree 1 at which all its coefficients are integral.
 * Ranks can only drop, so the Hilbert function of any quotient can only grow.
 */
export function moduloPrime({ ring, degrees, relations }: Presentation): Presentation {
  const polynomials = [...ring.ideal, ...relations.columns.flatMap((column) => column.entries)];
  for (const primes = primesFrom(FIRST_PRIME); ;) {
    const target = primeField(primes.next().value);
    const residue = residueMap(ring.field, target);
    if (!residue || polynomials.some((f) => f.coefficients.some((a) => residue(a) === undefined))) continue;
    const reduce = ({ monomials, coefficients }: Polynomial): Polynomial => {
      const values = coefficients.map(residue) as Scalar[];
      const stays = (_: unknown, t: number): boolean => !target.isZero(values[t]);
      return { monomials: monomials.filter(stays), coefficients: values.filter(stays) };
    };
    // A monic Groebner basis with integral coefficients stays one.
    const reduced = new Ring(target, ring, ring.ideal.map(reduce));
    return { ring: reduced, degrees, relations: relations.map(reduce, reduced) };
  }
}

/** Sends each generator to a root of its modulus, if the prime field has one. */
function residueMap({ extension }: Field, target: Field): Residue | undefined {
  if (!extension) return (a) => fromRational(target, a);
  const lower = residueMap(extension.base, target);
  if (!lower) return undefined;
  const reduce = (coefficients: readonly Scalar[]): Scalar[] | undefined => {
    const values = coefficients.map(lower);
    return values.includes(undefined) ? undefined : (values as Scalar[]);
  };
  const modulus = reduce(extension.modulus);
  const root = modulus && roots(target, modulus).at(0);
  if (root === undefined) return undefined;
  return (a) => {
    const values = reduce(extension.coefficients(a));
    return values && univariates(target).evaluate(values, root);
  };
}
