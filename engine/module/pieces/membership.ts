import { addDegrees } from '../../ring/grading.ts';
import type { Column, PolyMatrix } from '../../ring/poly-matrix.ts';
import { getOrCreate, groupBy, range } from '../../support/lists.ts';
import { components, strips } from '../minimal/components.ts';
import { GradedModule, groupByDegree } from './pieces.ts';
import type { Presentation } from '../presentation.ts';

/** Decides which elements of a free module are relations of a homogeneous presentation. */
export class RelationTest {
  private readonly order: number[];
  private readonly parts: Presentation[];
  private readonly graded = new Map<Presentation, GradedModule>();

  constructor(module: Presentation) {
    const found = components(module);
    this.order = found.flatMap((component) => component.generators);
    this.parts = found.map((component) => component.module);
  }

  /** Whether every column is zero in the module. */
  holdsFor(elements: PolyMatrix): boolean {
    if (elements.isZero()) return true;
    const heights = this.parts.map((part) => part.degrees.length);
    const pieces =
      heights.length === 1 ? [elements.withoutZeroColumns()] : strips(elements.selectRows(this.order), heights);
    return this.parts.every((part, k) => {
      if (pieces[k].columnCount === 0) return true;
      return vanishes(
        getOrCreate(this.graded, part, () => GradedModule.finest(part)),
        pieces[k],
      );
    });
  }
}

/** The relations are a graded submodule, so an element is one exactly when its homogeneous parts are. */
function vanishes(module: GradedModule, elements: PolyMatrix): boolean {
  const parts = elements.columns.flatMap((column) =>
    isHomogeneous(module, column) ? column : homogeneousParts(module, column),
  );
  return groupByDegree(module.ring, parts, (part) => module.degreeOf(part)).every(({ degree, members }) =>
    module.piece(degree).coordinates(members).isZero(),
  );
}

function isHomogeneous(module: GradedModule, column: Column): boolean {
  const total = module.degreeOf(column);
  for (let k = 0; k < column.rows.length; k++) {
    const start = module.degrees[column.rows[k]];
    const { monomials } = column.entries[k];
    const step = module.grading.degreeOf(monomials[0]);
    for (let i = 0; i < total.length; i++) if (start[i] + step[i] !== total[i]) return false;
    for (let t = 1; t < monomials.length; t++) if (module.grading.degreeOf(monomials[t]) !== step) return false;
  }
  return true;
}

function homogeneousParts({ ring, grading, degrees }: GradedModule, { rows, entries }: Column): Column[] {
  const pieces = entries.flatMap(({ monomials, coefficients }, k) =>
    Array.from(
      groupBy(range(0, monomials.length), (t) => grading.degreeOf(monomials[t])),
      ([degree, terms]) => ({
        row: rows[k],
        degree: addDegrees(degrees[rows[k]], degree),
        entry: { monomials: terms.map((t) => monomials[t]), coefficients: terms.map((t) => coefficients[t]) },
      }),
    ),
  );
  return groupByDegree(ring, pieces, (piece) => piece.degree).map(({ members }) => ({
    rows: members.map((piece) => piece.row),
    entries: members.map((piece) => piece.entry),
  }));
}
