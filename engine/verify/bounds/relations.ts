import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import { relativeDegrees } from '../../module/grading/degrees.ts';
import type { FineGrading } from '../../module/grading/fine-grading.ts';
import type { GradedModule, Group } from '../../module/pieces/pieces.ts';
import { coefficientRows } from '../../ring/coefficients.ts';
import { subtractDegrees } from '../../ring/grading.ts';
import { ONE } from '../../ring/monomials.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { range, sumOf } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { withinReach } from '../audit.ts';
import type { Bound } from './bound.ts';

/** The solutions are a dense square matrix of this size at first. */
const MOST_UNKNOWNS = 16_000;

/** The unknown images of the generators of one degree, each in the piece of the target in that degree. */
interface Slot {
  readonly generators: Group<number>;
  readonly basis: Column[];
  readonly start: number;
}

export function countUnknowns(source: GradedModule, target: GradedModule): number {
  return sumOf(source.generators, ({ members, degree }) => members.length * target.piece(degree).dimension);
}

interface RelationBound extends Bound {
  /** The dimension of the space of images, which is that of Hom_0 unless `enough` was reached. */
  readonly solutions: number;
  /** Its basis as columns: by degree, the coordinates of the image of each generator in turn. */
  images(): Matrix;
}

/** In a run, the solver may have asked for the same, of a twist of the module. */
const ownBounds = new WeakMap<PolyMatrix, { grading: FineGrading; degrees: string; bound: RelationBound }>();

/** The maps of degree 0, on M/mM: the images of the generators must satisfy each relation. */
export function boundByRelations(source: GradedModule, target: GradedModule, enough: number): RelationBound {
  if (source !== target || enough !== 1) return eliminate(source, target, enough);
  const { grading, presentation } = source;
  const [known, degrees] = [ownBounds.get(presentation.relations), relativeDegrees(source.degrees).join(' ')];
  if (known?.grading === grading && known.degrees === degrees) return known.bound;
  const bound = eliminate(source, target, enough);
  ownBounds.set(presentation.relations, { grading, degrees, bound });
  return bound;
}

function eliminate(source: GradedModule, target: GradedModule, enough: number): RelationBound {
  const { field } = source.ring;
  const size = countUnknowns(source, target);
  withinReach(size <= MOST_UNKNOWNS, `its linear system has ${size} unknowns`);
  let end = 0;
  const slots = source.generators.map((generators): Slot => {
    const basis = target.piece(generators.degree).basisVectors();
    return {
      generators,
      basis,
      start: (end += generators.members.length * basis.length) - generators.members.length * basis.length,
    };
  });
  const tops = slots.flatMap(({ generators, basis, start }) =>
    generators.members.flatMap((column, g) =>
      basis.flatMap(({ rows, entries }, b) =>
        entries[0].monomials[0] === ONE ? [{ row: rows[0], column, unknown: start + g * basis.length + b }] : [],
      ),
    ),
  );
  const conditions = new RowSpace(field, size);
  const topsOfSolutions = (): Matrix =>
    RowSpace.of(
      conditions
        .kernel()
        .selectRows(tops.map(({ unknown }) => unknown))
        .transpose(),
    ).basis();
  for (const rows of inBatches(equations(source, target, slots, size), size)) {
    if (conditions.add(rows) > 0 && conditions.free.length <= enough) break;
  }
  const found = topsOfSolutions();
  const matrices = (): Matrix[] => {
    const list = range(0, found.rows).map(() => Matrix.zero(field, target.degrees.length, source.degrees.length));
    found.forEachNonZero((k, top, value) => list[k].set(tops[top].row, tops[top].column, value));
    return list;
  };
  return {
    dimension: found.rows,
    matrices: once(matrices),
    solutions: conditions.free.length,
    images: () => conditions.kernel(),
  };
}

/** A row for each coordinate of the image of each relation, a few relations at a time. */
function* equations(
  source: GradedModule,
  target: GradedModule,
  slots: readonly Slot[],
  size: number,
): Generator<Matrix> {
  const { ring, grading, degrees } = source;
  for (const { degree, members } of size > 0 ? source.relations : []) {
    const occurring = new Set(members.flatMap(({ rows }) => rows));
    const involved = slots.filter(
      ({ generators, basis }) => basis.length > 0 && generators.members.some((g) => occurring.has(g)),
    );
    const piece = involved.length > 0 ? target.piece(degree) : undefined;
    if (!piece?.dimension) continue;
    const terms = involved.map((slot) => {
      const { monomials } = grading.basis(subtractDegrees(degree, slot.generators.degree));
      return { ...slot, monomials, products: piece.coordinates(slot.basis, monomials) };
    });
    const step = Math.ceil(Math.max(size, 256) / piece.dimension) + 1;
    for (let first = 0; first < members.length; first += step) {
      const relations = new PolyMatrix(ring, degrees.length, members.slice(first, first + step));
      const rows = Matrix.zero(ring.field, relations.columnCount * piece.dimension, size);
      for (const { generators, basis, start, monomials, products } of terms) {
        // Sum over the monomials: (relation, generator; monomial) times (monomial; basis vector, coordinate).
        const values = coefficientRows(relations, { rows: generators.members, monomials })
          .reshape(relations.columnCount * generators.members.length, monomials.length)
          .mul(products.reshape(monomials.length, basis.length * piece.dimension));
        rows.paste(
          values.regroup(relations.columnCount, generators.members.length * basis.length, piece.dimension, 1),
          0,
          start,
        );
      }
      yield rows;
    }
  }
}

/** The same rows, stacked until there are at least so many. */
function* inBatches(parts: Iterable<Matrix>, least: number): Generator<Matrix> {
  let [waiting, rows]: [Matrix[], number] = [[], 0];
  for (const part of parts) {
    waiting.push(part);
    if ((rows += part.rows) < least) continue;
    yield Matrix.stack(waiting);
    [waiting, rows] = [[], 0];
  }
  if (rows > 0) yield Matrix.stack(waiting);
}
