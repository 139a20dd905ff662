import type { FieldPlace } from '../../field/places.ts';
import { echelon } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { atGoodPrime, residuesOf, throughPrimes, type AtPlaces, type Primes } from '../../linalg/rational/primes.ts';
import { shortBasis } from '../../linalg/rational/short-basis.ts';
import { SparseEchelon, sparseRows } from '../../linalg/sparse.ts';
import { getOrCreate, groupBy, range } from '../../support/lists.ts';
import { Partition } from '../../support/partition.ts';
import { PolyMatrix } from '../poly-matrix.ts';
import type { Ring } from '../ring.ts';
import type { Budget } from './budget.ts';
import { Completion } from './completion.ts';
import { inputsOf } from './inputs.ts';
import { TermOrder, type Term, type TermVector } from './terms.ts';

/** The kernel of a map of degree 0 from a graded free module of characteristic 0, whose target stays flat at each place. */
export interface GradedKernel {
  readonly ring: Ring;
  /** Those of the basis of the free module. */
  readonly weights: readonly number[];
  /** Generators, up to a weight, of the kernel of the reduced map. It may call `atGoodPrime`. */
  at(place: FieldPlace, limit: number): PolyMatrix;
  /** Decides exactly whether the columns lie in the kernel. */
  contains(columns: PolyMatrix): boolean;
}

/**
 * Minimal generators of a kernel, from those modulo primes. They are far shorter than the Groebner basis that leads to
 * them, and none is needed for the proof.
 *
 * In each degree a kernel can only grow modulo p, and a span can only shrink. So true elements of the kernel generate
 * it, as soon as their reductions generate the kernel of the reduction.
 */
export function liftKernel(kernel: GradedKernel, budget?: Budget): PolyMatrix | undefined {
  const { ring, weights } = kernel;
  const orderOver = (over: Ring): TermOrder => new TermOrder(over, weights, weights.length);
  const generatorsAt = (place: FieldPlace, limit: number): TermVector[] => {
    const found = kernel.at(place, limit);
    return minimalEchelonForm(orderOver(found.ring), weights, found, budget);
  };
  const attempt = (primes: Primes): PolyMatrix | 'wrong' => {
    const order = orderOver(ring);
    const lifted = liftedVectors(primes, order, generatorsAt);
    if (!lifted) return 'wrong';
    const columns = lifted.map((vector) => order.columnOf(vector));
    const generators = new PolyMatrix(ring, weights.length, columns);
    return kernel.contains(generators) ? generators : 'wrong';
  };
  return throughPrimes(ring.field, attempt, 'long');
}

/** In each weight, the reduced echelon form modulo the lighter columns. It depends only on the span. */
function minimalEchelonForm(
  order: TermOrder,
  weights: readonly number[],
  matrix: PolyMatrix,
  budget: Budget | undefined,
): TermVector[] {
  const found: { vector: TermVector; sugar: number }[] = [];
  const groups = groupBy(inputsOf(order, weights, matrix), ({ sugar }) => sugar);
  for (const [sugar, inputs] of [...groups].sort((a, b) => a[0] - b[0])) {
    const forms = new Completion(order, found, budget).run(sugar).normalForms(inputs.map(({ vector }) => vector));
    const { terms, positions } = layoutOf(order, forms);
    const span = new SparseEchelon(order.ring.field, terms.length);
    span.insertAll(
      forms.map((form) => ({
        indices: form.terms.map((term) => positions.get(term) as number),
        values: form.coefficients,
      })),
    );
    for (const { indices, values } of span.basis())
      found.push({ vector: { terms: indices.map((j) => terms[j]), coefficients: values }, sugar });
  }
  return found.map(({ vector }) => vector);
}

function layoutOf(order: TermOrder, vectors: readonly TermVector[]): { terms: Term[]; positions: Map<Term, number> } {
  const terms = [...new Set(vectors.flatMap((vector) => vector.terms))].sort((a, b) => order.compare(b, a));
  return { terms, positions: new Map(terms.map((term, j) => [term, j])) };
}

/** Short vectors whose reductions span all the generators at the first place. The later places stop at the heaviest. */
function liftedVectors(
  primes: Primes,
  order: TermOrder,
  generatorsAt: (place: FieldPlace, limit: number) => TermVector[],
): TermVector[] | undefined {
  const [first, model] = primes.first((place) => [place, generatorsAt(place, Infinity)] as const);
  const limit = model.reduce((most, { terms }) => Math.max(most, order.weight(terms[0])), -Infinity);
  const known = new Map([[first, model]]);
  const lifted: TermVector[] = [];
  for (const members of overlapping(model)) {
    const { terms, positions } = layoutOf(
      order,
      members.map((k) => model[k]),
    );
    const span: AtPlaces = (place) => {
      const vectors = getOrCreate(known, place, () => generatorsAt(place, limit));
      const rows = Matrix.zero(place.field, members.length, terms.length);
      members.forEach((k, i) => {
        const { terms: own, coefficients } = atGoodPrime(vectors.at(k)?.terms[0] === model[k].terms[0] && vectors[k]);
        own.forEach((term, t) => rows.set(i, atGoodPrime(positions.get(term)), coefficients[t]));
      });
      return rows;
    };
    const rows = primes.lift(shortBasis(primes, span, 'dear'));
    const isFaithful = primes.first(
      (place) => place === first && echelon(residuesOf(rows)(place)).reduced.equals(span(place)),
    );
    if (!isFaithful) return undefined;
    for (const { indices, values } of sparseRows(rows))
      lifted.push({ terms: indices.map((j) => terms[j]), coefficients: values });
  }
  return lifted;
}

/** Classes of vectors that share terms. Combinations within one are homogeneous for every grading that the vectors have. */
function overlapping(vectors: readonly TermVector[]): number[][] {
  const partition = new Partition(vectors.length);
  const owners = new Map<Term, number>();
  for (const k of range(0, vectors.length))
    for (const term of vectors[k].terms)
      partition.join(
        k,
        getOrCreate(owners, term, () => k),
      );
  return partition.classes();
}
