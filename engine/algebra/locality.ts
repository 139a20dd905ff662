import { degreeOf } from '../field/univariate.ts';
import { rank } from '../linalg/echelon.ts';
import { Matrix } from '../linalg/matrix.ts';
import { evaluateAt } from '../linalg/polynomials.ts';
import { invariant } from '../support/errors.ts';
import type { Random } from '../support/random.ts';
import { isNilpotent } from './nilpotent.ts';
import type { Frame } from './piece.ts';
import { minimalFactors, primaryFrames } from './primary.ts';
import type { MatrixSpan } from './span.ts';

/** At least two orthogonal idempotents with sum 1, or the proof that there are none. */
export type Finding = { readonly frames: Frame[] } | { readonly residueDegree: number; radical(): MatrixSpan };

/** A round makes progress with probability 1/4 or more, so only a list that spans no algebra can use these up. */
const roundsPerDimension = 200;

/**
 * Splits an algebra E over a finite field, or proves that it is local. As in the MeatAxe of Parker and of Holt and Rees,
 * random elements are factored, and one vector carries the proof.
 *
 * The proof is an element whose minimal polynomial is a power of an irreducible f of degree d, and a vector v with
 * dim E v = d whose annihilator is nilpotent. That left ideal then lies in the radical J, so dim E/J <= d, and E/J
 * contains k[x]/(f) or more. Hence E/J is that field.
 *
 * In a local algebra f(a) and all commutators lie in J, and they push any vector down to such a v.
 */
export function splitOrProveLocal(algebra: MatrixSpan, samples: Iterator<Matrix, never>, random: Random): Finding {
  let vector = Matrix.identity(algebra.field, algebra.size).selectColumns([0]);
  let residueDegree = 1;
  let previous: Matrix | undefined;
  for (let round = 0; ; round++) {
    invariant(round < roundsPerDimension * algebra.size, 'the matrices do not span an algebra');
    const a = samples.next().value;
    const factors = minimalFactors(a, random);
    if (factors.length > 1) return { frames: primaryFrames(a, factors) };
    const [{ factor, multiplicity }] = factors;
    if (degreeOf(factor) * multiplicity === algebra.count) {
      const radical = (): MatrixSpan => algebra.kernelOf(algebra.orbit(sink(evaluateAt(factor, a))));
      return { residueDegree: degreeOf(factor), radical };
    }
    residueDegree = Math.max(residueDegree, degreeOf(factor));
    if (multiplicity > 1) vector = sink(evaluateAt(factor, a), vector);
    if (previous) vector = sink(a.mul(previous).sub(previous.mul(a)), vector);
    previous = a;
    const orbit = algebra.orbit(vector);
    if (rank(orbit) > residueDegree) continue;
    const annihilator = algebra.kernelOf(orbit);
    if (isNilpotent(annihilator, random)) return { residueDegree, radical: () => annihilator };
  }
}

/** The last vector of v, x v, x^2 v, ... that is not zero, if x is nilpotent. It is never zero. */
function sink(x: Matrix, start = Matrix.identity(x.field, x.rows).selectColumns([0])): Matrix {
  let vector = start;
  for (let step = 0; step < x.rows; step++) {
    const next = x.mul(vector);
    if (next.isZero()) break;
    vector = next;
  }
  return vector;
}
