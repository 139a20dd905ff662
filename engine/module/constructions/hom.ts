import { lift } from '../../ring/groebner/syzygies.ts';
import { requireSameRing } from '../../ring/ideal.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { dualMatrix, hasSigns, reversesOddly, signedByLength } from '../../ring/skew.ts';
import { present, Refusal } from '../../support/errors.ts';
import { columnDegrees, negated } from '../grading/degrees.ts';
import { skewLengths } from '../grading/skew-lengths.ts';
import type { Homomorphism } from '../homomorphism.ts';
import { type Represented } from '../minimal/minimise.ts';
import { prune, pruneWithMaps } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { kernelOfMap, type Subquotient } from '../subquotient.ts';
import { homology } from './complex.ts';
import { Resolution } from './resolution.ts';
import { identityTimes, tensor, timesIdentity } from './tensor.ts';

/**
 * Over an exterior algebra the maps into N are a right module. It is made a left one by writing everything backwards,
 * which must leave the relations of N as they are.
 */
export function requireHomInto(N: Presentation): void {
  if (skewLengths(N).period === 4) return;
  throw new Refusal(
    'Hom and Ext into a module over an exterior algebra need its relations to be homogeneous in the number of skew ' +
      'variables, and these are not.',
  );
}

/** Hom(d, N) for a map d of free modules. */
export function homOfMap({ target, source, matrix }: Homomorphism, N: Presentation): Homomorphism {
  const homFrom = ({ ring, degrees }: Presentation): Presentation => tensor(freeModule(ring, negated(degrees)), N);
  requireHomInto(N);
  return { source: homFrom(target), target: homFrom(source), matrix: timesIdentity(dualMatrix(matrix), N) };
}

/**
 * Hom(M, N) on the generators as given. A map is the column that holds the image of each generator of M in turn, up to
 * the signs of `writtenBackwards`.
 */
export function homOnGenerators({ ring, degrees, relations }: Presentation, N: Presentation): Required<Subquotient> {
  const source = freeModule(ring, columnDegrees(relations, degrees));
  return kernelOfMap(homOfMap({ target: freeModule(ring, degrees), source, matrix: relations }, N));
}

/**
 * Between a map M -> N and its element of Hom, in either direction: each image is written backwards. If M allows it, each
 * part of one degree in the skew variables gets the sign with which x times the identity of the ring stays x.
 */
function writtenBackwards(map: PolyMatrix, M: Presentation, N: Presentation): PolyMatrix {
  const { ring } = map;
  if (!hasSigns(ring)) return map;
  const [source, target] = [M, N].map(skewLengths);
  const columns = map.columns.map(({ rows, entries }, j) => ({
    rows,
    entries: entries.map((f, k) =>
      signedByLength(ring, f, (own) => {
        const length = own + target.lengths[rows[k]];
        return reversesOddly(length) !== (source.period === 4 && reversesOddly(length - source.lengths[j]));
      }),
    ),
  }));
  return new PolyMatrix(ring, map.rowCount, columns);
}

/** Hom(M, N), with the way between its elements and matrices on the generators of M and N as they were given. */
export interface HomModule {
  readonly module: Required<Subquotient>;
  /** M and N on the generators that the elements refer to. */
  readonly source: Represented;
  readonly target: Represented;
  /** The map that an element of the free module around `module` stands for. */
  asMatrix(element: Column): PolyMatrix;
  /** Maps as combinations of the generators of `module`. */
  onGenerators(maps: readonly PolyMatrix[]): PolyMatrix;
}

export function homWithMaps(M: Presentation, N: Presentation): HomModule {
  const { ring } = M;
  requireSameRing(ring, N.ring, 'the arguments of Hom');
  const [source, target] = [M, N].map(pruneWithMaps);
  const module = homOnGenerators(source.module, target.module);
  const [rows, columns] = [target, source].map((end) => end.module.degrees.length);
  const backwards = (map: PolyMatrix): PolyMatrix => writtenBackwards(map, source.module, target.module);
  return {
    module,
    source,
    target,
    asMatrix(element) {
      const map = backwards(new PolyMatrix(ring, rows * columns, [element]).reshape(rows, columns));
      return multiply(target.from, multiply(map, source.to));
    },
    onGenerators(maps) {
      const elements = maps.flatMap(
        (f) => backwards(multiply(target.to, multiply(f, source.from))).reshape(rows * columns, 1).columns,
      );
      return onGeneratorsOf(module, new PolyMatrix(ring, rows * columns, elements));
    },
  };
}

function onGeneratorsOf({ generators, ambient }: Required<Subquotient>, elements: PolyMatrix): PolyMatrix {
  return present(lift(generators, elements, ambient), 'a map in Hom');
}

/** The matrix of h -> g h f, on the generators of two modules Hom. */
export function inducedOnHom(from: HomModule, to: HomModule, f: PolyMatrix, g: PolyMatrix): PolyMatrix {
  const before = multiply(from.source.to, multiply(f, to.source.from));
  const after = multiply(to.target.to, multiply(g, from.target.from));
  const composed = multiply(timesIdentity(dualMatrix(before), from.target.module), from.module.generators);
  const onwards = identityTimes(to.source.module, to.target.module, from.target.module, after);
  return onGeneratorsOf(to.module, multiply(onwards, composed));
}

function hom(M: Presentation, N: Presentation): Subquotient {
  return homWithMaps(M, N).module;
}

export function dual(M: Presentation): Subquotient {
  return hom(M, freeModule(M.ring, [M.ring.zeroDegree]));
}

/** The cohomology of Hom(F, N) for a free resolution F of M. */
export function ext(i: number, M: Presentation, N: Presentation): Subquotient {
  requireSameRing(M.ring, N.ring, 'the arguments of Ext');
  if (i === 0) return hom(M, N);
  const [resolution, coefficients] = [new Resolution(M), prune(N)];
  const [into, onwards] = [i, i + 1].map((n) => homOfMap(resolution.differential(n), coefficients));
  return homology(into, onwards);
}
