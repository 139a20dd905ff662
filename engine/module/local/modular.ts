import type { Scalar } from '../../field/field.ts';
import { fromRational, rationalReconstruction } from '../../field/reconstruct.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';

/** A term whose coefficient has no image is dropped, so the outcome is only a guess. */
function withCoefficients(f: Polynomial, ring: Ring, change: (a: Scalar) => Scalar | undefined): Polynomial {
  const sum = ring.newSum();
  f.monomials.forEach((monomial, t) => sum.add(monomial, change(f.coefficients[t]) ?? ring.field.zero));
  return sum.finish();
}

/** A polynomial over QQ, in a ring with the same monomials over a prime field. */
export function residueOf(f: Polynomial, ring: Ring): Polynomial {
  return withCoefficients(f, ring, (a) => fromRational(ring.field, a));
}

/** The matrix over QQ that has these residues and the smallest fractions. */
export function guessFractions(matrix: PolyMatrix, ring: Ring): PolyMatrix {
  const p = BigInt(matrix.ring.field.characteristic);
  return matrix.map((f) => withCoefficients(f, ring, (a) => rationalReconstruction(BigInt(a as number), p)), ring);
}
