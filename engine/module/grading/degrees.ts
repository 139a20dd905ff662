import {
  addDegrees,
  compareDegrees,
  leastDegree,
  scaleDegree,
  subtractDegrees,
  type Degree,
} from '../../ring/grading.ts';
import type { Column, PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { compareByWeight, isHomogeneous, type Presentation } from '../presentation.ts';

export function negated(degrees: readonly Degree[]): Degree[] {
  return degrees.map((degree) => scaleDegree(degree, -1));
}

/** The degrees of a tensor product of free modules. The second factor runs fastest. */
export function tensorDegrees(first: readonly Degree[], second: readonly Degree[]): Degree[] {
  return first.flatMap((a) => second.map((b) => addDegrees(a, b)));
}

export function sameDegrees(a: readonly Degree[], b: readonly Degree[]): boolean {
  return a.length === b.length && a.every((degree, i) => compareDegrees(degree, b[i]) === 0);
}

/** The degree of the heaviest term of each column. A zero column keeps its entry in `fallback`, or has degree 0. */
export function columnDegrees(matrix: PolyMatrix, degrees: readonly Degree[], fallback?: readonly Degree[]): Degree[] {
  const { ring } = matrix;
  const heaviest = ({ rows, entries }: Column): Degree =>
    rows
      .map((row, k) => addDegrees(degrees[row], ring.degreeOf(entries[k].monomials[0])))
      .reduce((a, b) => (compareByWeight(ring, a, b) < 0 ? b : a));
  return matrix.columns.map((column, j) =>
    column.rows.length > 0 ? heaviest(column) : (fallback?.[j] ?? ring.zeroDegree),
  );
}

/**
 * The module with degrees for its generators that make it homogeneous, if its own do not and others do. The lightest
 * generator of each connected block keeps its degree.
 */
export function regraded(module: Presentation): Presentation {
  if (!module.ring.isGraded || isHomogeneous(module)) return module;
  const candidate = { ...module, degrees: forcedDegrees(module) };
  return isHomogeneous(candidate) ? candidate : module;
}

/** Within a connected block, one degree forces all others. */
function forcedDegrees({ ring, degrees, relations }: Presentation): Degree[] {
  const byRow = relations.transpose().columns;
  const forced: Degree[] = [];
  const visited = new Set<number>();
  degrees.forEach((_, start) => {
    if (forced[start]) return;
    forced[start] = ring.zeroDegree;
    const block = [start];
    for (const row of block) {
      byRow[row].rows.forEach((j, k) => {
        if (visited.has(j)) return;
        visited.add(j);
        const degree = addDegrees(forced[row], ring.degreeOf(byRow[row].entries[k].monomials[0]));
        const { rows, entries } = relations.columns[j];
        rows.forEach((other, s) => {
          if (forced[other]) return;
          forced[other] = subtractDegrees(degree, ring.degreeOf(entries[s].monomials[0]));
          block.push(other);
        });
      });
    }
    anchor(ring, block, forced, degrees);
  });
  return forced;
}

function anchor(ring: Ring, block: readonly number[], forced: Degree[], given: readonly Degree[]): void {
  const lightest = block.reduce((a, b) => (compareByWeight(ring, forced[b], forced[a]) < 0 ? b : a));
  const shift = subtractDegrees(given[lightest], forced[lightest]);
  for (const row of block) forced[row] = addDegrees(forced[row], shift);
}

/** The degrees less the least of them. */
export function relativeDegrees(degrees: readonly Degree[]): Degree[] {
  const least = degrees.length > 0 ? leastDegree(degrees) : [];
  return degrees.map((degree) => subtractDegrees(degree, least));
}
