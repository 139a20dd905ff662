import { extendByDegree } from '../field/embedding.ts';
import { extensionField, freshName } from '../field/extension.ts';
import type { Field } from '../field/field.ts';
import { primeDivisors } from '../field/integer-factors.ts';
import { denominator, numerator, rationals } from '../field/rationals.ts';
import { degreeOf, type Univariate } from '../field/univariate.ts';
import { Random } from '../support/random.ts';
import type { Piece } from './piece.ts';
import { minimalFactors } from './primary.ts';
import { smallRows } from './rational/lattice.ts';
import { MatrixSpan } from './span.ts';

export interface SplittingField {
  readonly field: Field;
  /** Whether it is proved that no extension of lower degree splits the piece. */
  readonly isSmallest: boolean;
}

/**
 * An extension over which a local piece splits further: `null` if there is none, and nothing for an undecided piece.
 * In characteristic 0 the new generator avoids the taken names.
 *
 * A division algebra stays one over an extension whose degree is coprime to its dimension d. So an extension is a
 * smallest one when its degree is the least prime factor of d, and a finite field always has such an extension.
 */
export function splittingField(
  { basis, verdict }: Pick<Piece, 'basis' | 'verdict'>,
  taken: readonly string[] = [],
): SplittingField | null | undefined {
  if (verdict.kind === 'undecided') return undefined;
  if (verdict.residueDegree === 1) return null;
  const { field } = basis[0];
  const least = Number(primeDivisors(BigInt(verdict.residueDegree)).primes[0]);
  if (field.order) return { field: extendByDegree(field, least).target, isSmallest: true };
  const lowest = lowestPolynomial(MatrixSpan.of(basis), least);
  const modulus = field.degree === 1 && degreeOf(lowest) === 2 ? pureQuadratic(lowest) : lowest;
  const name = freshName('t', [...taken, ...field.generators.map((generator) => generator.name)]);
  return { field: extensionField(field, modulus, name), isSmallest: degreeOf(modulus) === least };
}

/** An element that is not a scalar modulo the radical splits the algebra over the field of one of its eigenvalues. */
function lowestPolynomial(algebra: MatrixSpan, bound: number): Univariate {
  const random = new Random(0);
  let lowest: Univariate = [];
  for (const element of new MatrixSpan(smallRows(algebra.reduced().rows)).elements()) {
    const [{ factor }] = minimalFactors(element, random);
    if (degreeOf(factor) > 1 && (lowest.length === 0 || factor.length < lowest.length)) lowest = factor;
    if (degreeOf(lowest) === bound) break;
  }
  return lowest;
}

/** t^2 - D for the same field as a monic quadratic over QQ, without the square factors of D that are easily found. */
function pureQuadratic([c, b]: Univariate): Univariate {
  const discriminant = rationals.sub(rationals.mul(b, b), rationals.mul(4n, c));
  let radicand = numerator(discriminant) * denominator(discriminant);
  const { primes, unfactored } = primeDivisors(radicand, 1 << 14);
  for (const divisor of [...primes, ...unfactored]) while (radicand % divisor ** 2n === 0n) radicand /= divisor ** 2n;
  return [-radicand, 0n, 1n];
}
