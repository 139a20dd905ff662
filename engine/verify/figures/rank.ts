import { extendByDegree } from '../../field/embedding.ts';
import { power, type Embedding, type Field, type Scalar } from '../../field/field.ts';
import { rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { sizeOf, type Size } from '../../module/invariants/hilbert.ts';
import { effort } from '../../module/local/effort.ts';
import { sizeAtOrigin, type LocalSize } from '../../module/local/tangent-cone.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import type { CertificateOf } from '../../result/certificates.ts';
import { readRows } from '../../result/scalar-text.ts';
import { withinBudget } from '../../ring/groebner/budget.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate } from '../../support/lists.ts';
import { insist } from '../claim.ts';

/** Field operations for a Hilbert series. The rank is in every result, so it has the largest budget of any figure. */
const RANK_BUDGET = 4e9;
/** The same for a tangent cone. */
const LOCAL_RANK_BUDGET = 1e9;
/** A larger extension is never needed: a minor seldom vanishes at a point over a field of 2^64 elements. */
const LARGEST_DEGREE = 64;

/** Twists share their relations. */
const ratios = { graded: new WeakMap<PolyMatrix, number | null>(), local: new WeakMap<PolyMatrix, number | null>() };
const ringSizes = { graded: new WeakMap<Ring, Size>(), local: new WeakMap<Ring, LocalSize>() };

export function localSizeOfRing(ring: Ring): LocalSize {
  return getOrCreate(ringSizes.local, ring, () => sizeAtOrigin(freeModule(ring, [ring.zeroDegree])));
}

/**
 * The ratio of the multiplicities of a module and its ring, which over a domain is the generic rank. It is 0 for a module
 * of lower dimension, and null if it would take long to compute. At the origin, components that miss it do not count.
 */
export function ratioOfMultiplicities(module: Presentation, atOrigin: boolean): number | null {
  const { ring, degrees, relations } = module;
  if (relations.isZero()) return degrees.length;
  const isLocal = atOrigin && ring.ideal.length > 0;
  return getOrCreate(isLocal ? ratios.local : ratios.graded, relations, () => {
    const size = isLocal
      ? withinBudget(effort(ring, LOCAL_RANK_BUDGET), (budget) => sizeAtOrigin(module, budget))
      : withinBudget(RANK_BUDGET, (budget) => sizeOf(module, budget));
    if (!size) return null;
    const whole = isLocal
      ? localSizeOfRing(ring)
      : getOrCreate(ringSizes.graded, ring, () => sizeOf(freeModule(ring, [ring.zeroDegree])));
    return size.dimension < whole.dimension ? 0 : Number(size.multiplicity) / Number(whole.multiplicity);
  });
}

export type RankPoint = NonNullable<CertificateOf<'rank'>['point']>;

/** The extension of this degree, in which the coordinates of a point lie. */
export function scalarsOfPoint(field: Field, degree: number): Pick<Embedding, 'target' | 'apply'> {
  insist(degree === 1 || (field.order && degree > 1 && degree <= LARGEST_DEGREE), 'its point lies over no such field');
  return degree === 1 ? { target: field, apply: (a) => a } : extendByDegree(field, degree);
}

/** Over a polynomial ring, full rank at one point proves full generic rank. A lower rank proves nothing. */
export function hasFullRankAt(matrix: PolyMatrix, { degree, coordinates }: RankPoint): boolean {
  const { monomials: table, names, ideal } = matrix.ring;
  const { target: field, apply } = scalarsOfPoint(matrix.ring.field, degree);
  const point = readRows(field, [coordinates], names.length).row(0);
  const known = new Map<Monomial, Scalar>();
  const valueOf = (monomial: Monomial): Scalar =>
    getOrCreate(known, monomial, () =>
      point.reduce((value, x, v) => field.mul(value, power(field, x, table.exponent(monomial, v))), field.one),
    );
  const values = Matrix.zero(field, matrix.rowCount, matrix.columnCount);
  matrix.forEachEntry((row, column, { monomials, coefficients }) => {
    monomials.forEach((monomial, t) => values.addTo(row, column, field.mul(apply(coefficients[t]), valueOf(monomial))));
  });
  return ideal.length === 0 && rank(values) === Math.min(matrix.rowCount, matrix.columnCount);
}

/** The rank that a certificate shows, if it is within reach. */
export function certifiedRank(
  module: Presentation,
  { point }: CertificateOf<'rank'>,
  atOrigin: boolean,
): number | null {
  const { relations } = module;
  if (!point) return ratioOfMultiplicities(module, atOrigin);
  insist(hasFullRankAt(relations, point), 'its relations do not have full rank at its point');
  return Math.max(0, relations.rowCount - relations.columnCount);
}
