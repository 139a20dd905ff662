import { primeDivisors } from '../../../field/integer-factors.ts';
import { denominator, numerator } from '../../../field/rationals.ts';
import { exactQuotient, normalised, polynomialGcd } from '../../../ring/division.ts';
import { factorPolynomial } from '../../../ring/factor/factor.ts';
import { isZero, type Polynomial } from '../../../ring/polynomial.ts';
import type { Ring } from '../../../ring/ring.ts';
import { supportOf } from '../../../ring/substitute.ts';
import { present, Refusal } from '../../../support/errors.ts';
import { binomial } from '../../../support/subsets.ts';
import { flattened } from '../../evaluator/expect.ts';
import type { FactorisationValue } from '../../evaluator/invariant-values.ts';
import { commonRing, elementIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import { elementValue, integerValue, polynomialValue, type Value } from '../../evaluator/values.ts';
import { unary, type Builtin, type Call } from '../builtin.ts';

type Factors = FactorisationValue['factors'];

function requirePolynomialRing(ring: Ring, what: string): Ring {
  if (ring.ideal.length === 0) return ring;
  throw new Refusal(
    `${what} needs a polynomial ring, not a quotient. Move the polynomial there with lift(f, ambient R).`,
  );
}

function integerFactors(value: bigint, sign: number): Factors {
  const { primes, unfactored } = primeDivisors(value);
  if (unfactored.length > 0) throw new Refusal('This integer has prime factors that are too large to find.');
  return primes.map((prime) => {
    let exponent = 0;
    for (let rest = value; rest % prime === 0n; rest /= prime) exponent += sign;
    return { base: integerValue(prime), exponent };
  });
}

/** The sign of a number comes first, and the scalar of a polynomial last. */
function factorsOf(value: Value, session: Session): Factors {
  const ring = requirePolynomialRing(commonRing([value]), 'factor');
  const f = elementIn(ring, value);
  if (isZero(f)) return [{ base: elementValue(ring, f), exponent: 1 }];
  if (value.kind === 'number') {
    const sign = numerator(value.value) < 0n ? [{ base: integerValue(-1), exponent: 1 }] : [];
    return [...sign, ...integerFactors(numerator(value.value), 1), ...integerFactors(denominator(value.value), -1)];
  }
  const degree = f.monomials.reduce((most, m) => Math.max(most, ring.monomials.order(m)), 0);
  if (f.monomials.length > 1) {
    session.check(
      'terms',
      degree * binomial(supportOf(ring, [f]).length + degree, degree),
      'The work of this factorisation',
    );
  }
  const { unit, factors } = factorPolynomial(ring, f);
  const scalar = ring.field.equals(unit, ring.field.one)
    ? []
    : [{ base: polynomialValue(ring, ring.constant(unit)), exponent: 1 }];
  return [
    ...factors.map(({ factor, multiplicity }) => ({ base: polynomialValue(ring, factor), exponent: multiplicity })),
    ...scalar,
  ];
}

function overAll(name: string, combine: typeof polynomialGcd): Builtin {
  const run = ({ session }: Call, values: readonly Value[]): Value => {
    const items = flattened(session.limits, values);
    const ring = requirePolynomialRing(commonRing(items), name);
    const polynomials = items.map((item) => elementIn(ring, item));
    return elementValue(
      ring,
      normalised(
        ring,
        polynomials.reduce((f, g) => combine(ring, f, g)),
      ),
    );
  };
  return { arity: [1, Infinity], run };
}

/** The product of the factors. */
function multipliedOut({ runtime }: Call, [value]: readonly Value[]): Value {
  if (value.kind === 'string')
    throw new Refusal('value does not run a string as a script. It multiplies out a factorisation.');
  if (value.kind !== 'factorisation') return value;
  const powers = value.factors.map(({ base, exponent }) => runtime.operate('^', base, integerValue(exponent)));
  return powers.reduce((a, b) => runtime.operate('*', a, b), integerValue(1));
}

function polynomialLcm(ring: Ring, f: Polynomial, g: Polynomial): Polynomial {
  return isZero(f)
    ? f
    : ring.mul(present(exactQuotient(ring, f, polynomialGcd(ring, f, g)), 'a quotient by a divisor'), g);
}

export const factorFunctions = {
  factor: unary((value, session) => ({ kind: 'factorisation', factors: factorsOf(value, session) })),
  gcd: overAll('gcd', polynomialGcd),
  lcm: overAll('lcm', polynomialLcm),
  value: { arity: [1, 1], run: multipliedOut },
} satisfies Record<string, Builtin>;
