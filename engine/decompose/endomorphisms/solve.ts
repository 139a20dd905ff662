import { echelon } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { minimalPolynomial } from '../../linalg/polynomials.ts';
import { deserialise, serialise } from '../../linalg/serialise.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import { directSum } from '../../module/presentation.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import type { Bound } from '../../verify/bounds/bound.ts';
import { topPiece } from '../../verify/bounds/pencil.ts';
import { boundByRelations } from '../../verify/bounds/relations.ts';
import { boundBySpin } from '../../verify/bounds/spin.ts';
import type { Context } from '../context.ts';
import { portableKey } from '../portable.ts';
import { denseCandidates, LEAST_DENSE_UNKNOWNS, candidatesFromActions } from './dense.ts';
import { hasLargeTop, quickSpin, type FoundSpin } from './find-spin.ts';

/** Endomorphisms of degree 0, as columns of coordinates. They do not depend on the seed. */
interface Solutions {
  readonly columns: Matrix;
  /** Whether they are a basis of End_0, and not just a few random elements. */
  readonly isBasis: boolean;
}

/** Most random elements of a matrix algebra split it. If none of these does, the whole basis is computed. */
const SAMPLE_SIZE = 4;
/** A minimal polynomial costs about as much as checking this many candidates. */
const LEAST_FOR_POWERS = 12;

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

function solveAfresh(space: MapSpace, sampleWillDo: boolean): Solutions {
  // The certificate needs the same elimination, which is then known.
  if (hasLargeTop(space.source))
    return { columns: boundByRelations(space.source, space.source, 1).images(), isBasis: true };
  const spun = spunFromSmallSeeds(space);
  if (spun) return { columns: spun, isBasis: true };
  // The dense solver evaluates at points, which an exterior algebra does not have.
  const candidates = space.source.ring.isSkew ? undefined : denseCandidates(space);
  const { generators, degrees } = space.source;
  if (candidates && sampleWillDo && generators.length === 1 && candidates.dimension > degrees.length) {
    const sample = space.solve(candidates.columns(SAMPLE_SIZE));
    if (sample.columns === SAMPLE_SIZE) return { columns: sample, isBasis: false };
  }
  return { columns: space.solve(candidates?.columns()), isBasis: true };
}

/** A basis of End_0, if all of V can be reached with a few unknowns for each of its dimensions. */
function spunFromSmallSeeds(space: MapSpace): Matrix | undefined {
  const module = space.source;
  const found = quickSpin(module, module);
  if (!found) return undefined;
  const loose = boundBySpin(module, module, found.certificate, Infinity);
  if (isGeneratedByOne(space, loose)) return asCandidates(space, loose.matrices());
  return solveWithinSpin(space, found, 1);
}

/** The maps within the bound of a spin. `certain` is the dimension of those that are known to exist. */
function solveWithinSpin(space: MapSpace, found: FoundSpin, certain: number): Matrix | undefined {
  const bound = boundBySpin(space.source, space.target, found.certificate, certain);
  // A basis of very many maps takes more room than the module.
  if (bound.dimension > 2 * space.source.degrees.length) return undefined;
  const candidates = asCandidates(space, bound.matrices());
  return found.isExact || bound.dimension === certain ? candidates : space.solve(candidates);
}

/** Whether the powers of one true endomorphism fill the bound, so that no other element needs to be checked. */
function isGeneratedByOne(space: MapSpace, { dimension, sample }: Bound): boolean {
  if (!sample || dimension < LEAST_FOR_POWERS || dimension > space.source.degrees.length) return false;
  if (space.source.generators.length > 1) return false;
  const random = new Random(0);
  const element = sample(random);
  return (
    minimalPolynomial(element, random).length === dimension + 1 &&
    space.solve(asCandidates(space, [element])).columns === 1
  );
}

/** From matrices on V to columns of coordinates. */
function asCandidates(space: MapSpace, matrices: readonly Matrix[]): Matrix {
  if (matrices.length === 0) return Matrix.zero(space.source.ring.field, space.size, 0);
  const actions = Matrix.flattened(matrices.map((matrix) => matrix.transpose())).transpose();
  return candidatesFromActions(space, topPiece(space.source).degree, actions);
}

/** Columns that span a part of Hom_0 which holds all isomorphisms. */
export function possibleIsomorphisms(space: MapSpace): Matrix {
  const { source, target } = space;
  const found = source.generators.length === 1 ? quickSpin(source, target) : undefined;
  return (found && solveWithinSpin(space, found, 0)) ?? homomorphisms(space);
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
