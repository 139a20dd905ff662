import { checkFanSize } from '../../../module/toric/fan.ts';
import { irrelevantIdeal } from '../../../module/toric/varieties.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { booleanValue, listValue } from '../../evaluator/core-values.ts';
import { asIndex, asInteger, asSmallInteger } from '../../evaluator/expect.ts';
import type { Session } from '../../evaluator/session.ts';
import {
  degreeValue,
  idealValue,
  integerValue,
  isToric,
  type DivisorValue,
  type Value,
} from '../../evaluator/values.ts';
import type { Call } from '../builtin.ts';
import { classOfDivisor, divisorValue } from './divisors.ts';
import { listsValue } from './questions.ts';
import { productOfVarieties } from './varieties.ts';

/** What a function of other values means for a toric variety or a divisor, if it has a meaning of its own there. */
export function toricMeaning(name: string, { runtime }: Call, values: readonly Value[]): Value | undefined {
  if (values.length !== 1) return undefined;
  const [value] = values;
  if (value.kind === 'divisor') return ofDivisor(name, value);
  if (!isToric(value)) return undefined;
  if (name === 'isWellDefined') return booleanValue(true);
  if (name === 'max') return listsValue(value.ring.fan.cones);
  if (name === 'monomialIdeal') return runtime.call(name, runtime.call('ideal', value));
  return name === 'ideal' ? idealValue(irrelevantIdeal(value.ring, value.ring.fan)) : undefined;
}

function ofDivisor(name: string, divisor: DivisorValue): Value | undefined {
  const { ring, coefficients } = divisor;
  switch (name) {
    case 'degree':
      return degreeValue(ring, classOfDivisor(divisor));
    case 'entries':
      return listValue(coefficients.map(integerValue));
    case 'support':
      return listValue(coefficients.flatMap((c, j) => (c === 0 ? [] : [primeDivisor(divisor, j)])));
    case 'variety':
      return { kind: 'variety', ring };
    case 'isWellDefined':
      return booleanValue(true);
    default:
      return undefined;
  }
}

function primeDivisor({ ring }: Pick<DivisorValue, 'ring'>, index: number): Value {
  return divisorValue(
    ring,
    ring.names.map((_, j) => Number(j === index)),
  );
}

export function multipleOfDivisor(factor: bigint, { ring, coefficients }: DivisorValue): Value {
  return divisorValue(
    ring,
    coefficients.map((c) => factor * BigInt(c)),
  );
}

/** `X ** Y`, `X ^** n`, `X_i`, and the sums and multiples of divisors. */
export function operateOnToric(session: Session, operator: string, left: Value, right: Value): Value | undefined {
  if (isToric(left)) {
    if (operator === '**') return productOfVarieties(session, [left, right]);
    if (operator === '_') return primeDivisor(left, asIndex(right, left.ring.names.length));
    if (operator !== '^**') return undefined;
    const count = asSmallInteger(right, 'the number of factors', 1);
    checkFanSize(count * left.ring.fan.rays[0].length, left.ring.fan.cones.length ** count);
    return productOfVarieties(
      session,
      range(0, count).map(() => left),
    );
  }
  if (left.kind === 'divisor' && operator === '#' && right.kind === 'number')
    return integerValue(left.coefficients[asIndex(right, left.coefficients.length)]);
  if (right.kind !== 'divisor') return undefined;
  if (operator === '*' && left.kind === 'number') return multipleOfDivisor(asInteger(left, 'a multiplicity'), right);
  if (left.kind !== 'divisor' || (operator !== '+' && operator !== '-')) return undefined;
  if (left.ring !== right.ring) throw new Refusal('These divisors lie on different varieties.');
  const sign = operator === '+' ? 1 : -1;
  return divisorValue(
    left.ring,
    left.coefficients.map((c, j) => c + sign * right.coefficients[j]),
  );
}
