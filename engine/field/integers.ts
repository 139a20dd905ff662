export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

/** The remainder in [0, modulus). */
export function mod(a: bigint, modulus: bigint): bigint {
  const remainder = a % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

const largestExact = 2n ** 52n;

/** The greatest common divisor, which is never negative. Most of Euclid's steps are taken on doubles, after Lehmer. */
export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let [a, b] = [abs(first), abs(second)];
  if (a < b) [a, b] = [b, a];
  for (let length = 0; b > largestExact;) {
    length = roughLength(a, length);
    const shift = BigInt(length - 50);
    const [p, q, r, s] = leadingSteps(Number(a >> shift), Number(b >> shift));
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  if (b === 0n) return a;
  let [x, y] = [Number(b), Number(a % b)];
  while (y !== 0) {
    // Far quicker than % on doubles. The quotient is at most one too large.
    const remainder = Math.abs(x - Math.floor(x / y) * y);
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

/** The bits of a positive number, within one. A bound that is near spares reading all of a long one; 0 is no bound. */
function roughLength(a: bigint, bound: number): number {
  const dropped = Math.max(0, bound - 1000);
  const size = Number(dropped === 0 ? a : a >> BigInt(dropped));
  return size >= largestExact && size < Infinity ? dropped + Math.ceil(Math.log2(size)) : bitLength(a);
}

/** The matrix, by rows, of those steps of Euclid's algorithm that the leading bits x and y of two numbers determine. */
function leadingSteps(x: number, y: number): [number, number, number, number] {
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r > 0 && y + s > 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return [p, q, r, s];
}

/** The least common multiple of two positive integers. */
export function lcm(a: bigint, b: bigint): bigint {
  return b === 1n || a % b === 0n ? a : (a / gcd(a, b)) * b;
}

export function powerMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === '1') result = mod(result * base, modulus);
  }
  return result;
}

const witnesses = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** No composite below this passes the Miller-Rabin test to all the primes up to 41 (Sorenson and Webster). */
export const provedPrimeBound = 3317044064679887385961981n;

/** Exact below `provedPrimeBound`. Above it, only `false` is a proof. */
export function isPrime(value: number | bigint): boolean {
  if (typeof value === 'number' && !Number.isInteger(value)) return false;
  const n = BigInt(value);
  if (n < 2n) return false;
  const divisor = witnesses.find((prime) => n % prime === 0n);
  if (divisor !== undefined) return n === divisor;
  return witnesses.every((witness) => isStrongProbablePrime(n, witness));
}

function isStrongProbablePrime(n: bigint, witness: bigint): boolean {
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  let x = powerMod(witness, odd, n);
  if (x === 1n) return true;
  for (let exponent = odd; exponent < n - 1n; exponent *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

/** The remainder in (-modulus/2, modulus/2]. */
export function symmetricMod(a: bigint, modulus: bigint): bigint {
  const remainder = mod(a, modulus);
  return 2n * remainder > modulus ? remainder - modulus : remainder;
}

/** The inverse of a unit modulo the modulus. */
export function inverseMod(a: bigint, modulus: bigint): bigint {
  let [remainder, next, factor, nextFactor] = [modulus, mod(a, modulus), 0n, 1n];
  while (next !== 0n) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return mod(factor, modulus);
}

export function bitLength(a: bigint): number {
  const digits = abs(a).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** The square root of an integer that is not negative, rounded down. */
export function floorSqrt(a: bigint): bigint {
  if (a < 2n) return a;
  let root = 1n << BigInt((bitLength(a) + 1) >> 1);
  for (let next = (root + a / root) >> 1n; next < root; next = (root + a / root) >> 1n) root = next;
  return root;
}

/** The primes from `start` up. */
export function* primesFrom(start: number): Generator<number, never> {
  for (let candidate = start; ; candidate++) if (isPrime(candidate)) yield candidate;
}
