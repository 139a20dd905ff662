import type { FieldPlace } from '../../field/places.ts';
import { atGoodPrime } from '../../linalg/rational/primes.ts';
import { range } from '../../support/lists.ts';
import { PolyMatrix } from '../poly-matrix.ts';
import { isConstant, isZero, type Polynomial } from '../polynomial.ts';
import { matrixAt, ringAt } from '../residues.ts';
import { polynomialRing, type Ring } from '../ring.ts';
import { substitute } from '../substitute.ts';
import { idealBasis, spansColumns } from './basis.ts';
import { liftKernel } from './modular-generators.ts';

/** The kernel of a substitution up to a weight, by the algorithm for any field. */
type Solver = (source: Ring, images: readonly Polynomial[], ideal: PolyMatrix, limit: number) => Polynomial[];

/** The weight that a variable takes from its image. */
export function imageWeight(ring: Ring, f: Polynomial): number {
  return isZero(f) ? 1 : Math.max(1, ring.monomials.weight(f.monomials[0]));
}

/**
 * As `kernelOfSubstitution` in characteristic 0, without the long elements that an elimination passes through.
 *
 * A monic Groebner basis of J keeps k[x]/J flat. Homogenised with a variable h, it is one of an ideal modulo which h is no
 * zero divisor. So the kernel of the homogenised substitution, which is graded, gives that of the given one at h = 1.
 */
export function kernelThroughPrimes(
  source: Ring,
  images: readonly Polynomial[],
  ideal: PolyMatrix,
  solve: Solver,
): Polynomial[] | undefined {
  const { ring } = ideal;
  const basis = idealBasis(ring.ambient, [...ring.ideal, ...ideal.columns.flatMap(({ entries }) => entries)]);
  if (basis.some(isConstant)) return [source.one];
  const table = ring.monomials;
  const hasWeight = (f: Polynomial, total: number): boolean => f.monomials.every((m) => table.weight(m) === total);
  const isGraded = [...basis, ...images].every((f) => hasWeight(f, imageWeight(ring, f)));
  const extra = isGraded ? [] : [1];
  const [target, free] = [table.weights, images.map((f) => imageWeight(ring, f))].map((weights) =>
    polynomialRing(
      ring.field,
      range(0, weights.length + extra.length).map((v) => `x_${v}`),
      [...weights, ...extra].map((weight) => [weight]),
    ),
  );
  const homogenised = (f: Polynomial): Polynomial => {
    const [sum, total] = [target.newSum(), imageWeight(ring, f)];
    f.monomials.forEach((m, t) =>
      sum.add(target.monomials.fromExponents([...table.exponents(m), total - table.weight(m)]), f.coefficients[t]),
    );
    return sum.finish();
  };
  const values = [...images.map(homogenised), ...extra.map(() => target.variable(ring.names.length))];
  const equations = basis.map(homogenised);

  const at = (place: FieldPlace, limit: number): PolyMatrix => {
    const [from, to] = [free, target].map((each) => atGoodPrime(ringAt(each, place)));
    const [row, zeros] = [values, equations].map((list) =>
      atGoodPrime(matrixAt(PolyMatrix.fromRows(target, [list]), to, place)),
    );
    const reduced = values.map((_, j) => row.get(0, j));
    atGoodPrime(reduced.every((f, j) => isZero(f) === isZero(values[j])));
    return PolyMatrix.fromRows(from, [solve(from, reduced, zeros, limit)]);
  };
  const evaluated = ({ columns }: PolyMatrix, into: Ring, points: readonly Polynomial[]): Polynomial[] =>
    columns.map(({ entries: [g] }) => substitute(free, g, into, [...points, into.one]));
  const contains = (columns: PolyMatrix): boolean =>
    spansColumns(
      PolyMatrix.fromRows(ring.ambient, [basis]),
      PolyMatrix.fromRows(ring.ambient, [evaluated(columns, ring.ambient, images)]),
    );
  const lifted = liftKernel({ ring: free, weights: [0], at, contains });
  const variables = images.map((_, v) => source.variable(v));
  return lifted && evaluated(lifted, source, variables);
}
