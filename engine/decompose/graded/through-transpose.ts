import type { Frame } from '../../algebra/piece.ts';
import { framesOf } from '../../algebra/primary.ts';
import { echelon, independentRows, inverse } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { minimalTranspose } from '../../module/minimal/transpose.ts';
import type { MapSpace } from '../../module/pieces/hom0.ts';
import { FreePiece, type GradedModule, type Group } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { subtractDegrees } from '../../ring/grading.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { topPiece } from '../../verify/bounds/pencil.ts';
import { isDense } from '../endomorphisms/find-spin.ts';
import type { TopAlgebra } from './top-algebra.ts';

/**
 * The transpose of a dense module with generators in several degrees and relations in one. There an endomorphism is a
 * constant matrix, and the space that is spun is smaller than the piece that holds all generators of the module.
 */
export function simplerTranspose(module: GradedModule): Presentation | undefined {
  const { generators, relations } = module;
  if (generators.length === 1 || relations.length !== 1 || !isDense(module)) return undefined;
  return relations[0].members.length <= topPiece(module).piece.dimension
    ? minimalTranspose(module.presentation)
    : undefined;
}

/**
 * Elements of the algebra E of M, from endomorphisms of Tr M whose span holds 1, as columns in `space`. With B the presentation of
 * Tr M, each is a matrix Y with Y B = B Z, and then the transpose of Z is an endomorphism of M.
 */
export function algebraFromTranspose(space: MapSpace, endomorphisms: Matrix): TopAlgebra {
  const { ring, presentation } = space.source;
  const size = presentation.relations.columnCount;
  if (endomorphisms.columns === 1) {
    const lift = (element: Matrix): PolyMatrix =>
      PolyMatrix.identity(ring, size).scale(ring.constant(element.get(0, 0)));
    return { basis: [Matrix.identity(ring.field, size)], lift };
  }
  const inRelations = relationCoordinates(space.source);
  const onModule = (column: Matrix): PolyMatrix =>
    inRelations(multiply(space.matrixOf(column), presentation.relations)).transpose();
  const tops = range(0, endomorphisms.columns).map((k) => constantPart(onModule(endomorphisms.selectColumns([k]))));
  const chosen = independentRows(Matrix.flattened(tops));
  const columns = endomorphisms.selectColumns(chosen);
  return { basis: chosen.map((k) => tops[k]), lift: (element) => onModule(columns.mul(element)) };
}

/** The same for orthogonal idempotents of Tr M, which are constant matrices. */
export function idempotentsFromTranspose(
  space: MapSpace,
  frames: readonly Frame[],
): { algebra: TopAlgebra; frames: Frame[] } {
  const idempotents = frames.map(({ inclusion, projection }) => inclusion.mul(projection).transpose());
  const algebra = algebraFromTranspose(space, Matrix.flattened(idempotents).transpose());
  return { algebra, frames: framesOf(algebra.basis.map((top) => top.selectColumns(echelon(top).pivots))) };
}

/** Writes relations in terms of those of the presentation. Each column must have the degree of the one in its place. */
function relationCoordinates(module: GradedModule): (elements: PolyMatrix) => PolyMatrix {
  const { ring, grading, presentation } = module;
  const { columns } = presentation.relations;
  const places = new Map(columns.map((column, k) => [column, k]));
  const groups = module.relations.map((group): Group<number> => ({
    ...group,
    members: group.members.map((column) => places.get(column) as number),
  }));
  const solvers = groups.map(({ degree, members }) => {
    const [free, cover] = [module.freePiece(degree), new FreePiece(grading, groups, degree)];
    // In the order of the coordinates of the cover: by relation, and then by monomial.
    const multiples = Matrix.stack(
      module.relations.map((group) => {
        const { monomials } = grading.basis(subtractDegrees(degree, group.degree));
        const count = group.members.length;
        const rows = free.coordinates(group.members, monomials).regroup(1, monomials.length, count, free.size);
        return rows.reshape(monomials.length * count, free.size);
      }),
    );
    const { pivots } = echelon(multiples);
    const used = independentRows(multiples.selectColumns(pivots));
    const inverted = present(inverse(multiples.selectRows(used).selectColumns(pivots)), 'an inverse');
    return (elements: PolyMatrix): Column[] => {
      const found = free.coordinates(elements.selectColumns(members).columns).selectColumns(pivots).mul(inverted);
      const spread = Matrix.zero(ring.field, cover.size, members.length);
      spread.pasteRows(found.transpose(), used);
      return cover.elements(spread.transpose());
    };
  });
  return (elements) => {
    const solved = new Array<Column>(columns.length);
    solvers.forEach((solver, k) => solver(elements).forEach((column, j) => (solved[groups[k].members[j]] = column)));
    return new PolyMatrix(ring, columns.length, solved);
  };
}
