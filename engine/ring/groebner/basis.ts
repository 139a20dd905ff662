import { range } from '../../support/lists.ts';
import type { Monomial } from '../monomials.ts';
import { PolyMatrix } from '../poly-matrix.ts';
import type { Polynomial } from '../polynomial.ts';
import type { Ring } from '../ring.ts';
import { hasSigns, mixedParity, parityOf } from '../skew.ts';
import { Completion } from './completion.ts';
import { highestSugar, inputsOf, isHomogeneousInput, rowWeights, type Target } from './inputs.ts';
import { TermOrder } from './terms.ts';

/**
 * A Groebner basis of the span of some columns over a ring S/I. Together with the basis of I in every row, it is one
 * of the preimage over S. Terms are ordered by degree, then reverse lexicographically, then by row.
 */
export class GroebnerBasis {
  private readonly completion: Completion;

  constructor(generators: PolyMatrix, target: Target = {}) {
    this.completion = completionOf(generators, target).run();
  }

  /** The minimal generators, in one row, of the lead terms of the preimage over S. Those of I count as well. */
  leads(row: number): Monomial[] {
    return this.completion.leads(row);
  }

  /** The reduced, monic basis, by increasing lead terms. */
  reduced(): PolyMatrix {
    const { order } = this.completion;
    const elements = range(0, order.rowCount).flatMap((row) => this.completion.elementsAt(row));
    elements.sort((a, b) => order.compare(a.terms[0], b.terms[0]));
    const tails = elements.map((e) => ({ terms: e.terms.slice(1), coefficients: e.coefficients.slice(1) }));
    const columns = this.completion.normalForms(tails).map(({ terms, coefficients }, k) =>
      order.columnOf({
        terms: [elements[k].terms[0], ...terms],
        coefficients: [order.ring.field.one, ...coefficients],
      }),
    );
    return new PolyMatrix(order.ring, order.rowCount, columns);
  }

  /** The normal form of each column. One call for many columns is far faster than one for each. */
  reduce(matrix: PolyMatrix): PolyMatrix {
    const { order } = this.completion;
    const forms = this.completion.normalForms(matrix.columns.map((column) => order.vectorOf(column)));
    const columns = forms.map((form) => order.columnOf(form));
    return new PolyMatrix(order.ring, order.rowCount, columns);
  }

  contains(matrix: PolyMatrix): boolean {
    return this.reduce(matrix).isZero();
  }
}

/** The completion of the columns and the relations of the target, before its first step. */
export function completionOf(generators: PolyMatrix, target: Target): Completion {
  const weights = rowWeights(generators, target);
  const order = new TermOrder(generators.ring, weights, generators.rowCount);
  const inputs = [target.relations, generators].flatMap((matrix) => inputsOf(order, weights, matrix));
  return new Completion(order, inputs, target.budget);
}

export function spansColumns(generators: PolyMatrix, elements: PolyMatrix, target: Target = {}): boolean {
  return spanTest(generators, target)(elements);
}

/** Tells whether the columns span some elements. If they are homogeneous, the basis is needed only up to the heaviest term. */
export function spanTest(generators: PolyMatrix, target: Target): (elements: PolyMatrix) => boolean {
  const completion = completionOf(generators, target);
  const weights = rowWeights(generators, target);
  return (elements) => {
    const wanted = inputsOf(completion.order, weights, elements.withoutZeroColumns());
    const vanish = (): boolean =>
      completion.normalForms(wanted.map(({ vector }) => vector)).every(({ terms }) => terms.length === 0);
    completion.run(highestSugar(wanted));
    if (vanish()) return true;
    if (completion.nextSugar() === Infinity || isHomogeneousInput(generators, target)) return false;
    completion.run();
    return vanish();
  };
}

/** The reduced Groebner basis of an ideal, by increasing lead terms. */
export function idealBasis(ring: Ring, generators: readonly Polynomial[]): Polynomial[] {
  const basis = new GroebnerBasis(PolyMatrix.fromRows(ring, [generators])).reduced();
  return basis.columns.map((column) => column.entries[0]);
}

/** Over an exterior algebra the ideal must be spanned by even and odd elements, which makes it two-sided. */
export function quotientRing(ring: Ring, generators: readonly Polynomial[]): Ring {
  const quotient = ring.withIdeal(idealBasis(ring.ambient, [...ring.ideal, ...generators]));
  if (!hasSigns(ring)) return quotient;
  const mixed = quotient.ideal.find((f) => parityOf(ring, f) === undefined);
  if (mixed) throw mixedParity(ring, mixed, 'A quotient of an exterior algebra');
  return quotient;
}

/**
 * The indices of columns that span what all of them span, by increasing degree. For homogeneous input they are minimal
 * generators, since a column is kept only if those before it do not span it.
 */
export function essentialColumns(matrix: PolyMatrix, target: Target = {}): number[] {
  const weights = rowWeights(matrix, target);
  const order = new TermOrder(matrix.ring, weights, matrix.rowCount);
  const columns = inputsOf(order, weights, matrix).map((input, label) => ({ ...input, label }));
  const inputs = [...inputsOf(order, weights, target.relations), ...columns];
  return new Completion(order, inputs, target.budget).run(highestSugar(columns)).essential;
}
