import { invariant } from '../support/errors.ts';
import type { Random } from '../support/random.ts';
import type { Field, Scalar } from './field.ts';
import { gcd, lcm } from './integers.ts';

/** In lowest terms, with a denominator above 1. */
interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function numerator(a: Scalar): bigint {
  return typeof a === 'bigint' ? a : (a as Fraction).numerator;
}

/** Always positive. */
export function denominator(a: Scalar): bigint {
  return typeof a === 'bigint' ? 1n : (a as Fraction).denominator;
}

/** The rational number top/bottom. The bottom must not be zero. */
export function fraction(top: bigint, bottom: bigint): Scalar {
  if (bottom === 1n) return top;
  invariant(bottom !== 0n, 'division by zero in QQ');
  const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
  return reduced(top / common, bottom / common);
}

/** With a shorter denominator, a gcd costs no more than a product and a remainder. */
const LONG_DENOMINATOR = 1n << 128n;
const FRACTIONS_PER_GCD = 32;

/**
 * The gcd of each top with one positive bottom. Each divides the gcd of the bottom and the product of some tops, which is
 * mostly short, so that one long gcd serves many.
 */
function commonFactors(tops: readonly bigint[], bottom: bigint): bigint[] {
  if (bottom < LONG_DENOMINATOR || tops.length < 3) return tops.map((top) => gcd(top, bottom));
  const factors: bigint[] = [];
  for (let start = 0; start < tops.length; start += FRACTIONS_PER_GCD) {
    const batch = tops.slice(start, start + FRACTIONS_PER_GCD);
    const product = batch.reduce((all, top) => (top === 0n ? all : (all * top) % bottom), 1n);
    const shared = gcd(product, bottom);
    for (const top of batch) factors.push(top === 0n ? bottom : gcd(top, shared));
  }
  return factors;
}

/** Each rational number divided by one positive integer. */
export function fractionsOver(values: readonly Scalar[], bottom: bigint): Scalar[] {
  if (bottom === 1n) return [...values];
  return commonFactors(values.map(numerator), bottom).map((common, k) => {
    const a = values[k];
    if (a === 0n) return a;
    const [top, rest] = common === 1n ? [numerator(a), bottom] : [numerator(a) / common, bottom / common];
    return reduced(top, typeof a === 'bigint' ? rest : rest * denominator(a));
  });
}

/** Integers with the same ratios as the values, and the least positive factor that makes them so. */
export function clearDenominators(values: readonly Scalar[]): { integers: bigint[]; scale: bigint } {
  const scale = values.reduce<bigint>((common, value) => lcm(common, denominator(value)), 1n);
  return { integers: values.map((value) => numerator(value) * (scale / denominator(value))), scale };
}

function reduced(top: bigint, bottom: bigint): Scalar {
  return bottom === 1n ? top : { numerator: top, denominator: bottom };
}

/** An integer is a `bigint`, so that integer arithmetic takes no gcd. Any other element is a `Fraction`. */
class Rationals implements Field {
  readonly name = 'QQ';
  readonly definition = 'QQ';
  readonly characteristic = 0;
  readonly order = undefined;
  readonly primeField: Field = this;
  readonly degree = 1;
  readonly generators = [];
  readonly zero = 0n;
  readonly one = 1n;

  /** Only a divisor of the gcd of the denominators can cancel from a sum. */
  add(a: Scalar, b: Scalar): Scalar {
    if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
    const [m, n] = [denominator(a), denominator(b)];
    const common = gcd(m, n);
    const top = numerator(a) * (n / common) + numerator(b) * (m / common);
    const cancelled = gcd(top, common);
    return reduced(top / cancelled, (m / common) * (n / cancelled));
  }

  sub(a: Scalar, b: Scalar): Scalar {
    return typeof a === 'bigint' && typeof b === 'bigint' ? a - b : this.add(a, this.neg(b));
  }

  neg(a: Scalar): Scalar {
    return reduced(-numerator(a), denominator(a));
  }

  mul(a: Scalar, b: Scalar): Scalar {
    if (typeof a === 'bigint' && typeof b === 'bigint') return a * b;
    const first = gcd(numerator(a), denominator(b));
    const second = gcd(numerator(b), denominator(a));
    const top = (numerator(a) / first) * (numerator(b) / second);
    return reduced(top, (denominator(a) / second) * (denominator(b) / first));
  }

  inv(a: Scalar): Scalar {
    const top = numerator(a);
    invariant(top !== 0n, 'division by zero in QQ');
    return top < 0n ? reduced(-denominator(a), -top) : reduced(denominator(a), top);
  }

  isZero(a: Scalar): boolean {
    return a === 0n;
  }

  equals(a: Scalar, b: Scalar): boolean {
    return numerator(a) === numerator(b) && denominator(a) === denominator(b);
  }

  fromInteger(value: number | bigint): Scalar {
    return BigInt(value);
  }

  coordinates(a: Scalar): Scalar[] {
    return [a];
  }

  fromCoordinates(coordinates: readonly Scalar[]): Scalar {
    return coordinates[0];
  }

  random(random: Random): Scalar {
    return BigInt(random.below(19) - 9);
  }

  format(a: Scalar): string {
    return typeof a === 'bigint' ? String(a) : `${numerator(a)}/${denominator(a)}`;
  }
}

export const rationals: Field = new Rationals();
