import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import type { Budget } from '../../ring/groebner/budget.ts';
import { lift, syzygyStages } from '../../ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { constantTerm, isConstant, isZero, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireLocalIfSkew } from '../../ring/skew.ts';
import { present } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';

/** Whether the polynomial is invertible at the origin. */
export function isUnit(f: Polynomial): boolean {
  return constantTerm(f) !== undefined;
}

/** The inverse of a scalar, or of a unit of an exterior algebra, where 1 - x has the inverse (1 + x)(1 + x^2)(1 + x^4)... */
export function inverseOfUnit(ring: Ring, unit: Polynomial): Polynomial {
  if (!isConstant(unit)) requireLocalIfSkew(ring);
  let inverse = ring.constant(ring.field.inv(present(constantTerm(unit), 'a unit')));
  for (let x = ring.sub(ring.one, ring.mul(inverse, unit)); !isZero(x); x = ring.mul(x, x)) {
    inverse = ring.mul(inverse, ring.add(ring.one, x));
  }
  return inverse;
}

/** The multiple of a unit with the value 1 at the origin. */
function normalised(ring: Ring, unit: Polynomial): Polynomial {
  return ring.scale(unit, ring.field.inv(present(constantTerm(unit), 'a unit')));
}

const bases = new WeakMap<PolyMatrix, GroebnerBasis>();

/** The Groebner basis of some relations. It is kept as long as they are, unless it would outlive a budget. */
export function basisOf(relations: PolyMatrix, budget?: Budget): GroebnerBasis {
  if (budget) return bases.get(relations) ?? new GroebnerBasis(relations, { budget });
  return getOrCreate(bases, relations, () => new GroebnerBasis(relations));
}

/** A unit that takes all the elements into the span of the relations. There is one exactly if they vanish at the origin. */
export function killingUnit(elements: PolyMatrix, relations: PolyMatrix, budget?: Budget): Polynomial | undefined {
  const { ring } = elements;
  if (elements.isZero()) return ring.one;
  const basis = basisOf(relations, budget);
  if (ring.isSkew) {
    // Units of an exterior algebra have inverses, so there are no denominators, which would not commute.
    requireLocalIfSkew(ring);
    return basis.contains(elements) ? ring.one : undefined;
  }
  let unit = ring.one;
  for (let left = basis.reduce(elements).withoutZeroColumns(); left.columnCount > 0;) {
    const factor = unitInAnnihilator(left.selectColumns([0]), relations, budget);
    if (!factor) return undefined;
    unit = ring.mul(unit, factor);
    left = basis.reduce(left.scale(factor)).withoutZeroColumns();
  }
  return unit;
}

/** An ideal contains a unit exactly if one of its generators is one. */
function unitInAnnihilator(element: PolyMatrix, relations: PolyMatrix, budget?: Budget): Polynomial | undefined {
  for (const found of syzygyStages(element, { relations, budget })) {
    const unit = found.columns.map(({ entries }) => entries[0]).findLast(isUnit);
    if (unit) return normalised(element.ring, unit);
  }
  return undefined;
}

/** A matrix over the local ring, as a polynomial matrix divided by a unit with the value 1 at the origin. */
export interface Fraction {
  readonly numerator: PolyMatrix;
  readonly denominator: Polynomial;
}

/** An X with A X = B modulo the relations. The columns of B must lie in the span of both at the origin. */
export function liftAtOrigin(A: PolyMatrix, B: PolyMatrix, relations: PolyMatrix, budget?: Budget): Fraction {
  const denominator = present(killingUnit(B, PolyMatrix.beside([relations, A]), budget), 'a lift at the origin');
  return { numerator: present(lift(A, B.scale(denominator), { relations, budget }), 'a lift'), denominator };
}
