import { range } from '../support/lists.ts';
import { kernel, leftKernel, RowSpace } from './echelon.ts';
import { Matrix } from './matrix.ts';

/**
 * A subspace of V x V, read as a linear map on row vectors that may be partial and many-valued. A matrix X preserves
 * it when (vX, wX) lies in it whenever (v, w) does.
 */
export class Correspondence {
  readonly size: number;
  /** Rows that are a basis of the vectors with a value. */
  readonly domain: Matrix;
  /** Columns that cut out the domain. */
  readonly domainEquations: Matrix;
  /** Sends each vector of the domain to one of its values. */
  readonly operator: Matrix;
  /** Rows that are a basis of the values of 0. */
  readonly indeterminacy: Matrix;
  private readonly graph: RowSpace;

  /** The span of the rows (v, w). */
  constructor(inputs: Matrix, outputs: Matrix) {
    const n = inputs.columns;
    this.size = n;
    this.graph = RowSpace.of(Matrix.beside([inputs, outputs]));
    const basis = this.graph.basis();
    const pivots = this.graph.pivots.filter((pivot) => pivot < n);
    this.domain = basis.block(0, 0, pivots.length, n);
    this.domainEquations = pivots.length === n ? Matrix.zero(inputs.field, n, 0) : kernel(this.domain);
    this.operator = Matrix.zero(inputs.field, n, n);
    this.operator.pasteRows(basis.block(0, n, pivots.length, n), pivots);
    this.indeterminacy = basis.block(pivots.length, n, basis.rows - pivots.length, n);
  }

  /** How far it is from a map: 0 for a map. */
  get defect(): number {
    return this.domainEquations.columns + this.indeterminacy.rows;
  }

  /** Matrices P and Q such that (v, w) lies in it exactly when vP + wQ = 0. */
  equations(): [Matrix, Matrix] {
    const both = this.graph.kernel();
    return [both.block(0, 0, this.size, both.columns), both.block(this.size, 0, this.size, both.columns)];
  }

  /** X preserves this one exactly when its transpose preserves the dual. Indeterminacy turns into a smaller domain. */
  dual(): Correspondence {
    const [P, Q] = this.equations();
    return new Correspondence(Q.transpose(), P.transpose());
  }

  followedBy(other: Correspondence): Correspondence {
    const [inputs, middles] = this.halves();
    const usable = leftKernel(middles.mul(other.domainEquations));
    const { indeterminacy } = other;
    return new Correspondence(
      Matrix.stack([usable.mul(inputs), Matrix.zero(inputs.field, indeterminacy.rows, this.size)]),
      Matrix.stack([usable.mul(middles).mul(other.operator), indeterminacy]),
    );
  }

  /** With the pairs (v, 0) for these rows v. */
  withZerosOn(rows: Matrix): Correspondence {
    const [inputs, outputs] = this.halves();
    const zeros = Matrix.zero(rows.field, rows.rows, this.size);
    return new Correspondence(Matrix.stack([inputs, rows]), Matrix.stack([outputs, zeros]));
  }

  private halves(): Matrix[] {
    const basis = this.graph.basis();
    return range(0, 2).map((half) => basis.block(0, half * this.size, basis.rows, this.size));
  }
}
