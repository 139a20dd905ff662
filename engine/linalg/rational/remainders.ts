import { isPrime, symmetricMod } from '../../field/integers.ts';
import { primeField } from '../../field/prime.ts';
import { invariant } from '../../support/errors.ts';
import type { Residues } from '../entries.ts';
import { multiplyAdd, reduceModulo } from '../residues.ts';

/** Below 2^23 the kernels take one step for each multiplication. */
export const primeBits = 23;

/** The product of two primes below this is exact in doubles, and so is the sum of two such. */
export const PRIME_BOUND = 2 ** 26;

const primes: number[] = [];

/** The primes below 2^23, from the largest down. Together they have twelve million bits. */
export function workingPrime(index: number): number {
  for (let candidate = (primes.at(-1) ?? 2 ** primeBits + 1) - 2; primes.length <= index; candidate -= 2) {
    invariant(candidate > 2, 'integers too long for the primes of the kernels');
    if (isPrime(candidate)) primes.push(candidate);
  }
  return primes[index];
}

/**
 * A list of integers known modulo more and more odd primes below `PRIME_BOUND`. Only the residues are kept, and an integer is put
 * together when it is asked for, along a tree of products.
 */
export class ChineseRemainders {
  modulus = 1n;
  readonly length: number;
  private readonly primes: number[] = [];
  private readonly residues: Residues[] = [];
  /** For each prime, the inverse modulo it of the product of the others. */
  private weights: number[] = [];
  /** Of the first prime, modulo the second. */
  private firstInverse = 0;
  /** The moduli of pairs of primes, then the products of pairs of those, and so on. */
  private tree: bigint[][] = [];

  constructor(length: number) {
    this.length = length;
  }

  /** The residues must not be changed afterwards. */
  absorb(residues: Residues, p: number): void {
    invariant(p < PRIME_BOUND, 'a prime too long for doubles');
    this.primes.push(p);
    this.residues.push(residues);
    this.modulus *= BigInt(p);
    if (this.primes.length === 2) this.firstInverse = inverseModulo(this.primes[0], p);
    this.tree = [];
  }

  /** The remainder of least size. */
  value(k: number): bigint {
    const short = this.shortValue(k);
    if (short !== undefined) return BigInt(short);
    if (this.tree.length === 0) this.prepare();
    const { primes, residues, weights, tree } = this;
    const digit = (i: number): number => multiplyAdd(residues[i][k], weights[i], 0, primes[i]);
    const sums: bigint[] = [];
    for (let i = 0; i < primes.length; i += 2) {
      sums.push(BigInt(i + 1 < primes.length ? digit(i) * primes[i + 1] + digit(i + 1) * primes[i] : digit(i)));
    }
    for (const moduli of tree) {
      for (let i = 0; i < moduli.length; i += 2) {
        sums[i / 2] = i + 1 < moduli.length ? sums[i] * moduli[i + 1] + sums[i + 1] * moduli[i] : sums[i];
      }
    }
    return symmetricMod(sums[0], this.modulus);
  }

  /** The remainder modulo the first two primes, if the others agree with it. */
  private shortValue(k: number): number | undefined {
    const { primes, residues } = this;
    const [p, q] = primes;
    let value = centred(residues[0][k], p);
    if (primes.length === 1) return value;
    value += p * centred(multiplyAdd(reduceModulo(residues[1][k] - value, q), this.firstInverse, 0, q), q);
    for (let i = 2; i < primes.length; i++) if (reduceModulo(value, primes[i]) !== residues[i][k]) return undefined;
    return value;
  }

  private prepare(): void {
    const { primes, modulus } = this;
    this.weights = primes.map((p) => inverseModulo(Number((modulus % BigInt(p * p)) / BigInt(p)), p));
    for (let level = pairProducts(primes.map(BigInt)); level.length > 1; level = pairProducts(level))
      this.tree.push(level);
  }
}

function pairProducts(factors: readonly bigint[]): bigint[] {
  return factors.flatMap((a, i) => (i % 2 === 0 ? a * (factors[i + 1] ?? 1n) : []));
}

function centred(residue: number, p: number): number {
  return 2 * residue > p ? residue - p : residue;
}

function inverseModulo(a: number, p: number): number {
  return primeField(p).inv(a % p) as number;
}
