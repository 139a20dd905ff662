import type { Field } from '../field/field.ts';
import { RowSpace } from '../linalg/echelon.ts';
import { Matrix } from '../linalg/matrix.ts';
import { range } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import type { Frame } from './piece.ts';

/** A list of square matrices, each flattened to one row, so that one product acts on all of them. */
export class MatrixSpan {
  readonly field: Field;
  readonly rows: Matrix;
  /** The number of matrices, which may be dependent. */
  readonly count: number;
  /** Each is size x size. */
  readonly size: number;

  constructor(rows: Matrix) {
    this.field = rows.field;
    this.rows = rows;
    this.count = rows.rows;
    this.size = Math.round(Math.sqrt(rows.columns));
  }

  /** The list must not be empty. */
  static of(matrices: readonly Matrix[]): MatrixSpan {
    return new MatrixSpan(Matrix.stack(matrices).reshape(matrices.length, matrices[0].rows ** 2));
  }

  element(index: number): Matrix {
    return this.rows.selectRows([index]).reshape(this.size, this.size);
  }

  elements(): Matrix[] {
    return range(0, this.count).map((index) => this.element(index));
  }

  select(indices: readonly number[]): MatrixSpan {
    return new MatrixSpan(this.rows.selectRows(indices));
  }

  /** One linear combination for each row of coefficients. */
  combine(coefficients: Matrix): MatrixSpan {
    return new MatrixSpan(coefficients.mul(this.rows));
  }

  sample(count: number, random: Random): MatrixSpan {
    return this.combine(Matrix.random(this.field, count, this.count, random));
  }

  /** Independent random elements. A long list is read once for a whole batch. */
  *samples(random: Random): Generator<Matrix, never> {
    for (;;) yield* this.sample(Math.min(16, Math.ceil(this.count / 16)), random).elements();
  }

  /** The basis in reduced echelon form. */
  reduced(): MatrixSpan {
    return new MatrixSpan(RowSpace.of(this.rows).basis());
  }

  /** The products b * right, one above the other. */
  times(right: Matrix): Matrix {
    return this.rows.reshape(this.count * this.size, this.size).mul(right);
  }

  /** The images of a column vector, as rows. */
  orbit(vector: Matrix): Matrix {
    return this.times(vector).reshape(this.count, this.size);
  }

  /** The combinations that are zero in the given image of this list, which has one row for each matrix. */
  kernelOf(images: Matrix): MatrixSpan {
    const { pivots, free, tail } = RowSpace.of(images.transpose());
    return new MatrixSpan(this.rows.selectRows(free).sub(tail.transpose().mul(this.rows.selectRows(pivots))));
  }

  /** The products projection * b * inclusion. */
  corner(frame: Frame): MatrixSpan {
    return this.corners([frame])[0];
  }

  corners(frames: readonly Frame[]): MatrixSpan[] {
    if (frames.length === 0) return [];
    const { count, size } = this;
    const images = this.times(Matrix.beside(frames.map((frame) => frame.inclusion)));
    let end = 0;
    return frames.map(({ projection }) => {
      const r = projection.rows;
      end += r;
      const sideBySide = images.block(0, end - r, count * size, r).regroup(1, count, size, r);
      return new MatrixSpan(projection.mul(sideBySide).regroup(1, r, count, r));
    });
  }

  /** The matrix of the traces of a * b, for a in this list and b in the other. */
  traceForm(other: MatrixSpan = this): Matrix {
    const transposes = other.rows.regroup(other.count, this.size, this.size, 1).reshape(other.count, this.size ** 2);
    return this.rows.mul(transposes.transpose());
  }
}
