import { rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { relativeDegrees } from '../../module/grading/degrees.ts';
import { finestGrading } from '../../module/grading/finest-grading.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { GradedModule, type Group } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { gradedInverse } from '../../ring/graded-inverse.ts';
import { compareDegrees } from '../../ring/grading.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { spanningMaps } from '../modular/maps.ts';

export interface Isomorphism {
  readonly to: PolyMatrix;
  readonly from: PolyMatrix;
}

/**
 * An isomorphism from one minimally presented indecomposable to a twist of another, if there is one.
 *
 * Indecomposables that are isomorphic are so in any torsion-free grading that both carry, up to a shift. The maps
 * that are not invertible then form a proper subspace of Hom_0, so no basis lies inside it. A map that is onto is
 * an isomorphism, since with equal degrees of generators and relations it sends minimal relations to minimal ones.
 */
export function findIsomorphism(source: Presentation, target: Presentation): Isomorphism | undefined {
  const { grading, degrees } = finestGrading(source.ring, [source, target]);
  const [from, to] = [source, target].map(
    (module, k) => new GradedModule(module, grading, relativeDegrees(degrees[k])),
  );
  if (!sameDegrees(from.generators, to.generators) || !sameDegrees(from.relations, to.relations)) return undefined;
  if (
    source.relations.equals(target.relations) &&
    from.degrees.every((degree, k) => compareDegrees(degree, to.degrees[k]) === 0)
  ) {
    const identity = PolyMatrix.identity(source.ring, source.degrees.length);
    return { to: identity, from: identity };
  }
  const space = new MapSpace(from, to);
  const map = firstOnto(space, spanningMaps(space));
  if (!map) return undefined;
  const matrix = space.matrixOf(map);
  return { to: matrix, from: present(gradedInverse(matrix), 'the inverse of a map that is onto') };
}

/** One combination of the basis follows it, for the sake of summands that are not proved indecomposable. */
function firstOnto(space: MapSpace, basis: Matrix): Matrix | undefined {
  if (basis.columns === 0) return undefined;
  const candidates = Matrix.beside([basis, basis.mul(Matrix.random(basis.field, basis.columns, 3, new Random(0)))]);
  const isOnto = (k: number): boolean =>
    rank(space.tops(candidates.selectColumns([k]))[0]) === space.target.degrees.length;
  const found = range(0, candidates.columns).find(isOnto);
  return found === undefined ? undefined : candidates.selectColumns([found]);
}

function sameDegrees<T>(a: readonly Group<T>[], b: readonly Group<T>[]): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ degree, members }, k) => members.length === b[k].members.length && compareDegrees(degree, b[k].degree) === 0,
    )
  );
}
