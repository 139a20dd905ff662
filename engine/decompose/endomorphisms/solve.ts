import { echelon } from '../../linalg/echelon.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { deserialise, serialise } from '../../linalg/serialise.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import { directSum } from '../../module/presentation.ts';
import { range } from '../../support/lists.ts';
import type { Context } from '../context.ts';
import { portableKey } from '../portable.ts';
import { denseCandidates, LEAST_DENSE_UNKNOWNS } from './dense.ts';

/** Endomorphisms of degree 0, as columns of coordinates. They do not depend on the seed. */
interface Solutions {
  readonly columns: Matrix;
  /** Whether they are a basis of End_0, and not just a few random elements. */
  readonly isBasis: boolean;
}

/** Most random elements of a matrix algebra split it. If none of these does, the whole basis is computed. */
const SAMPLE_SIZE = 4;

/**
 * A basis of End_0, from the cache if it is there. With `sampleWillDo`, a dense module with generators in one degree
 * and more endomorphisms than generators gives a sample instead: it has repeated summands or many nilpotents.
 */
export function solveEndomorphisms(
  space: MapSpace,
  { cache, report, monitor }: Context,
  sampleWillDo = false,
): Solutions {
  return monitor.during('endomorphisms', () => {
    const key = cache ? `${sampleWillDo} ${portableKey(space.source.presentation)}` : '';
    const stored = cache?.get('endomorphisms', key);
    if (stored !== undefined) {
      report.endomorphismsReused++;
      const [isBasis, text] = JSON.parse(stored) as [boolean, string];
      return { columns: deserialise(space.source.ring.field, text), isBasis };
    }
    const found = solveAfresh(space, sampleWillDo);
    report.endomorphismsSolved++;
    cache?.set('endomorphisms', key, JSON.stringify([found.isBasis, serialise(found.columns)]));
    return found;
  });
}

/** Whichever way the candidates were found, every relation is imposed on them here. */
function solveAfresh(space: MapSpace, sampleWillDo: boolean): Solutions {
  // The dense solver evaluates at points, which an exterior algebra does not have.
  const candidates = space.source.ring.isSkew ? undefined : denseCandidates(space);
  const { generators, degrees } = space.source;
  if (candidates && sampleWillDo && generators.length === 1 && candidates.dimension > degrees.length) {
    const sample = space.solve(candidates.columns(SAMPLE_SIZE));
    if (sample.columns === SAMPLE_SIZE) return { columns: sample, isBasis: false };
  }
  return { columns: space.solve(candidates?.columns()), isBasis: true };
}

/** Columns that span Hom_0. For dense modules it is a corner of the endomorphisms of the sum. */
export function homomorphisms(space: MapSpace): Matrix {
  const { source, target } = space;
  const { ring, grading } = source;
  if (!ring.field.order || ring.isSkew || space.unknowns.every(({ count }) => count < 2 * LEAST_DENSE_UNKNOWNS))
    return space.solve();
  const sum = new GradedModule(directSum(ring, [source.presentation, target.presentation]), grading, [
    ...source.degrees,
    ...target.degrees,
  ]);
  const both = new MapSpace(sum, sum);
  const candidates = denseCandidates(both)?.columns();
  if (!candidates) return space.solve();
  const corner = candidates.selectRows(cornerCoordinates(space, both));
  return space.solve(corner.selectColumns(echelon(corner).pivots));
}

/**
 * Where the coordinates of Hom_0(M, N) stand among those of End_0(M + N). A piece of the sum has the bases of the
 * two pieces, each in its own order, and the generators of M come first in each degree.
 */
function cornerCoordinates(space: MapSpace, both: MapSpace): number[] {
  const offset = space.source.degrees.length;
  return space.unknowns.flatMap(({ group }) => {
    const { start, piece } = both.unknownsOf(group.members[0]);
    const inTarget = piece.basisVectors().flatMap(({ rows }, position) => (rows[0] >= offset ? [position] : []));
    return range(0, group.members.length).flatMap((k) =>
      inTarget.map((position) => start + k * piece.dimension + position),
    );
  });
}
