import type { Degree } from '../../ring/grading.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import { ZERO, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { blockMatrix } from '../evaluator/block-matrix.ts';
import { listValue } from '../evaluator/core-values.ts';
import {
  asItems,
  asMatrix,
  asRing,
  asRingOrIntegers,
  asSmallInteger,
  flattened,
  mismatch,
} from '../evaluator/expect.ts';
import { idealIn } from '../evaluator/ideals.ts';
import { checkShape, rowMatrix } from '../evaluator/matrix-arithmetic.ts';
import { checkGenerators, inferredMap, isFree } from '../evaluator/modules.ts';
import { frozen } from '../evaluator/mutable-matrix.ts';
import { commonRing, elementIn, mapIn } from '../evaluator/promotion.ts';
import type { Session } from '../evaluator/session.ts';
import { describe, isCollection, isElement, matrixValue, polynomialValue, type Value } from '../evaluator/values.ts';
import { isVectors, vectorsAsMap } from '../evaluator/vectors.ts';
import { unary, type Builtin, type Call } from './builtin.ts';
import { transposed } from './maps/hom.ts';

interface Entries {
  readonly matrix: PolyMatrix;
  /** The degrees of the rows, if blocks bring them. */
  readonly degrees?: readonly Degree[];
}

/** The matrix with these rows, of polynomials or of blocks. Without a ring it takes that of its entries. */
export function fromRows(session: Session, given: Value, ring?: Ring): Entries {
  if (given.kind === 'matrix') return { matrix: mapIn(ring ?? given.ring, given).matrix };
  const lists = asItems(session.limits, given, 'the rows of a matrix');
  const stray = lists.find((row) => !isCollection(row));
  if (stray && stray.kind !== 'symbol') {
    throw new Refusal(`Each row of a matrix is a list, as in matrix{{x, y}}, but here is ${describe(stray)}.`);
  }
  if (lists.length > 0) checkShape(session, lists.length, asItems(session.limits, lists[0], 'a row').length);
  const rows = lists.map((row) => asItems(session.limits, row, 'a row'));
  if (rows.some((row) => row.some((entry) => entry.kind === 'matrix'))) {
    const { matrix: entries, target } = blockMatrix(session, rows, ring ?? commonRing(entriesOf(rows)));
    return { matrix: entries, degrees: target.degrees };
  }
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) {
    throw new Refusal(
      `The rows must be equally long, but row 1 has length ${rows[0].length} and row ${ragged + 1} has length ${rows[ragged].length}.`,
    );
  }
  const common = ring ?? commonRing(entriesOf(rows));
  const entries = rows.map((row) => row.map((entry) => elementIn(common, entry)));
  return { matrix: PolyMatrix.fromRows(common, entries) };
}

function* entriesOf(rows: readonly (readonly Value[])[]): Generator<Value> {
  for (const row of rows) yield* row;
}

function matrix({ session }: Call, [first, second]: readonly Value[]): Value {
  if (!second) {
    if (first.kind === 'matrix' && isFree(first.map.target) && isFree(first.map.source)) return matrixValue(first.map);
    if (first.kind === 'mutable matrix') return matrixValue(inferredMap(session, frozen(first).map.matrix));
    if (first.kind === 'ring map') return rowMatrix(session, first.ring, first.images);
    if (isVectors(first)) return vectorsAsMap(isCollection(first) ? first.items : [first]);
  }
  const given = second ?? first;
  const rows = isElement(given) ? listValue([listValue([given])]) : given;
  const { matrix: entries, degrees } = fromRows(session, rows, second && asRingOrIntegers(first));
  return matrixValue(inferredMap(session, entries, degrees));
}

/** The diagonal is a list or a matrix of one row or column. A ring, and then the two sizes, may come before it. */
function diagonalMatrix({ session }: Call, values: readonly Value[]): Value {
  const given = values[0].kind === 'ring' ? values[0].ring : undefined;
  const rest = values.slice(given ? 1 : 0);
  const isSized = rest.length === 3 && rest[0].kind === 'number' && isCollection(rest[2]);
  const items =
    rest.length === 1 ? itemsOnDiagonal(session, rest[0]) : flattened(session.limits, rest.slice(isSized ? 2 : 0));
  const [rows, columns] = [0, 1].map((k) => (isSized ? asSmallInteger(rest[k], 'a size', items.length) : items.length));
  checkGenerators(session, Math.max(rows, columns), 'this matrix');
  const ring = given ?? commonRing(items);
  const entries = range(0, columns).map((k) => columnOf(k < items.length ? [[k, elementIn(ring, items[k])]] : []));
  return matrixValue(inferredMap(session, new PolyMatrix(ring, rows, entries)));
}

function itemsOnDiagonal(session: Session, value: Value): readonly Value[] {
  if (value.kind !== 'matrix') return flattened(session.limits, [value]);
  const { ring, rowCount, columnCount } = value.map.matrix;
  if (rowCount > 1 && columnCount > 1) throw mismatch('a list, or a matrix of one row or one column', value);
  return idealIn(session, ring, value).generators.map((f) => polynomialValue(ring, f));
}

interface Layout {
  /** How many sizes the function takes. */
  readonly sizes: number;
  count(rows: number, columns: number): number;
  entry(variable: (index: number) => Polynomial, row: number, column: number, rows: number, ring: Ring): Polynomial;
}

/** A matrix of variables. The first of them may be named after the ring. */
function generic({ sizes, count, entry }: Layout): Builtin {
  const run = ({ session }: Call, values: readonly Value[]): Value => {
    const ring = asRing(values[0]);
    const [rows, columns = rows] = values.slice(-sizes).map((size) => asSmallInteger(size, 'a size', 0));
    const named = values.length > sizes + 1 ? elementIn(ring, values[1]) : undefined;
    const first = named ? ring.names.findIndex((_, v) => ring.equals(ring.variable(v), named)) : 0;
    if (first < 0) throw new Refusal('The first entry of a generic matrix must be a variable of the ring.');
    const [needed, available] = [count(rows, columns), ring.names.length - first];
    if (needed > available)
      throw new Refusal(`This matrix needs ${needed} variables, but the ring has only ${available} for it.`);
    checkShape(session, rows, columns);
    const variable = (index: number): Polynomial => ring.variable(first + index);
    return matrixValue(
      inferredMap(
        session,
        PolyMatrix.build(ring, rows, columns, (i, j) => entry(variable, i, j, rows, ring)),
      ),
    );
  };
  return { arity: [sizes + 1, sizes + 2], run };
}

/** The position of entry (i, j), i <= j, when the upper triangle of an n by n matrix is read by rows. */
function inTriangle(i: number, j: number, n: number): number {
  return i * n - (i * (i + 1)) / 2 + j;
}

export const matrixFunctions = {
  matrix: { arity: [1, 2], options: ['Degree'], run: matrix },
  diagonalMatrix: { arity: [1, Infinity], run: diagonalMatrix },
  genericMatrix: generic({ sizes: 2, count: (m, n) => m * n, entry: (x, i, j, m) => x(j * m + i) }),
  genericSymmetricMatrix: generic({
    sizes: 1,
    count: (n) => (n * (n + 1)) / 2,
    entry: (x, i, j, n) => x(inTriangle(Math.min(i, j), Math.max(i, j), n)),
  }),
  genericSkewMatrix: generic({
    sizes: 1,
    count: (n) => (n * (n - 1)) / 2,
    entry: (x, i, j, n, ring) =>
      i === j ? ZERO : i < j ? x(inTriangle(i, j - 1, n - 1)) : ring.neg(x(inTriangle(j, i - 1, n - 1))),
  }),
  transpose: unary((value) => transposed(asMatrix(value))),
} satisfies Record<string, Builtin>;
