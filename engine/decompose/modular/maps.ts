import { shortBasis } from '../../linalg/rational/short-basis.ts';
import type { FieldPlace } from '../../field/places.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { atGoodPrime, throughPrimes, type AtPlaces } from '../../linalg/rational/primes.ts';
import { boundsMaps, gradedAt } from '../../module/change-of-rings/modulo-prime.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { getOrCreate } from '../../support/lists.ts';
import { createContext, type Context } from '../context.ts';
import { homomorphisms, possibleIsomorphisms, solveEndomorphisms } from '../endomorphisms/solve.ts';

/** With fewer unknowns than this, one elimination in characteristic 0 is as quick. */
export const LEAST_MODULAR_UNKNOWNS = 150;

/** Hom_0 of the reductions, as rows in the coordinates of the space itself. Its dimension bounds the true one. */
export function mapsAtPlaces(space: MapSpace): AtPlaces {
  const { source, target } = space;
  const known = new Map<FieldPlace, Matrix>();
  return (place) =>
    getOrCreate(known, place, () => {
      const [from, to = from] = atGoodPrime(gradedAt(source === target ? [source] : [source, target], place));
      const keepsBasis = source.generators.every(
        ({ degree }) => String(to.piece(degree).relations.pivots) === String(target.piece(degree).relations.pivots),
      );
      atGoodPrime(keepsBasis && boundsMaps(source, target, to));
      const reduced = new MapSpace(from, to);
      return (
        from === to ? solveEndomorphisms(reduced, createContext({})).columns : homomorphisms(reduced)
      ).transpose();
    });
}

/** A basis of Hom_0 from its reductions, if they are worth it. It has as many true maps as their dimension allows. */
function liftedBasis(space: MapSpace): Matrix | undefined {
  const { field } = space.source.ring;
  if (field.order || space.size < LEAST_MODULAR_UNKNOWNS) return undefined;
  return throughPrimes(field, (primes) => {
    const maps = mapsAtPlaces(space);
    const guess = primes.lift(shortBasis(primes, maps, 'dear')).transpose();
    const found = guess.columns === 0 ? 0 : space.solve(guess).columns;
    return found === guess.columns && found === primes.first(maps).rows ? guess : 'wrong';
  });
}

/** Columns that span a part of Hom_0 which holds all isomorphisms, over any field. */
export function spanningMaps(space: MapSpace): Matrix {
  return liftedBasis(space) ?? possibleIsomorphisms(space);
}

/** As `solveEndomorphisms`, over any field. */
export function endomorphismBasis(
  space: MapSpace,
  context: Context,
  sampleWillDo = false,
): ReturnType<typeof solveEndomorphisms> {
  const columns = context.monitor.during('endomorphisms', () => liftedBasis(space));
  if (!columns) return solveEndomorphisms(space, context, sampleWillDo);
  context.report.endomorphismsSolved++;
  return { columns, isBasis: true };
}
