import { effort } from '../../../module/local/effort.ts';
import { homogenise, moveMatrix, moveModule } from '../../../module/local/homogenise.ts';
import { reweighted } from '../../../module/local/weights.ts';
import { GradedModule } from '../../../module/pieces/pieces.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { GroebnerBasis } from '../../../ring/groebner/basis.ts';
import { withinBudget } from '../../../ring/groebner/budget.ts';
import { columnWeight } from '../../../ring/groebner/inputs.ts';
import { entriesIdeal } from '../../../ring/ideal.ts';
import { PolyMatrix, type Column } from '../../../ring/poly-matrix.ts';
import { polynomialRing, type Ring } from '../../../ring/ring.ts';
import { sumOf } from '../../../support/lists.ts';
import type { Context } from '../../context.ts';
import { gradedSplitter } from '../../graded/category.ts';
import { minimised, movedSplitting, refineAtOrigin, smallestFirst, type LocalSplitting } from '../splitting.ts';
import { hiddenGrading } from './hidden-grading.ts';

/** Field operations for a Groebner basis. It is the budget that `MapSearch` gives to syzygies in a search. */
const BASIS_BUDGET = 2e7;
/** Each costs a whole graded decomposition. Three are the user's weights and two that the equation suggests. */
const MOST_WEIGHTS_TRIED = 3;
/** An equation with more terms is not near enough to a homogeneous one for its terms to suggest weights. */
const MOST_TERMS = 6;
/** The most terms that the highest graded piece of the free module may have. */
const [LARGEST_PIECE, LARGEST_FLAT_PIECE] = [3000, 20_000];
/** The weights are rounded to integers in the end, so the fit need not converge further. */
const FITTING_ROUNDS = 20;

/** With all generators in one degree the weights do not matter: the maps of degree 0 are the constant matrices. */
export function splitByConstants(
  module: Presentation,
  context: Context,
  largestPiece = LARGEST_FLAT_PIECE,
): LocalSplitting<Presentation> | undefined {
  const { ring, degrees } = module;
  const relations = moveMatrix(
    module.relations,
    reweighted(
      ring,
      ring.names.map(() => 1),
    ),
  );
  return splitHomogenised(
    module,
    homogenised(
      relations,
      degrees.map(() => 0),
      largestPiece,
    ),
    context,
  );
}

/** Homogenises under a few weights, each with degrees for the generators that suit it. The smallest system goes first. */
export function splitByWeights(
  module: Presentation,
  context: Context,
  largestPiece = LARGEST_PIECE,
): LocalSplitting<Presentation> | undefined {
  const candidates = likelyWeights(module.ring).flatMap((weights) => {
    const relations = moveMatrix(module.relations, reweighted(module.ring, weights));
    const rows = fittedDegrees(relations);
    return (rows.some((weight) => weight > 0) && homogenised(relations, rows, largestPiece)) || [];
  });
  const unknowns = new Map(candidates.map((each) => [each, GradedModule.finest(each).freeEndomorphismDimension()]));
  for (const [graded] of [...unknowns].sort((a, b) => a[1] - b[1])) {
    const splitting = splitHomogenised(module, graded, context);
    if (splitting) return splitting;
  }
  return undefined;
}

/** Decomposes and sets h = 1. That is progress only if two of the parts do not vanish at the origin. */
function splitHomogenised(
  { ring }: Presentation,
  graded: Presentation | undefined,
  context: Context,
): LocalSplitting<Presentation> | undefined {
  const splitting = graded && gradedSplitter(context)(graded);
  if (!splitting || splitting.parts.length < 2) return undefined;
  const parts = splitting.parts.map((part) => moveModule(part.module, ring));
  const minimal = refineAtOrigin(movedSplitting({ ...splitting, parts }, ring), minimised);
  return minimal.parts.length > 1 ? smallestFirst(minimal) : undefined;
}

/** The homogenisation of a Groebner basis presents a module on which h is not a zero divisor. Nothing, if it is large. */
function homogenised(relations: PolyMatrix, rows: readonly number[], largestPiece: number): Presentation | undefined {
  const { ring: affine } = relations;
  const degrees = rows.map((weight) => [weight]);
  const basis = withinBudget(effort(affine, BASIS_BUDGET), (budget) =>
    new GroebnerBasis(relations, { degrees, budget }).reduced(),
  );
  if (!basis) return undefined;
  const highest = basis.columns.reduce(
    (most, column) => Math.max(most, columnWeight(affine, rows, column)),
    Math.max(...rows),
  );
  const monomialsUpTo = (weight: number): number =>
    affine.monomials.weights.reduce((count, own, v) => (count * (weight / own + v + 1)) / (v + 1), 1);
  if (sumOf(rows, (weight) => monomialsUpTo(highest - weight)) > effort(affine, largestPiece ** 2) ** 0.5)
    return undefined;
  const ring = homogenisedRing(affine);
  return { ring, degrees, relations: homogenise(basis, rows, ring) };
}

/** In the reverse lexicographic order with h last, homogenising keeps a Groebner basis reduced. */
function homogenisedRing({ field, names, degrees, ambient, ideal }: Ring): Ring {
  const free = polynomialRing(field, [...names, 'h'], [...degrees, [1]]);
  return free.withIdeal(entriesIdeal(homogenise(PolyMatrix.fromRows(ambient, [ideal]), [0], free)).generators);
}

/** Weights of the rows that bring the lead terms of each column near to one weight, by least squares. The least is 0. */
function fittedDegrees(relations: PolyMatrix): number[] {
  const table = relations.ring.monomials;
  const mean = ({ rows, entries }: Column, values: readonly number[], sign: number): number =>
    sumOf([...rows.keys()], (k) => values[rows[k]] + sign * table.weight(entries[k].monomials[0])) /
    Math.max(1, rows.length);
  const byRow = relations.transpose().columns;
  let rows = byRow.map(() => 0);
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const columns = relations.columns.map((column) => mean(column, rows, 1));
    rows = byRow.map((row) => mean(row, columns, -1));
  }
  const least = Math.min(...rows);
  return rows.map((weight) => Math.round(weight - least));
}

/** The user's weights, and those that make a hypersurface homogeneous but for one term. */
function likelyWeights({ ambient, ideal, monomials: table }: Ring): (readonly number[])[] {
  const terms = ideal.length === 1 && ideal[0].monomials.length <= MOST_TERMS ? ideal[0].monomials : [];
  const suggested = terms.flatMap((omitted) => {
    const rest = ambient.sum(
      terms.filter((term) => term !== omitted).map((term) => ambient.term(term, ambient.field.one)),
    );
    const relations = PolyMatrix.fromRows(ambient, [[rest]]);
    const hidden = hiddenGrading({ ring: ambient, degrees: [ambient.zeroDegree], relations });
    return hidden ? [hidden.weights] : [];
  });
  const distinct = new Map([table.weights, ...suggested].map((weights) => [weights.join(), weights]));
  return [...distinct.values()].slice(0, MOST_WEIGHTS_TRIED);
}
