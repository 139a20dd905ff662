import {
  fromTable,
  primitiveIdempotents,
  withShortImages,
  type RegularRepresentation,
} from '../../algebra/rational/regular.ts';
import { projection, shortBasis } from '../../linalg/rational/short-basis.ts';
import type { FieldPlace } from '../../field/places.ts';
import { echelon, RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { atGoodPrime, residuesOf, type AtPlaces, type Primes } from '../../linalg/rational/primes.ts';
import type { MapSpace } from '../../module/pieces/hom0.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { complement, getOrCreate, range } from '../../support/lists.ts';
import { once } from '../../support/once.ts';

/** The multiplication table of E has the cube of this many entries. */
const LARGEST_ALGEBRA = 64;
/** With this many more, random combinations all but surely keep a basis independent. */
const SPARE_COMBINATIONS = 16;

/** The algebra E, by the residues of endomorphisms with short entries whose tops are a basis of it. */
export class AlgebraAtPlaces {
  private readonly primes: Primes;
  private readonly space: MapSpace;
  private readonly dimension: number;
  private readonly maps: () => AtPlaces;
  private readonly known = new Map<FieldPlace, { maps: Matrix; tops: Matrix[] }>();

  constructor(primes: Primes, space: MapSpace, endomorphisms: AtPlaces) {
    const section = sectionOf(primes, space, endomorphisms);
    this.primes = primes;
    this.space = space;
    this.dimension = primes.first(section).rows;
    this.maps = once(() => shortBasis(primes, section, 'dear'));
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
  image(element: Matrix): Matrix {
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

  endomorphism(element: Matrix): PolyMatrix {
    return this.space.matrixOf(this.primes.lift((place) => this.at(place).maps.mul(residuesOf(element)(place))));
  }

  /** An element is known by d of its entries. Those of a product need only a row of one factor and a column of the other. */
  private regularRepresentation(): RegularRepresentation | undefined {
    const { primes, dimension: d } = this;
    const { field } = primes;
    const n = this.space.source.degrees.length;
    const { pivots } = RowSpace.of(Matrix.flattened(primes.first((place) => this.at(place).tops)));
    const [rows, columns] = [new Map<number, Matrix>(), new Map<number, Matrix>()];
    const lifted = (line: (top: Matrix) => Matrix): Matrix =>
      primes.lift((place) => Matrix.flattened(this.at(place).tops.map(line)));
    const equations = pivots.map((at) => {
      const [i, j] = [Math.floor(at / n), at % n];
      const row = getOrCreate(rows, i, () => lifted((top) => top.selectRows([i])));
      const column = getOrCreate(columns, j, () => lifted((top) => top.selectColumns([j])));
      const products = row.mul(column.transpose()).reshape(1, d * d);
      return [...row.transpose().row(j), ...products.row(0), i === j ? field.one : field.zero];
    });
    const { rank, tail } = RowSpace.of(Matrix.fromRows(field, equations));
    return rank === d ? fromTable(tail) : undefined;
  }

  /** A few random combinations of the entries of each member of the basis. They have about the lengths of the members. */
  private sketch(): Matrix {
    const { length } = this.space.source.degrees;
    const project = projection(length ** 2, Math.min(length ** 2, 2 * this.dimension + SPARE_COMBINATIONS));
    return this.primes.lift((place) => project(Matrix.flattened(this.at(place).tops)));
  }

  private at(place: FieldPlace): { maps: Matrix; tops: Matrix[] } {
    return getOrCreate(this.known, place, () => {
      const maps = this.maps()(place).transpose();
      return { maps, tops: this.space.tops(maps) };
    });
  }
}

/** A complement to the endomorphisms with no top: the first rows of the echelon form in which the tops come first. */
function sectionOf(primes: Primes, space: MapSpace, endomorphisms: AtPlaces): AtPlaces {
  const tops = space.topEntries().map(({ coordinate }) => coordinate);
  if (tops.length === space.size) return endomorphisms;
  const order = [...tops, ...complement(tops, space.size)];
  const back = range(0, order.length).sort((a, b) => order[a] - order[b]);
  const formAt = (place: FieldPlace): ReturnType<typeof echelon> => echelon(endomorphisms(place).selectColumns(order));
  const { pivots } = primes.first(formAt);
  const withTop = range(0, pivots.filter((pivot) => pivot < tops.length).length);
  return (place) => {
    const form = formAt(place);
    atGoodPrime(String(form.pivots) === String(pivots));
    return form.reduced.selectRows(withTop).selectColumns(back);
  };
}
