import {
  fromTable,
  primitiveIdempotents,
  withShortImages,
  type RegularRepresentation,
} from '../../algebra/rational/regular.ts';
import { projection, shortBasis } from '../../linalg/rational/short-basis.ts';
import type { Scalar } from '../../field/field.ts';
import type { FieldPlace } from '../../field/places.ts';
import { denominator } from '../../field/rationals.ts';
import { echelon, rank, RowSpace, solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { atGoodPrime, residuesOf, type AtPlaces, type Primes } from '../../linalg/rational/primes.ts';
import { gradedAt } from '../../module/change-of-rings/modulo-prime.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { constantMatrix } from '../../ring/coefficients.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { matrixAt } from '../../ring/residues.ts';
import { complement, getOrCreate, range } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { iterate } from '../graded/idempotents.ts';
import { shortGenerators, type SummandAt } from './generators.ts';

/** The multiplication table of E has the cube of this many entries. */
const LARGEST_ALGEBRA = 64;
/** With this many more, random combinations all but surely keep a basis independent. */
const SPARE_COMBINATIONS = 16;
/** More endomorphisms with no top are not searched for a short summand. */
const MOST_SHEARS = 64;
/** Short generators may take twice the places that the algebra took, and this many primes more. */
const SPARE_PRIMES = 8;

/** The algebra E, by the residues of endomorphisms whose tops are a basis of it with short entries. */
export class AlgebraAtPlaces {
  private readonly primes: Primes;
  private readonly space: MapSpace;
  private readonly dimension: number;
  private readonly topless: AtPlaces;
  /** Generators on which E acts faithfully. They are all those of some degrees. */
  private readonly faithful: number[];
  private readonly maps: () => AtPlaces;
  private readonly known = new Map<FieldPlace, { maps: Matrix; tops: Matrix[] }>();
  private readonly reductions = new Map<FieldPlace, { space: MapSpace; shears: PolyMatrix[] }>();
  private placesOfAlgebra: number | undefined;

  constructor(primes: Primes, space: MapSpace, endomorphisms: AtPlaces) {
    const { section, topless } = sectionOf(primes, space, endomorphisms);
    const { generators, coordinates } = faithfulPart(space, primes.first(section));
    this.primes = primes;
    this.space = space;
    this.dimension = primes.first(section).rows;
    this.topless = topless;
    this.faithful = generators;
    this.maps = once(() => shortAt(primes, section, coordinates));
  }

  /** The coordinates of orthogonal idempotents with sum 1, as columns. With fewer than two, E is left as it is. */
  idempotents(): readonly Matrix[] {
    const d = this.dimension;
    if (d === 1 || d > LARGEST_ALGEBRA) return [];
    const regular = this.regularRepresentation();
    if (!regular) return [];
    const found = primitiveIdempotents(regular);
    return found.length === 1 ? found : withShortImages(regular, found, this.sketch());
  }

  /** Columns with short entries that span the image of an element on the generators. Each has one degree. */
  private image(element: Matrix): Matrix {
    const { primes } = this;
    const { generators, degrees } = this.space.source;
    const parts = generators.map(({ members }) => {
      const span: AtPlaces = (place) => {
        const top = residuesOf(element)(place)
          .transpose()
          .mul(Matrix.flattened(this.at(place).tops));
        const square = top.reshape(degrees.length, degrees.length).selectRows(members).selectColumns(members);
        return echelon(square.transpose()).reduced;
      };
      const basis = primes.lift(shortBasis(primes, span, 'cheap')).transpose();
      const columns = Matrix.zero(primes.field, degrees.length, basis.columns);
      columns.pasteRows(basis, members);
      return columns;
    });
    return Matrix.beside(parts);
  }

  /** Generators of a summand that belongs to an idempotent: the image of a high power of a lift, or a shorter one like it. */
  generators(element: Matrix): PolyMatrix {
    const { primes, space } = this;
    const { ring, generators } = space.source;
    const tops = constantMatrix(ring, this.image(element));
    const rounds = new Set(generators.map(({ weight }) => weight)).size - 1;
    if (rounds === 0) return tops;
    const lift: AtPlaces = (place) => this.at(place).maps.mul(residuesOf(element)(place));
    const summandAt = (place: FieldPlace): SummandAt => {
      const { space: reduced, shears } = this.reduction(place);
      const start = atGoodPrime(matrixAt(tops, reduced.source.ring, place));
      return {
        module: reduced.source,
        generators: iterate(reduced.matrixOf(lift(place)), start, rounds),
        shears,
        freedom: Matrix.identity(place.field, shears.length),
      };
    };
    const mostPlaces = 2 * (this.placesOfAlgebra ??= this.known.size) + SPARE_PRIMES * ring.field.degree;
    const short =
      primes.first(this.topless).rows <= MOST_SHEARS &&
      shortGenerators(primes, space.source, tops, summandAt, mostPlaces);
    return short || iterate(space.matrixOf(primes.lift(lift)), tops, rounds);
  }

  private reduction(place: FieldPlace): { space: MapSpace; shears: PolyMatrix[] } {
    return getOrCreate(this.reductions, place, () => {
      const [module] = atGoodPrime(gradedAt([this.space.source], place));
      const columns = this.topless(place).transpose();
      const space = new MapSpace(module, module);
      return { space, shears: range(0, columns.columns).map((k) => space.matrixOf(columns.selectColumns([k]))) };
    });
  }

  /** The basis, acting on the faithful generators. Only there are its entries short. */
  private action(place: FieldPlace): Matrix[] {
    const { faithful } = this;
    const { tops } = this.at(place);
    return faithful.length === tops[0].rows
      ? tops
      : tops.map((top) => top.selectRows(faithful).selectColumns(faithful));
  }

  /** An element is known by d of its entries. Those of a product need only a row of one factor and a column of the other. */
  private regularRepresentation(): RegularRepresentation | undefined {
    const { primes, dimension: d } = this;
    const { field } = primes;
    const n = this.faithful.length;
    const { pivots } = RowSpace.of(Matrix.flattened(primes.first((place) => this.action(place))));
    const [rows, columns] = [new Map<number, Matrix>(), new Map<number, Matrix>()];
    const lifted = (line: (top: Matrix) => Matrix): Matrix =>
      primes.lift((place) => Matrix.flattened(this.action(place).map(line)));
    const equations = pivots.map((at) => {
      const [i, j] = [Math.floor(at / n), at % n];
      const row = getOrCreate(rows, i, () => lifted((top) => top.selectRows([i])));
      const column = getOrCreate(columns, j, () => lifted((top) => top.selectColumns([j])));
      const products = row.mul(column.transpose()).reshape(1, d * d);
      return [...row.transpose().row(j), ...products.row(0), i === j ? field.one : field.zero];
    });
    const solved = RowSpace.of(Matrix.fromRows(field, equations));
    return solved.rank === d ? fromTable(solved.tail) : undefined;
  }

  /** A few random combinations of the entries of each member of the basis. They have about the lengths of the members. */
  private sketch(): Matrix {
    const { length } = this.faithful;
    const project = projection(length ** 2, Math.min(length ** 2, 2 * this.dimension + SPARE_COMBINATIONS));
    return this.primes.lift((place) => project(Matrix.flattened(this.action(place))));
  }

  private at(place: FieldPlace): { maps: Matrix; tops: Matrix[] } {
    return getOrCreate(this.known, place, () => {
      const maps = this.maps()(place).transpose();
      return { maps, tops: this.space.tops(maps) };
    });
  }
}

/** The endomorphisms with no top, and a complement to them: the rows of the echelon form in which the tops come first. */
function sectionOf(primes: Primes, space: MapSpace, endomorphisms: AtPlaces): { section: AtPlaces; topless: AtPlaces } {
  const tops = space.topEntries().map(({ coordinate }) => coordinate);
  if (tops.length === space.size)
    return { section: endomorphisms, topless: ({ field }) => Matrix.zero(field, 0, space.size) };
  const order = [...tops, ...complement(tops, space.size)];
  const back = range(0, order.length).sort((a, b) => order[a] - order[b]);
  const formAt = (place: FieldPlace): ReturnType<typeof echelon> => echelon(endomorphisms(place).selectColumns(order));
  const { pivots } = primes.first(formAt);
  const count = pivots.filter((pivot) => pivot < tops.length).length;
  const rowsFrom =
    (start: number, end: number): AtPlaces =>
    (place) => {
      const form = formAt(place);
      atGoodPrime(String(form.pivots) === String(pivots));
      return form.reduced.selectRows(range(start, end)).selectColumns(back);
    };
  return { section: rowsFrom(0, count), topless: rowsFrom(count, pivots.length) };
}

/**
 * The generators of a few degrees on which the rows of the section act independently, and the coordinates of that action.
 * The entries of a short basis are about as long as the determinant of a change of those generators, so fewer are better.
 * But denominators are a sign that generators were solved for, which leaves only the lightest ones their short coordinates.
 */
function faithfulPart(space: MapSpace, section: Matrix): { generators: number[]; coordinates: number[] } {
  const groups = space.source.generators.map(({ members }) => members).reverse();
  if (groups.length === 1) return { generators: groups[0], coordinates: range(0, space.size) };
  if (!hasDenominators(space.source.presentation.relations)) groups.sort((a, b) => b.length - a.length);
  const entries = space.topEntries();
  const coordinatesOn = (kept: readonly number[][]): number[] => {
    const generators = new Set(kept.flat());
    return entries.filter(({ column }) => generators.has(column)).map(({ coordinate }) => coordinate);
  };
  let kept = groups;
  for (const group of groups) {
    const others = kept.filter((each) => each !== group);
    if (rank(section.selectColumns(coordinatesOn(others))) === section.rows) kept = others;
  }
  return { generators: kept.flat(), coordinates: coordinatesOn(kept) };
}

function hasDenominators({ ring: { field }, columns }: PolyMatrix): boolean {
  const isFraction = (a: Scalar): boolean => field.coordinates(a).some((c) => denominator(c) > 1n);
  return columns.some(({ entries }) => entries.some(({ coefficients }) => coefficients.some(isFraction)));
}

/** A basis of the span of independent rows that is short at these coordinates, which must tell its elements apart. */
function shortAt(primes: Primes, span: AtPlaces, coordinates: readonly number[]): AtPlaces {
  if (coordinates.length === primes.first(span).columns) return shortBasis(primes, span, 'dear');
  const visible: AtPlaces = (place) => span(place).selectColumns(coordinates);
  const basis = shortBasis(primes, visible, 'dear');
  return (place) =>
    atGoodPrime(solve(visible(place).transpose(), basis(place).transpose()))
      .transpose()
      .mul(span(place));
}
