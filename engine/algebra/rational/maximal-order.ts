import type { Field } from '../../field/field.ts';
import { ascending, coprimeBase, primeDivisors, type IntegerFactors } from '../../field/integer-factors.ts';
import { residueField } from '../../field/large-prime.ts';
import { rationals } from '../../field/rationals.ts';
import { RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { range } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';
import { splitOverFiniteField } from '../finite.ts';
import type { Piece } from '../piece.ts';
import { radical } from '../radical.ts';
import { MatrixSpan } from '../span.ts';
import { commonDenominator, divideBy, integralSolutions, invert, shortening } from './lattice.ts';
import { conjugate, rebase, type Order } from './order.ts';

export interface MaximalOrder {
  readonly order: Order;
  /** For each prime found in the discriminant, the primitive idempotents of the order modulo it. */
  readonly reductions: { readonly prime: bigint; readonly pieces: Piece[] }[];
  /** The order is maximal at every prime that divides none of these. */
  readonly unfactored: bigint[];
}

/**
 * An order is maximal at p exactly when it is the left order of its radical at p and of each maximal ideal above p.
 * The first condition alone says that it is hereditary at p. Enlarging by these is the method of Ivanyos and Rónyai.
 */
export function maximalOrder(start: Order, random: Random): MaximalOrder {
  let order = enlargeWithoutFactoring(start);
  const { primes, unfactored } = discriminantFactors(order);
  order = [...primes, ...unfactored].reduce(enlargeByTraces, order);
  const reductions = primes.map((prime) => {
    for (;;) {
      const table = tableModulo(order.table, residueField(prime));
      const pieces = splitOverFiniteField(table, random);
      const larger = enlargeByMaximalIdeals(order, prime, maximalIdealConditions(table, pieces));
      if (!larger) return { prime, pieces };
      order = larger;
    }
  });
  return { order, reductions, unfactored };
}

/** The diagonal of a Hermite form of the trace form has the discriminant as its product, and gcds take that apart. */
function discriminantFactors({ table }: Order, steps?: number): IntegerFactors {
  const hermite = integralSolutions(invert(table.traceForm()));
  const diagonal = range(0, table.count).map((i) => hermite.get(i, i) as bigint);
  const parts = coprimeBase(diagonal).map((part) => primeDivisors(part, steps));
  return {
    primes: parts.flatMap((part) => part.primes).sort(ascending),
    unfactored: parts.flatMap((part) => part.unfactored),
  };
}

/** Enlarges as far as trial division and gcds allow. Each enlargement may take the discriminant further apart. */
function enlargeWithoutFactoring(order: Order): Order {
  const { primes, unfactored } = discriminantFactors(order, 0);
  const larger = [...primes, ...unfactored].reduce(enlargeByTraces, order);
  return larger === order ? order : enlargeWithoutFactoring(larger);
}

/**
 * The kernel of the trace form modulo q is an ideal, and it is the radical if q is a product of distinct primes above
 * the dimension. So the large factors that a change of coordinates brings are mostly removed without factoring them.
 */
function enlargeByTraces(order: Order, q: bigint): Order {
  const larger = q > order.table.count && leftOrder(order, q, order.table.traceForm());
  return larger ? enlargeByTraces(larger, q) : order;
}

/** For each maximal ideal above a prime, the matrix that takes just that ideal to multiples of it. */
export function maximalIdealsAbove(order: Order, prime: bigint, random: Random): Matrix[] {
  const table = tableModulo(order.table, residueField(prime));
  return maximalIdealConditions(table, splitOverFiniteField(table, random)).map(asIntegers);
}

function asIntegers(residues: Matrix): Matrix {
  return Matrix.build(rationals, residues.rows, residues.columns, (i, j) =>
    BigInt(residues.get(i, j) as number | bigint),
  );
}

function enlargeByMaximalIdeals(order: Order, prime: bigint, ideals: readonly Matrix[]): Order | undefined {
  for (const conditions of [Matrix.beside(ideals), ...(ideals.length > 1 ? ideals : [])]) {
    const larger = leftOrder(order, prime, asIntegers(conditions));
    if (larger) return larger;
  }
  return undefined;
}

/**
 * The ring of the x with x I in I, if it is larger than the order. I is the ideal of the y with y * conditions = 0
 * modulo q. It contains q, so q x lies in the order.
 */
function leftOrder(order: Order, q: bigint, conditions: Matrix): Order | undefined {
  const ideal = integralSolutions(divideBy(conditions, q));
  const multipliers = divideBy(integralSolutions(divideBy(conjugate(order.table, ideal).rows, q)), q);
  if (commonDenominator(multipliers) === 1n) return undefined;
  const larger = rebase(order, shortening(multipliers.scale(q)).mul(multipliers));
  return rebase(larger, shortening(larger.table.rows));
}

export function tableModulo({ rows }: MatrixSpan, field: Field): MatrixSpan {
  return new MatrixSpan(
    Matrix.build(field, rows.rows, rows.columns, (i, j) => field.fromInteger(rows.get(i, j) as bigint)),
  );
}

/**
 * The maximal ideals of an algebra over F_p, each as the left kernel of a matrix.
 *
 * Take a primitive idempotent e and a functional f that factors through the residue field of e E e. The maximal ideal
 * that misses e is the set of x with f(a x b) = 0 for all a and b.
 */
function maximalIdealConditions(table: MatrixSpan, pieces: readonly Piece[]): Matrix[] {
  const n = table.count;
  const ideals = table.corners(pieces).map((corner, i) => {
    const nilpotents = radical(pieces[i].basis);
    const residues =
      nilpotents.length > 0 ? RowSpace.of(MatrixSpan.of(nilpotents).rows).classesOf(corner.rows) : corner.rows;
    const functional = residues.selectColumns([RowSpace.of(residues).pivots[0]]);
    const leftTranslates = RowSpace.of(table.orbit(functional)).basis();
    const translates = table.times(leftTranslates.transpose()).reshape(n, n * leftTranslates.rows);
    return RowSpace.of(translates.transpose()).basis().transpose();
  });
  return ideals.filter((ideal, i) => ideals.findIndex((other) => other.equals(ideal)) === i);
}
