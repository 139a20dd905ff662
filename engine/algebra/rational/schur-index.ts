import { lcm, provedPrimeBound } from '../../field/integers.ts';
import { numerator } from '../../field/rationals.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { characteristicPolynomial } from '../../linalg/polynomials.ts';
import { invariant } from '../../support/errors.ts';
import type { MatrixSpan } from '../span.ts';
import type { MaximalOrder } from './maximal-order.ts';

/** A place of the centre at which a simple algebra is a matrix algebra over a division algebra of this degree. */
export interface Ramification {
  readonly place: string;
  readonly index: number;
  readonly prime?: bigint;
}

/** A simple algebra of degree s over its centre is a division algebra if its local indices have the multiple s. */
export function commonIndex(places: readonly Ramification[]): number {
  return Number(places.reduce((common, { index }) => lcm(common, BigInt(index)), 1n));
}

/**
 * The trace form has signature s on M_s(R), -s on M_(s/2)(H) and 0 on M_s(C). On the centre its signature is the
 * number of real places.
 */
export function realRamification(table: MatrixSpan, centre: MatrixSpan, degree: number): Ramification[] {
  const ramified = signature(table.traceForm()) < degree * signature(centre.traceForm());
  return ramified ? [{ place: 'a real place', index: 2 }] : [];
}

/** A symmetric matrix has only real eigenvalues, so Descartes' rule counts the positive ones. It must be invertible. */
function signature(form: Matrix): number {
  const signs = characteristicPolynomial(form)
    .filter((c) => c !== 0n)
    .map((c) => numerator(c) > 0n);
  return 2 * signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length - form.rows;
}

/**
 * A primitive idempotent e of a hereditary order in M_(s/m)(D) has e A e = D, and e A is s/m times as large.
 * For a quaternion algebra (a, b), m = 2 says that the Hilbert symbol is -1.
 */
export function finiteRamification({ reductions }: MaximalOrder, degree: number): Ramification[] {
  return reductions
    .filter(({ prime }) => prime < provedPrimeBound)
    .map(({ prime, pieces }) => {
      const indices = pieces.map(({ basis, projection }) => (degree * basis.length) / projection.rows);
      invariant(
        indices.every((index) => Number.isInteger(index) && degree % index === 0),
        'a local index that does not divide the degree',
      );
      const place = `a place above ${prime}`;
      return { place, prime, index: commonIndex(indices.map((index) => ({ place, index }))) };
    })
    .filter(({ index }) => index > 1);
}
