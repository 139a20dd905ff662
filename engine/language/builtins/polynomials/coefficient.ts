import type { Scalar } from '../../../field/field.ts';
import type { Ring } from '../../../ring/ring.ts';
import { Refusal } from '../../../support/errors.ts';
import { commonRing, elementIn } from '../../evaluator/promotion.ts';
import { elementValue, fieldRing, type Value } from '../../evaluator/values.ts';

export function scalarValue(ring: Ring, a: Scalar | undefined): Value {
  const field = fieldRing(ring.field);
  return elementValue(field, field.constant(a ?? ring.field.zero));
}

export function coefficientOf(monomial: Value, value: Value): Value {
  const ring = commonRing([monomial, value]);
  const [m, f] = [monomial, value].map((element) => elementIn(ring, element));
  if (m.monomials.length !== 1 || ring.base)
    throw new Refusal('A coefficient is taken of one monomial, in a ring that is no tower.');
  return scalarValue(ring, f.coefficients[f.monomials.indexOf(m.monomials[0])]);
}
