import { abs, floorSqrt, gcd, isPrime } from './integers.ts';

export interface IntegerFactors {
  /** The primes that were found, in increasing order. Those above `provedPrimeBound` are only probably prime. */
  readonly primes: bigint[];
  /** Composite numbers that hold all the other prime divisors. */
  readonly unfactored: bigint[];
}

export const ascending = (a: bigint, b: bigint): number => Number(a - b);

const trialBound = 2000n;

/** Enough steps of Pollard's method for a prime of about 40 bits. */
const defaultSteps = 1 << 21;

/** The prime divisors of a non-zero integer, as far as `steps` steps of Pollard's method on each composite find them. */
export function primeDivisors(value: bigint, steps = defaultSteps): IntegerFactors {
  const primes: bigint[] = [];
  let rest = abs(value);
  for (let divisor = 2n; divisor < trialBound && divisor <= rest; divisor += divisor === 2n ? 1n : 2n) {
    if (rest % divisor === 0n) primes.push(divisor);
    rest = withoutPrime(rest, divisor);
  }
  const pending = [rest];
  const resistant: bigint[] = [];
  for (const entry of pending) {
    const part = primes.reduce(withoutPrime, entry);
    if (part === 1n) continue;
    const divisor = isPrime(part) ? part : properDivisor(part, steps);
    if (divisor === undefined) resistant.push(part);
    else if (divisor === part) primes.push(part);
    else pending.push(...new Set([divisor, part / divisor]));
  }
  const unfactored = resistant.map((part) => primes.reduce(withoutPrime, part)).filter((part) => part > 1n);
  return { primes: primes.sort(ascending), unfactored };
}

/** Pairwise coprime integers above 1, such that each of the positive values is a product of their powers. */
export function coprimeBase(values: readonly bigint[]): bigint[] {
  const base: bigint[] = [];
  const pending = [...values];
  for (const value of pending) {
    if (value === 1n) continue;
    const index = base.findIndex((member) => gcd(member, value) > 1n);
    if (index < 0) base.push(value);
    else {
      const [member] = base.splice(index, 1);
      const common = gcd(member, value);
      pending.push(common, member / common, value / common);
    }
  }
  return base;
}

/** A non-zero integer divided by the largest power of the prime that divides it. */
function withoutPrime(value: bigint, prime: bigint): bigint {
  let rest = value;
  while (rest % prime === 0n) rest /= prime;
  return rest;
}

function properDivisor(n: bigint, steps: number): bigint | undefined {
  const root = floorSqrt(n);
  if (root * root === n) return root;
  for (let shift = 1n; shift < 20n; shift++) {
    const divisor = pollardRho(n, shift, steps);
    if (divisor !== n) return divisor;
  }
  return undefined;
}

/** Brent's cycle search on x^2 + shift. It returns n itself when all the primes close their cycles at once. */
function pollardRho(n: bigint, shift: bigint, steps: number): bigint | undefined {
  let [anchor, walker, product] = [2n, 2n, 1n];
  for (let step = 1; step <= steps; step++) {
    walker = (walker * walker + shift) % n;
    product = (product * (walker - anchor)) % n;
    if (step < 1024 || step % 128 === 0) {
      const divisor = gcd(product, n);
      if (divisor !== 1n) return divisor;
    }
    if ((step & (step - 1)) === 0) anchor = walker;
  }
  return undefined;
}
