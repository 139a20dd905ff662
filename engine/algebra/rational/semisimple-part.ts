import { kernel, RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { descendingFlag, imageOf } from '../nilpotent.ts';
import { MatrixSpan } from '../span.ts';
import { smallRows } from './lattice.ts';

/** An algebra E of characteristic 0 with its radical J, which is the kernel of the trace form. */
export class SemisimplePart {
  /** In reduced echelon form. */
  readonly algebra: MatrixSpan;
  /** Elements of the basis that are a basis modulo J. */
  readonly top: MatrixSpan;
  private readonly form: Matrix;

  constructor(algebra: MatrixSpan) {
    this.algebra = algebra;
    this.form = algebra.traceForm();
    this.top = algebra.select(RowSpace.of(this.form).pivots);
  }

  /** The elements of the list that are not in J. */
  outsideRadical(list: MatrixSpan): Matrix[] {
    const traces = list.traceForm(this.top);
    return range(0, list.count)
      .filter((i) => !traces.selectRows([i]).isZero())
      .map((i) => list.element(i));
  }

  /** A multiple x b whose trace is not zero, unless x is in J. For a singular x it has 0 and other eigenvalues. */
  multipleWithTrace(x: Matrix): Matrix | undefined {
    const traces = MatrixSpan.of([x]).traceForm(this.top).row(0);
    const index = traces.findIndex((trace) => !x.field.isZero(trace));
    return index < 0 ? undefined : x.mul(this.top.element(index));
  }

  /** A column vector that is not zero and that J kills. */
  socleVector(): Matrix {
    const { rows, count, size } = this.radical();
    return kernel(rows.reshape(count * size, size)).selectColumns([0]);
  }

  /**
   * Elements outside J that kill a vector in some subquotient, and so are singular. If E/J is M_r(D), every vector of a
   * sum of fewer than r simple modules gives some.
   */
  *annihilators(hints: readonly Matrix[]): Generator<Matrix> {
    for (const { vectors, below } of this.layers(hints)) {
      const classes = below.classesOf(vectors);
      const index = range(0, classes.rows).find((i) => !classes.selectRows([i]).isZero());
      if (index === undefined) continue;
      const ideal = this.top.kernelOf(below.classesOf(this.top.orbit(vectors.selectRows([index]).transpose())));
      if (ideal.count > 0) yield new MatrixSpan(smallRows(ideal.reduced().rows)).element(0);
    }
  }

  private *layers(hints: readonly Matrix[]): Generator<{ vectors: Matrix; below: RowSpace }> {
    const radical = this.radical();
    const flag = present(descendingFlag(radical), 'a nilpotent radical');
    yield { vectors: this.socleVector().transpose(), below: flag[flag.length - 1] };
    for (let depth = 1; depth < flag.length; depth++) yield { vectors: flag[depth - 1].basis(), below: flag[depth] };
    for (const hint of hints) {
      const vectors = hint.transpose();
      yield { vectors, below: imageOf(radical, vectors) };
      yield { vectors: flag[0].basis(), below: RowSpace.of(Matrix.stack([vectors, flag[1].basis()])) };
    }
  }

  private radical(): MatrixSpan {
    return this.algebra.kernelOf(this.form);
  }
}
