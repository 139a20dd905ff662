import { PolyMatrix, ZERO_COLUMN, type Column } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import type { Presentation } from '../presentation.ts';

/** Generators that can be solved for, each with a relation in which it has coefficient 1 and the others do not occur. */
export interface Elimination {
  readonly generators: readonly number[];
  readonly columns: readonly number[];
  /** For each generator, its relation as a combination of those columns. */
  readonly combinations: readonly Column[];
}

/** All generators, and the relations that were not used up, in the generators that are kept. Some relations may be zero. */
export interface Substituted {
  readonly to: () => PolyMatrix;
  readonly remaining: PolyMatrix;
}

/**
 * The levels are in ascending order of weight. A generator is written in those of its own weight that are kept, and in
 * lighter ones, which are written already.
 */
export function substituteByTerms(
  { ring, degrees, relations }: Presentation,
  levels: readonly Elimination[],
  kept: readonly number[],
  unused: readonly number[],
): Substituted {
  const images = new Array<Column>(degrees.length).fill(ZERO_COLUMN);
  kept.forEach((generator, position) => (images[generator] = { rows: [position], entries: [ring.one] }));
  const to = new PolyMatrix(ring, kept.length, images);
  for (const { generators, combinations } of levels) {
    const solving = multiply(relations, new PolyMatrix(ring, relations.columnCount, combinations));
    const solved = multiply(to, solving).neg();
    generators.forEach((generator, k) => (images[generator] = solved.columns[k]));
  }
  return { to: () => to, remaining: multiply(to, relations.selectColumns(unused)) };
}
