import type { Embedding, Field, Scalar } from '../field/field.ts';
import { invariant } from '../support/errors.ts';
import { sumOf } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import { addByteProduct, isByteField } from './byte-fields.ts';
import { copyRun, modulusOf, zeroEntries, type Entries, type Residues, type Table } from './entries.ts';
import { addMultipleModulo } from './modular.ts';
import { gatherColumns, regroupInto, transposeInto } from './moves.ts';
import { denseProduct } from './product.ts';

/** A dense matrix over a field. Only `set`, `addTo` and the two pastes change it; only `reshape` shares entries. */
export class Matrix {
  readonly field: Field;
  readonly rows: number;
  readonly columns: number;
  /** Row after row. For use inside `linalg/` only. */
  readonly entries: Entries;
  /** The prime p over F_p, and 0 otherwise. Branching on it keeps each access to `entries` to few kinds of array. */
  readonly modulus: number;

  constructor(field: Field, rows: number, columns: number, entries: Entries) {
    this.field = field;
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.modulus = modulusOf(field);
  }

  static zero(field: Field, rows: number, columns: number): Matrix {
    return new Matrix(field, rows, columns, zeroEntries(field, rows * columns));
  }

  static identity(field: Field, size: number): Matrix {
    const result = Matrix.zero(field, size, size);
    for (let i = 0; i < size; i++) result.set(i, i, field.one);
    return result;
  }

  static fromRows(field: Field, rows: readonly ArrayLike<Scalar>[], columns = rows[0]?.length ?? 0): Matrix {
    invariant(
      rows.every((row) => row.length === columns),
      'rows of different lengths',
    );
    return Matrix.build(field, rows.length, columns, (i, j) => rows[i][j]);
  }

  static build(field: Field, rows: number, columns: number, entry: (i: number, j: number) => Scalar): Matrix {
    const result = Matrix.zero(field, rows, columns);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) result.set(i, j, entry(i, j));
    return result;
  }

  static random(field: Field, rows: number, columns: number, random: Random): Matrix {
    return Matrix.build(field, rows, columns, () => field.random(random));
  }

  /** Side by side. The list must not be empty. */
  static beside(list: readonly Matrix[]): Matrix {
    return assemble(list, false, true);
  }

  /** One above the other. The list must not be empty. */
  static stack(list: readonly Matrix[]): Matrix {
    return assemble(list, true, false);
  }

  /** A row for each matrix, holding its entries. The list must not be empty. */
  static flattened(list: readonly Matrix[]): Matrix {
    return Matrix.stack(list.map((matrix) => matrix.reshape(1, matrix.rows * matrix.columns)));
  }

  /** Along the diagonal. The list must not be empty. */
  static diagonal(list: readonly Matrix[]): Matrix {
    return assemble(list, true, true);
  }

  get(i: number, j: number): Scalar {
    const at = i * this.columns + j;
    return this.modulus ? (this.entries as Residues)[at] : (this.entries as Scalar[])[at];
  }

  set(i: number, j: number, a: Scalar): void {
    const at = i * this.columns + j;
    if (this.modulus) (this.entries as Residues)[at] = a as number;
    else (this.entries as Scalar[])[at] = a;
  }

  addTo(i: number, j: number, a: Scalar): void {
    const at = i * this.columns + j;
    const p = this.modulus;
    if (p) {
      const excess = (this.entries as Residues)[at] - p + (a as number);
      (this.entries as Residues)[at] = excess + (p & (excess >> 31));
    } else {
      (this.entries as Scalar[])[at] = this.field.add((this.entries as Scalar[])[at], a);
    }
  }

  row(i: number): Scalar[] {
    const row: Scalar[] = [];
    for (let j = 0; j < this.columns; j++) row.push(this.get(i, j));
    return row;
  }

  /** Row by row, from left to right. */
  forEachNonZero(visit: (i: number, j: number, a: Scalar) => void): void {
    const { field, rows, columns, modulus } = this;
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        const a = this.get(i, j);
        if (modulus ? a !== 0 : !field.isZero(a)) visit(i, j, a);
      }
    }
  }

  clone(): Matrix {
    const result = Matrix.zero(this.field, this.rows, this.columns);
    copyRun(this.entries, 0, result.entries, 0, this.entries.length);
    return result;
  }

  equals(other: Matrix): boolean {
    if (this.rows !== other.rows || this.columns !== other.columns) return false;
    if (Array.isArray(this.entries)) return this.entries.every((a, k) => this.field.equals(a, other.entries[k]));
    const { entries } = this;
    for (let k = 0; k < entries.length; k++) if (entries[k] !== (other.entries as Residues)[k]) return false;
    return true;
  }

  isZero(): boolean {
    const { entries } = this;
    if (Array.isArray(entries)) return entries.every((a) => this.field.isZero(a));
    for (let k = 0; k < entries.length; k++) if (entries[k] !== 0) return false;
    return true;
  }

  add(other: Matrix): Matrix {
    return this.addScaled(this.field.one, other);
  }

  sub(other: Matrix): Matrix {
    return this.addScaled(this.field.neg(this.field.one), other);
  }

  neg(): Matrix {
    return this.scale(this.field.neg(this.field.one));
  }

  scale(a: Scalar): Matrix {
    return Matrix.zero(this.field, this.rows, this.columns).addScaled(a, this);
  }

  /** This matrix plus `a` times the other. */
  addScaled(a: Scalar, other: Matrix): Matrix {
    invariant(this.rows === other.rows && this.columns === other.columns, 'a sum of matrices of different shapes');
    const { field, modulus } = this;
    const result = this.clone();
    if (modulus) addMultipleModulo(modulus, result.entries as Residues, a as number, other.entries as Residues);
    else if (isByteField(field)) {
      const [factor, row] = [
        Matrix.fromRows(field, [[a]]),
        other.reshape(1, other.entries.length),
      ] as Table<Residues>[];
      addByteProduct(field, result.entries as Residues, factor, row);
    } else if (field.equals(a, field.one)) other.forEachNonZero((i, j, b) => result.addTo(i, j, b));
    else other.forEachNonZero((i, j, b) => result.addTo(i, j, field.mul(a, b)));
    return result;
  }

  mul(other: Matrix): Matrix {
    invariant(this.columns === other.rows, 'a product of matrices whose shapes do not fit');
    return new Matrix(this.field, this.rows, other.columns, denseProduct(this.field, this, other));
  }

  transpose(): Matrix {
    const result = Matrix.zero(this.field, this.columns, this.rows);
    transposeInto(this, result.entries);
    return result;
  }

  selectRows(indices: ArrayLike<number>): Matrix {
    const { columns } = this;
    const result = Matrix.zero(this.field, indices.length, columns);
    for (let i = 0; i < indices.length; i++) {
      copyRun(this.entries, indices[i] * columns, result.entries, i * columns, columns);
    }
    return result;
  }

  selectColumns(indices: ArrayLike<number>): Matrix {
    const result = Matrix.zero(this.field, this.rows, indices.length);
    gatherColumns(this, indices, result.entries);
    return result;
  }

  block(row: number, column: number, rows: number, columns: number): Matrix {
    invariant(row + rows <= this.rows && column + columns <= this.columns, 'a block outside its matrix');
    const result = Matrix.zero(this.field, rows, columns);
    for (let i = 0; i < rows; i++) {
      copyRun(this.entries, (row + i) * this.columns + column, result.entries, i * columns, columns);
    }
    return result;
  }

  /** Overwrites the block whose top left corner is at this row and column. */
  paste(source: Matrix, row: number, column: number): void {
    const { rows, columns } = source;
    invariant(row + rows <= this.rows && column + columns <= this.columns, 'a block outside its matrix');
    for (let i = 0; i < rows; i++) {
      copyRun(source.entries, i * columns, this.entries, (row + i) * this.columns + column, columns);
    }
  }

  /** Overwrites the rows with these indices by those of the source. */
  pasteRows(source: Matrix, indices: ArrayLike<number>): void {
    const { columns } = this;
    invariant(source.columns === columns && source.rows === indices.length, 'rows that do not fit');
    for (let i = 0; i < source.rows; i++) {
      copyRun(source.entries, i * columns, this.entries, indices[i] * columns, columns);
    }
  }

  /** The same entries, row after row, in another shape. They are shared and not copied. */
  reshape(rows: number, columns: number): Matrix {
    invariant(rows * columns === this.entries.length, 'a new shape with another number of entries');
    return new Matrix(this.field, rows, columns, this.entries);
  }

  /** Reads the entries as an a x b x c x d array and exchanges the middle axes, giving an ac x bd matrix. */
  regroup(a: number, b: number, c: number, d: number): Matrix {
    invariant(a * b * c * d === this.entries.length, 'a new shape with another number of entries');
    const result = Matrix.zero(this.field, a * c, b * d);
    regroupInto(this.entries, [a, b, c, d], result.entries);
    return result;
  }

  mapField(embedding: Embedding): Matrix {
    const result = Matrix.zero(embedding.target, this.rows, this.columns);
    this.forEachNonZero((i, j, a) => result.set(i, j, embedding.apply(a)));
    return result;
  }
}

/** Places each matrix after the one before it: lower down, further across, or both. */
function assemble(list: readonly Matrix[], down: boolean, across: boolean): Matrix {
  invariant(list.length > 0, 'no matrices to put together');
  const rows = down ? sumOf(list, (part) => part.rows) : list[0].rows;
  const columns = across ? sumOf(list, (part) => part.columns) : list[0].columns;
  const result = Matrix.zero(list[0].field, rows, columns);
  let [row, column] = [0, 0];
  for (const part of list) {
    invariant((down || part.rows === rows) && (across || part.columns === columns), 'blocks that do not fit');
    result.paste(part, row, column);
    if (down) row += part.rows;
    if (across) column += part.columns;
  }
  return result;
}
