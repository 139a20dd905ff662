import { frobeniusPushforwardOfMap } from '../module/frobenius/map.ts';
import { growthOf } from '../module/frobenius/on-support.ts';
import { mapBetween } from '../module/homomorphism.ts';
import { hasDegree } from '../module/presentation.ts';
import { requireFrobenius } from '../subject/pushforward-plan.ts';
import { Refusal } from '../support/errors.ts';
import { checkLimit, type Limits } from '../support/limits.ts';
import type { Question } from './questions.ts';
import { MatrixTable } from './replies.ts';
import { checkedMatrix, overOneRing, valueOf } from './values.ts';

/** The Frobenius pushforward of a homomorphism. */
export function pushedMap(question: Question<'pushMap'>, limits: Limits): object {
  const { iterate, ofSheaves } = question;
  const values = overOneRing([question.target, question.source].map((recipe) => valueOf(recipe, limits)));
  const [target, source] = values.map((value) => value.presentation());
  const { ring } = target;
  requireFrobenius(ring);
  const matrix = checkedMatrix(ring, question.matrix, limits);
  // Only its checks are wanted: between free modules it would choose the degrees anew.
  mapBetween(target, source, matrix);
  const isLocal = values.some((value) => value.atOrigin || value.subject().setting === 'local');
  const hasDegreeZero = matrix.columns.every((column, j) => hasDegree(ring, target.degrees, column, source.degrees[j]));
  if (ofSheaves && (isLocal || !hasDegreeZero)) throw new Refusal('Expected a homogeneous map of degree 0.');
  const classes = ofSheaves ? 'zero' : 'all';
  const { exponent, factor } = growthOf(ring, classes);
  const predicted =
    Math.max(matrix.rowCount, matrix.columnCount) * factor * ring.field.characteristic ** (iterate * exponent);
  checkLimit(limits, 'generators', predicted, 'The predicted size of the pushforward of this map');

  const given = { target, source, matrix };
  const pushed = iterate === 0 ? given : frobeniusPushforwardOfMap(given, iterate, classes);
  const table = new MatrixTable();
  return {
    setting: isLocal ? 'local' : 'graded',
    source: table.module(pushed.source),
    target: table.module(pushed.target),
    matrix: table.indexOf(pushed.matrix),
    matrices: table.matrices,
  };
}
