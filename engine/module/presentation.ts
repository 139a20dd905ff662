import { addDegrees, compareDegrees, type Degree } from '../ring/grading.ts';
import { PolyMatrix, type Column } from '../ring/poly-matrix.ts';
import type { Ring } from '../ring/ring.ts';

/** The cokernel of `relations`, which has a row for each generator. In the local setting the degrees mean nothing. */
export interface Presentation {
  readonly ring: Ring;
  readonly degrees: readonly Degree[];
  readonly relations: PolyMatrix;
}

export function freeModule(ring: Ring, degrees: readonly Degree[]): Presentation {
  return { ring, degrees, relations: PolyMatrix.zero(ring, degrees.length, 0) };
}

export function directSum(ring: Ring, parts: readonly Presentation[]): Presentation {
  const matrices = parts.map((part) => part.relations);
  return { ring, degrees: parts.flatMap((part) => part.degrees), relations: PolyMatrix.diagonal(ring, matrices) };
}

/** M(-shift): every generator moves up by the shift. */
export function shifted(module: Presentation, shift: Degree): Presentation {
  return { ...module, degrees: module.degrees.map((degree) => addDegrees(degree, shift)) };
}

/** The degree of a homogeneous column that is not zero. */
export function columnDegree(ring: Ring, degrees: readonly Degree[], column: Column): Degree {
  return addDegrees(degrees[column.rows[0]], ring.degreeOf(column.entries[0].monomials[0]));
}

/** Whether every term of the column has this degree. */
export function hasDegree(ring: Ring, degrees: readonly Degree[], column: Column, degree: Degree): boolean {
  if (ring.heft.length === 1) return hasWeight(ring, degrees, column, degree[0]);
  return column.entries.every((entry, k) => {
    const [generator, monomial] = [degrees[column.rows[k]], ring.degreeOf(entry.monomials[0])];
    return ring.isHomogeneous(entry) && degree.every((value, index) => value === generator[index] + monomial[index]);
  });
}

/** With one grading the weight says the degree, and the terms of a polynomial are in order of weight. */
function hasWeight(ring: Ring, degrees: readonly Degree[], { rows, entries }: Column, degree: number): boolean {
  const table = ring.monomials;
  for (let k = 0; k < rows.length; k++) {
    const { monomials } = entries[k];
    const weight = (degree - degrees[rows[k]][0]) * ring.heft[0];
    if (table.weight(monomials[0]) !== weight || table.weight(monomials[monomials.length - 1]) !== weight) return false;
  }
  return true;
}

export function isHomogeneous({ ring, degrees, relations }: Presentation): boolean {
  const fits = (column: Column): boolean =>
    column.rows.length === 0 || hasDegree(ring, degrees, column, columnDegree(ring, degrees, column));
  return ring.isGraded && relations.columns.every(fits);
}

/** The order in which generators and relations are listed: by weight, then lexicographically. */
export function compareByWeight(ring: Ring, a: Degree, b: Degree): number {
  return ring.weightOf(a) - ring.weightOf(b) || compareDegrees(a, b);
}
