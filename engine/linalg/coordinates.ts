import type { Field, Scalar } from '../field/field.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { isTabled, type Residues } from './entries.ts';
import { Matrix } from './matrix.ts';

/** The matrix over the prime field with each entry replaced by the row of its coordinates. */
export function coordinatesOf(A: Matrix): Matrix {
  const { field } = A;
  if (!isTabled(field)) return listCoordinates(A);
  const d = field.degree;
  const elements = A.entries as Residues;
  const digits = digitsOf(field);
  const result = Matrix.zero(field.primeField, A.rows, A.columns * d);
  const target = result.entries as Residues;
  for (let k = 0; k < elements.length; k++) for (let t = 0; t < d; t++) target[k * d + t] = digits[elements[k] * d + t];
  return result;
}

/** The inverse of `coordinatesOf`. */
export function fromCoordinates(field: Field, coordinates: Matrix): Matrix {
  const { degree: d, characteristic: p } = field;
  const result = Matrix.zero(field, coordinates.rows, coordinates.columns / d);
  const target = result.entries as Scalar[];
  if (isTabled(field)) {
    const digits = coordinates.entries as Residues;
    for (let k = 0; k < target.length; k++) {
      let element = 0;
      for (let t = d - 1; t >= 0; t--) element = element * p + digits[k * d + t];
      target[k] = element;
    }
  } else {
    const lists = coordinates.reshape(target.length, d);
    for (let k = 0; k < target.length; k++) target[k] = field.fromCoordinates(lists.row(k));
  }
  return result;
}

function listCoordinates(A: Matrix): Matrix {
  const { field } = A;
  const result = Matrix.zero(field.primeField, A.rows, A.columns * field.degree);
  A.forEachNonZero((i, j, a) => field.coordinates(a).forEach((c, t) => result.set(i, j * field.degree + t, c)));
  return result;
}

const digitTables = new WeakMap<Field, Residues>();

function digitsOf(field: Field): Residues {
  return getOrCreate(digitTables, field, () => {
    const order = Number(field.order);
    return listCoordinates(new Matrix(field, order, 1, range(0, order))).entries as Residues;
  });
}
