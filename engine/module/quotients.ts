import { GroebnerBasis } from '../ring/groebner/basis.ts';
import { sameRing } from '../ring/ideal.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import { sameDegrees } from './grading/degrees.ts';
import type { Presentation } from './presentation.ts';

/** Whether the columns are zero in the module. */
export function vanishIn({ degrees, relations }: Presentation, columns: PolyMatrix): boolean {
  if (columns.isZero()) return true;
  return !relations.isZero() && new GroebnerBasis(relations, { degrees }).contains(columns);
}

/** Whether two presentations are the same quotient of the same free module. */
export function sameQuotient(P: Presentation, Q: Presentation): boolean {
  if (P === Q) return true;
  if (!sameRing(P.ring, Q.ring) || !sameDegrees(P.degrees, Q.degrees)) return false;
  return P.relations.equals(Q.relations) || (vanishIn(P, Q.relations) && vanishIn(Q, P.relations));
}
