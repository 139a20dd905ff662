import { echelon, kernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { coefficientRows } from '../../ring/coefficients.ts';
import { subtractDegrees, type Degree } from '../../ring/grading.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { present } from '../../support/errors.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import type { GradedModule, GradedPiece, Group } from './pieces.ts';

/** The unknown images of the generators of one degree: for each generator in turn, its coordinates in the piece. */
export interface Unknowns {
  readonly group: Group<number>;
  readonly piece: GradedPiece;
  readonly start: number;
  readonly count: number;
}

/** A batch of equations may hold this many entries beyond what is needed to determine the unknowns. */
const BATCH_ENTRIES = 2 ** 18;

/**
 * The maps of degree 0 from a free cover of `source` to `target`, which share a fine grading. A map is a column of
 * coordinates. Those that kill the relations are Hom_0(source, target).
 */
export class MapSpace {
  readonly source: GradedModule;
  readonly target: GradedModule;
  readonly unknowns: readonly Unknowns[];
  readonly size: number;
  private readonly byGenerator = new Map<number, Unknowns>();

  constructor(source: GradedModule, target: GradedModule) {
    this.source = source;
    this.target = target;
    let size = 0;
    this.unknowns = source.generators.flatMap((group) => {
      const piece = target.piece(group.degree);
      const unknowns = { group, piece, start: size, count: group.members.length * piece.dimension };
      if (unknowns.count === 0) return [];
      size += unknowns.count;
      for (const generator of group.members) this.byGenerator.set(generator, unknowns);
      return [unknowns];
    });
    this.size = size;
  }

  /**
   * A basis of the homomorphisms, as columns; of those in the span of `candidates`, if these are given.
   *
   * Equations are imposed as soon as there are as many as unknowns. Most are redundant, and cost little once the
   * space has shrunk.
   */
  solve(candidates?: Matrix): Matrix {
    const { field } = this.source.ring;
    let basis = candidates;
    let pending: Matrix[] = [];
    let pendingRows = 0;
    const dimension = (): number => basis?.columns ?? this.size;
    const impose = (): void => {
      if (pending.length === 0) return;
      const solutions = kernel(pending.length === 1 ? pending[0] : Matrix.stack(pending));
      [basis, pending, pendingRows] = [basis ? basis.mul(solutions) : solutions, [], 0];
    };
    for (const { degree, members } of this.source.relations) {
      const involved = members.filter((column) => column.rows.some((row) => this.byGenerator.has(row)));
      if (involved.length === 0 || dimension() === 0) continue;
      const width = this.target.piece(degree).dimension;
      const products = new Map<Unknowns, Matrix>();
      for (let first = 0; width > 0 && first < involved.length && dimension() > 0;) {
        // Each batch reads the whole basis, so it must not be much smaller than that.
        const rows = Math.max(1.1 * dimension(), BATCH_ENTRIES / dimension(), basis ? this.size / 8 : 0);
        const count = Math.ceil(rows / width);
        const equations = this.equations(degree, involved.slice(first, (first += count)), basis, products);
        if (equations.isZero()) continue;
        pending.push(equations);
        pendingRows += equations.rows;
        if (pendingRows >= 1.1 * dimension() && pendingRows >= 200) impose();
      }
    }
    impose();
    if (!basis) return Matrix.identity(field, this.size);
    return candidates ? basis.selectColumns(echelon(basis).pivots) : basis;
  }

  /** The generator must have a piece that is not zero. */
  unknownsOf(generator: number): Unknowns {
    return present(this.byGenerator.get(generator), 'unknowns for the generator');
  }

  /** The map with these coordinates, as a matrix on the generators. */
  matrixOf(coordinates: Matrix): PolyMatrix {
    const { ring, degrees } = this.source;
    const columns = [...PolyMatrix.zero(ring, 0, degrees.length).columns];
    for (const { group, piece, start, count } of this.unknowns) {
      const images = coordinates.block(start, 0, count, 1).reshape(group.members.length, piece.dimension);
      piece.elements(images).forEach((image, k) => (columns[group.members[k]] = image));
    }
    return new PolyMatrix(ring, this.target.degrees.length, columns);
  }

  /** The maps that the columns induce from M/mM to N/mN. The generators of the target must be minimal. */
  tops(maps: Matrix): Matrix[] {
    const [height, width] = [this.target.degrees.length, this.source.degrees.length];
    if (this.size === height * width && this.source.generators.length + this.target.generators.length === 2) {
      const [[{ weight }], [other]] = [this.source.generators, this.target.generators];
      const rows = maps.transpose();
      if (weight === other.weight)
        return range(0, maps.columns).map((k) => rows.selectRows([k]).reshape(width, height).transpose());
    }
    const entries = this.topEntries();
    const values = maps.selectRows(entries.map((entry) => entry.coordinate)).transpose();
    const tops = range(0, maps.columns).map(() => Matrix.zero(maps.field, height, width));
    values.forEachNonZero((map, k, value) => tops[map].set(entries[k].row, entries[k].column, value));
    return tops;
  }

  /** The coordinates that are entries of the induced map on generators. */
  topEntries(): { coordinate: number; row: number; column: number }[] {
    return this.unknowns.flatMap(({ group, piece, start }) => {
      const generators = piece
        .basisVectors()
        .flatMap(({ rows: [row] }, position) =>
          this.target.ring.weightOf(this.target.degrees[row]) === group.weight ? [{ row, position }] : [],
        );
      return group.members.flatMap((column, k) =>
        generators.map(({ row, position }) => ({ coordinate: start + k * piece.dimension + position, row, column })),
      );
    });
  }

  /** A row for each coordinate of the image of each relation, and a column for each column of `basis`. */
  private equations(
    degree: Degree,
    relations: Column[],
    basis: Matrix | undefined,
    products: Map<Unknowns, Matrix>,
  ): Matrix {
    const { ring, grading, degrees } = this.source;
    const values = this.target.piece(degree);
    const [batch, width] = [relations.length, values.dimension];
    const matrix = new PolyMatrix(ring, degrees.length, relations);
    const occurring = new Set<Unknowns | undefined>();
    matrix.forEachEntry((row) => occurring.add(this.byGenerator.get(row)));
    let equations = Matrix.zero(ring.field, batch * width, basis?.columns ?? this.size);
    for (const unknowns of occurring) {
      if (!unknowns) continue;
      const { group, piece, start, count } = unknowns;
      const { monomials } = grading.basis(subtractDegrees(degree, group.degree));
      const [n, m, b] = [group.members.length, monomials.length, piece.dimension];
      // Indexed by (relation, generator, monomial) and by (monomial, basis vector, coordinate of the product).
      const coefficients = coefficientRows(matrix, { rows: group.members, monomials });
      const product = getOrCreate(products, unknowns, () => values.coordinates(piece.basisVectors(), monomials));
      if (basis) {
        const images = basis.block(start, 0, count, basis.columns).reshape(n, b * basis.columns);
        const combined = coefficients
          .regroup(batch, n, m, 1)
          .mul(images)
          .regroup(1, batch, m * b, basis.columns);
        equations = equations.add(product.transpose().mul(combined).reshape(equations.rows, equations.columns));
      } else {
        const terms = coefficients.reshape(batch * n, m).mul(product.reshape(m, b * width));
        equations.paste(terms.regroup(batch, n * b, width, 1), 0, start);
      }
    }
    return equations;
  }
}
