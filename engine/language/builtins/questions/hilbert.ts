import { fraction, rationals } from '../../../field/rationals.ts';
import {
  expandSeries,
  hilbertFunction,
  hilbertPolynomial,
  reducedSeries,
} from '../../../module/invariants/hilbert-function.ts';
import { laurentSum, timesOneMinus } from '../../../ring/hilbert-numerator.ts';
import { isStandardGraded } from '../../../ring/ring.ts';
import { Refusal } from '../../../support/errors.ts';
import { binomial } from '../../../support/subsets.ts';
import { termsOf } from '../../evaluator/complexes.ts';
import { asDegree, asSmallInteger, flag, mismatch } from '../../evaluator/expect.ts';
import type { SeriesValue } from '../../evaluator/invariant-values.ts';
import { measuredGraded, noteWeights, numeratorOf } from '../../evaluator/measures.ts';
import type { Session } from '../../evaluator/session.ts';
import { integerValue, polynomialValue, type Value } from '../../evaluator/values.ts';
import { binary, unary, type Builtin, type Call } from '../builtin.ts';
import { ringOver } from '../declaration.ts';

function seriesOf(session: Session, value: Value, question: string): Required<SeriesValue> {
  const module = measuredGraded(session, value, question);
  const { ring } = module;
  return { kind: 'Hilbert series', over: ring, numerator: numeratorOf(module), denominator: ring.degrees };
}

function asSeries(value: Value): SeriesValue {
  if (value.kind === 'Hilbert series') return value;
  throw mismatch('a Hilbert series', value);
}

/** Refuses to expand a series through too many degrees. */
function checkExpansion(session: Session, { over, numerator }: SeriesValue, weight: number): void {
  const lightest = numerator.reduce((least, { degree }) => Math.min(least, over.weightOf(degree)), weight);
  const rank = over.heft.length;
  session.check('list', binomial(weight - lightest + rank, rank), 'The number of terms of this Hilbert series');
}

function reduced(series: SeriesValue): SeriesValue {
  const { over, numerator, denominator = [] } = series;
  return { ...series, ...reducedSeries(over, { numerator, denominator }) };
}

function hilbertSeries({ session, options }: Call, [value]: readonly Value[]): Value {
  if (value.kind === 'sheaf') throw new Refusal('A Hilbert series is taken of a module. Write hilbertSeries module F.');
  const series = seriesOf(session, value, 'hilbertSeries');
  const order = options.get('Order')?.value();
  if (!order || order.kind === 'infinity') return flag(options, 'Reduce', false) ? reduced(series) : series;
  const { kind, over, numerator, denominator } = series;
  const weight = asSmallInteger(order, 'Order') - 1;
  checkExpansion(session, series, weight);
  noteWeights(session, over);
  return { kind, over, numerator: expandSeries(over, numerator, denominator, weight) };
}

function hilbertFunctionOf(given: Value, value: Value, session: Session): Value {
  if (value.kind === 'sheaf')
    throw new Refusal('A Hilbert function is taken of a module. Write hilbertFunction(d, module F).');
  const series = seriesOf(session, value, 'hilbertFunction');
  const { over: ring, numerator } = series;
  const degree = asDegree(session.limits, given, ring);
  if (!isStandardGraded(ring)) checkExpansion(session, series, ring.weightOf(degree));
  return integerValue(hilbertFunction(ring, numerator, degree));
}

function hilbertPolynomialOf({ session, options }: Call, [value]: readonly Value[]): Value {
  const { over, numerator } = seriesOf(session, value, 'hilbertPolynomial');
  if (!isStandardGraded(over)) throw new Refusal('hilbertPolynomial needs a ring whose variables all have degree 1.');
  const coefficients = hilbertPolynomial(numerator, over.names.length);
  if (flag(options, 'Projective', true)) return { kind: 'Hilbert polynomial', coefficients };
  const ring = ringOver(session, rationals, ['i']);
  // That of P^n is the product of (i + k)/k for k up to n.
  let space = ring.one;
  const terms = coefficients.map((coefficient, n) => {
    if (n > 0) space = ring.mul(space, ring.add(ring.scale(ring.variable(0), fraction(1n, BigInt(n))), ring.one));
    return ring.scale(space, coefficient);
  });
  return polynomialValue(ring, ring.sum(terms));
}

/** The alternating sum of the terms of a complex, or the numerator of a Hilbert series. */
function poincare(value: Value, session: Session): Value {
  if (value.kind !== 'resolution') return { ...seriesOf(session, value, 'poincare'), denominator: undefined };
  const terms = termsOf(value).flatMap(([step, degrees]) =>
    degrees.map((degree) => ({ degree, coefficient: step % 2 === 0 ? 1n : -1n })),
  );
  return { kind: 'Hilbert series', over: value.ring, numerator: laurentSum(terms) };
}

export const hilbertFunctions = {
  hilbertFunction: binary(hilbertFunctionOf),
  hilbertSeries: { arity: [1, 1], options: ['Order', 'Reduce'], run: hilbertSeries },
  hilbertPolynomial: { arity: [1, 1], options: ['Projective'], run: hilbertPolynomialOf },
  reduceHilbert: unary((value) => reduced(asSeries(value))),
  poincare: unary(poincare),
  numerator: unary((value) => ({ ...asSeries(value), denominator: undefined })),
  denominator: unary((value) => {
    const { kind, over, denominator: factors = [] } = asSeries(value);
    return { kind, over, numerator: factors.reduce(timesOneMinus, [{ degree: over.zeroDegree, coefficient: 1n }]) };
  }),
} satisfies Record<string, Builtin>;
