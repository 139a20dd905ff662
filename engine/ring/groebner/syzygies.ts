import { ONE } from '../monomials.ts';
import { PolyMatrix } from '../poly-matrix.ts';
import { Completion } from './completion.ts';
import { columnWeight, highestSugar, inputsOf, rowWeights, type Target } from './inputs.ts';
import { syzygiesThroughPrimes } from './modular-syzygies.ts';
import { TermOrder, type TermVector } from './terms.ts';

/** Columns that generate {x : A x = 0 in the target}. They are homogeneous if the input is, and need not be minimal. */
export function syzygies(A: PolyMatrix, target: Target = {}): PolyMatrix {
  const completion = recordingCompletion(A, target);
  const lifted = !completion.runWhileShort() && syzygiesThroughPrimes(A, target, syzygiesUpTo);
  return lifted || records(completion, completion.run().syzygies);
}

function syzygiesUpTo(A: PolyMatrix, target: Target, limit: number): PolyMatrix {
  const completion = recordingCompletion(A, target).run(limit);
  return records(completion, completion.syzygies);
}

/** The same generators as they are found, one sugar at a time, for a caller who may not need them all. */
export function* syzygyStages(A: PolyMatrix, target: Target = {}): Generator<PolyMatrix> {
  const completion = recordingCompletion(A, target);
  for (let sugar = completion.nextSugar(); sugar < Infinity; sugar = completion.nextSugar()) {
    const known = completion.syzygies.length;
    yield records(completion, completion.run(sugar).syzygies.slice(known));
  }
}

/** An X with A X = B in the target, if there is one. */
export function lift(A: PolyMatrix, B: PolyMatrix, target: Target = {}): PolyMatrix | undefined {
  const completion = recordingCompletion(A, target);
  const { order } = completion;
  const wanted = inputsOf(order, rowWeights(A, target), B);
  for (const limit of [highestSugar(wanted), Infinity]) {
    const forms = completion.run(limit).normalForms(wanted.map((input) => input.vector));
    if (forms.every(({ terms }) => terms.length === 0 || order.isRecord(terms[0]))) {
      return records(completion, forms).neg();
    }
  }
  return undefined;
}

/** The completion of the vectors (A e_j, e_j) and the relations. Each vector in it is (A x + a relation, x). */
function recordingCompletion(A: PolyMatrix, target: Target): Completion {
  const { ring, rowCount } = A;
  const weights = rowWeights(A, target);
  const sugars = A.columns.map((column) => columnWeight(ring, weights, column));
  const order = new TermOrder(ring, [...weights, ...sugars], rowCount);
  const recorded = inputsOf(order, weights, A).map(({ vector, sugar }, j) => ({
    vector: {
      terms: [...vector.terms, order.term(rowCount + j, ONE)],
      coefficients: [...vector.coefficients, ring.field.one],
    },
    sugar,
  }));
  return new Completion(order, [...inputsOf(order, weights, target.relations), ...recorded], target.budget);
}

function records({ order }: Completion, vectors: readonly TermVector[]): PolyMatrix {
  const columns = vectors.map((vector) => order.columnOf(vector, order.rowCount));
  return new PolyMatrix(order.ring, order.rank - order.rowCount, columns);
}
