import { lowestFactor } from '../../field/factor/factor.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { characteristicPolynomial } from '../../linalg/polynomials.ts';
import type { RowSpace } from '../../linalg/row-space.ts';
import type { SubspaceCertificate } from '../../result/certificates.ts';
import { printRows, printScalars } from '../../result/scalar-text.ts';
import { range } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';
import type { Correspondences } from '../../verify/bounds/pencil.ts';

/** Random elements of the algebra of the operators that are factored, in search of a small kernel. */
const MOST_ELEMENTS = 5;
/** One more element costs about as much as this many unknowns. */
const SMALL_KERNEL = 6;
/** Products of operators in each. Sums of the operators alone have the multiple eigenvalues of the module's rank. */
const PRODUCTS = 6;
/** Steps of Euclid's algorithm: before the first seed, before a later one that would be dearer, and in all. Each is n^3. */
const [FIRST_STEPS, LATER_STEPS, MOST_STEPS] = [24, 3, 150];
/** Sums that are weighed for each step. That is arithmetic on dimensions only. */
const SUMS_WEIGHED = 30;

interface Offer {
  readonly index: number;
  readonly dimension: number;
}

/**
 * Finds small subspaces of V that every endomorphism preserves. A seed in one has as many unknowns as that has dimensions.
 *
 * Operators give kernels of polynomials, as in Norton's test from the MeatAxe. Partial maps give Euclid's algorithm: a
 * sum of invariant subspaces that is just larger than the codimension of a domain meets it in a small one.
 */
export class SmallSubspaces {
  readonly recipes: SubspaceCertificate[];
  private readonly side: Correspondences;
  private readonly random: Random;
  private readonly partial: number[];
  private readonly known: Offer[] = [];
  /** Those that have not been reached yet, from the smallest up. */
  private open: Offer[] = [];
  private readonly tried = new Set<string>();
  private steps = 0;

  constructor(side: Correspondences, recipes: SubspaceCertificate[], random: Random) {
    this.side = side;
    this.recipes = recipes;
    this.random = random;
    const indices = range(0, side.list.length);
    this.partial = indices.filter((k) => side.list[k].domainEquations.columns > 0);
    this.add({ kind: 'domain', correspondences: 0 });
    if (side.operators.length > 0) return;
    for (const k of this.partial) if (this.add({ kind: 'domain', correspondences: k + 1 }) === 0) break;
    for (const k of indices)
      if (side.list[k].indeterminacy.rows > 0) this.add({ kind: 'image', of: [], correspondence: k });
    for (let step = 0; step < FIRST_STEPS; step++) this.stepDown();
  }

  /** The smallest that does not lie in a span. */
  smallestOutside(span: RowSpace): number {
    if (this.side.operators.length > 0) return this.kernelOutside(span);
    const least = Math.min(...this.known.map(({ dimension }) => dimension));
    for (let step = 0; ; step++) {
      const { index, dimension } = this.bestOutside(span);
      if (dimension <= least || step === LATER_STEPS || this.steps >= MOST_STEPS) return index;
      this.stepDown();
    }
  }

  private bestOutside(span: RowSpace): Offer {
    this.open.sort((a, b) => a.dimension - b.dimension);
    this.open = this.open.slice(
      this.open.findIndex(({ index }) => !span.contains(this.side.subspace(this.recipes, index))),
    );
    return this.open[0];
  }

  private add(recipe: SubspaceCertificate): number {
    const index = this.recipes.push(recipe) - 1;
    const basisOf = (k: number): Matrix => this.side.subspace(this.recipes, k);
    const dimension = basisOf(index).rows;
    const isKnown = (other: Offer): boolean =>
      other.dimension === dimension && basisOf(other.index).equals(basisOf(index));
    if (recipe.kind === 'image' && this.known.some(isKnown)) return dimension;
    if (dimension > 0) for (const list of [this.known, this.open]) list.push({ index, dimension });
    return dimension;
  }

  /** Adds the image that promises to be smallest, if the subspaces are in general position. */
  private stepDown(): void {
    const { partial, known, random } = this;
    let best: { of: number[]; promise: number } | undefined;
    this.steps++;
    if (partial.length === 0) return;
    const correspondence = partial[random.below(partial.length)];
    for (let weighed = 0; weighed < SUMS_WEIGHED; weighed++) {
      const { domainEquations, indeterminacy } = this.side.list[correspondence];
      const [left, of] = [[...known], [] as number[]];
      let excess = -domainEquations.columns;
      while (excess <= 0 && left.length > 0) {
        const [{ index, dimension }] = left.splice(random.below(left.length), 1);
        if (excess + dimension > 0 && excess + dimension >= (best?.promise ?? Infinity)) continue;
        of.push(index);
        excess += dimension;
      }
      const promise = excess + indeterminacy.rows;
      const isNew = !this.tried.has(`${correspondence} ${of.sort((a, b) => a - b)}`);
      if (excess > 0 && isNew && promise < (best?.promise ?? Infinity)) best = { of, promise };
    }
    if (!best) return;
    const { of } = best;
    this.tried.add(`${correspondence} ${of}`);
    this.add({ kind: 'image', of, correspondence });
  }

  /** The operators preserve the span. The least factor of an element on the quotient has a kernel that leaves it, as a rule. */
  private kernelOutside(span: RowSpace): number {
    const { side, random } = this;
    const { field, operators } = side;
    let best = this.bestOutside(span);
    // A kernel that still has vectors to give belongs to several copies of one summand.
    if (best.dimension < side.size) return best.index;
    for (let tried = 0; tried < MOST_ELEMENTS && best.dimension > SMALL_KERNEL; tried++) {
      const words = range(operators.length, operators.length + PRODUCTS);
      const products = words.map((count): [number, number] => [random.below(count), random.below(count)]);
      const [coefficients] = printRows(Matrix.random(field, 1, operators.length + PRODUCTS, random));
      const quotient = span.classesOf(side.combination({ products, coefficients }).selectRows(span.free));
      const factor = lowestFactor(field, characteristicPolynomial(quotient));
      // A large degree that comes twice is that of the residue field, and cannot be bettered.
      if (factor.length - 1 === best.dimension && best.dimension < side.size) break;
      if (factor.length > best.dimension) continue;
      this.add({ kind: 'kernel', products, coefficients, polynomial: printScalars(field, factor) });
      best = this.bestOutside(span);
    }
    return best.index;
  }
}
