import type { FieldPlace } from '../../field/places.ts';
import { atGoodPrime } from '../../linalg/rational/primes.ts';
import { PolyMatrix } from '../poly-matrix.ts';
import { multiply } from '../poly-product.ts';
import { matrixAt, ringAt } from '../residues.ts';
import { GroebnerBasis } from './basis.ts';
import { columnWeight, isHomogeneousInput, rowWeights, type Target } from './inputs.ts';
import { liftKernel } from './modular-generators.ts';

/** The syzygies up to a weight, by the algorithm for any field. */
type Solver = (A: PolyMatrix, target: Target, limit: number) => PolyMatrix;

/** Minimal generators of the syzygies of a homogeneous matrix of characteristic 0. A monic Groebner basis keeps the target flat. */
export function syzygiesThroughPrimes(A: PolyMatrix, target: Target, solve: Solver): PolyMatrix | undefined {
  if (!isHomogeneousInput(A, target)) return undefined;
  const { ring } = A;
  const { degrees, budget, relations: given = PolyMatrix.zero(ring, A.rowCount, 0) } = target;
  const basis = new GroebnerBasis(given, { degrees, budget });
  const relations = basis.reduced();
  const at = (place: FieldPlace, limit: number): PolyMatrix => {
    const reduced = atGoodPrime(ringAt(ring, place));
    const [matrix, zeros] = [A, relations].map((each) => atGoodPrime(matrixAt(each, reduced, place)));
    atGoodPrime(matrix.columns.every(({ rows }, j) => rows.length > 0 || A.columns[j].rows.length === 0));
    return solve(matrix, { ...target, relations: zeros }, limit);
  };
  const ofRows = rowWeights(A, target);
  const weights = A.columns.map((column) => columnWeight(ring, ofRows, column));
  return liftKernel({ ring, weights, at, contains: (columns) => basis.contains(multiply(A, columns)) }, budget);
}
