import { requireSameRing } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { dualMatrix } from '../../ring/skew.ts';
import { formatMatrix } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { checkInteger, widthOfRows } from './checks.ts';
import { scalarOf, type Coefficient } from './field.ts';
import { polynomialOf, RingElement, type CommutativeRing, type RingEntry } from './ring.ts';

/** A matrix of scalars, by rows. */
export type CoefficientRows = readonly (readonly Coefficient[])[];

/** A matrix over a ring. It never changes. */
export class RingMatrix {
  /** The ring of the entries. */
  readonly ring: CommutativeRing;
  /** @internal */
  readonly inner: PolyMatrix;

  /** @internal */
  constructor(ring: CommutativeRing, inner: PolyMatrix) {
    this.ring = ring;
    this.inner = inner;
  }

  /** The matrix with these rows. */
  static fromRows(ring: CommutativeRing, rows: readonly (readonly RingEntry[])[]): RingMatrix {
    const matrix = PolyMatrix.build(ring.inner, rows.length, widthOfRows(rows), (row, column) =>
      placed(`row ${row}, column ${column}`, () => polynomialOf(ring.inner, rows[row][column])),
    );
    return new RingMatrix(ring, matrix);
  }

  /** The sum of f A over the pairs [f, A] of an element and a matrix of scalars. There must be at least one. */
  static fromCoefficients(
    ring: CommutativeRing,
    pairs: readonly (readonly [RingEntry, CoefficientRows])[],
  ): RingMatrix {
    const { inner } = ring;
    const shapes = pairs.map(([, rows]) => `${rows.length} by ${widthOfRows(rows)}`);
    if (new Set(shapes).size !== 1)
      throw new Refusal(`Expected matrices of one shape, got ${shapes.join(', ') || 'none'}.`);
    const factors = pairs.map(([f]) => polynomialOf(inner, f));
    const [[, first]] = pairs;
    const matrix = PolyMatrix.build(inner, first.length, first[0]?.length ?? 0, (row, column) =>
      placed(`row ${row}, column ${column}`, () =>
        inner.sum(pairs.map(([, rows], k) => inner.scale(factors[k], scalarOf(inner.field, rows[row][column])))),
      ),
    );
    return new RingMatrix(ring, matrix);
  }

  /** The matrix of linear forms with these coefficients, one matrix of scalars for each variable. */
  static linear(ring: CommutativeRing, coefficients: readonly CoefficientRows[]): RingMatrix {
    const { variables } = ring;
    if (coefficients.length !== variables.length) {
      throw new Refusal(`Expected a matrix for each of the ${variables.length} variables, got ${coefficients.length}.`);
    }
    return RingMatrix.fromCoefficients(
      ring,
      variables.map((x, k) => [x, coefficients[k]]),
    );
  }

  /** The identity matrix of this size. */
  static identity(ring: CommutativeRing, size: number): RingMatrix {
    checkInteger(size, 'the size');
    return new RingMatrix(ring, PolyMatrix.identity(ring.inner, size));
  }

  /** The number of rows. */
  get rowCount(): number {
    return this.inner.rowCount;
  }

  /** The number of columns. */
  get columnCount(): number {
    return this.inner.columnCount;
  }

  /** One entry. Rows and columns are counted from 0. */
  entry(row: number, column: number): RingElement {
    checkInteger(row, 'the row', 0, this.rowCount - 1);
    checkInteger(column, 'the column', 0, this.columnCount - 1);
    return new RingElement(this.ring, this.inner.get(row, column));
  }

  /** The sum. */
  plus(other: RingMatrix): RingMatrix {
    this.requireFit(other, other.rowCount === this.rowCount && other.columnCount === this.columnCount, 'a sum');
    return new RingMatrix(this.ring, this.inner.add(other.inner));
  }

  /** The product with a matrix on the right, which is the composite of the maps; or each entry times an element. */
  times(other: RingMatrix | RingEntry): RingMatrix {
    if (!(other instanceof RingMatrix)) {
      const factor = polynomialOf(this.ring.inner, other);
      return new RingMatrix(
        this.ring,
        this.inner.map((entry) => this.ring.inner.mul(entry, factor)),
      );
    }
    this.requireFit(other, other.rowCount === this.columnCount, 'a product');
    return new RingMatrix(this.ring, multiply(this.inner, other.inner));
  }

  /** The transpose. Over an exterior algebra each monomial is written backwards, so that it is the dual map. */
  transpose(): RingMatrix {
    return new RingMatrix(this.ring, dualMatrix(this.inner));
  }

  /** Whether the two have the same entries. */
  equals(other: RingMatrix): boolean {
    this.requireFit(other, true, 'a comparison');
    return this.inner.equals(other.inner);
  }

  /** The entries by rows, each in the input language. */
  toRows(): string[][] {
    return formatMatrix(this.inner);
  }

  /** The matrix in the input language. */
  toString(): string {
    return `matrix{${this.toRows()
      .map((row) => `{${row.join(', ')}}`)
      .join(', ')}}`;
  }

  private requireFit(other: RingMatrix, fits: boolean, operation: string): void {
    requireSameRing(this.ring.inner, other.ring.inner, 'the two matrices');
    const shapes = [this, other].map(({ rowCount, columnCount }) => `${rowCount} by ${columnCount}`);
    if (!fits) throw new Refusal(`The shapes do not fit for ${operation}: ${shapes.join(' and ')}.`);
  }
}

function placed<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`In ${place}: ${error.message}`) : error;
  }
}
