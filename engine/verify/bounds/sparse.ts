import type { Field, Scalar } from '../../field/field.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { SparseVector } from '../../linalg/sparse-vector.ts';
import { SparseEchelon } from '../../linalg/sparse.ts';
import { getOrCreate } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { Partition } from '../../support/partition.ts';
import type { Bound } from './bound.ts';

/** The coefficient of one basis vector of the target in the image of one generator. */
export interface SparseUnknown {
  readonly generator: number;
  /** If that basis vector is a generator of the target, its number. The unknown is then an entry of the map on M/mM. */
  readonly top: number | undefined;
  /** What it adds to the image of each relation. */
  readonly values: readonly { relation: number; scalar: Scalar; image: SparseVector }[];
}

/** The maps on M/mM, of this size, for which the other unknowns can be chosen so that every relation goes to zero. */
export function boundByUnknowns(field: Field, unknowns: readonly SparseUnknown[], size: number): Bound {
  // The entries of the map on M/mM are eliminated last, so the equations that remain for them are all that hold.
  const entries = unknowns.filter(({ top }) => top !== undefined);
  const ordered = [...unknowns.filter(({ top }) => top === undefined).reverse(), ...entries];
  const byRelation = new Map<number, Map<number, { indices: number[]; values: Scalar[] }>>();
  ordered.forEach(({ values }, unknown) => {
    for (const { relation, scalar, image } of values) {
      const coordinates = getOrCreate(byRelation, relation, () => new Map());
      image.indices.forEach((coordinate, k) => {
        const equation = getOrCreate(coordinates, coordinate, () => ({ indices: [], values: [] }));
        equation.indices.push(unknown);
        equation.values.push(field.mul(scalar, image.values[k]));
      });
    }
  });
  const equations = [...byRelation.values()].flatMap((coordinates) => [...coordinates.values()]);
  const first = ordered.length - entries.length;
  const solutions = independentSystems(equations, ordered.length).flatMap(({ members, rows }) => {
    if (members[members.length - 1] < first) return [];
    const echelon = new SparseEchelon(field, members.length);
    echelon.insertAll(rows);
    return echelon
      .sparseKernel()
      .map(({ indices, values }) => ({ indices: indices.map((k) => members[k] - first), values }))
      .filter(({ indices }) => indices[indices.length - 1] >= 0);
  });
  const matrixOf = ({ indices, values }: SparseVector): Matrix => {
    const matrix = Matrix.zero(field, size, size);
    indices.forEach((k, at) => k >= 0 && matrix.set(entries[k].top as number, entries[k].generator, values[at]));
    return matrix;
  };
  return { dimension: solutions.length, matrices: once(() => solutions.map(matrixOf)) };
}

/** The groups of unknowns that equations join, each with its equations in its own numbering, the shortest first. */
function independentSystems(
  equations: readonly SparseVector[],
  count: number,
): { members: number[]; rows: SparseVector[] }[] {
  const groups = new Partition(count);
  equations.forEach(({ indices }) => indices.forEach((unknown) => groups.join(unknown, indices[0])));
  const systems = groups.classes().map((members) => ({ members, rows: [] as SparseVector[] }));
  const [systemOf, numberOf] = [new Int32Array(count), new Int32Array(count)];
  systems.forEach(({ members }, system) =>
    members.forEach((unknown, k) => ([systemOf[unknown], numberOf[unknown]] = [system, k])),
  );
  for (const { indices, values } of equations.toSorted((a, b) => a.indices.length - b.indices.length)) {
    systems[systemOf[indices[0]]].rows.push({ indices: indices.map((unknown) => numberOf[unknown]), values });
  }
  return systems;
}
