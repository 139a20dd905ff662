import type { Scalar } from '../field/field.ts';
import type { FieldPlace } from '../field/places.ts';
import type { PolyMatrix } from './poly-matrix.ts';
import { ZERO, type Polynomial } from './polynomial.ts';
import { Ring } from './ring.ts';

/** The ring over the residue field, if its equations are integral there. A monic Groebner basis then stays one. */
export function ringAt(ring: Ring, place: FieldPlace): Ring | undefined {
  const ideal = ring.ideal.flatMap((f) => polynomialAt(f, place) ?? []);
  return ideal.length === ring.ideal.length ? new Ring(place.field, ring, ideal) : undefined;
}

/** The matrix over the ring at a place, if its coefficients are integral there. */
export function matrixAt(matrix: PolyMatrix, ring: Ring, place: FieldPlace): PolyMatrix | undefined {
  let isIntegral = true;
  const reduced = matrix.map((f) => polynomialAt(f, place) ?? ((isIntegral = false), ZERO), ring);
  return isIntegral ? reduced : undefined;
}

function polynomialAt({ monomials, coefficients }: Polynomial, { residue }: FieldPlace): Polynomial | undefined {
  const values = coefficients.map(residue);
  if (values.includes(undefined)) return undefined;
  if (!values.includes(0)) return { monomials, coefficients: values as Scalar[] };
  const stays = (_: unknown, t: number): boolean => values[t] !== 0;
  return { monomials: monomials.filter(stays), coefficients: values.filter(stays) as Scalar[] };
}
