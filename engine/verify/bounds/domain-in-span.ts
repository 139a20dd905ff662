import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import { range } from '../../support/lists.ts';

/** The combinations of a growing list of vectors that lie in a domain. Each is found once. */
export class DomainInSpan {
  private readonly equations: Matrix;
  /** For the vectors that are independent modulo the domain: their values under its equations, beside a unit vector. */
  private readonly outside: RowSpace;
  private seen = 0;
  /** Each has a coefficient for every vector that the list may come to hold. */
  private waiting: Matrix;

  constructor(equations: Matrix) {
    const { field, rows: size, columns } = equations;
    this.equations = equations;
    this.outside = new RowSpace(field, columns + size);
    this.waiting = Matrix.zero(field, 0, size);
  }

  /** As rows: those that were kept, and one for each new vector that is a combination of earlier ones modulo the domain. */
  unspent(vectors: Matrix): Matrix {
    const { field, rows: count, columns: size } = vectors;
    if (this.seen < count) {
      const fresh = count - this.seen;
      const units = Matrix.zero(field, fresh, size);
      range(0, fresh).forEach((k) => units.set(k, this.seen + k, field.one));
      const values = vectors.block(this.seen, 0, fresh, size).mul(this.equations);
      const classes = this.outside.classesOf(Matrix.beside([values, units]));
      const open = classes.columns - size;
      const dependence = RowSpace.of(classes.block(0, 0, fresh, open).transpose());
      const found = dependence
        .kernel()
        .transpose()
        .mul(classes.block(0, open, fresh, size));
      this.outside.addClasses(classes.selectRows(dependence.pivots));
      this.waiting = Matrix.stack([this.waiting, found]);
      this.seen = count;
    }
    return this.waiting.block(0, 0, this.waiting.rows, count);
  }

  /** The other rows of the last answer are spent. */
  keepOnly(rows: readonly number[]): void {
    this.waiting = this.waiting.selectRows(rows);
  }
}
