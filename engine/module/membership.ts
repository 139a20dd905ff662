import { addDegrees, degreeKey, type Degree } from '../ring/grading.ts';
import type { Column, PolyMatrix } from '../ring/poly-matrix.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { getOrCreate, groupBy, range } from '../support/lists.ts';
import { components, strips } from './components.ts';
import { GradedModule, groupByDegree } from './pieces.ts';
import type { Presentation } from './presentation.ts';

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
    const pieces = heights.length === 1 ? [elements.withoutZeroColumns()] : strips(elements.selectRows(this.order), heights);
    return this.parts.every((part, k) => {
      if (pieces[k].columnCount === 0) return true;
      return vanishes(getOrCreate(this.graded, part, () => GradedModule.finest(part)), pieces[k]);
    });
  }
}

/** The relations are a graded submodule, so an element is one exactly when its homogeneous parts are. */
function vanishes(module: GradedModule, elements: PolyMatrix): boolean {
  const keys = range(0, module.degrees.length).map(() => new Map<Degree, string>());
  const keyOf = (row: number, degree: Degree): string =>
    getOrCreate(keys[row], degree, () => degreeKey(addDegrees(module.degrees[row], degree)));
  const parts = elements.columns.flatMap((column) => homogeneousParts(module, column, keyOf));
  return groupByDegree(module.ring, parts, (part) => module.degreeOf(part)).every(({ degree, members }) =>
    module.piece(degree).coordinates(members).isZero(),
  );
}

function homogeneousParts(module: GradedModule, column: Column, keyOf: (row: number, degree: Degree) => string): Column[] {
  const { grading } = module;
  const parts = new Map<string, { rows: number[]; entries: Polynomial[] }>();
  const add = (row: number, entry: Polynomial): void => {
    const part = getOrCreate(parts, keyOf(row, grading.degreeOf(entry.monomials[0])), () => ({ rows: [], entries: [] }));
    part.rows.push(row);
    part.entries.push(entry);
  };
  column.entries.forEach((entry, k) => {
    const { monomials, coefficients } = entry;
    const first = grading.degreeOf(monomials[0]);
    if (monomials.every((monomial) => grading.degreeOf(monomial) === first)) return add(column.rows[k], entry);
    for (const terms of groupBy(range(0, monomials.length), (t) => grading.degreeOf(monomials[t])).values()) {
      add(column.rows[k], { monomials: terms.map((t) => monomials[t]), coefficients: terms.map((t) => coefficients[t]) });
    }
  });
  return [...parts.values()];
}
