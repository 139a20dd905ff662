import type { Field } from '../field/field.ts';
import { invariant } from '../support/errors.ts';
import { complement, range } from '../support/lists.ts';
import { copyRun, runsOf } from './entries.ts';
import { Matrix } from './matrix.ts';
import { reduceRows } from './reduction.ts';

/** A subspace of k^columns that grows by batches of rows, kept in reduced echelon form. Its fields are only read. */
export class RowSpace {
  readonly field: Field;
  readonly columns: number;
  /** The column of the leading 1 of each basis row, increasing. */
  pivots: readonly number[] = [];
  /** The other columns, increasing. Their unit vectors are a basis of the quotient by this space. */
  free: readonly number[];
  /** The basis at the free columns. */
  tail: Matrix;

  constructor(field: Field, columns: number) {
    this.field = field;
    this.columns = columns;
    this.free = range(0, columns);
    this.tail = Matrix.zero(field, 0, columns);
  }

  static of(rows: Matrix): RowSpace {
    const space = new RowSpace(rows.field, rows.columns);
    space.addClasses(rows);
    return space;
  }

  get rank(): number {
    return this.pivots.length;
  }

  /** Adds the rows, and returns by how much the rank has grown. */
  add(rows: Matrix): number {
    return this.addClasses(this.classesOf(rows));
  }

  /** The coordinates of each row in the quotient by this space: its remainder, at the free columns. */
  classesOf(rows: Matrix): Matrix {
    invariant(rows.columns === this.columns, 'rows of another length than those of the space');
    if (this.rank === 0) return rows.clone();
    return rows.selectColumns(this.free).sub(rows.selectColumns(this.pivots).mul(this.tail));
  }

  /** As `add`, for rows given by their coordinates in the quotient. */
  addClasses(classes: Matrix): number {
    const { field, free: oldFree } = this;
    const found = reduceRows(classes);
    if (found.pivots.length === 0) return 0;
    const kept = complement(found.pivots, classes.columns);
    const newTail = new Matrix(field, found.pivots.length, kept.length, found.tail);
    const pivots = [...this.pivots, ...found.pivots.map((j) => oldFree[j])];
    if (this.rank === 0) {
      this.tail = newTail;
    } else {
      const oldTail = this.tail.selectColumns(kept).sub(this.tail.selectColumns(found.pivots).mul(newTail));
      const order = range(0, pivots.length).sort((a, b) => pivots[a] - pivots[b]);
      this.tail = Matrix.stack([oldTail, newTail]).selectRows(order);
      pivots.sort((a, b) => a - b);
    }
    this.pivots = pivots;
    this.free = kept.map((j) => oldFree[j]);
    return found.pivots.length;
  }

  /** The remainder of each row: congruent to it modulo this space, and zero at the pivots. */
  reduce(rows: Matrix): Matrix {
    return this.spread(this.classesOf(rows));
  }

  /** Whether every row lies in this space. */
  contains(rows: Matrix): boolean {
    return this.classesOf(rows).isZero();
  }

  /** The basis in reduced echelon form. A vector of the space has its coordinates at the pivots. */
  basis(): Matrix {
    const basis = this.spread(this.tail);
    this.pivots.forEach((column, i) => basis.set(i, column, this.field.one));
    return basis;
  }

  /** Columns that are a basis of the vectors that all rows annihilate, with an identity at the free columns. */
  kernel(): Matrix {
    const kernel = Matrix.zero(this.field, this.columns, this.free.length);
    kernel.pasteRows(this.tail.neg(), this.pivots);
    this.free.forEach((column, j) => kernel.set(column, j, this.field.one));
    return kernel;
  }

  /** Puts the columns of a matrix at the free columns, with zeros at the pivots. */
  private spread(compact: Matrix): Matrix {
    const result = Matrix.zero(this.field, compact.rows, this.columns);
    const runs = runsOf(this.free);
    for (let i = 0, from = 0; i < compact.rows; i++) {
      for (let k = 0; k < runs.length; from += runs[k + 1], k += 2) {
        copyRun(compact.entries, from, result.entries, i * this.columns + runs[k], runs[k + 1]);
      }
    }
    return result;
  }
}
