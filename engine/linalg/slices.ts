import type { Field, Scalar } from '../field/field.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { coordinatesOf, fromCoordinates } from './coordinates.ts';
import { copyRun, isTabled, zeroEntries } from './entries.ts';
import { gatherColumns, regroupInto, transposeInto } from './moves.ts';
import type { Entries, Reduction, Table } from './entries.ts';
import type { Matrix } from './matrix.ts';

// A matrix over an extension of degree d is handled over the prime field, with each entry as its d coordinates or as
// the d x d matrix of multiplication by it. That needs only the structure constants, so it serves towers too.

/** An expansion has at most this many entries, unless a single row has more. */
const largestExpansion = 2 ** 26;
/** The structure constants are d^3 numbers. */
const largestDegree = 256;

/** Whether so many multiplications in the field cost more than taking so many entries to the prime field and back. */
export function slicingPays(field: Field, multiplications: number, entries: number): boolean {
  const d = field.degree;
  if (d === 1 || d > largestDegree || (multiplications < (d * d) / 16 && !structures.has(field))) return false;
  // Rough times in nanoseconds. In characteristic 0 both sides grow by about the same factor.
  const multiplication = isTabled(field) ? 10 : 150 + 4 * d * d;
  const conversion = (isTabled(field) ? 2 + 3 * d : 60 + 6 * d) + (d * d) / 4 + d ** 3 / 120;
  return multiplications * multiplication > 4000 + entries * conversion;
}

/** Whether the extra factor d in eliminating the expansion costs less than the conversions of one more halving. */
export function expansionPays({ field, rows, columns }: Matrix): boolean {
  const d = field.degree;
  const budget = (field.characteristic === 2 ? 100_000 : 4000) + 1000 * d;
  return Math.min(rows, columns) * d ** 3 <= budget && rows * columns * d * d <= largestExpansion;
}

/** The product of two tables over a field. */
type Product = (field: Field, A: Table, B: Table) => Entries;

/** Expands the smaller factor, a few columns at a time. */
export function slicedProduct(field: Field, A: Table, B: Table, times: Product): Entries {
  const [{ rows }, { columns }, d] = [A, B, field.degree];
  if (rows < columns) {
    const entries = slicedProduct(field, transposed(field, B), transposed(field, A), times);
    return transposed(field, { rows: columns, columns: rows, entries }).entries;
  }
  const left = { rows, columns: A.columns * d, entries: coordinatesOf(field, A.entries) };
  const timesLeft = (right: Table): Entries =>
    fromCoordinates(field, times(field.primeField, left, expand(field, right, times)));
  const step = Math.max(1, Math.floor(largestExpansion / (B.rows * d * d)));
  if (step >= columns) return timesLeft(B);
  const product = zeroEntries(field, rows * columns);
  for (let first = 0; first < columns; first += step) {
    const width = Math.min(step, columns - first);
    const strip = { rows: B.rows, columns: width, entries: zeroEntries(field, B.rows * width) };
    gatherColumns(B, range(first, first + width), strip.entries);
    const part = timesLeft(strip);
    for (let i = 0; i < rows; i++) copyRun(part, i * width, product, i * columns + first, width);
  }
  return product;
}

function transposed(field: Field, table: Table): Table {
  const entries = zeroEntries(field, table.entries.length);
  transposeInto(table, entries);
  return { rows: table.columns, columns: table.rows, entries };
}

/**
 * The expansion of a reduced echelon form is a reduced echelon form, because 1 expands to the identity.
 * Its rows 0, d, 2d, ... are the coordinates of the rows, because the basis starts with 1.
 */
export function slicedReduction(
  field: Field,
  A: Table,
  times: Product,
  reduceRows: (field: Field, expansion: Table) => Reduction,
): Reduction {
  const { degree: d, primeField } = field;
  const { pivots, tail } = reduceRows(primeField, expand(field, A, times));
  const [rank, width] = [pivots.length / d, A.columns * d - pivots.length];
  const leading = zeroEntries(primeField, rank * width);
  for (let i = 0; i < rank; i++) copyRun(tail, i * d * width, leading, i * width, width);
  return { pivots: range(0, rank).map((i) => pivots[i * d] / d), tail: fromCoordinates(field, leading) };
}

/** Replaces each entry a by the block whose row s holds the coordinates of e_s a. */
function expand(field: Field, { rows, columns, entries }: Table, times: Product): Table {
  const { degree: d, primeField } = field;
  const listed = { rows: rows * columns, columns: d, entries: coordinatesOf(field, entries) };
  const blocks = times(primeField, listed, structureConstants(field));
  const expansion = zeroEntries(primeField, blocks.length);
  regroupInto(blocks, [rows, columns, d, d], expansion);
  return { rows: rows * d, columns: columns * d, entries: expansion };
}

const structures = new WeakMap<Field, Table>();

/** Row u holds the coordinates of e_u e_0, e_u e_1, and so on. */
function structureConstants(field: Field): Table {
  return getOrCreate(structures, field, () => {
    const { degree: d, primeField } = field;
    const places = range(0, d);
    const basis = places.map((u) => field.fromCoordinates(places.map((t) => primeField.fromInteger(Number(t === u)))));
    const products = zeroEntries(field, d * d) as Scalar[];
    for (let u = 0; u < d; u++) {
      for (let s = 0; s <= u; s++) products[u * d + s] = products[s * d + u] = field.mul(basis[u], basis[s]);
    }
    return { rows: d, columns: d * d, entries: coordinatesOf(field, products) };
  });
}
