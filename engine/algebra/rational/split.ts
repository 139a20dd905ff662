import { degreeOf } from '../../field/univariate.ts';
import { independentRows, RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { evaluateAt } from '../../linalg/polynomials.ts';
import { present } from '../../support/errors.ts';
import type { Random } from '../../support/random.ts';
import { fieldVerdict, wholePiece, within, type Frame, type Piece, type Verdict } from '../piece.ts';
import { framesOf, minimalFactors, primaryFrames, splitByElement } from '../primary.ts';
import { MatrixSpan } from '../span.ts';
import { smallRows } from './lattice.ts';
import { stabiliserOrder } from './order.ts';
import { SemisimplePart } from './semisimple-part.ts';
import { decideSemisimple } from './simple.ts';

/** The small elements that are tried first, because their idempotents have small entries. */
const smallCandidates = 8;
/** The largest dimension over QQ in which orders are computed. One step costs its fourth power. */
const largestOrder = 64;

/**
 * Orthogonal idempotents of an algebra over QQ or a number field, primitive as far as that can be decided. The outline is
 * Friedl and Rónyai's: the radical by Dickson's trace criterion, then the centre by factoring, then each simple factor.
 */
export function splitOverNumberField(span: MatrixSpan, random: Random, hints: readonly Matrix[]): Piece[] {
  const algebra = span.reduced();
  const outcome = algebra.count === 1 ? fieldVerdict(1, 1) : splitOnce(new SemisimplePart(algebra), random, hints);
  if (!Array.isArray(outcome)) return [wholePiece(algebra.elements(), outcome)];
  const frames = framesOf(outcome.map(({ inclusion }) => smallColumns(inclusion)));
  return algebra.corners(frames).flatMap((corner, i) => {
    const inherited = hints.map((hint) => frames[i].projection.mul(hint));
    return splitOverNumberField(corner, random, inherited).map((piece) => within(frames[i], piece));
  });
}

function splitOnce(part: SemisimplePart, random: Random, hints: readonly Matrix[]): Frame[] | Verdict {
  const { algebra, top } = part;
  if (top.count === 1) return fieldVerdict(algebra.count, 1);
  for (const element of candidates(part, random, hints)) {
    const outcome = examine(part, element, random);
    if (outcome) return outcome;
  }
  const dimension = top.count * top.field.degree;
  if (dimension > largestOrder) {
    const size = `dimension ${dimension} over QQ, and zero divisors are sought only up to dimension ${largestOrder}`;
    return { kind: 'undecided', reason: `Modulo their radical the endomorphisms have ${size}.` };
  }
  const decision = decideSemisimple(stabiliserOrder(top, part.socleVector()), random, (subalgebra) =>
    splitOverNumberField(subalgebra, random, []),
  );
  if (decision.kind === 'undecided') return decision;
  if (decision.kind === 'reducible') return present(examine(part, decision.element, random), 'a splitting');
  return { ...decision, residueDegree: top.count, radicalDimension: algebra.count - top.count };
}

/** Small elements; singular ones; and random ones, which split a product of algebras and generate a field. */
function* candidates(part: SemisimplePart, random: Random, hints: readonly Matrix[]): Generator<Matrix> {
  yield* halfOfIdempotents(part.top);
  yield* part.outsideRadical(new MatrixSpan(smallRows(part.algebra.rows))).slice(0, smallCandidates);
  yield* part.annihilators(hints);
  yield* part.top.sample(2, random).elements();
}

/** A sparse basis often holds many idempotents. Splitting off half of them at once keeps the recursion shallow. */
function halfOfIdempotents(top: MatrixSpan): Matrix[] {
  const traces = top.traceForm(MatrixSpan.of([Matrix.identity(top.field, top.size)]));
  const idempotents = top.elements().filter((a, i) => !a.field.isZero(traces.get(i, 0)) && a.mul(a).equals(a));
  return idempotents.length < 4 ? [] : [idempotents.slice(0, idempotents.length >> 1).reduce((sum, e) => sum.add(e))];
}

/**
 * What one element shows. Coprime factors of its minimal polynomial split. If that is a power of f, either f has the
 * degree dim E/J, and E/J is a field, or the nilpotent f(a) may lie outside J and have a multiple that splits.
 */
function examine(part: SemisimplePart, a: Matrix, random: Random): Frame[] | Verdict | undefined {
  const factors = minimalFactors(a, random);
  if (factors.length > 1) return primaryFrames(a, factors);
  const [{ factor, multiplicity }] = factors;
  if (degreeOf(factor) === part.top.count) return fieldVerdict(part.algebra.count, part.top.count);
  const singular = multiplicity > 1 ? part.multipleWithTrace(evaluateAt(factor, a)) : undefined;
  return singular && splitByElement(singular, random);
}

/** A basis with small entries of the same column space. */
function smallColumns(columns: Matrix): Matrix {
  const rows = smallRows(RowSpace.of(columns.transpose()).basis());
  return rows.selectRows(independentRows(rows)).transpose();
}
