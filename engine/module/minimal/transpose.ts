import { rank } from '../../linalg/echelon.ts';
import { constantPart } from '../../ring/coefficients.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { getOrCreate } from '../../support/lists.ts';
import { columnDegrees, negated } from '../grading/degrees.ts';
import { GradedModule } from '../pieces/pieces.ts';
import type { Presentation } from '../presentation.ts';

const transposes = new WeakMap<PolyMatrix, Presentation | null>();

/**
 * Auslander's transpose Tr M, up to a twist: the cokernel of the transposed presentation. There is one only over a commutative ring and if both
 * presentations are minimal, so that neither module has a free summand.
 *
 * A map between two such modules is a pair of matrices X and Y with X A = B Y, and transposing exchanges them. So M and
 * Tr M fall into as many summands, with opposite residue algebras, and isomorphic modules have isomorphic transposes.
 */
export function minimalTranspose(module: Presentation): Presentation | undefined {
  const { ring, degrees, relations } = module;
  const found = getOrCreate(transposes, relations, () => {
    const transposed = relations.transpose();
    const hasZeros = [relations, transposed].some(({ columns }) => columns.some(({ rows }) => rows.length === 0));
    if (ring.isSkew || hasZeros || !constantPart(relations).isZero()) return null;
    const transpose = { ring, degrees: negated(columnDegrees(relations, degrees)), relations: transposed };
    return [module, transpose].every((each) => hasMinimalRelations(GradedModule.finest(each))) ? transpose : null;
  });
  return found ?? undefined;
}

function hasMinimalRelations(module: GradedModule): boolean {
  return module.relations.every(({ degree, members }, k) => {
    const free = module.freePiece(degree);
    const lighter = free.spanOfMultiples(module.relations.slice(0, k));
    return rank(lighter.classesOf(free.coordinates(members))) === members.length;
  });
}
