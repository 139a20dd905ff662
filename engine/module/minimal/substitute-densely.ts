import { constantPart } from '../../ring/coefficients.ts';
import { ONE } from '../../ring/monomials.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { termCount } from '../../ring/poly-product.ts';
import { extentsOf, matrixOfSlabs, sizeOfExtent, slabOf, slabProduct, slabSum } from '../../ring/slabs.ts';
import type { Extent, Slab } from '../../ring/slabs.ts';
import { groupBy, range, sumOf } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import type { Presentation } from '../presentation.ts';
import type { Elimination, Substituted } from './substitute.ts';

/** With fewer entries, more weights or more room for each term, the sparse products are quicker. */
const [LEAST_ENTRIES, MOST_WEIGHTS, MOST_ROOM] = [1500, 6, 12];

/** As `substituteByTerms`, on slabs throughout. Nothing if the relations are not dense. */
export function substituteDensely(
  { ring, degrees, relations }: Presentation,
  levels: readonly Elimination[],
  kept: readonly number[],
  unused: readonly number[],
): Substituted | undefined {
  if (!ring.field.order || sumOf(relations.columns, ({ rows }) => rows.length) < LEAST_ENTRIES) return undefined;
  const weights = degrees.map((degree) => ring.weightOf(degree));
  if (new Set(weights).size > MOST_WEIGHTS) return undefined;
  const keptGroups = [...groupBy(range(0, kept.length), (position) => weights[kept[position]]).values()];
  const rowGroups = [...keptGroups.map((group) => group.map((k) => kept[k])), ...levels.map((each) => each.generators)];
  const weightOfRelation = (j: number): number => {
    const { rows, entries } = relations.columns[j];
    return weights[rows[0]] + ring.monomials.weight(entries[0].monomials[0]);
  };
  const remaining = unused.filter((j) => relations.columns[j].rows.length > 0);
  const columnGroups = [...levels.map((each) => each.columns), ...groupBy(remaining, weightOfRelation).values()];
  const extents = columnGroups.map((columns) => extentsOf(relations, rowGroups, columns));
  if (sumOf(extents.flat(), sizeOfExtent) > MOST_ROOM * sumOf(relations.columns, termCount)) return undefined;

  /** For each level so far, its generators in each group of those that are kept. */
  const images: Slab[][] = [];
  const inKept = (ofColumns: readonly Extent[]): Slab[] => {
    const lighter = images.map((_, level) => slabOf(relations, ofColumns[keptGroups.length + level]));
    return keptGroups.map((rows, group) =>
      lighter.reduce((sum, slab, level) => slabSum(ring, sum, slabProduct(ring, images[level][group], slab)), {
        ...slabOf(relations, ofColumns[group]),
        rows,
      }),
    );
  };
  levels.forEach(({ generators, columns, combinations }, level) => {
    const combined = new PolyMatrix(ring, relations.columnCount, combinations).selectRows(columns);
    const coefficients = constantPart(combined).transpose().neg();
    const solving = { rows: columns, columns: generators, monomials: [ONE], coefficients };
    images.push(inKept(extents[level]).map((slab) => slabProduct(ring, slab, solving)));
  });
  const inclusion = PolyMatrix.inclusion(ring, degrees.length, kept).transpose();
  const slabs = extents.slice(levels.length).flatMap(inKept);
  return {
    to: laterSum(inclusion, images.flat()),
    remaining: matrixOfSlabs(ring, kept.length, relations.columnCount, slabs),
  };
}

/** It stands apart so that it does not keep the old relations alive. */
function laterSum(matrix: PolyMatrix, slabs: readonly Slab[]): () => PolyMatrix {
  return once(() => matrix.add(matrixOfSlabs(matrix.ring, matrix.rowCount, matrix.columnCount, slabs)));
}
