import { pushedForward, withScalarsExtended } from '../../api/module-value.ts';
import { embedding, extendByDegree } from '../../field/embedding.ts';
import type { Embedding } from '../../field/field.ts';
import { extendRing } from '../../module/change-of-rings/base-change.ts';
import { frobeniusPullback, frobeniusPullbackOfMap } from '../../module/frobenius/pullback.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireFrobenius } from '../../subject/pushforward-plan.ts';
import { Refusal } from '../../support/errors.ts';
import { asField, asSmallInteger } from '../evaluator/expect.ts';
import { matrixSize } from '../evaluator/matrix-arithmetic.ts';
import { asModule, asSubject, moduleValue, presented } from '../evaluator/modules.ts';
import type { Session } from '../evaluator/session.ts';
import { matrixValue, type Value } from '../evaluator/values.ts';
import { binary, type Builtin } from './builtin.ts';
import { withoutClashes } from './declaration.ts';
import { checkField } from './fields.ts';

/** The e of p^e. */
function asIterate(value: Value, ring: Ring): number {
  const e = asSmallInteger(value, 'the iterate, which comes first', 0);
  requireFrobenius(ring);
  return e;
}

function pushforward(iterate: Value, value: Value, session: Session): Value {
  if (iterate.kind !== 'number' && value.kind === 'number') {
    throw new Refusal('The iterate comes first, as in frobeniusPushforward(1, OO_X).');
  }
  const base = asSubject(session, value);
  return pushedForward(asIterate(iterate, base.ring), base, session.limits);
}

function pullback(iterate: Value, value: Value, session: Session): Value {
  const base = value.kind === 'matrix' ? value : asModule(value);
  const e = asIterate(iterate, base.ring);
  const matrix = base.kind === 'matrix' ? base.map.matrix : presented(base).relations;
  const degree = Math.max(1, matrixSize(matrix).degree) * base.ring.field.characteristic ** e;
  session.check('exponent', degree, 'The degree of the entries of this pullback');
  if (base.kind === 'matrix') return matrixValue(frobeniusPullbackOfMap(e, base.map));
  return moduleValue(base.kind, frobeniusPullback(e, presented(base)), {
    kind: 'pullback',
    iterate: e,
    of: base.label,
  });
}

function extensionOf(session: Session, ring: Ring, wanted: Value): Embedding {
  const { field } = ring;
  const degree = wanted.kind === 'number' ? asSmallInteger(wanted, 'the degree of the extension', 1) : undefined;
  if (degree) checkField(session, field.characteristic, field.degree * degree);
  const found = degree ? extendByDegree(field, degree) : embedding(field, asField(wanted));
  return { ...found, target: withoutClashes(session, found.target, ring.names) };
}

function changeBaseField(wanted: Value, value: Value, session: Session): Value {
  const base = asSubject(session, value);
  const extension = extensionOf(session, base.ring, wanted);
  const extended = extendRing(base.ring, extension);
  const known = session.known(extended);
  const ring = known.monomials === extended.monomials ? known : extended;
  return withScalarsExtended(base, extension, ring);
}

export const changeOfRingsFunctions = {
  frobeniusPushforward: binary(pushforward),
  frobeniusPullback: binary(pullback),
  changeBaseField: binary(changeBaseField),
} satisfies Record<string, Builtin>;
