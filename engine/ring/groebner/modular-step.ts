import type { Field, Scalar } from '../../field/field.ts';
import { bitLength } from '../../field/integers.ts';
import type { FieldPlace } from '../../field/places.ts';
import { denominator, numerator } from '../../field/rationals.ts';
import { independentRows } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { atGoodPrime, throughPrimes, type Primes } from '../../linalg/rational/primes.ts';
import { integralMultiple, sparseReducer } from '../../linalg/sparse-reducer.ts';
import { denseRows, SparseEchelon, type SparseVector } from '../../linalg/sparse.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { getOrCreate, range, sumOf } from '../../support/lists.ts';
import type { Budget } from './budget.ts';
import type { MacaulayMatrix } from './macaulay-matrix.ts';
import type { NewElements } from './new-elements.ts';
import { remainders } from './remainders.ts';

/** Primes pay from so many rows on, once a coefficient has so many bits. Set by `bench/groebner.ts`. */
const [LEAST_ROWS, LEAST_BITS] = [12, 64];
/** Primes that agree on the pivots give the residues of one true matrix, which settles however long it is. */
const MOST_PRIMES = 50_000;
const BITS_PER_WORD = 64;
/** The check passes a checkpoint after so many multiplications of words. */
const WORK_PER_CHECKPOINT = 2e4;

export function primesPay(matrix: MacaulayMatrix, leastRows = LEAST_ROWS, leastBits = LEAST_BITS): boolean {
  return !matrix.field.order && matrix.rows.length >= leastRows && longestEntry(matrix) >= leastBits;
}

/**
 * A step of F4 in characteristic 0, eliminated modulo primes, reconstructed and proved. Nothing if the primes fail.
 *
 * The candidate is an echelon form with no more rows than the rank modulo a prime, which is at most the true rank. So if
 * it reduces every row to zero, it spans exactly what they do. This is Arnold's argument for a whole basis, made for one
 * step. There it gives both inclusions, and asks nothing of the term order or of homogeneity.
 */
export function newElementsThroughPrimes(
  matrix: MacaulayMatrix,
  labelled: number,
  budget?: Budget,
): NewElements | undefined {
  const first = matrix.rows.length - labelled;
  const basis = provedEchelonForm(matrix, budget);
  const earlier =
    basis && labelled > 0 ? provedEchelonForm({ ...matrix, rows: matrix.rows.slice(0, first) }, budget) : basis;
  if (!basis || !earlier) return undefined;
  const gain = basis.length - earlier.length;
  if (gain === 0 || gain === labelled) return { basis, essential: range(0, gain), isSwollen: true };
  const classes = Array.from(remaindersModulo({ ...matrix, rows: matrix.rows.slice(first) }, earlier, budget));
  // An element of the span is known by its entries at the pivots.
  const places = new Map(basis.map(({ indices }, k) => [matrix.pivotRows.length + indices[0], k]));
  const coordinates = classes.map(({ indices, values }) => ({
    indices: indices.flatMap((j) => places.get(j) ?? []),
    values: values.filter((_, t) => places.has(indices[t])),
  }));
  return { basis, essential: independentRows(denseRows(matrix.field, coordinates, basis.length)), isSwollen: true };
}

function provedEchelonForm(matrix: MacaulayMatrix, budget?: Budget): SparseVector[] | undefined {
  const attempt = (primes: Primes): SparseVector[] | 'wrong' => {
    const candidate = liftedEchelonForm(primes, matrix, budget);
    if (candidate.length === matrix.terms.length) return candidate;
    for (const { indices } of remaindersModulo(matrix, candidate, budget)) if (indices.length > 0) return 'wrong';
    return candidate;
  };
  return throughPrimes(matrix.field, attempt, 'long', MOST_PRIMES);
}

/** The first place shows which rows are needed, and which entries of the echelon form are not zero. */
function liftedEchelonForm(primes: Primes, matrix: MacaulayMatrix, budget?: Budget): SparseVector[] {
  const { field, terms } = matrix;
  const remaindersAt = remaindersAtPlaces(matrix, budget);
  const { needed, shape } = primes.first((place) => {
    const echelon = new SparseEchelon(place.field, terms.length);
    const rows = remaindersAt(place, matrix.rows);
    return { needed: matrix.rows.filter((_, i) => echelon.insert(rows[i])), shape: echelon.basis() };
  });
  const size = sumOf(shape, ({ indices }) => indices.length - 1);
  const tailsAt = (place: FieldPlace): Matrix => {
    budget?.spend(size);
    const echelon = new SparseEchelon(place.field, terms.length);
    echelon.insertAll(remaindersAt(place, needed));
    return tailsInShape(place.field, echelon.basis(), shape, size);
  };
  const tails = size === 0 ? [] : primes.lift(tailsAt).row(0);
  let end = 0;
  return shape.map(({ indices }) => {
    const values = [field.one, ...tails.slice(end, (end += indices.length - 1))];
    const stays = (_: unknown, t: number): boolean => !field.isZero(values[t]);
    return { indices: indices.filter(stays), values: values.filter(stays) };
  });
}

/** The entries after the pivots, in one row. Other pivots, or an entry outside the shape, show that one of the two primes is unlucky. */
function tailsInShape(
  field: Field,
  basis: readonly SparseVector[],
  shape: readonly SparseVector[],
  size: number,
): Matrix {
  atGoodPrime(basis.length === shape.length);
  const tails = Matrix.zero(field, 1, size);
  let at = 0;
  shape.forEach(({ indices: wanted }, i) => {
    const { indices, values } = basis[i];
    let t = 1;
    for (let k = 1; k < wanted.length; k++, at++) if (indices[t] === wanted[k]) tails.set(0, at, values[t++]);
    atGoodPrime(indices[0] === wanted[0] && t === indices.length);
  });
  return tails;
}

/** The remainders of some rows at a place. The pivot rows stay monic there, so they are the reductions of the true ones. */
function remaindersAtPlaces(
  matrix: MacaulayMatrix,
  budget?: Budget,
): (place: FieldPlace, rows: readonly SparseVector[]) => SparseVector[] {
  const cleared = new Map<readonly Scalar[], ReturnType<typeof integralMultiple>>();
  return ({ field, residue }, rows) => {
    const known = new Map<readonly Scalar[], Scalar[]>();
    const residuesOfList = (values: readonly Scalar[]): Scalar[] => {
      const { integral, scale } = getOrCreate(cleared, values, () => integralMultiple(matrix.field, values));
      const bottom = field.fromInteger(scale);
      const factor = field.inv(atGoodPrime(!field.isZero(bottom) && bottom));
      return integral.map((a) => field.mul(factor, atGoodPrime(residue(a))));
    };
    const reduced = ({ indices, values }: SparseVector): SparseVector => ({
      indices,
      values: getOrCreate(known, values, () => residuesOfList(values)),
    });
    return remainders(field, rows.map(reduced), matrix.pivotRows.map(reduced), matrix.columns, budget);
  };
}

/** Each row modulo the pivot rows and an echelon form, exactly. A remainder that is zero costs no gcd for its entries. */
function* remaindersModulo(
  matrix: MacaulayMatrix,
  basis: readonly SparseVector[],
  budget?: Budget,
): Generator<SparseVector> {
  const offset = matrix.pivotRows.length;
  const pivots = [...matrix.pivotRows, ...new Array<undefined>(matrix.terms.length)];
  for (const { indices, values } of basis)
    pivots[offset + indices[0]] = { indices: indices.map((j) => offset + j), values };
  const words = Math.ceil(longestEntry(matrix) / BITS_PER_WORD);
  const reducer = sparseReducer(matrix.field, matrix.columns);
  for (const row of matrix.rows) {
    const before = reducer.work;
    const remainder = reducer.remainder(row, pivots);
    const work = words * (reducer.work - before);
    budget?.spend(work);
    checkpoint(work / WORK_PER_CHECKPOINT);
    yield remainder;
  }
}

/** In bits. The last entry of each row stands for all. */
function longestEntry({ field, rows, pivotRows }: MacaulayMatrix): number {
  const lasts = new Set([...rows, ...pivotRows].map(({ values }) => values.at(-1) ?? field.zero));
  let longest = 0;
  for (const a of lasts) {
    for (const c of field.coordinates(a))
      longest = Math.max(longest, bitLength(numerator(c)), bitLength(denominator(c)));
  }
  return longest;
}
