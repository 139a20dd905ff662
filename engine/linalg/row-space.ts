import type { Field } from '../field/field.ts';
import { invariant } from '../support/errors.ts';
import { complement, range } from '../support/lists.ts';
import { Matrix } from './matrix.ts';
import { needsHalving, reduceRows } from './reduction.ts';

/** A subspace of k^columns that grows by batches of rows, kept in reduced echelon form. Its fields are only read. */
export class RowSpace {
  readonly field: Field;
  readonly columns: number;
  /** The column of the leading 1 of each basis row, increasing. */
  pivots: readonly number[];
  /** The other columns, increasing. Their unit vectors are a basis of the quotient by this space. */
  free: readonly number[];
  /** The basis at the free columns. */
  tail: Matrix;

  /** The zero space, unless pivots and a tail are given. */
  constructor(field: Field, columns: number, pivots: readonly number[] = [], tail = Matrix.zero(field, 0, columns)) {
    this.field = field;
    this.columns = columns;
    this.pivots = pivots;
    this.free = complement(pivots, columns);
    this.tail = tail;
  }

  static of(rows: Matrix): RowSpace {
    const { field, columns } = rows;
    if (needsHalving(rows)) {
      const half = rows.rows >> 1;
      const space = RowSpace.of(rows.block(0, 0, half, columns));
      space.add(rows.block(half, 0, rows.rows - half, columns));
      return space;
    }
    const { pivots, tail } = reduceRows(field, rows);
    return new RowSpace(field, columns, pivots, new Matrix(field, pivots.length, columns - pivots.length, tail));
  }

  get rank(): number {
    return this.pivots.length;
  }

  /** Adds the rows, and returns by how much the rank has grown. */
  add(rows: Matrix): number {
    return this.addClasses(this.rank === 0 && rows.columns === this.columns ? rows : this.classesOf(rows));
  }

  /** The coordinates of each row in the quotient by this space: its remainder, at the free columns. */
  classesOf(rows: Matrix): Matrix {
    invariant(rows.columns === this.columns, 'rows of another length than those of the space');
    if (this.rank === 0) return rows.clone();
    if (this.free.length === 0) return Matrix.zero(this.field, rows.rows, 0);
    return rows.selectColumns(this.free).sub(rows.selectColumns(this.pivots).mul(this.tail));
  }

  /** As `add`, for rows given by their coordinates in the quotient. */
  addClasses(classes: Matrix): number {
    const found = RowSpace.of(classes);
    if (found.rank === 0) return 0;
    const { free } = this;
    const pivots = [...this.pivots, ...found.pivots.map((j) => free[j])];
    const order = range(0, pivots.length).sort((a, b) => pivots[a] - pivots[b]);
    this.tail = this.rank === 0 ? found.tail : Matrix.stack([found.classesOf(this.tail), found.tail]).selectRows(order);
    this.pivots = order.map((i) => pivots[i]);
    this.free = found.free.map((j) => free[j]);
    return found.rank;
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
    const { field, columns, free } = this;
    const result = Matrix.zero(field, compact.rows, columns);
    for (let i = 0; i < compact.rows; i++)
      for (let j = 0; j < free.length; j++) result.set(i, free[j], compact.get(i, j));
    return result;
  }
}
