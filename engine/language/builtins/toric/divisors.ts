import { isAmpleDivisor, isCartierDivisor, isNefDivisor, isRationallyCartier } from '../../../module/toric/divisors.ts';
import { columnsOf, pairing, type LatticeVector } from '../../../module/toric/lattice.ts';
import type { Degree } from '../../../ring/grading.ts';
import type { Fan, Ring } from '../../../ring/ring.ts';
import { present, Refusal } from '../../../support/errors.ts';
import { booleanValue } from '../../evaluator/core-values.ts';
import { asSmallInteger, mismatch } from '../../evaluator/expect.ts';
import { integerValue, type DivisorValue, type Value } from '../../evaluator/values.ts';
import { unary, type Builtin, type Call } from '../builtin.ts';
import { asIntegers, asToric } from './varieties.ts';

export function divisorValue(ring: Ring, coefficients: readonly (number | bigint)[]): DivisorValue {
  const checked = coefficients.map((c) => asSmallInteger(integerValue(c), 'a coefficient of a divisor'));
  return { kind: 'divisor', ring, coefficients: checked };
}

export function classOfDivisor({ ring, coefficients }: DivisorValue): Degree {
  return columnsOf(ring.degrees, ring.heft.length).map((row) =>
    asSmallInteger(integerValue(pairing(row, coefficients)), 'a degree'),
  );
}

function toricDivisor({ session }: Call, values: readonly Value[]): Value {
  const { ring, fan } = asToric(values[values.length - 1]);
  const given = values.length === 1 ? fan.rays.map(() => -1) : asIntegers(session, values[0], 'the coefficients');
  if (given.length === fan.rays.length) return divisorValue(ring, given);
  throw new Refusal(`A divisor needs a coefficient for each of the ${fan.rays.length} rays, got ${given.length}.`);
}

function property(holds: (fan: Fan, divisor: LatticeVector) => boolean): Builtin {
  return unary((value) => {
    if (value.kind !== 'divisor') throw mismatch('a toric divisor such as X_0 + 2*X_1', value);
    return booleanValue(holds(present(value.ring.fan, 'the fan of a divisor'), value.coefficients));
  });
}

export const divisorFunctions = {
  toricDivisor: { arity: [1, 2], run: toricDivisor },
  isEffective: property((_, divisor) => divisor.every((c) => c >= 0)),
  isCartier: property(isCartierDivisor),
  isQQCartier: property(isRationallyCartier),
  isNef: property(isNefDivisor),
  isAmple: property(isAmpleDivisor),
} satisfies Record<string, Builtin>;
