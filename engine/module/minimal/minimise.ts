import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { columnAlong, columnOf, PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { isConstant, isZero } from '../../ring/polynomial.ts';
import { complement, groupBy, range } from '../../support/lists.ts';
import { Partition } from '../../support/partition.ts';
import { components } from './components.ts';
import { GradedModule, type Group } from '../pieces/pieces.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { substituteDensely } from './substitute-densely.ts';
import { substituteByTerms, type Elimination } from './substitute.ts';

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

/** Removes the generators of a graded module that the others generate. The result has no constant entry. */
export function minimiseGenerators(module: Presentation): Represented {
  const { ring, degrees, relations } = module;
  const size = degrees.length;
  if (isZero(ring.one)) {
    return { module: freeModule(ring, []), to: PolyMatrix.zero(ring, 0, size), from: PolyMatrix.zero(ring, size, 0) };
  }
  const eliminations = findEliminations(relations);
  const kept = complement(
    eliminations.flatMap((elimination) => elimination.generators),
    size,
  );
  const from = PolyMatrix.inclusion(ring, size, kept);
  if (kept.length === size) return { module, to: from, from };

  const byWeight = groupBy(eliminations, ({ generators }) => ring.weightOf(degrees[generators[0]]));
  const levels = [...byWeight].sort((a, b) => a[0] - b[0]).map(([, level]) => joined(level));
  const unused = complement(
    levels.flatMap((level) => level.columns),
    relations.columnCount,
  );
  const { to, remaining } =
    substituteDensely(module, levels, kept, unused) ?? substituteByTerms(module, levels, kept, unused);
  return {
    module: { ring, degrees: kept.map((generator) => degrees[generator]), relations: remaining.withoutZeroColumns() },
    // Most callers want only the module.
    get to(): PolyMatrix {
      return to();
    },
    from,
  };
}

function joined(list: readonly Elimination[]): Elimination {
  return {
    generators: list.flatMap((each) => each.generators),
    columns: list.flatMap((each) => each.columns),
    combinations: list.flatMap((each) => each.combinations),
  };
}

/** A largest invertible submatrix of each connected block of constant entries. */
function findEliminations(relations: PolyMatrix): Elimination[] {
  const partition = new Partition(relations.rowCount);
  const firstUnits = relations.columns.map(({ rows, entries }) => {
    const first = entries.findIndex(isConstant);
    for (let k = first + 1; first >= 0 && k < rows.length; k++)
      if (isConstant(entries[k])) partition.join(rows[first], rows[k]);
    return first < 0 ? -1 : rows[first];
  });
  const withUnits = range(0, relations.columnCount).filter((j) => firstUnits[j] >= 0);
  const blocks = groupBy(withUnits, (j) => partition.find(firstUnits[j]));
  return Array.from(blocks.values(), (candidates) => eliminationOf(relations, candidates));
}

/** The last generators are solved for, each by the first relations that will do. */
function eliminationOf(relations: PolyMatrix, candidates: number[]): Elimination {
  const { ring } = relations;
  const occurring = new Set<number>();
  for (const j of candidates) {
    const { rows, entries } = relations.columns[j];
    for (let k = 0; k < rows.length; k++) if (isConstant(entries[k])) occurring.add(rows[k]);
  }
  const rows = [...occurring].sort((a, b) => b - a);
  if (rows.length === 1 || candidates.length === 1) {
    const factor = ring.constant(ring.field.inv(relations.get(rows[0], candidates[0]).coefficients[0]));
    return {
      generators: [rows[0]],
      columns: [candidates[0]],
      combinations: [{ rows: [candidates[0]], entries: [factor] }],
    };
  }
  const constants = constantPart(relations.selectColumns(candidates).selectRows(rows));
  const { pivots } = RowSpace.of(constants);
  const independent = constants.selectColumns(pivots).transpose();
  // Reducing them beside an identity finds the rows, and records the combination that has the unit in each.
  const reduced = RowSpace.of(Matrix.beside([independent, Matrix.identity(ring.field, pivots.length)]));
  const solution = reduced.tail.block(0, rows.length - pivots.length, pivots.length, pivots.length);
  const columns = pivots.map((k) => candidates[k]);
  const combinations = range(0, pivots.length).map((i) =>
    columnAlong(columns, (k) => ring.constant(solution.get(i, k))),
  );
  return { generators: reduced.pivots.map((k) => rows[k]), columns, combinations };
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
  return new PolyMatrix(
    module.ring,
    module.degrees.length,
    minimal.flatMap((group) => group.members),
  );
}
