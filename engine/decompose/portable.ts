import type { Field, Scalar } from '../field/field.ts';
import { Matrix } from '../linalg/matrix.ts';
import { deserialise, serialise } from '../linalg/serialise.ts';
import { relativeDegrees } from '../module/grading/degrees.ts';
import type { Presentation } from '../module/presentation.ts';
import type { Monomial } from '../ring/monomials.ts';
import { PolyMatrix, type Column } from '../ring/poly-matrix.ts';
import { termCount } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import type { Ring } from '../ring/ring.ts';
import { ringKey } from '../ring/text.ts';
import { getOrCreate, range, sumOf } from '../support/lists.ts';

/** Matrices as plain data that means the same in another thread or on another day. */
export interface PortableMatrices {
  /** The exponents of the monomials that occur. */
  readonly monomials: number[][];
  /** For each matrix its size, then for each column and entry a count, with rows and indices of monomials. */
  readonly layout: number[];
  readonly coefficients: number[] | string;
}

export function pack(ring: Ring, matrices: readonly PolyMatrix[]): PortableMatrices {
  const indices = new Map<Monomial, number>();
  const layout: number[] = [];
  const scalars: Scalar[] = [];
  for (const { rowCount, columns } of matrices) {
    layout.push(rowCount, columns.length);
    for (const { rows, entries } of columns) {
      layout.push(rows.length);
      entries.forEach(({ monomials, coefficients }, k) => {
        layout.push(rows[k], monomials.length);
        for (const monomial of monomials) layout.push(getOrCreate(indices, monomial, () => indices.size));
        for (const coefficient of coefficients) scalars.push(coefficient);
      });
    }
  }
  const monomials = Array.from(indices.keys(), (monomial) => ring.monomials.exponents(monomial));
  return { monomials, layout, coefficients: packScalars(ring.field, scalars) };
}

function packScalars(field: Field, scalars: Scalar[]): number[] | string {
  return scalars.every((a) => typeof a === 'number') ? scalars : serialise(Matrix.fromRows(field, [scalars]));
}

export function unpack(ring: Ring, { monomials, layout, coefficients }: PortableMatrices): PolyMatrix[] {
  const table = monomials.map((exponents) => ring.monomials.fromExponents(exponents));
  const scalars = typeof coefficients === 'string' ? deserialise(ring.field, coefficients).row(0) : coefficients;
  let [at, term] = [0, 0];
  const polynomial = (count: number): Polynomial => ({
    monomials: layout.slice(at, (at += count)).map((index) => table[index]),
    coefficients: scalars.slice(term, (term += count)),
  });
  const column = (): Column => {
    const rows = range(0, layout[at++]);
    const entries = rows.map((_, k) => {
      rows[k] = layout[at++];
      return polynomial(layout[at++]);
    });
    return { rows, entries };
  };
  const matrices: PolyMatrix[] = [];
  while (at < layout.length) matrices.push(new PolyMatrix(ring, layout[at++], range(0, layout[at++]).map(column)));
  return matrices;
}

/** A key for the cache, equal for presentations that are the same up to a twist. */
export function portableKey({ ring, degrees, relations }: Presentation): string {
  return JSON.stringify([ringKey(ring), relativeDegrees(degrees), pack(ring, [relations])]);
}

/** Larger presentations hardly ever recur. */
const LARGEST_REMEMBERED = 2000;

/** As `portableKey`, but quick, for one ring within one run, and only for small presentations. */
export function quickKey({ ring, degrees, relations }: Presentation): string | undefined {
  if (relations.columnCount === 0 && degrees.length === 1) return 'free';
  if (sumOf(relations.columns, termCount) > LARGEST_REMEMBERED) return undefined;
  const entryKey = ({ monomials, coefficients }: Polynomial): string =>
    `${monomials.join()}*${coefficients.map((a) => (typeof a === 'object' ? ring.field.format(a) : a)).join()}`;
  const columns = relations.columns.map(({ rows, entries }) => `${rows.join()}:${entries.map(entryKey).join(' ')}`);
  return `${relativeDegrees(degrees).join(' ')};${columns.join(';')}`;
}
