import { fieldVerdict } from '../../algebra/piece.ts';
import type { FieldPlace } from '../../field/places.ts';
import { independentRows } from '../../linalg/echelon.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { atGoodPrime, throughPrimes, type AtPlaces, type Primes } from '../../linalg/rational/primes.ts';
import { countMultiples, gradedAt } from '../../module/change-of-rings/modulo-prime.ts';
import { strips } from '../../module/minimal/components.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { GradedModule, groupByDegree } from '../../module/pieces/pieces.ts';
import { columnDegree, type Presentation } from '../../module/presentation.ts';
import { gradedInverse } from '../../ring/graded-inverse.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { range } from '../../support/lists.ts';
import { SplittingCheck } from '../../verify/maps/graded.ts';
import type { Context } from '../context.ts';
import { takeOffFreeSummands } from '../graded/free-summands.ts';
import { GradedPart, type GradedSummand } from '../graded/part.ts';
import { mapParts, whole, type Splitting } from '../splitting.ts';
import { AlgebraAtPlaces } from './algebra.ts';
import { LEAST_MODULAR_UNKNOWNS, mapsAtPlaces } from './maps.ts';

/**
 * A large component of characteristic 0, split or proved indecomposable without its endomorphisms, whose entries are long.
 * They are solved for modulo primes, and only the multiplication table of E and the summands are brought back.
 */
export function splitThroughPrimes(
  part: GradedPart,
  { monitor }: Context,
): Splitting<GradedPart | GradedSummand> | undefined {
  const { module } = part;
  const { field } = module.ring;
  if (field.order || module.degrees.length ** 2 < LEAST_MODULAR_UNKNOWNS) return undefined;
  const space = new MapSpace(part.graded, part.graded);
  if (space.size < LEAST_MODULAR_UNKNOWNS) return undefined;
  return throughPrimes(field, (primes) => {
    const solved = mapsAtPlaces(space);
    const maps: AtPlaces = (place) => monitor.during('endomorphisms', () => solved(place));
    if (primes.first(maps).rows === 1) {
      const minimal = primes.first((place) => hasIndependentRelations(part, place)) ? module : part.minimal;
      return whole(module, { module: minimal, verdict: fieldVerdict(1, 1) });
    }
    // A free summand maps to everything, which would make E large.
    const free = monitor.during('free summands', () => takeOffFreeSummands(part.graded));
    if (free.parts.length > 1) return mapParts(free, (each) => new GradedPart(each));
    return monitor.during('split', () => {
      const algebra = new AlgebraAtPlaces(primes, space, maps);
      const idempotents = algebra.idempotents();
      if (idempotents.length < 2) return undefined;
      const guess = summandsOf(primes, module, algebra, idempotents);
      if (!guess || new SplittingCheck().fault(module, guess.parts, guess.to, guess.from)) return 'wrong';
      return mapParts(guess, (each) => new GradedPart(each));
    });
  });
}

function hasIndependentRelations({ module, graded }: GradedPart, place: FieldPlace): boolean {
  const [reduced] = atGoodPrime(gradedAt([graded], place));
  return (
    module.relations.columns.every(({ rows }) => rows.length > 0) &&
    graded.relations.every(({ degree }) => reduced.piece(degree).relations.rank === countMultiples(graded, degree))
  );
}

/** A summand for each idempotent. Their sum is direct, as in `splitAlongIdempotents`. */
function summandsOf(
  primes: Primes,
  { ring, degrees, relations }: Presentation,
  algebra: AlgebraAtPlaces,
  idempotents: readonly Matrix[],
): Splitting<Presentation> | undefined {
  const inclusions = idempotents.map((element) => algebra.generators(element));
  const from = PolyMatrix.beside(inclusions);
  const to = from.columnCount === degrees.length && gradedInverse(from);
  if (!to) return undefined;
  const rows = strips(
    multiply(to, relations),
    inclusions.map(({ columnCount }) => columnCount),
  );
  const parts = inclusions.map(({ columns }, k) =>
    withFewRelations(primes, {
      ring,
      degrees: columns.map((column) => columnDegree(ring, degrees, column)),
      relations: rows[k],
    }),
  );
  return { parts, to, from };
}

/** Those of the relations that are minimal at a place. They are shorter than an echelon form. */
function withFewRelations(primes: Primes, module: Presentation): Presentation {
  const graded = GradedModule.finest(module);
  const [reduced] = primes.first((place) => atGoodPrime(gradedAt([graded], place)));
  const { columns } = reduced.presentation.relations;
  const groups = groupByDegree(module.ring, range(0, columns.length), (j) =>
    graded.degreeOf(module.relations.columns[j]),
  );
  const kept = groups.flatMap(({ degree, weight, members }) => {
    const free = reduced.freePiece(degree);
    const lighter = free.spanOfMultiples(reduced.relations.filter((group) => group.weight < weight));
    return independentRows(lighter.classesOf(free.coordinates(members.map((j) => columns[j])))).map((k) => members[k]);
  });
  return { ...module, relations: module.relations.selectColumns(kept) };
}
