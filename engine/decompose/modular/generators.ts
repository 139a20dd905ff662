import type { FieldPlace } from '../../field/places.ts';
import { echelon, independentRows, leftKernel, solve, type RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { atGoodPrime, residuesOf, type AtPlaces, type Primes } from '../../linalg/rational/primes.ts';
import { LARGEST_SHORT_RANK, shortBasis } from '../../linalg/rational/short-basis.ts';
import { groupByDegree, type FreePiece, type GradedModule, type Group } from '../../module/pieces/pieces.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { getOrCreate, range } from '../../support/lists.ts';

/** A summand of the reduction at a place. */
export interface SummandAt {
  readonly module: GradedModule;
  readonly generators: PolyMatrix;
  /** Endomorphisms with no top. For each such f, 1 + f moves the summand to another with the same top. */
  readonly shears: readonly PolyMatrix[];
  /** The combinations of those that are still allowed, as rows. */
  readonly freedom: Matrix;
}

type Summand = (place: FieldPlace) => SummandAt;

/** One degree of a summand at a place: the piece of the free module, and in it the relations and the lighter generators. */
interface Layer extends SummandAt {
  readonly free: FreePiece;
  readonly below: RowSpace;
}

class NotShort extends Error {}

/**
 * Generators with short entries of a summand whose tops are given, unless that takes more than so many places.
 *
 * An endomorphism that projects to the summand is long, but the preimage of the summand in the free module is spanned by
 * vectors as short as those of a good presentation. So in each degree the generators are taken from a short basis of it.
 */
export function shortGenerators(
  primes: Primes,
  module: GradedModule,
  tops: PolyMatrix,
  given: Summand,
  mostPlaces: number,
): PolyMatrix | undefined {
  const met = new Set<FieldPlace>();
  let summand = remembered((place) => {
    if (met.add(place).size > mostPlaces) throw new NotShort();
    return given(place);
  });
  const columns = [...tops.columns];
  const groups = groupByDegree(module.ring, range(0, columns.length), (j) => module.degreeOf(columns[j]));
  try {
    for (const group of groups) {
      const free = module.freePiece(group.degree);
      const positions = module.generators
        .filter(({ degree }) => String(degree) === String(group.degree))
        .flatMap(({ members }) => members.map((generator) => free.positionOf(generator)));
      if (positions.length === free.size) continue;
      const layerOf = (of: Summand): ((place: FieldPlace) => Layer) =>
        remembered((place) => layer(of(place), groups, group));
      let layers = layerOf(summand);
      const isFixed = (j: number): boolean => primes.first((place) => movesOf(layers(place), j).isZero());
      for (const j of group.members) {
        if (isFixed(j)) continue;
        summand = pinned(primes, layers, j, free.coordinates([tops.columns[j]]), positions);
        layers = layerOf(summand);
      }
      // A product of two shears may have freed a generator again, and a later shear would then move it.
      if (!group.members.every(isFixed)) return undefined;
      const rows = shortWithTops(primes, positions, (place) => {
        const { below, free: piece, generators } = layers(place);
        return Matrix.stack([below.basis(), piece.coordinates(generators.selectColumns(group.members).columns)]);
      });
      if (rows.rows !== group.members.length) return undefined;
      free.elements(rows).forEach((column, k) => (columns[group.members[k]] = column));
    }
  } catch (error) {
    if (error instanceof NotShort) return undefined;
    throw error;
  }
  return new PolyMatrix(module.ring, tops.rowCount, columns);
}

function remembered<T>(compute: (place: FieldPlace) => T): (place: FieldPlace) => T {
  const known = new Map<FieldPlace, T>();
  return (place) => getOrCreate(known, place, () => compute(place));
}

function layer(summand: SummandAt, groups: readonly Group<number>[], { degree, weight }: Group<number>): Layer {
  const { module, generators } = summand;
  const free = module.freePiece(degree);
  const lighter = groups
    .filter((group) => group.weight < weight)
    .map((group) => ({ ...group, members: group.members.map((j) => generators.columns[j]) }));
  const below = free.spanOfMultiples([...module.relations, ...lighter].sort((a, b) => a.weight - b.weight));
  return { ...summand, free, below };
}

/** What each allowed shear adds to a generator, as remainders. */
function movesOf({ generators, shears, freedom, free, below }: Layer, j: number): Matrix {
  const images = shears.map((shear) => multiply(shear, generators.selectColumns([j])).columns[0]);
  return below.reduce(freedom.mul(free.coordinates(images)));
}

/**
 * The summand after the shear that makes one generator short. Only shears that leave this generator are allowed from then
 * on. One generator mostly fixes them all, since a map between summands is known from few values.
 */
function pinned(
  primes: Primes,
  layers: (place: FieldPlace) => Layer,
  j: number,
  top: Matrix,
  positions: readonly number[],
): Summand {
  const generatorAt = ({ free, generators }: Layer): Matrix => free.coordinates([generators.columns[j]]);
  const found = shortWithTops(primes, positions, (place) => {
    const at = layers(place);
    return Matrix.stack([at.below.basis(), movesOf(at, j), generatorAt(at)]);
  });
  const factor = solve(found.selectColumns(positions).transpose(), top.selectColumns(positions).transpose());
  if (!factor) throw new NotShort();
  const wanted = residuesOf(factor.transpose().mul(found));
  return remembered((place) => {
    const at = layers(place);
    const { module, generators, shears, freedom, below } = at;
    const moves = movesOf(at, j);
    const gap = below.reduce(wanted(place).sub(generatorAt(at)));
    const weights = atGoodPrime(solve(moves.transpose(), gap.transpose())).transpose().mul(freedom);
    const shear = shears.map((f, k) => f.scale(module.ring.constant(weights.get(0, k)))).reduce((f, g) => f.add(g));
    const moved = generators.add(multiply(shear, generators));
    return { module, generators: moved, shears, freedom: leftKernel(moves).mul(freedom) };
  });
}

/** The first members of a short basis of the span of some rows that are independent at these positions. */
function shortWithTops(primes: Primes, positions: readonly number[], rows: AtPlaces): Matrix {
  const span = remembered((place) => echelon(rows(place)).reduced);
  if (primes.first(span).rows * primes.field.degree > LARGEST_SHORT_RANK) throw new NotShort();
  const basis = shortBasis(primes, span, 'cheap');
  const chosen = independentRows(primes.first(basis).selectColumns(positions));
  return primes.lift((place) => basis(place).selectRows(chosen));
}
