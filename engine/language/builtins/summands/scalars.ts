import { withScalarsExtended } from '../../../api/module-value.ts';
import { embedding, extendByDegree } from '../../../field/embedding.ts';
import type { Embedding } from '../../../field/field.ts';
import { extendMatrix, extendRing } from '../../../module/change-of-rings/base-change.ts';
import type { Ring } from '../../../ring/ring.ts';
import { asField, asSmallInteger } from '../../evaluator/expect.ts';
import { mapValue, sourceOf, targetOf } from '../../evaluator/maps.ts';
import { asSubject } from '../../evaluator/modules.ts';
import type { Session } from '../../evaluator/session.ts';
import type { Value } from '../../evaluator/values.ts';
import { binary, type Builtin } from '../builtin.ts';
import { withoutClashes } from '../declaration.ts';
import { checkField } from '../fields.ts';

function extensionOf(session: Session, ring: Ring, wanted: Value): Embedding {
  const { field } = ring;
  const degree = wanted.kind === 'number' ? asSmallInteger(wanted, 'the degree of the extension', 1) : undefined;
  if (degree) checkField(session, field.characteristic, field.degree * degree);
  const found = degree ? extendByDegree(field, degree) : embedding(field, asField(wanted));
  return { ...found, target: withoutClashes(session, found.target, ring.names) };
}

/** A script with one subject takes a matrix as its cokernel. */
const changeBaseField = binary((wanted, value, session) => {
  const base = asSubject(session, value);
  const extension = extensionOf(session, base.ring, wanted);
  const extended = extendRing(base.ring, extension);
  const known = session.known(extended);
  const ring = known.monomials === extended.monomials ? known : extended;
  if (value.kind !== 'matrix' || !session.audience.answersAll) return withScalarsExtended(base, extension, ring);
  const [target, source] = [targetOf(value), sourceOf(value)].map((end) => withScalarsExtended(end, extension, ring));
  return mapValue(target, source, extendMatrix(value.map.matrix, ring, extension));
});

export const scalarFunctions = { changeBaseField, extendGroundField: changeBaseField } satisfies Record<
  string,
  Builtin
>;
