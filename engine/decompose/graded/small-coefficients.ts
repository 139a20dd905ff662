import { flatten, integerPoints, integerRows, unflatten, withoutDenominators } from '../../algebra/rational/lattice.ts';
import { roughlyReduced } from '../../algebra/rational/lll.ts';
import { LARGEST_SHORT_RANK, shortBasis } from '../../linalg/rational/short-basis.ts';
import type { Scalar } from '../../field/field.ts';
import { abs, bitLength } from '../../field/integers.ts';
import { denominator, numerator } from '../../field/rationals.ts';
import { independentRows, RowSpace, solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { residuesOf, throughPrimes, type AtPlaces } from '../../linalg/rational/primes.ts';
import { columnDegrees, negated } from '../../module/grading/degrees.ts';
import { FreePiece, GradedModule, groupByDegree } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { gradedInverse } from '../../ring/graded-inverse.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { dualMatrix, isReversible } from '../../ring/skew.ts';
import { present } from '../../support/errors.ts';
import { complement, range, sumOf } from '../../support/lists.ts';
import { refine, whole, type Splitting } from '../splitting.ts';
import type { GradedSummand } from './part.ts';

/** Up to this rank over ZZ, exact echelon forms cost little. */
const EXACT_LATTICE = 16;
/** Up to this rank over ZZ a lattice is quickly reduced. */
const SMALL_LATTICE = 64;
/** Up to this rank it is reduced if it has long entries, which would cost more later. */
const LARGEST_LATTICE = 160;
/** In bits. Shorter entries leave a reduction little to gain. */
const LONG_ENTRY = 8;
/** It is never reduced if its rank times the bits of an entry is above this. */
const LARGEST_VOLUME = 20_000;
/** A cap only: the rounds end sooner once they stop paying. */
const MOST_ROUNDS = 12;
/** Another round follows one that left at most this part of the digits. */
const WORTHWHILE = 0.97;

/** Splits a connected module. In characteristic 0 its coefficients are made small first, and so are those of End_0. */
export function splitSmall<T>(module: Presentation, split: (module: Presentation) => Splitting<T>): Splitting<T> {
  return module.ring.field.order ? split(module) : refine(withSmallCoefficients(module), split);
}

/** The summands as they are shown. Their algebras, which belong to the old generators, are dropped. */
export function withSmallParts(splitting: Splitting<GradedSummand>): Splitting<GradedSummand> {
  if (splitting.to.ring.field.order) return splitting;
  return refine(splitting, ({ module, verdict }) =>
    splitSmall(module, (small) => whole(small, { module: small, verdict })),
  );
}

/**
 * The same module with small integer coefficients. No row or column may be zero.
 *
 * The relations of one degree span a space whose integer points are a lattice, and so do the rows. Taking short vectors
 * of one changes the lengths in the other, so the two alternate.
 */
function withSmallCoefficients(module: Presentation): Splitting<Presentation> {
  const { ring, degrees } = module;
  let { relations } = module;
  if (isLargeAndDense(relations) || coefficientsOf(relations).every((a) => lengthOf(a) <= 1))
    return whole(module, module);
  const dualDegrees = negated(columnDegrees(relations, degrees));
  const length = (): number => sumOf(coefficientsOf(relations), lengthOf);
  const shortenColumns = (isFirst: boolean): void => {
    relations = multiply(relations, shorteningOfColumns({ ring, degrees, relations }, isFirst));
  };
  // Any invertible change of the rows is right. With the signs of the dual it also shortens them.
  const flipped = isReversible(ring) ? dualMatrix : (matrix: PolyMatrix): PolyMatrix => matrix.transpose();
  let to = PolyMatrix.identity(ring, degrees.length);
  shortenColumns(true);
  for (let round = 0, before = Infinity; round < MOST_ROUNDS && length() < WORTHWHILE * before; round++) {
    before = length();
    const dual = { ring, degrees: dualDegrees, relations: flipped(relations) };
    const change = flipped(shorteningOfColumns(dual, round === 0));
    [relations, to] = [multiply(change, relations), multiply(change, to)];
    shortenColumns(false);
  }
  return { parts: [{ ring, degrees, relations }], to, from: present(gradedInverse(to), 'a change of generators') };
}

/** An automorphism of the source that makes no column longer. A degree with a redundant column is left alone. */
function shorteningOfColumns(module: Presentation, isFirst: boolean): PolyMatrix {
  const { ring, relations } = module;
  const graded = GradedModule.finest(module);
  const groups = groupByDegree(ring, range(0, relations.columnCount), (j) => graded.degreeOf(relations.columns[j]));
  const change = [...PolyMatrix.identity(ring, relations.columnCount).columns];
  for (const { degree, members } of groups) {
    const withLighter = new FreePiece(graded.grading, groups, degree);
    const isAffordable = withLighter.size * ring.field.degree <= SMALL_LATTICE;
    const source = isAffordable
      ? withLighter
      : new FreePiece(
          graded.grading,
          groups.filter((group) => group.members === members),
          degree,
        );
    const combinations = new PolyMatrix(ring, relations.columnCount, source.basisVectors(range(0, source.size)));
    const vectors = graded.freePiece(degree).coordinates(multiply(relations, combinations).columns);
    const shortest = shortestBasis(
      vectors,
      members.map((j) => source.positionOf(j)),
      isFirst,
    );
    if (shortest.rows < members.length) continue;
    const coordinates = solve(vectors.transpose(), shortest.transpose());
    if (!coordinates) continue;
    source.elements(coordinates.transpose()).forEach((column, k) => (change[members[k]] = column));
  }
  return new PolyMatrix(ring, relations.columnCount, change);
}

/** The shortest basis modulo the other rows, among the given rows, their echelon form and a reduced lattice basis. */
function shortestBasis(vectors: Matrix, given: readonly number[], isFirst: boolean): Matrix {
  const { field } = vectors;
  const others = RowSpace.of(vectors.selectRows(complement(given, vectors.rows)));
  const own = withoutDenominators(flatten(vectors.selectRows(given)));
  const reduced = isWorthReducing(own, vectors.rows * field.degree) ? [shortRows(vectors, isFirst)] : [];
  const echelon = hasLongMinors(vectors) ? [] : [RowSpace.of(others.reduce(vectors.selectRows(given))).basis()];
  const pool = Matrix.stack([own, ...echelon.map((rows) => withoutDenominators(flatten(rows))), ...reduced]);
  const lengths = range(0, pool.rows).map((i) => sumOf(pool.row(i), lengthOf));
  const order = range(0, pool.rows).sort((i, j) => lengths[i] - lengths[j]);
  const candidates = unflatten(field, Matrix.stack(order.map((i) => startingPositive(pool.selectRows([i])))));
  const classes = residuesOf(others.classesOf(candidates));
  // Rows that are independent at a place are so before.
  return candidates.selectRows(throughPrimes(field, (primes) => independentRows(primes.first(classes))) ?? []);
}

function isLargeAndDense({ ring, rowCount, columns }: PolyMatrix): boolean {
  const isLarge = Math.max(rowCount, columns.length) * ring.field.degree > LARGEST_SHORT_RANK;
  return isLarge && 2 * sumOf(columns, ({ rows }) => rows.length) > rowCount * columns.length;
}

function hasLongMinors(vectors: Matrix): boolean {
  let count = 0;
  vectors.forEachNonZero(() => count++);
  return vectors.rows > EXACT_LATTICE && 2 * count > vectors.rows * vectors.columns;
}

/**
 * Short integer vectors, flattened, that span the same space. Those of a large lattice are guessed, and may not. After
 * the first round the given ones are taken to generate it.
 */
function shortRows(vectors: Matrix, isFirst: boolean): Matrix {
  const { field, rows } = vectors;
  if (rows * field.degree <= EXACT_LATTICE || rows * field.degree > LARGEST_SHORT_RANK) return integerPoints(vectors);
  const span: AtPlaces = (place) => RowSpace.of(residuesOf(vectors)(place)).basis();
  const guess = isFirst ? throughPrimes(field, (primes) => primes.lift(shortBasis(primes, span, 'cheap'))) : undefined;
  const integers = integerRows(withoutDenominators(flatten(guess ?? vectors)));
  return Matrix.fromRows(field.primeField, roughlyReduced(integers), vectors.columns * field.degree);
}

function startingPositive(row: Matrix): Matrix {
  return (row.row(0).find((a) => a !== 0n) as bigint) < 0n ? row.neg() : row;
}

function isWorthReducing(integers: Matrix, rank: number): boolean {
  let longest = 0;
  integers.forEachNonZero((_i, _j, a) => (longest = Math.max(longest, lengthOf(a))));
  return (
    longest > (rank <= SMALL_LATTICE ? 1 : LONG_ENTRY) && rank <= LARGEST_LATTICE && rank * longest <= LARGEST_VOLUME
  );
}

/** The rational coordinates of all coefficients. */
function coefficientsOf({ ring, columns }: PolyMatrix): Scalar[] {
  return columns.flatMap(({ entries }) =>
    entries.flatMap((f) => f.coefficients.flatMap((a) => ring.field.coordinates(a))),
  );
}

/** The bits that a rational number takes to write down: 0 for 0, and 1 for 1 and -1. */
function lengthOf(a: Scalar): number {
  if (a === 0n) return 0;
  const height = abs(numerator(a)) * denominator(a);
  return height < 2 ** 53 ? 1 + Math.log2(Number(height)) : bitLength(height);
}
