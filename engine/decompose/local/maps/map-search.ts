import type { Matrix } from '../../../linalg/matrix.ts';
import { strips } from '../../../module/minimal/components.ts';
import { effort } from '../../../module/local/effort.ts';
import { withMinimalRelations } from '../../../module/local/minimise.ts';
import { Truncation, truncationSize } from '../../../module/local/truncation.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { kronecker } from '../../../module/constructions/tensor.ts';
import { withinBudget } from '../../../ring/groebner/budget.ts';
import { syzygies } from '../../../ring/groebner/syzygies.ts';
import { PolyMatrix, ZERO_COLUMN } from '../../../ring/poly-matrix.ts';
import { termCount } from '../../../ring/poly-product.ts';
import { invariant } from '../../../support/errors.ts';
import { sumOf } from '../../../support/lists.ts';
import { polynomialMaps, standardTerms, truncatedMaps } from './bounds.ts';
import { TopSpace, withTop, type LiftedTop } from './tops.ts';

/** A search may give up early, since nothing is claimed if it fails. */
export type Purpose = 'search' | 'proof';

/** The most unknowns of a linear system, the most products of an unknown with a term, and the budget for syzygies. */
const LIMITS = {
  search: { unknowns: 50_000, products: 4e5, syzygies: 2e7 },
  proof: { unknowns: 250_000, products: 1e7, syzygies: 1e10 },
};
/** Smaller linear systems are solved sooner than syzygies are found. */
const LEAST_FOR_SYZYGIES = 1000;
/** An upper bound that has not moved is probably exact, so the next one waits until the lower costs this much more. */
const PENALTY_FOR_STANDING = 4;

/**
 * Closes in on the tops of the maps M -> N at the origin, for minimally generated modules.
 *
 * The maps into N/m^order N bound them from above, and those of bounded degree from below: clearing a denominator only
 * scales a top. Both bounds are exact in the end. Syzygies give all maps at once, and are tried in between.
 */
export class MapSearch {
  readonly lower: TopSpace;
  /** A basis of the tops of the maps into N/m^order N, or of the true tops once those are known. */
  upper: readonly Matrix[] = [];
  order = 1;
  private readonly source: Presentation;
  private readonly target: Presentation;
  private readonly isEndomorphisms: boolean;
  private readonly limits: (typeof LIMITS)[Purpose];
  private degree = -1;
  /** What the last step of each kind has cost, in unknowns. It is infinite if no further step can be taken. */
  private readonly costs = { upper: 0, lower: 0, syzygies: LEAST_FOR_SYZYGIES / 2 };

  /** `known` is a basis of the true tops, if only lifts of low degree are wanted. */
  constructor(source: Presentation, target: Presentation, purpose: Purpose, known?: readonly Matrix[]) {
    this.limits = LIMITS[purpose];
    this.source = withMinimalRelations(source);
    this.isEndomorphisms = source === target;
    this.target = target;
    this.lower = new TopSpace(source, target);
    if (this.isEndomorphisms) this.lower.add([withTop(PolyMatrix.identity(source.ring, source.degrees.length))]);
    if (known) [this.order, this.upper, this.costs.upper] = [Infinity, known, Infinity];
    else this.lowerTheUpperBound();
  }

  get isExact(): boolean {
    const { length } = this.lower.basis;
    invariant(this.order === 1 || length <= this.upper.length, 'a lower bound exceeds an upper bound');
    return this.order > 1 && length === this.upper.length;
  }

  /** Goes on until the bounds meet, or an upper bound is enough for the caller, or all steps have grown too large. */
  settle(isEnough: (upper: readonly Matrix[]) => boolean = () => false): 'exact' | 'bounded' | 'too large' {
    for (let seen = Infinity; !this.isExact;) {
      if (this.order > 1 && this.upper.length < seen && isEnough(this.upper)) return 'bounded';
      if (this.order > 1) seen = this.upper.length;
      if (!this.step()) return 'too large';
    }
    return 'exact';
  }

  private step(): boolean {
    const { costs } = this;
    const least = Math.min(costs.upper, costs.lower);
    if (costs.syzygies === Infinity) return false;
    if (least >= 2 * costs.syzygies) this.trySyzygies(least);
    else if (costs.upper === least) this.lowerTheUpperBound();
    else this.raiseTheLowerBound();
    return true;
  }

  private lowerTheUpperBound(): void {
    const { source, target, costs } = this;
    const order = next(this.order);
    costs.upper = Infinity;
    if (truncationSize(target, order) > this.limits.unknowns) return;
    const truncation = new Truncation(target, order);
    const highest = truncation.basis.filter(({ monomial }) => target.ring.monomials.order(monomial) === order - 1);
    const unknowns = (truncation.basis.length - highest.length) * source.degrees.length;
    if (this.isTooLarge(unknowns) && this.order > 1) return;
    const maps = truncatedMaps(source, truncation);
    costs.upper =
      Math.max(unknowns, truncationSize(target, order) / 4) *
      (maps.length === this.upper.length ? PENALTY_FOR_STANDING : 1);
    [this.order, this.upper] = [order, maps.map(({ top }) => top)];
    // By Nakayama's lemma N is then its own truncation.
    if (highest.length === 0) this.lower.add(maps);
  }

  private raiseTheLowerBound(): void {
    const { source, target, costs } = this;
    this.degree = next(this.degree);
    costs.lower = Infinity;
    const size = truncationSize(target, this.degree + 1);
    if (size > this.limits.unknowns) return;
    const terms = standardTerms(target, this.degree);
    const unknowns = terms.length * source.degrees.length;
    if (this.isTooLarge(unknowns)) return;
    costs.lower = Math.max(unknowns, size / 4);
    const added = this.lower.add(polynomialMaps(source, target, terms));
    if (this.isEndomorphisms && added > 0) this.lower.addProducts(this.upper.length);
  }

  private isTooLarge(unknowns: number): boolean {
    const { columns, rowCount } = this.source.relations;
    return unknowns > this.limits.unknowns || (unknowns * sumOf(columns, termCount)) / rowCount > this.limits.products;
  }

  private trySyzygies(cost: number): void {
    this.costs.syzygies = cost;
    const maps = generatingMaps(this.source, this.target, Math.min(cost ** 2 / 4, this.limits.syzygies));
    if (!maps) return;
    this.lower.add(maps);
    [this.order, this.upper] = [Infinity, this.lower.basis];
  }
}

function next(level: number): number {
  return level + Math.max(1, Math.floor(level / 4));
}

/** Generators of Hom(M, N), the shortest first, unless their syzygies need more operations than this. */
export function generatingMaps(
  source: Presentation,
  target: Presentation,
  operations: number,
): LiftedTop[] | undefined {
  const { ring, relations: A } = source;
  // The maps of left modules over an exterior algebra need not be a module, and there the truncations end.
  if (ring.isSkew) return undefined;
  const m = target.degrees.length;
  const found = withinBudget(effort(ring, operations), (budget) =>
    syzygies(kronecker(A.transpose(), PolyMatrix.identity(ring, m)), {
      relations: kronecker(PolyMatrix.identity(ring, A.columnCount), target.relations),
      budget,
    }),
  );
  return found?.columns
    .toSorted((a, b) => termCount(a) - termCount(b))
    .map((column) => {
      const images = strips(
        new PolyMatrix(ring, found.rowCount, [column]),
        source.degrees.map(() => m),
      );
      return withTop(
        new PolyMatrix(
          ring,
          m,
          images.map(({ columns }) => columns[0] ?? ZERO_COLUMN),
        ),
      );
    });
}
