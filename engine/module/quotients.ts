import { GroebnerBasis } from '../ring/groebner/basis.ts';
import { sameRing } from '../ring/ideal.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import { getOrCreate } from '../support/lists.ts';
import { sameDegrees } from './grading/degrees.ts';
import type { Presentation } from './presentation.ts';

const bases = new WeakMap<Presentation, GroebnerBasis>();

/** The normal forms of the columns in the module. */
export function reducedIn(module: Presentation, columns: PolyMatrix): PolyMatrix {
  const { degrees, relations } = module;
  if (columns.isZero() || relations.isZero()) return columns;
  return getOrCreate(bases, module, () => new GroebnerBasis(relations, { degrees })).reduce(columns);
}

/** Whether the columns are zero in the module. */
export function vanishIn(module: Presentation, columns: PolyMatrix): boolean {
  return reducedIn(module, columns).isZero();
}

/** Whether two presentations are the same quotient of the same free module. */
export function sameQuotient(P: Presentation, Q: Presentation): boolean {
  if (P === Q) return true;
  if (!sameRing(P.ring, Q.ring) || !sameDegrees(P.degrees, Q.degrees)) return false;
  return P.relations.equals(Q.relations) || (vanishIn(P, Q.relations) && vanishIn(Q, P.relations));
}
