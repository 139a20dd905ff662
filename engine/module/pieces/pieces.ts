import type { Scalar } from '../../field/field.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import { coefficientRows, polynomialReader } from '../../ring/coefficients.ts';
import { DegreeMap, hashOfDegree } from '../../ring/degree-map.ts';
import { addDegrees, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import { columnAlong, PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { multiplicationTable } from '../../ring/slabs.ts';
import { invariant, present } from '../../support/errors.ts';
import { getOrCreate, range, sumOf } from '../../support/lists.ts';
import type { FineGrading, MonomialBasis } from '../grading/fine-grading.ts';
import { finestGrading } from '../grading/finest-grading.ts';
import { compareByWeight, type Presentation } from '../presentation.ts';

/** The generators, or the relations, of one fine degree. */
export interface Group<T> {
  readonly degree: Degree;
  readonly weight: number;
  readonly hash: number;
  readonly members: T[];
}

/** Groups by degree, in ascending order of weight. */
export function groupByDegree<T>(ring: Ring, items: readonly T[], degreeOf: (item: T) => Degree): Group<T>[] {
  const known = new DegreeMap<Group<T>>();
  const groups: Group<T>[] = [];
  for (const item of items) {
    const degree = degreeOf(item);
    let group = known.get(degree);
    if (!group) {
      groups.push((group = { degree, weight: ring.weightOf(degree), hash: hashOfDegree(degree), members: [] }));
      known.set(degree, group);
    }
    group.members.push(item);
  }
  return groups.sort((a, b) => compareByWeight(ring, a.degree, b.degree));
}

/** With fewer entries, or more degrees of generators, coordinates are found term by term. */
const [LEAST_FOR_TABLES, MOST_GROUPS_FOR_TABLES] = [1000, 8];

/** Minimising a presentation and checking a map into it need the same piece. A large one is kept, and never changed. */
const LEAST_REMEMBERED = 2000;
const knownSpans = new WeakMap<Column, Map<string, { grading: FineGrading; columns: Column[]; span: RowSpace }>>();

/** One degree of a free module, with a coordinate for each pair of a generator and a standard monomial. */
export class FreePiece {
  readonly degree: Degree;
  readonly size: number = 0;
  private readonly grading: FineGrading;
  private readonly generators: readonly Group<number>[];
  private readonly slots = new Map<number, { start: number; basis: MonomialBasis }>();

  constructor(grading: FineGrading, generators: readonly Group<number>[], degree: Degree) {
    this.grading = grading;
    this.generators = generators;
    this.degree = degree;
    const [weight, hash] = [grading.ring.weightOf(degree), hashOfDegree(degree)];
    for (const group of generators) {
      if (group.weight > weight) break;
      const basis = grading.basisBetween(degree, group.degree, hash - group.hash);
      if (basis.monomials.length === 0) continue;
      for (const generator of group.members) {
        this.slots.set(generator, { start: this.size, basis });
        this.size += basis.monomials.length;
      }
    }
  }

  /** The coordinate of a generator of this degree. */
  positionOf(generator: number): number {
    return present(this.slots.get(generator), 'a generator of the piece').start;
  }

  /** The basis vectors at these increasing coordinates. */
  basisVectors(coordinates: readonly number[]): Column[] {
    const { ring } = this.grading;
    const vectors: Column[] = [];
    for (const [generator, { start, basis }] of this.slots) {
      while (coordinates[vectors.length] < start + basis.monomials.length) {
        const monomial = basis.monomials[coordinates[vectors.length] - start];
        vectors.push({ rows: [generator], entries: [ring.term(monomial, ring.field.one)] });
      }
    }
    return vectors;
  }

  /** A row for each product of a multiplier and a column, multiplier by multiplier. All must have this degree. */
  coordinates(columns: readonly Column[], multipliers: readonly Monomial[] = [ONE]): Matrix {
    const { ring } = this.grading;
    const matrix = Matrix.zero(ring.field, multipliers.length * columns.length, this.size);
    if (ring.field.order && multipliers.length > 0 && this.isDense(columns))
      return this.fillByTables(matrix, columns, multipliers);
    let row = 0;
    let slot: { start: number; basis: MonomialBasis } | undefined;
    const sink = {
      add(monomial: Monomial, coefficient: Scalar): void {
        const position = slot?.basis.positions.get(monomial);
        invariant(slot && position !== undefined, 'a term of another degree than its graded piece');
        matrix.addTo(row, slot.start + position, coefficient);
      },
    };
    for (const multiplier of multipliers) {
      for (const { rows, entries } of columns) {
        for (let k = 0; k < rows.length; k++) {
          slot = this.slots.get(rows[k]);
          const { monomials, coefficients } = entries[k];
          for (let t = 0; t < monomials.length; t++) {
            ring.addTermProduct(sink, multiplier, monomials[t], coefficients[t]);
          }
        }
        row++;
      }
    }
    return matrix;
  }

  private isDense(columns: readonly Column[]): boolean {
    const least = Math.max(LEAST_FOR_TABLES, (columns.length * this.slots.size) / 8);
    return this.generators.length <= MOST_GROUPS_FOR_TABLES && sumOf(columns, ({ rows }) => rows.length) >= least;
  }

  /** The same for dense columns. The entries on the generators of one degree share a table of products of monomials. */
  private fillByTables(matrix: Matrix, columns: readonly Column[], multipliers: readonly Monomial[]): Matrix {
    const { grading } = this;
    const { ring } = grading;
    const given = new PolyMatrix(
      ring,
      sumOf(this.generators, ({ members }) => members.length),
      columns,
    );
    const own = subtractDegrees(this.degree, grading.degreeOf(multipliers[0]));
    for (const group of this.generators) {
      const { monomials } = grading.basis(subtractDegrees(own, group.degree));
      const band = coefficientRows(given, { rows: group.members, monomials });
      const slot = this.slots.get(group.members[0]);
      if (!slot || monomials.length === 0) continue;
      const { start, basis } = slot;
      const [count, width] = [columns.length * group.members.length, group.members.length * basis.monomials.length];
      multipliers.forEach((multiplier, k) => {
        const table = (): Matrix => multiplicationTable(ring, [multiplier], monomials, basis.monomials).table;
        const values = multiplier === ONE ? band : band.reshape(count, monomials.length).mul(table());
        matrix.paste(values.reshape(columns.length, width), k * columns.length, start);
      });
    }
    return matrix;
  }

  /** The elements with these rows as their coordinates. */
  elements(coordinates: Matrix): Column[] {
    const generators = [...this.slots.keys()].sort((a, b) => a - b);
    const slots = generators.map((generator) => present(this.slots.get(generator), 'a slot'));
    const known = new Map<MonomialBasis, ReturnType<typeof polynomialReader>>();
    const readers = slots.map(({ basis }) =>
      getOrCreate(known, basis, () => polynomialReader(coordinates, basis.monomials)),
    );
    return range(0, coordinates.rows).map((row) => columnAlong(generators, (k) => readers[k](row, slots[k].start)));
  }

  /** The span of the multiples, in this degree, of these relations. */
  spanOfMultiples(relations: readonly Group<Column>[]): RowSpace {
    if (this.size < LEAST_REMEMBERED || relations.length === 0) return this.spanAfresh(relations);
    const { grading, degree, generators } = this;
    const columns = relations.flatMap(({ members }) => members);
    const layout = generators.map((group) => `${subtractDegrees(degree, group.degree)}:${group.members}`).join(' ');
    const known = getOrCreate(knownSpans, columns[0], () => new Map());
    const last = known.get(layout);
    const isSame = last?.grading === grading && last.columns.length === columns.length;
    if (isSame && last.columns.every((column, k) => column === columns[k])) return last.span;
    const span = this.spanAfresh(relations);
    known.set(layout, { grading, columns, span });
    return span;
  }

  private spanAfresh(relations: readonly Group<Column>[]): RowSpace {
    const { ring } = this.grading;
    const [weight, hash] = [ring.weightOf(this.degree), hashOfDegree(this.degree)];
    const multiples: Matrix[] = [];
    for (const group of this.size === 0 ? [] : relations) {
      if (group.weight > weight) break;
      const { monomials } = this.grading.basisBetween(this.degree, group.degree, hash - group.hash);
      if (monomials.length > 0) multiples.push(this.coordinates(group.members, monomials));
    }
    if (multiples.length === 0) return new RowSpace(ring.field, this.size);
    return RowSpace.of(multiples.length === 1 ? multiples[0] : Matrix.stack(multiples));
  }
}

/** One degree of a module: a piece of the free module, modulo relations. Its basis is the free coordinates of those. */
export class GradedPiece {
  readonly free: FreePiece;
  readonly relations: RowSpace;

  constructor(free: FreePiece, relations: RowSpace) {
    this.free = free;
    this.relations = relations;
  }

  get dimension(): number {
    return this.relations.free.length;
  }

  basisVectors(): Column[] {
    return this.free.basisVectors(this.relations.free);
  }

  /** As `FreePiece.coordinates`, in the basis of the quotient. */
  coordinates(columns: readonly Column[], multipliers?: readonly Monomial[]): Matrix {
    const rows = this.free.coordinates(columns, multipliers);
    return this.relations.rank === 0 ? rows : this.relations.classesOf(rows);
  }

  /** Representatives of the elements with these rows as their coordinates. */
  elements(coordinates: Matrix): Column[] {
    const spread = Matrix.zero(coordinates.field, this.free.size, coordinates.rows);
    spread.pasteRows(coordinates.transpose(), this.relations.free);
    return this.free.elements(spread.transpose());
  }
}

/** A homogeneous presentation under a fine grading. Its graded pieces are built when they are first needed. */
export class GradedModule {
  readonly presentation: Presentation;
  readonly grading: FineGrading;
  /** The fine degree of each generator. */
  readonly degrees: readonly Degree[];
  readonly generators: readonly Group<number>[];
  readonly relations: readonly Group<Column>[];
  private readonly pieces = new DegreeMap<GradedPiece>();

  constructor(presentation: Presentation, grading: FineGrading, degrees: readonly Degree[]) {
    this.presentation = presentation;
    this.grading = grading;
    this.degrees = degrees;
    this.generators = groupByDegree(this.ring, range(0, degrees.length), (generator) => degrees[generator]);
    const { columns } = presentation.relations.withoutZeroColumns();
    this.relations = groupByDegree(this.ring, columns, (column) => this.degreeOf(column));
  }

  static finest(presentation: Presentation): GradedModule {
    const { grading, degrees } = finestGrading(presentation.ring, [presentation]);
    return new GradedModule(presentation, grading, degrees[0]);
  }

  get ring(): Ring {
    return this.presentation.ring;
  }

  /** The fine degree of a homogeneous element of the free module that is not zero. */
  degreeOf(column: Column): Degree {
    return addDegrees(this.degrees[column.rows[0]], this.grading.degreeOf(column.entries[0].monomials[0]));
  }

  freePiece(degree: Degree): FreePiece {
    return new FreePiece(this.grading, this.generators, degree);
  }

  piece(degree: Degree): GradedPiece {
    return getOrCreate(this.pieces, degree, () => {
      const free = this.freePiece(degree);
      return new GradedPiece(free, free.spanOfMultiples(this.relations));
    });
  }

  /** The dimension of the endomorphisms of degree 0 of the free module, which bounds that of the module's. */
  freeEndomorphismDimension(): number {
    return sumOf(this.generators, (group) => group.members.length * this.freePiece(group.degree).size);
  }
}
