import { RowSpace } from '../../../linalg/echelon.ts';
import { sparseRows } from '../../../linalg/sparse.ts';
import { effort } from '../../../module/local/effort.ts';
import { shortened } from '../../../module/local/minimise.ts';
import { combination } from '../../../module/local/truncation.ts';
import { killingUnit } from '../../../module/local/units.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { withinBudget } from '../../../ring/groebner/budget.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { standardTerms } from '../maps/bounds.ts';
import { quotient } from '../splitting.ts';
import { approximation, imagesIn, isOverdetermined } from './approximation.ts';

/** Cleaning is for small modules: with more generators a truncation of `LENGTH` is too shallow to show anything. */
const MOST_GENERATORS = 8;
/** Relations of lower degree are as short as cleaning could make them. */
const LEAST_DEGREE = 3;
/** Every part is cleaned, so this truncation is the shortest of all the searches. */
const LENGTH = 250;
/** Field operations to confirm one guess. Giving up only leaves the relations as they were. */
const CHECK_BUDGET = 1e7;

/**
 * The same module at the origin, on the same generators, with short relations.
 *
 * Units in the relations of a small module give it parts at other points. Elements of low degree that vanish to a high
 * order are therefore tested, and made relations if they vanish at the origin.
 */
export function cleaned(given: Presentation): Presentation {
  let module = shortened(given);
  const { ring, degrees, relations } = module;
  let degree = 0;
  relations.forEachEntry(
    (_row, _column, entry) => (degree = Math.max(degree, ring.monomials.order(entry.monomials[0]))),
  );
  if (degrees.length > MOST_GENERATORS || degree < LEAST_DEGREE) return module;

  const space = approximation(module, LENGTH, 3 * degree);
  const identity = PolyMatrix.identity(ring, degrees.length);
  for (;;) {
    const terms = standardTerms(module, Math.min(degree, Math.ceil(space.order / 3)));
    const conditions = RowSpace.of(imagesIn(space, identity, terms));
    if (conditions.free.length === 0 || !isOverdetermined(conditions, 0)) return module;
    const [lowest] = sparseRows(conditions.kernel().transpose());
    const element = new PolyMatrix(ring, degrees.length, [combination(ring, terms, lowest)]);
    const { relations: known } = module;
    if (!withinBudget(effort(ring, CHECK_BUDGET), (budget) => killingUnit(element, known, budget))) return module;
    module = shortened(quotient(module, element));
  }
}
