import { kernel, rank, type RowSpace } from '../../../linalg/echelon.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import { denseRows } from '../../../linalg/sparse.ts';
import { Truncation, truncationSize, type BasisTerm } from '../../../module/local/truncation.ts';
import type { Presentation } from '../../../module/presentation.ts';
import type { PolyMatrix } from '../../../ring/poly-matrix.ts';

/** Each is at most half as large again as the last, so that no step overshoots the wanted length by much. */
const ORDERS = [3, 4, 6, 8, 12, 16, 24];
/** Terms of the free module. A truncation here only suggests candidates, so it stays below the limits for proofs. */
const LARGEST_TRUNCATION = 20_000;
/** A guess must pass this many conditions that terms of higher degree could have failed. */
const LEAST_EVIDENCE = 2;
/** Matrices of fractions are kept this much smaller. */
const FRACTION_PENALTY = 10;

/** The deepest of a few truncations that is no longer than this, and of no higher order. */
export function approximation(module: Presentation, length: number, highestOrder = Infinity): Truncation {
  const longest = module.ring.field.characteristic === 0 ? length / FRACTION_PENALTY : length;
  const orders = ORDERS.filter((each) => each <= highestOrder && truncationSize(module, each) <= LARGEST_TRUNCATION);
  let deepest = new Truncation(module, 2);
  for (;;) {
    const known = deepest;
    const fitting = orders.filter((order) => order > known.order && likelyLength(module, known, order) <= longest);
    const order = fitting.findLast((each) => each <= 2 * known.order);
    const space = order === undefined ? undefined : new Truncation(module, order);
    if (!space || space.basis.length > longest) return deepest;
    deepest = space;
  }
}

/** The length of a deeper truncation, if the Hilbert function goes on along the line through its last two values. */
function likelyLength({ ring }: Presentation, { basis, order }: Truncation, deeper: number): number {
  const [last, before] = [1, 2].map(
    (k) => basis.filter(({ monomial }) => ring.monomials.order(monomial) === order - k).length,
  );
  const steps = deeper - order;
  return basis.length + steps * last + ((last - before) * steps * (steps + 1)) / 2;
}

/** The images of some terms under an endomorphism, as columns in the basis of a truncation. */
export function imagesIn(space: Truncation, map: PolyMatrix, terms: readonly BasisTerm[] = space.basis): Matrix {
  const images = terms.map(({ row, monomial }) => space.coordinates(map.columns[row], monomial));
  return denseRows(map.ring.field, images, space.basis.length).transpose();
}

/** Whether this basis vector of the kernel ends before the conditions have run out, so that it is likely to be exact. */
export function isOverdetermined({ pivots, free }: RowSpace, solution: number): boolean {
  return pivots.filter((pivot) => pivot > free[solution]).length >= LEAST_EVIDENCE;
}

/** A bound on the number of minimal generators of the module that an endomorphism kills. */
export function killedGenerators(space: Truncation, map: PolyMatrix): number {
  const solutions = kernel(imagesIn(space, map));
  return rank(solutions.block(0, 0, map.rowCount, solutions.columns));
}
