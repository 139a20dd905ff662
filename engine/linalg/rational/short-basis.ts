import type { Field } from '../../field/field.ts';
import { abs, bitLength } from '../../field/integers.ts';
import type { FieldPlace } from '../../field/places.ts';
import { rationals } from '../../field/rationals.ts';
import { echelon, independentRows, kernel, RowSpace, solve } from '../echelon.ts';
import { Matrix } from '../matrix.ts';
import { atGoodPrime, type AtPlaces, type Primes, type SplitPrime } from './primes.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { addMultipleUpTo, roundedReduction } from './triangular-lll.ts';

/** Beyond this rank over ZZ a reduction in doubles is slow and loses its accuracy. */
export const LARGEST_SHORT_RANK = 110;
/** Coordinates beyond the rank r, by the cost of a prime. With s of them, vectors of b bits show modulo b (1 + r / s) bits. */
const MOST_CONGRUENCES = { cheap: 12, dear: 56 };
/** The bits of a basis that are rounded to doubles. The other 23 are for a prime and for rounding errors. */
const LEADING_BITS = 30;
/** In a reduced basis with nothing special in it, the last orthogonalised vectors are the shortest. */
const GAP = 2;

/**
 * A basis with short entries of a space of rows over QQ or a number field, which is known only at places.
 *
 * Its echelon form has minors as entries, r times as long as the vectors of a reduced basis, and each bit of those costs
 * two of the modulus. But the integer vectors that lie in the space modulo m form a lattice, and once m is a little longer
 * than the true vectors, they stand out as its shortest. A random projection keeps that lattice small.
 */
export function shortBasis(primes: Primes, span: AtPlaces, cost: 'cheap' | 'dear'): AtPlaces {
  const { degree } = primes.field;
  const { rows: rank, columns } = primes.first(span);
  const [r, n] = [rank * degree, columns * degree];
  if (r > LARGEST_SHORT_RANK || r === 0 || r === n) return echelonBasis(primes, span);
  const size = Math.min(n, 5 * r + 2, r + MOST_CONGRUENCES[cost], LARGEST_SHORT_RANK + MOST_CONGRUENCES.cheap);
  const project = projection(n, size);
  const known = new Map<number, { prime: SplitPrime; rows: Matrix; projected: Matrix }>();
  const spaceAt = (prime: SplitPrime): { prime: SplitPrime; rows: Matrix; projected: Matrix } =>
    getOrCreate(known, prime.field.characteristic, () => {
      const rows = overPrimeField(prime, span, rank);
      const projected = project(rows);
      atGoodPrime(RowSpace.of(projected).rank === r);
      return { prime, rows, projected };
    });
  const lattice = new CongruenceLattice(size);
  for (const { projected } of primes.each(spaceAt)) if (lattice.impose(kernel(projected), r)) break;

  const vectors = lattice.basis.slice(0, r);
  const all = (place: FieldPlace): Matrix => {
    const { prime, rows, projected } = spaceAt(primes.under(place));
    const coefficients = atGoodPrime(solve(projected.transpose(), modulo(place.field, vectors).transpose()));
    const flat = coefficients.transpose().mul(rows);
    if (degree === 1) return flat;
    const values = flat.reshape(r * columns, degree).mul(prime.evaluation.selectColumns([place.index]));
    return values.reshape(r, columns);
  };
  if (degree === 1) return all;
  const independent = independentRows(primes.first(all));
  return (place) => all(place).selectRows(independent);
}

function echelonBasis(primes: Primes, span: AtPlaces): AtPlaces {
  const pivots = String(echelon(primes.first(span)).pivots);
  return (place) => {
    const found = echelon(span(place));
    return atGoodPrime(String(found.pivots) === pivots && found.reduced);
  };
}

/** The space modulo a prime, with each entry replaced by its coordinates. It is the sum of its parts at the places. */
function overPrimeField({ places, interpolation }: SplitPrime, span: AtPlaces, rank: number): Matrix {
  const parts = places.map((place) => {
    const rows = span(place);
    atGoodPrime(rows.rows === rank);
    if (places.length === 1) return rows;
    const spread = rows.reshape(rank * rows.columns, 1).mul(interpolation.selectRows([place.index]));
    return spread.reshape(rank, rows.columns * places.length);
  });
  return Matrix.stack(parts);
}

/** Multiplication by one random matrix with entries -1, 0 and 1, modulo any prime. It keeps lengths roughly. */
export function projection(length: number, size: number): (rows: Matrix) => Matrix {
  if (size === length) return (rows) => rows;
  const random = new Random(0);
  const entries = new Uint16Array(length * size).map(() => random.word() % 3);
  return (rows) => {
    const { field } = rows;
    const shifted = Matrix.build(field, length, size, (i, j) => entries[i * size + j]);
    const ones = (height: number, width: number): Matrix => Matrix.build(field, height, width, () => 1);
    return rows.mul(shifted).sub(rows.mul(ones(length, 1)).mul(ones(1, size)));
  };
}

function rowsOf(integers: Matrix): bigint[][] {
  return range(0, integers.rows).map((i) => integers.row(i) as bigint[]);
}

function modulo(field: Field, vectors: readonly bigint[][]): Matrix {
  return Matrix.build(field, vectors.length, vectors[0].length, (i, j) => field.fromInteger(vectors[i][j]));
}

/** A reduced basis of the integer vectors that meet more and more congruences. */
class CongruenceLattice {
  basis: bigint[][];

  constructor(size: number) {
    this.basis = rowsOf(Matrix.identity(rationals, size));
  }

  /** Keeps the vectors that these columns kill, and tells whether so many now stand out as short. */
  impose(equations: Matrix, count: number): boolean {
    const { basis } = this;
    const steps = sublattice(modulo(equations.field, basis).mul(equations));
    const longest = basis.flat().reduce((most, a) => (abs(a) > most ? abs(a) : most), 0n);
    const dropped = BigInt(Math.max(0, bitLength(longest) - LEADING_BITS));
    // The unit vectors beside a rounded basis stand for its errors, and keep it independent.
    const rounded = basis.map((vector, i) =>
      Float64Array.from([...vector.map((a) => Number(a >> dropped)), ...(dropped ? unit(i, basis.length, 1) : [])]),
    );
    const { transform, lengths } = roundedReduction(combine(steps, rounded));
    const change = combine(transform, steps);
    atGoodPrime(change.every((row) => row.every(Number.isSafeInteger)));
    const exact = change.map((row) => Array.from(row, BigInt));
    this.basis = rowsOf(Matrix.fromRows(rationals, exact).mul(Matrix.fromRows(rationals, basis)));
    return Math.min(...lengths.slice(count)) > GAP * Math.max(...lengths.slice(0, count));
  }
}

/** A lower triangular basis of the integer rows that kill a matrix over F_p. */
function sublattice(values: Matrix): Float64Array[] {
  const { rows: size, modulus: p } = values;
  const { pivots, free, tail } = RowSpace.of(values.transpose());
  const steps = range(0, size).map((i) => unit(i, size, p));
  free.forEach((i, k) => {
    steps[i][i] = 1;
    pivots.forEach((j, l) => (steps[i][j] = -(tail.get(l, k) as number)));
  });
  return steps;
}

function unit(position: number, size: number, value: number): Float64Array {
  return new Float64Array(size).fill(value, position, position + 1);
}

function combine(coefficients: readonly Float64Array[], vectors: readonly Float64Array[]): Float64Array[] {
  return coefficients.map((row) => {
    const sum = new Float64Array(vectors[0].length);
    row.forEach((multiple, k) => multiple !== 0 && addMultipleUpTo(sum, multiple, vectors[k], sum.length));
    return sum;
  });
}
