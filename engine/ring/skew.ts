import { Refusal } from '../support/errors.ts';
import type { Monomial } from './monomials.ts';
import type { PolyMatrix } from './poly-matrix.ts';
import { isZero, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';
import { formatPolynomial } from './text.ts';

/** `what` names the operation, as the subject of a sentence. */
export function requireCommutative(ring: Ring, what: string): void {
  if (!ring.isSkew) return;
  const variable = ring.names[ring.monomials.skew[0]];
  throw new Refusal(`${what} needs a ring with no skew variables, but ${variable} is SkewCommutative.`);
}

/** Whether some variables fail to commute. In characteristic 2 skew variables only have square zero. */
export function hasSigns(ring: Ring): boolean {
  return ring.monomials.skew.length > 1 && ring.field.characteristic !== 2;
}

/** 0 or 1 if every term has an even, or an odd, number of skew variables. Even elements are central. */
export function parityOf({ monomials: table }: Ring, { monomials }: Polynomial): number | undefined {
  const [first = 0, ...others] = monomials.map((monomial) => table.skewLength(monomial) % 2);
  return others.every((parity) => parity === first) ? first : undefined;
}

function shown(ring: Ring, f: Polynomial): string {
  const text = formatPolynomial(ring, f);
  return text.length > 60 ? `${text.slice(0, 60)}...` : text;
}

export function mixedParity(ring: Ring, f: Polynomial, what: string): Refusal {
  return new Refusal(
    `${what} needs elements that are even or odd in the skew variables, but ${shown(ring, f)} has terms of both kinds, ` +
      'so its left multiples need not be its right multiples.',
  );
}

/** Refuses elements whose left and right multiples may differ. */
export function requireParity(ring: Ring, elements: readonly Polynomial[], what: string): void {
  const mixed = hasSigns(ring) && elements.find((f) => parityOf(ring, f) === undefined);
  if (mixed) throw mixedParity(ring, mixed, what);
}

/** Refuses elements that may not commute with all others. */
export function requireEven(ring: Ring, elements: readonly Polynomial[], what: string): void {
  const odd = hasSigns(ring) && elements.find((f) => parityOf(ring, f) !== 0);
  if (odd)
    throw new Refusal(
      `${what} needs entries that commute, but ${shown(ring, odd)} has a term that is odd in the skew variables.`,
    );
}

/** The polynomial with the signs changed of the terms that are picked by their numbers of skew variables. */
export function signedByLength(ring: Ring, f: Polynomial, isNegated: (length: number) => boolean): Polynomial {
  const picks = (monomial: Monomial): boolean => isNegated(ring.monomials.skewLength(monomial));
  const coefficients = f.coefficients.map((a, t) => (picks(f.monomials[t]) ? ring.field.neg(a) : a));
  return { monomials: f.monomials, coefficients };
}

/** The automorphism that negates the skew variables. For an odd element x, x f is this image of f times x. */
export function oddPartNegated(ring: Ring, f: Polynomial): Polynomial {
  return signedByLength(ring, f, (length) => length % 2 === 1);
}

/** The g for which f times the monomial is the monomial times g. */
export function movedPast(ring: Ring, f: Polynomial, monomial: Monomial): Polynomial {
  return ring.monomials.skewLength(monomial) % 2 === 0 ? f : oddPartNegated(ring, f);
}

/** Whether reversing so many skew factors changes the sign. That takes n(n - 1)/2 swaps, and n may be negative. */
export function reversesOddly(length: number): boolean {
  return (length & 2) !== 0;
}

/** Whether writing each monomial backwards keeps the ideal, and so is an isomorphism to the opposite ring. */
export function isReversible(ring: Ring): boolean {
  return !hasSigns(ring) || ring.ideal.every((f) => isZero(ring.reduce(signedByLength(ring, f, reversesOddly))));
}

/**
 * The transpose with each monomial written backwards, as Macaulay2 has it. So the dual of a product is the product of
 * the duals in the other order, and the dual of a left module is a left module again.
 */
export function dualMatrix(matrix: PolyMatrix): PolyMatrix {
  const { ring } = matrix;
  if (!hasSigns(ring)) return matrix.transpose();
  if (!isReversible(ring)) {
    throw new Refusal(
      'A transpose, a dual, Hom and Ext write each product of skew variables backwards, and that changes the equations ' +
        'of this ring. They are computed where all terms of each equation have equally many skew variables.',
    );
  }
  return matrix.map((f) => signedByLength(ring, f, reversesOddly)).transpose();
}

/** With skew variables only, the ring is local, so nothing changes at the origin. Any other skew ring is refused there. */
export function requireLocalIfSkew(ring: Ring): void {
  const { skew } = ring.monomials;
  if (skew.length === 0 || skew.length === ring.names.length) return;
  throw new Refusal(
    'Over a ring with both skew and commuting variables this needs homogeneous input, since such a ring is not ' +
      'localised at the origin. Check the entries and the degrees.',
  );
}
