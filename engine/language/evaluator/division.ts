import { kronecker } from '../../module/constructions/tensor.ts';
import { columnDegrees } from '../../module/grading/degrees.ts';
import { mapBetween, requireSameModule } from '../../module/homomorphism.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import { lift } from '../../ring/groebner/syzygies.ts';
import { generatorRow } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { present } from '../../support/errors.ts';
import { divideIntegers } from './arithmetic.ts';
import { requireField } from './expect.ts';
import { idealIn } from './ideals.ts';
import { unlessIllDefined, withEnds } from './maps.ts';
import { rowMatrix } from './matrix-arithmetic.ts';
import { commonRing, elementIn, mapIn } from './promotion.ts';
import type { Session } from './session.ts';
import { noteUsualOrder } from './term-order.ts';
import { elementValue, isElement, matrixValue, type MatrixValue, type Value } from './values.ts';

/** What may stand on the right of `//` and `%`, as a map into the target of the left side. */
function asDivisor(session: Session, ring: Ring, target: Presentation, value: Value): MatrixValue | undefined {
  if (value.kind === 'Groebner basis') return asDivisor(session, ring, target, value.of);
  if (value.kind === 'matrix') return value.ring === ring ? value : matrixValue(mapIn(ring, value));
  if (value.kind !== 'ideal' && !isElement(value)) return undefined;
  const columns = kronecker(
    generatorRow(idealIn(session, ring, value)),
    PolyMatrix.identity(ring, target.degrees.length),
  );
  return matrixValue({ target, source: freeModule(ring, columnDegrees(columns, target.degrees)), matrix: columns });
}

/** `f // g` and `f % g`, for which f = g (f // g) + f % g and the remainder is a normal form. */
export function divideWithRemainder(
  session: Session,
  operator: '//' | '%',
  left: Value,
  right: Value,
): Value | undefined {
  if (left.kind === 'number' && right.kind === 'number') return divideIntegers(operator, left, right);
  if (left.kind !== 'matrix' && !isElement(left)) return undefined;
  const ring = requireField(commonRing([left, right]));
  const f = left.kind === 'matrix' ? mapIn(ring, left) : rowMatrix(session, ring, [elementIn(ring, left)]).map;
  const divisor = asDivisor(session, ring, f.target, right);
  if (!divisor) return undefined;
  const g = divisor.map;
  noteUsualOrder(session, ring);
  requireSameModule(f.target, g.target, 'the targets of the two maps');
  const remainder = new GroebnerBasis(g.matrix, g.target).reduce(f.matrix);
  const ends = left.kind === 'matrix' ? left.ends : undefined;
  if (operator === '%') {
    if (left.kind !== 'matrix') return elementValue(ring, remainder.get(0, 0));
    return withEnds({ ...f, matrix: remainder }, ends?.target, ends?.source);
  }
  const quotient = present(lift(g.matrix, f.matrix.sub(remainder), g.target), 'the lift of a difference of remainders');
  if (isElement(left) && isElement(right)) return elementValue(ring, quotient.get(0, 0));
  return unlessIllDefined(() => withEnds(mapBetween(g.source, f.source, quotient), divisor.ends?.source, ends?.source));
}
