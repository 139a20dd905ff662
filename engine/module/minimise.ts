import { echelon, independentRows, inverse } from '../linalg/echelon.ts';
import { RowSpace } from '../linalg/row-space.ts';
import { constantMatrix, constantPart } from '../ring/coefficients.ts';
import { columnOf, moveRows, PolyMatrix, ZERO_COLUMN, type Column } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import { isConstant, isZero } from '../ring/polynomial.ts';
import { present } from '../support/errors.ts';
import { complement, groupBy, range } from '../support/lists.ts';
import { Partition } from '../support/partition.ts';
import { components } from './components.ts';
import { GradedModule, type Group } from './pieces.ts';
import { freeModule, type Presentation } from './presentation.ts';

/** Another presentation of a module. Column j of `to` is the old generator j in the new ones; `from` is inverse. */
export interface Represented {
  readonly module: Presentation;
  readonly to: PolyMatrix;
  readonly from: PolyMatrix;
}

/** A minimal presentation of a graded module. */
export function minimise(module: Presentation): Represented {
  const pruned = minimiseGenerators(module);
  return { ...pruned, module: minimiseRelations(pruned.module) };
}

/** Generators that can be solved for, each with a relation in which it has coefficient 1 and the others do not occur. */
interface Elimination {
  readonly generators: number[];
  readonly columns: number[];
  readonly combinations: Column[];
}

/** Removes the generators of a graded module that the others generate. The result has no constant entry. */
export function minimiseGenerators(module: Presentation): Represented {
  const { ring, degrees, relations } = module;
  const size = degrees.length;
  if (isZero(ring.one)) {
    return { module: freeModule(ring, []), to: PolyMatrix.zero(ring, 0, size), from: PolyMatrix.zero(ring, size, 0) };
  }
  const eliminations = findEliminations(relations);
  const kept = complement(eliminations.flatMap((elimination) => elimination.generators), size);
  const from = PolyMatrix.inclusion(ring, size, kept);
  if (kept.length === size) return { module, to: from, from };

  // A generator is written in those of its own weight that are kept, and in lighter ones, which are written already.
  const images = new Array<Column>(size).fill(ZERO_COLUMN);
  kept.forEach((generator, position) => (images[generator] = { rows: [position], entries: [ring.one] }));
  const to = new PolyMatrix(ring, kept.length, images);
  const levels = groupBy(eliminations, ({ generators }) => ring.weightOf(degrees[generators[0]]));
  for (const [, level] of [...levels].sort((a, b) => a[0] - b[0])) {
    const combinations = new PolyMatrix(ring, relations.columnCount, level.flatMap((elimination) => elimination.combinations));
    const solved = multiply(to, multiply(relations, combinations)).neg();
    level.flatMap((elimination) => elimination.generators).forEach((generator, k) => (images[generator] = solved.columns[k]));
  }
  const unused = complement(eliminations.flatMap((elimination) => elimination.columns), relations.columnCount);
  const remaining = multiply(to, relations.selectColumns(unused)).withoutZeroColumns();
  return { module: { ring, degrees: kept.map((generator) => degrees[generator]), relations: remaining }, to, from };
}

/** A largest invertible submatrix of each connected block of constant entries. */
function findEliminations(relations: PolyMatrix): Elimination[] {
  const { ring } = relations;
  const unitRows = relations.columns.map(({ rows, entries }) => rows.filter((_, k) => isConstant(entries[k])));
  const withUnits = range(0, relations.columnCount).filter((j) => unitRows[j].length > 0);
  if (withUnits.length === 0) return [];
  const partition = new Partition(relations.rowCount);
  for (const rows of unitRows) for (const row of rows) partition.join(rows[0], row);
  return Array.from(groupBy(withUnits, (j) => partition.find(unitRows[j][0])).values(), (candidates) => {
    const rows = [...new Set(candidates.flatMap((j) => unitRows[j]))].sort((a, b) => b - a);
    const constants = constantPart(relations.selectColumns(candidates).selectRows(rows));
    const pivotColumns = echelon(constants).pivots;
    const pivotRows = independentRows(constants.selectColumns(pivotColumns));
    const solution = present(inverse(constants.selectRows(pivotRows).selectColumns(pivotColumns)), 'an inverse');
    const columns = pivotColumns.map((k) => candidates[k]);
    const combinations = constantMatrix(ring, solution).columns.map((column) => moveRows(column, columns));
    return { generators: pivotRows.map((k) => rows[k]), columns, combinations };
  });
}

/** The same generators with a minimal set of relations, each degree in reduced echelon form. */
export function minimiseRelations(module: Presentation): Presentation {
  const columns = components(module).flatMap(({ generators, module: part }) =>
    minimalRelations(GradedModule.finest(part)).columns.map(({ rows, entries }) =>
      columnOf(rows.map((row, k) => [generators[row], entries[k]])),
    ),
  );
  return { ...module, relations: new PolyMatrix(module.ring, module.degrees.length, columns) };
}

/** By ascending weight, a basis of the relations of each degree modulo the multiples of the lighter ones. */
export function minimalRelations(module: GradedModule): PolyMatrix {
  const minimal: Group<Column>[] = [];
  for (const group of module.relations) {
    const free = module.freePiece(group.degree);
    const fresh = RowSpace.of(free.spanOfMultiples(minimal).reduce(free.coordinates(group.members)));
    if (fresh.rank > 0) minimal.push({ ...group, members: free.elements(fresh.basis()) });
  }
  return new PolyMatrix(module.ring, module.degrees.length, minimal.flatMap((group) => group.members));
}
