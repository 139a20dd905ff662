import { abs, bitLength, gcd, isPrime, lcm, mod, provedPrimeBound } from '../../field/integers.ts';
import { denominator, numerator, rationals } from '../../field/rationals.ts';
import { Refusal } from '../../support/errors.ts';
import { booleanValue, listValue } from '../evaluator/core-values.ts';
import { asInteger, asSmallInteger } from '../evaluator/expect.ts';
import type { Session } from '../evaluator/session.ts';
import { integerValue, type Value } from '../evaluator/values.ts';
import { hasItems, itemsOf, like, ofWhole, taking, type CoreFunction } from './function.ts';

function ofFraction(run: (top: bigint, bottom: bigint) => Value): CoreFunction {
  return taking(1, 1, ([a]) => (a.kind === 'number' ? run(numerator(a.value), denominator(a.value)) : undefined));
}

function ofInteger(run: (n: bigint, session: Session) => Value): CoreFunction {
  return taking(1, 1, ([a], { session }) =>
    a.kind === 'number' ? run(asInteger(a, 'the argument'), session) : undefined,
  );
}

function ofIntegers(start: bigint, combine: (a: bigint, b: bigint) => bigint): CoreFunction {
  return ofWhole((value) => {
    const items = hasItems(value) ? itemsOf(value) : [value];
    if (items.some(({ kind }) => kind !== 'number')) return undefined;
    return integerValue(items.map((item) => abs(asInteger(item, 'an argument'))).reduce(combine, start));
  });
}

const floorOf = (top: bigint, bottom: bigint): bigint => (top - mod(top, bottom)) / bottom;

/** n (n - 1) ... over k factors, divided by k! if asked. */
function falling(session: Session, n: bigint, k: number, isDivided: boolean): bigint {
  session.check('digits', (k * bitLength(abs(n) + BigInt(k)) * Math.log10(2)) / 2, 'The number of digits');
  let value = 1n;
  for (let i = 1n; i <= k; i++) value = (value * (n + 1n - i)) / (isDivided ? i : 1n);
  return value;
}

export function factorial(session: Session, value: Value): Value {
  const n = asSmallInteger(value, 'the argument of !', 0);
  return integerValue(falling(session, BigInt(n), n, false));
}

function binomial(session: Session, n: bigint, k: bigint): bigint {
  if (k < 0n || (n >= 0n && k > n)) return 0n;
  return falling(session, n, Number(n >= 0n && n - k < k ? n - k : k), true);
}

function isPrimeNumber(session: Session, n: bigint): boolean {
  session.check('field', bitLength(n), 'The number of bits of this integer');
  if (!isPrime(n) || n < provedPrimeBound) return isPrime(n);
  throw new Refusal(`${n} is probably a prime, but primes are proved only below ${provedPrimeBound}.`);
}

function randomBelow({ random }: Session, bound: bigint): bigint {
  if (bound <= 0n) throw new Refusal('There is no integer in this range to choose from.');
  let value = 0n;
  for (let bits = 0; bits < bitLength(bound) + 64; bits += 32) value = (value << 32n) | BigInt(random.word());
  return value % bound;
}

function shuffled(session: Session, list: Value): Value {
  const items = [...itemsOf(list)];
  for (let k = items.length - 1; k > 0; k--) {
    const other = session.random.below(k + 1);
    [items[k], items[other]] = [items[other], items[k]];
  }
  return like(list, items);
}

export const numberFunctions = {
  abs: ofFraction((top, bottom) => ({ kind: 'number', value: rationals.mul(abs(top), rationals.inv(bottom)) })),
  floor: ofFraction((top, bottom) => integerValue(floorOf(top, bottom))),
  ceiling: ofFraction((top, bottom) => integerValue(-floorOf(-top, bottom))),
  round: ofFraction((top, bottom) => integerValue(floorOf(2n * top + bottom, 2n * bottom))),
  numerator: ofFraction((top) => integerValue(top)),
  denominator: ofFraction((_, bottom) => integerValue(bottom)),
  even: ofInteger((n) => booleanValue(n % 2n === 0n)),
  odd: ofInteger((n) => booleanValue(n % 2n !== 0n)),
  isPrime: ofInteger((n, session) => booleanValue(isPrimeNumber(session, abs(n)))),
  nextPrime: ofInteger((n, session) => {
    let p = n < 2n ? 2n : n;
    while (!isPrimeNumber(session, p)) p++;
    return integerValue(p);
  }),
  gcd: ofIntegers(0n, gcd),
  lcm: ofIntegers(1n, (a, b) => a && b && lcm(a, b)),
  binomial: taking(2, 2, ([n, k], { session }) =>
    integerValue(binomial(session, asInteger(n, 'n'), asInteger(k, 'k'))),
  ),
  quotientRemainder: taking(2, 2, ([a, b], runtime) => ({
    kind: 'sequence',
    items: [runtime.operate('//', a, b), runtime.operate('%', a, b)],
  })),
  random: taking(1, 2, ([first, second], { session }) => {
    if (first.kind === 'list' && !second) return shuffled(session, first);
    if (first.kind === 'ZZ' && !second) return integerValue(randomBelow(session, 10n));
    if (first.kind !== 'number' || (second && second.kind !== 'number')) return undefined;
    const [low, high] = [asInteger(first, 'a bound'), second && asInteger(second, 'a bound')];
    return integerValue(high === undefined ? randomBelow(session, low) : low + randomBelow(session, high - low + 1n));
  }),
  shuffle: ofWhole((list, { session }) => shuffled(session, listValue(itemsOf(list)))),
} satisfies Record<string, CoreFunction>;
