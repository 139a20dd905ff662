import { echelon, independentRows } from '../../linalg/echelon.ts';
import { columnDegrees } from '../../module/grading/degrees.ts';
import { directSum, type Presentation } from '../../module/presentation.ts';
import type { Diagonalisation, ModuleResult } from '../../result/result.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { gradedInverse } from '../../ring/graded-inverse.ts';
import type { Degree } from '../../ring/grading.ts';
import { lift } from '../../ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { formatMatrix } from '../../ring/text.ts';
import { present } from '../../support/errors.ts';
import { complement } from '../../support/lists.ts';
import { checkDiagonalisation } from '../../verify/maps/diagonalisation.ts';
import type { BlockMaps, Decomposition, SummandClass } from '../decomposition.ts';

const NO_DIAGONAL_FORM = 'There is no block diagonal form: it is given only for the cokernel of a homogeneous matrix.';

/** The result with the checked diagonal form of the user's matrix, or with a note. The decomposition must have its maps. */
export function withDiagonalForm(
  result: ModuleResult,
  matrix: Presentation | undefined,
  decomposition: Decomposition,
): ModuleResult {
  const { subject, blocks, classes } = decomposition;
  if (!matrix || subject.setting !== 'graded' || blocks?.length !== 1) {
    return { ...result, notes: [...result.notes, NO_DIAGONAL_FORM] };
  }
  const diagonalisation = diagonalise(subject.blocks.block(0), blocks[0], classes);
  checkDiagonalisation(
    diagonalisation,
    matrix.relations,
    classes.map(({ module }) => module),
  );
  return { ...result, diagonalisation };
}

/**
 * Invertible P and Q that bring a homogeneous matrix A to the presentations of the summands of its cokernel, then a 1
 * for each redundant generator, then a zero column for each redundant relation.
 *
 * The generators of the summands and the columns of A with independent constant parts are a basis of the target, by
 * Nakayama's lemma. P changes to that basis, in which A spans the same submodule as the block diagonal matrix.
 */
function diagonalise(
  { ring, degrees, relations: A }: Presentation,
  { copies, from }: BlockMaps,
  classes: readonly SummandClass[],
): Diagonalisation {
  const summands = copies.map((copy) => classes[copy].module);
  const sum = directSum(ring, summands);
  const units = A.selectColumns(echelon(constantPart(A)).pivots);
  const P = present(gradedInverse(PolyMatrix.beside([from, units])), 'a change of generators');
  const diagonal = PolyMatrix.diagonal(ring, [sum.relations, PolyMatrix.identity(ring, units.columnCount)]);
  const Q = changeOfRelations(multiply(P, A), diagonal, [...sum.degrees, ...columnDegrees(units, degrees)]);
  const redundant = A.columnCount - diagonal.columnCount;
  return {
    matrix: formatMatrix(A),
    p: formatMatrix(P),
    q: formatMatrix(Q),
    product: formatMatrix(PolyMatrix.beside([diagonal, PolyMatrix.zero(ring, A.rowCount, redundant)])),
    blocks: [
      ...summands.map(({ relations }, k) => ({
        rows: relations.rowCount,
        columns: relations.columnCount,
        summand: copies[k],
      })),
      ...units.columns.map(() => ({ rows: 1, columns: 1, summand: null })),
      ...(redundant > 0 ? [{ rows: 0, columns: redundant, summand: null }] : []),
    ],
  };
}

/**
 * An invertible Q with B Q = (D 0), where the columns of D are minimal generators of the span of B.
 *
 * If B X = D and D Y = B, then Y X is 1 modulo the maximal ideal. So unit vectors complete X to a basis, and
 * subtracting X Y moves them into the kernel of B.
 */
function changeOfRelations(B: PolyMatrix, D: PolyMatrix, degrees: readonly Degree[]): PolyMatrix {
  const X = present(lift(B, D, { degrees }), 'the relations of the summands among those of the matrix');
  const others = complement(independentRows(constantPart(X)), B.columnCount);
  const Y = present(
    lift(D, B.selectColumns(others), { degrees }),
    'the relations of the matrix among those of the summands',
  );
  return PolyMatrix.beside([X, PolyMatrix.inclusion(B.ring, B.columnCount, others).sub(multiply(X, Y))]);
}
