import { quotientRing } from '../../ring/groebner/basis.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { isZero, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import type { Session } from './session.ts';
import type { Value } from './values.ts';

export function quotientOf(session: Session, { ring, generators }: Ideal): Value {
  const quotient = quotientRing(ring, generators);
  if (isZero(quotient.one))
    throw new Refusal('The ideal contains 1, so the quotient is the zero ring. Check its generators.');
  return { kind: 'ring', ring: session.knownQuotient(quotient, { ring, generators }) };
}

/** The equations of a ring as they were given, through all the quotients that led to it. */
export function equationsOf(session: Session, ring: Ring): Polynomial[] {
  if (ring.equations.length === 0) return [];
  const { ring: above, generators } = session.definingIdeal(ring);
  return [...equationsOf(session, above), ...generators];
}
