import type { Field, Scalar } from '../field/field.ts';
import { present } from '../support/errors.ts';
import { complement, range } from '../support/lists.ts';
import { modulusOf } from './entries.ts';
import { Matrix } from './matrix.ts';
import { RowSpace } from './row-space.ts';
import { sparseReducer, type SparseReducer } from './sparse-reducer.ts';
import { denseRows, sparseRows } from './sparse-vector.ts';
import type { SparseVector } from './sparse-vector.ts';

export { denseRows, sparseRows };
export type { SparseVector };

/** How many multiplications the dense kernels do in the time of one sparse one. */
const denseAdvantage = 400;
/** The rows of `insertAll` between two looks at the fill. */
const sampleRows = 32;
/** The most entries that the dense form may come to have, over F_p and over other fields. */
const [residueLimit, scalarLimit] = [2 ** 28, 2 ** 24];

/**
 * A subspace of k^columns that grows by sparse rows. Each pivot is the leftmost possible, so the pivots, remainders
 * and kernel are those of the reduced echelon form and do not depend on the order of the rows.
 */
export class SparseEchelon {
  readonly field: Field;
  readonly columns: number;
  private pivotRows: (SparseVector | undefined)[];
  private sparseRank = 0;
  private readonly reducer: SparseReducer;
  /** Takes the place of `pivotRows` once they have filled in. */
  private dense: RowSpace | undefined;

  constructor(field: Field, columns: number) {
    this.field = field;
    this.columns = columns;
    this.pivotRows = new Array<SparseVector | undefined>(columns).fill(undefined);
    this.reducer = sparseReducer(field, columns);
  }

  get rank(): number {
    return this.dense?.rank ?? this.sparseRank;
  }

  /** Increasing. */
  pivots(): number[] {
    return this.dense ? [...this.dense.pivots] : range(0, this.columns).filter((j) => this.pivotRows[j]);
  }

  /** The columns without a pivot, increasing. */
  free(): number[] {
    return complement(this.pivots(), this.columns);
  }

  /** The remainder: congruent to the vector, and zero at every pivot. */
  reduce(vector: SparseVector): SparseVector {
    if (!this.dense) return this.reducer.remainder(vector, this.pivotRows);
    const { free } = this.dense;
    const [{ indices, values }] = sparseRows(this.dense.classesOf(denseRows(this.field, [vector], this.columns)));
    return { indices: indices.map((j) => free[j]), values };
  }

  /** Adds one row, and tells whether the rank has grown. Rows that need no answer are faster by `insertAll`. */
  insert(vector: SparseVector): boolean {
    const { field } = this;
    if (this.dense) return this.dense.add(denseRows(field, [vector], this.columns)) > 0;
    const { indices, values } = this.reduce(vector);
    if (indices.length === 0) return false;
    const inverse = field.inv(values[0]);
    this.pivotRows[indices[0]] = { indices, values: values.map((a) => field.mul(inverse, a)) };
    this.sparseRank++;
    return true;
  }

  /** Adds the rows, and hands over to dense elimination when they fill in. */
  insertAll(vectors: readonly SparseVector[]): void {
    let done = 0;
    while (!this.dense && done < vectors.length && this.rank < this.columns) {
      const before = this.reducer.work;
      for (const vector of vectors.slice(done, (done += sampleRows))) this.insert(vector);
      if (this.densePays((this.reducer.work - before) / sampleRows, vectors.length - done)) this.handOver();
    }
    if (this.dense) this.addDense(this.dense, vectors.slice(done));
  }

  /** The reduced echelon form, in the order of the pivots. */
  basis(): SparseVector[] {
    if (this.dense) return sparseRows(this.dense.basis());
    const basis: SparseVector[] = [];
    for (let column = this.columns - 1; column >= 0; column--) {
      const row = this.pivotRows[column];
      if (!row) continue;
      const rest = this.reduce({ indices: row.indices.slice(1), values: row.values.slice(1) });
      const reduced = { indices: [column, ...rest.indices], values: [this.field.one, ...rest.values] };
      basis.push((this.pivotRows[column] = reduced));
    }
    return basis.reverse();
  }

  /** A basis of the vectors that all rows annihilate: one for each free column, and the identity at those. */
  sparseKernel(): SparseVector[] {
    if (this.dense) return sparseRows(this.dense.kernel().transpose());
    const vectors = new Map(this.free().map((j) => [j, { indices: [] as number[], values: [] as Scalar[] }]));
    for (const { indices, values } of this.basis()) {
      for (let k = 1; k < indices.length; k++) {
        const vector = present(vectors.get(indices[k]), 'a free column');
        vector.indices.push(indices[0]);
        vector.values.push(this.field.neg(values[k]));
      }
    }
    return [...vectors].map(([j, { indices, values }]) => ({
      indices: [...indices, j],
      values: [...values, this.field.one],
    }));
  }

  /** The same basis as the columns of a matrix. */
  kernel(): Matrix {
    return (this.dense ?? this.toRowSpace()).kernel();
  }

  private get denseLimit(): number {
    return modulusOf(this.field) ? residueLimit : scalarLimit;
  }

  private densePays(sparseWork: number, rowsLeft: number): boolean {
    const { rank, columns } = this;
    const worstRank = Math.max(rank, Math.min(rank + rowsLeft, columns / 2));
    if (worstRank * (columns - worstRank) > this.denseLimit) return false;
    const copying = modulusOf(this.field) ? columns / 2 : 2 * columns;
    const denseWork = copying + (rank * (columns - rank)) / denseAdvantage;
    return rowsLeft > 0 && rowsLeft * (sparseWork - denseWork) > rank * copying;
  }

  /** From the last pivot back, so that no batch changes the rows before it. */
  private handOver(): void {
    this.dense = new RowSpace(this.field, this.columns);
    this.addDense(this.dense, this.pivotRows.filter((row) => row !== undefined).reverse());
    this.pivotRows = [];
  }

  private addDense(space: RowSpace, vectors: readonly SparseVector[]): void {
    const { field, columns } = this;
    const size = Math.ceil(Math.min(columns + sampleRows, this.denseLimit / (4 * columns)));
    for (let done = 0; done < vectors.length && space.rank < columns; done += size) {
      space.add(denseRows(field, vectors.slice(done, done + size), columns));
    }
  }

  private toRowSpace(): RowSpace {
    const { field, columns, rank } = this;
    const space = new RowSpace(field, columns, this.pivots(), Matrix.zero(field, rank, columns - rank));
    const place = new Int32Array(this.columns);
    space.free.forEach((column, j) => (place[column] = j));
    this.basis().forEach(({ indices, values }, i) => {
      for (let k = 1; k < indices.length; k++) space.tail.set(i, place[indices[k]], values[k]);
    });
    return space;
  }
}
