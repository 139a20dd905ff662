import { invariant } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { isZero, ZERO, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';

/** An element of a free module: its non-zero entries, with their rows in increasing order. */
export interface Column {
  readonly rows: readonly number[];
  readonly entries: readonly Polynomial[];
}

export const ZERO_COLUMN: Column = { rows: [], entries: [] };

/** The column with these entries, given in any order of distinct rows. Zeros are dropped. */
export function columnOf(entries: Iterable<readonly [number, Polynomial]>): Column {
  const kept = [...entries].filter((pair) => !isZero(pair[1])).sort((a, b) => a[0] - b[0]);
  return { rows: kept.map((pair) => pair[0]), entries: kept.map((pair) => pair[1]) };
}

/** The column with an entry for each of these increasing rows, by its index among them. Zeros are dropped. */
export function columnAlong(candidates: readonly number[], entryAt: (index: number) => Polynomial): Column {
  const rows: number[] = [];
  const entries: Polynomial[] = [];
  for (let index = 0; index < candidates.length; index++) {
    const entry = entryAt(index);
    if (isZero(entry)) continue;
    rows.push(candidates[index]);
    entries.push(entry);
  }
  return { rows, entries };
}

/** The column with each row moved to its new position, and dropped where that is negative. */
export function moveRows({ rows, entries }: Column, positions: ArrayLike<number>): Column {
  const moved: number[] = [];
  const kept: Polynomial[] = [];
  let ordered = true;
  for (let k = 0; k < rows.length; k++) {
    const position = positions[rows[k]];
    if (position < 0) continue;
    ordered &&= moved.length === 0 || moved[moved.length - 1] < position;
    moved.push(position);
    kept.push(entries[k]);
  }
  return ordered ? { rows: moved, entries: kept } : columnOf(moved.map((row, k) => [row, kept[k]]));
}

/** An immutable sparse matrix over a ring. Products are in `poly-product.ts`. */
export class PolyMatrix {
  readonly ring: Ring;
  readonly rowCount: number;
  readonly columns: readonly Column[];

  constructor(ring: Ring, rowCount: number, columns: readonly Column[]) {
    this.ring = ring;
    this.rowCount = rowCount;
    this.columns = columns;
  }

  static zero(ring: Ring, rowCount: number, columnCount: number): PolyMatrix {
    return new PolyMatrix(ring, rowCount, new Array<Column>(columnCount).fill(ZERO_COLUMN));
  }

  static identity(ring: Ring, size: number): PolyMatrix {
    return PolyMatrix.inclusion(ring, size, range(0, size));
  }

  /** The listed columns of an identity matrix. */
  static inclusion(ring: Ring, rowCount: number, rows: readonly number[]): PolyMatrix {
    const entries = [ring.one];
    const columns = rows.map((row) => (isZero(ring.one) ? ZERO_COLUMN : { rows: [row], entries }));
    return new PolyMatrix(ring, rowCount, columns);
  }

  static build(
    ring: Ring,
    rowCount: number,
    columnCount: number,
    entry: (row: number, column: number) => Polynomial,
  ): PolyMatrix {
    const columns = range(0, columnCount).map((column) => {
      const entries = range(0, rowCount).map((row) => entry(row, column));
      const rows = range(0, rowCount).filter((row) => !isZero(entries[row]));
      return { rows, entries: rows.map((row) => entries[row]) };
    });
    return new PolyMatrix(ring, rowCount, columns);
  }

  static fromRows(
    ring: Ring,
    rows: readonly (readonly Polynomial[])[],
    columnCount = rows[0]?.length ?? 0,
  ): PolyMatrix {
    return PolyMatrix.build(ring, rows.length, columnCount, (row, column) => rows[row][column]);
  }

  /** Matrices with the same number of rows, side by side. There must be at least one. */
  static beside(parts: readonly PolyMatrix[]): PolyMatrix {
    const columns = parts.flatMap((part) => part.columns);
    return new PolyMatrix(parts[0].ring, parts[0].rowCount, columns);
  }

  /** Matrices with the same number of columns, from the top down. There must be at least one. */
  static stack(parts: readonly PolyMatrix[]): PolyMatrix {
    return PolyMatrix.beside(parts.map((part) => part.transpose())).transpose();
  }

  static diagonal(ring: Ring, parts: readonly PolyMatrix[]): PolyMatrix {
    const columns: Column[] = [];
    let offset = 0;
    for (const part of parts) {
      for (const column of part.columns) {
        columns.push(offset === 0 ? column : { rows: column.rows.map((row) => row + offset), entries: column.entries });
      }
      offset += part.rowCount;
    }
    return new PolyMatrix(ring, offset, columns);
  }

  get columnCount(): number {
    return this.columns.length;
  }

  get(row: number, column: number): Polynomial {
    const { rows, entries } = this.columns[column];
    return entries[rows[row] === row ? row : rows.indexOf(row)] ?? ZERO;
  }

  forEachEntry(visit: (row: number, column: number, entry: Polynomial) => void): void {
    this.columns.forEach(({ rows, entries }, column) => {
      for (let k = 0; k < rows.length; k++) visit(rows[k], column, entries[k]);
    });
  }

  isZero(): boolean {
    return this.columns.every((column) => column.rows.length === 0);
  }

  equals(other: PolyMatrix): boolean {
    const same = (a: Column, b: Column): boolean =>
      a.rows.length === b.rows.length &&
      a.rows.every((row, k) => row === b.rows[k] && this.ring.equals(a.entries[k], b.entries[k]));
    return (
      this.rowCount === other.rowCount &&
      this.columnCount === other.columnCount &&
      this.columns.every((column, j) => same(column, other.columns[j]))
    );
  }

  /** Applies a map that sends zero to zero. Its values lie in `ring`. */
  map(change: (entry: Polynomial) => Polynomial, ring: Ring = this.ring): PolyMatrix {
    const columns = this.columns.map(({ rows, entries }) => {
      const changed = entries.map((entry) => change(entry));
      return changed.some(isZero) ? columnOf(rows.map((row, k) => [row, changed[k]])) : { rows, entries: changed };
    });
    return new PolyMatrix(ring, this.rowCount, columns);
  }

  /** The factor multiplies each entry from the left. */
  scale(factor: Polynomial): PolyMatrix {
    return this.map((entry) => this.ring.mul(factor, entry));
  }

  neg(): PolyMatrix {
    return this.map((entry) => this.ring.neg(entry));
  }

  add(other: PolyMatrix): PolyMatrix {
    invariant(this.rowCount === other.rowCount && this.columnCount === other.columnCount, 'sum of unequal shapes');
    const columns = this.columns.map((column, j) => addColumns(this.ring, column, other.columns[j]));
    return new PolyMatrix(this.ring, this.rowCount, columns);
  }

  sub(other: PolyMatrix): PolyMatrix {
    return this.add(other.neg());
  }

  /** The same entries with rows and columns exchanged. The dual of a map is `dualMatrix`. */
  transpose(): PolyMatrix {
    const counts = new Int32Array(this.rowCount);
    for (const { rows } of this.columns) for (let k = 0; k < rows.length; k++) counts[rows[k]]++;
    const columns = Array.from(counts, (n) => ({ rows: new Array<number>(n), entries: new Array<Polynomial>(n) }));
    for (let column = this.columnCount - 1; column >= 0; column--) {
      const { rows, entries } = this.columns[column];
      for (let k = 0; k < rows.length; k++) {
        const [target, at] = [columns[rows[k]], --counts[rows[k]]];
        target.rows[at] = column;
        target.entries[at] = entries[k];
      }
    }
    return new PolyMatrix(this.ring, this.columnCount, columns);
  }

  /** The same entries, read and written column by column, in another shape of the same size. */
  reshape(rowCount: number, columnCount: number): PolyMatrix {
    const columns = range(0, columnCount).map(() => ({ rows: [] as number[], entries: [] as Polynomial[] }));
    this.forEachEntry((row, column, entry) => {
      const position = column * this.rowCount + row;
      const { rows, entries } = columns[Math.floor(position / rowCount)];
      rows.push(position % rowCount);
      entries.push(entry);
    });
    return new PolyMatrix(this.ring, rowCount, columns);
  }

  selectColumns(indices: readonly number[]): PolyMatrix {
    const columns = indices.map((index) => this.columns[index]);
    return new PolyMatrix(this.ring, this.rowCount, columns);
  }

  /** The indices must be distinct. */
  selectRows(indices: readonly number[]): PolyMatrix {
    const positions = new Int32Array(this.rowCount).fill(-1);
    indices.forEach((row, position) => (positions[row] = position));
    return this.placeRows(positions, indices.length);
  }

  /** Row i becomes row `positions[i]` of a matrix with `rowCount` rows, or is dropped if that is negative. */
  placeRows(positions: ArrayLike<number>, rowCount: number): PolyMatrix {
    const columns = this.columns.map((column) => moveRows(column, positions));
    return new PolyMatrix(this.ring, rowCount, columns);
  }

  withoutZeroColumns(): PolyMatrix {
    const columns = this.columns.filter((column) => column.rows.length > 0);
    return new PolyMatrix(this.ring, this.rowCount, columns);
  }
}

export function addColumns(ring: Ring, a: Column, b: Column): Column {
  if (a.rows.length === 0 || b.rows.length === 0) return a.rows.length === 0 ? b : a;
  const rows: number[] = [];
  const entries: Polynomial[] = [];
  for (let s = 0, t = 0; s < a.rows.length || t < b.rows.length;) {
    const row = Math.min(s < a.rows.length ? a.rows[s] : Infinity, t < b.rows.length ? b.rows[t] : Infinity);
    const entry = ring.add(a.rows[s] === row ? a.entries[s++] : ZERO, b.rows[t] === row ? b.entries[t++] : ZERO);
    if (isZero(entry)) continue;
    rows.push(row);
    entries.push(entry);
  }
  return { rows, entries };
}
