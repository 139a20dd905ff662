import { power } from '../../field/field.ts';
import { scaleDegree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { Refusal } from '../../support/errors.ts';
import type { Homomorphism } from '../homomorphism.ts';
import type { Presentation } from '../presentation.ts';

/** The pullback along the e-th power of the absolute Frobenius: every entry is raised to the power p^e. */
export function frobeniusPullback(e: number, { ring, degrees, relations }: Presentation): Presentation {
  const q = frobeniusExponent(ring, e);
  return { ring, degrees: degrees.map((degree) => scaleDegree(degree, q)), relations: entrywisePower(relations, e) };
}

export function frobeniusPullbackOfMap(e: number, { target, source, matrix }: Homomorphism): Homomorphism {
  return {
    target: frobeniusPullback(e, target),
    source: frobeniusPullback(e, source),
    matrix: entrywisePower(matrix, e),
  };
}

function frobeniusExponent(ring: Ring, e: number): number {
  const { field } = ring;
  requireCommutative(ring, 'The Frobenius map');
  if (field.characteristic === 0) {
    throw new Refusal(`frobeniusPullback needs a field of positive characteristic, got ${field.name}`);
  }
  if (e < 0) throw new Refusal(`expected an iterate of Frobenius that is not negative, got ${e}`);
  const q = field.characteristic ** e;
  if (q >= 2 ** 31) throw new Refusal(`the iterate ${e} of Frobenius is too large: p^e must be below 2^31`);
  return q;
}

/** One p-th power at a time, so that only the powers of standard monomials are reduced. */
function entrywisePower(matrix: PolyMatrix, e: number): PolyMatrix {
  const { ring } = matrix;
  const p = ring.field.characteristic;
  const frobenius = (f: Polynomial): Polynomial =>
    ring.reduce({
      monomials: f.monomials.map((monomial) => ring.monomials.power(monomial, p)),
      coefficients: f.coefficients.map((a) => power(ring.field, a, p)),
    });
  return e === 0 ? matrix : entrywisePower(matrix.map(frobenius), e - 1);
}
