import { scaleDegree, type Degree } from '../ring/grading.ts';
import { essentialColumns, spansColumns } from '../ring/groebner/basis.ts';
import type { Target } from '../ring/groebner/inputs.ts';
import { syzygies } from '../ring/groebner/syzygies.ts';
import { entriesIdeal, generatorRow, requireSameRing, type Ideal } from '../ring/ideal.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Ring } from '../ring/ring.ts';
import { requireParity } from '../ring/skew.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { kronecker } from './constructions/tensor.ts';
import { columnDegrees, regraded } from './grading/degrees.ts';
import { matrixMap, requireFreeModules, requireSameModule, type Homomorphism } from './homomorphism.ts';
import { directSum, freeModule, isHomogeneous, shifted, type Presentation } from './presentation.ts';

/** The submodule of `ambient` that some columns generate, or all of it. */
export interface Subquotient {
  readonly ambient: Presentation;
  readonly generators?: PolyMatrix;
}

export function generatorsOf({ ambient, generators }: Subquotient): PolyMatrix {
  return generators ?? PolyMatrix.identity(ambient.ring, ambient.degrees.length);
}

export function isHomogeneousModule({ ambient, generators }: Subquotient): boolean {
  return isHomogeneous(ambient) && (!generators || isHomogeneous({ ...ambient, relations: generators }));
}

/** The columns without those that the others span in the target. */
export function trimColumns(matrix: PolyMatrix, target: Target): PolyMatrix {
  return matrix.selectColumns(essentialColumns(matrix, target));
}

/** The submodule with these generators, presented on them. Its relations are minimal if it is homogeneous. */
export function presentSubmodule(
  generators: PolyMatrix,
  target: Target & { degrees: readonly Degree[] },
): Presentation {
  const degrees = columnDegrees(generators, target.degrees);
  const relations = trimColumns(syzygies(generators, target), { degrees, budget: target.budget });
  return { ring: generators.ring, degrees, relations };
}

const presentations = new WeakMap<Subquotient, Presentation>();
/** The same module on the same generators, in a form that is quicker to present. */
const standIns = new WeakMap<Subquotient, Subquotient>();

export function presentationOf(given: Subquotient): Presentation {
  const M = standIns.get(given) ?? given;
  const { ambient, generators } = M;
  return generators ? getOrCreate(presentations, M, () => presentSubmodule(generators, ambient)) : ambient;
}

/** The degrees of the presentation, without its relations. */
export function generatorDegrees(given: Subquotient): readonly Degree[] {
  const { ambient, generators } = standIns.get(given) ?? given;
  return generators ? columnDegrees(generators, ambient.degrees) : ambient.degrees;
}

/**
 * A subquotient of the presentation of `outer`, as one of the free module around `outer`. The relations of `inner` must
 * start with those of that presentation.
 */
export function placedIn(outer: Subquotient, inner: Subquotient): Subquotient {
  const { ambient, generators } = outer;
  if (!generators) return inner;
  const { relations } = inner.ambient;
  const added = relations.selectColumns(range(presentationOf(outer).relations.columnCount, relations.columnCount));
  const placed = {
    ambient: added.columnCount > 0 ? withRelations(ambient, multiply(generators, added)) : ambient,
    generators: inner.generators ? multiply(generators, inner.generators) : generators,
  };
  standIns.set(placed, inner);
  return placed;
}

export function presentationMap(M: Subquotient): Homomorphism {
  const { degrees, relations } = presentationOf(M);
  return matrixMap(relations, degrees);
}

export function generatorMap(M: Subquotient): Homomorphism {
  return matrixMap(generatorsOf(M), M.ambient.degrees);
}

function withRelations(module: Presentation, more: PolyMatrix): Presentation {
  return { ...module, relations: PolyMatrix.beside([module.relations, more]) };
}

export function cokernel(f: Homomorphism): Subquotient {
  return { ambient: withRelations(f.target, f.matrix) };
}

export function image(f: Homomorphism): Subquotient {
  return { ambient: f.target, generators: f.matrix };
}

export function kernelOfMap({ source, target, matrix }: Homomorphism): Required<Subquotient> {
  return { ambient: source, generators: trimColumns(syzygies(matrix, target), source) };
}

export function syz(f: Homomorphism): Homomorphism {
  requireFreeModules(f, 'syz');
  return generatorMap(kernelOfMap(f));
}

/** The image of f in the cokernel of g. */
export function subquotient(f: Homomorphism, g: Homomorphism): Subquotient {
  requireSameModule(f.target, g.target, 'the targets of the generators and of the relations');
  const ambient = cokernel({ ...g, target: f.target }).ambient;
  return { ambient: { ...ambient, degrees: regraded(withRelations(ambient, f.matrix)).degrees }, generators: f.matrix };
}

/** The same submodule without redundant generators and relations. */
export function trim(M: Subquotient): Subquotient {
  const ambient = { ...M.ambient, relations: trimColumns(M.ambient.relations, { degrees: M.ambient.degrees }) };
  const generators = trimColumns(generatorsOf(M), ambient);
  return !M.generators && generators.columnCount === generators.rowCount ? { ambient } : { ambient, generators };
}

export function idealModule(I: Ideal): Subquotient {
  return { ambient: freeModule(I.ring, [I.ring.zeroDegree]), generators: generatorRow(I) };
}

export function comodule(I: Ideal): Subquotient {
  return { ambient: { ring: I.ring, degrees: [I.ring.zeroDegree], relations: generatorRow(I) } };
}

export function idealOf(M: Subquotient): Ideal {
  if (M.ambient.degrees.length !== 1 || !M.ambient.relations.isZero()) {
    throw new Refusal('expected a submodule of a free module of rank 1, to make an ideal of it');
  }
  return entriesIdeal(generatorsOf(M));
}

export function sumOfModules(ring: Ring, parts: readonly Subquotient[]): Subquotient {
  for (const part of parts) requireSameRing(ring, part.ambient.ring, 'the summands');
  const ambient = directSum(
    ring,
    parts.map((part) => part.ambient),
  );
  if (parts.every((part) => !part.generators)) return { ambient };
  return { ambient, generators: PolyMatrix.diagonal(ring, parts.map(generatorsOf)) };
}

export function requireDegree(ring: Ring, degree: Degree): void {
  if (degree.length !== ring.heft.length) {
    throw new Refusal(
      `expected a degree of length ${ring.heft.length} over this ring, got one of length ${degree.length}`,
    );
  }
}

/** M(d). */
export function twist(M: Subquotient, degree: Degree): Subquotient {
  requireDegree(M.ambient.ring, degree);
  return { ...M, ambient: shifted(M.ambient, scaleDegree(degree, -1)) };
}

export function idealTimes(I: Ideal, M: Subquotient): Required<Subquotient> {
  requireSameRing(I.ring, M.ambient.ring, 'the ideal and the module');
  if (M.generators || !M.ambient.relations.isZero()) requireParity(I.ring, I.generators, 'An ideal times a module');
  return { ambient: M.ambient, generators: kronecker(generatorRow(I), generatorsOf(M)) };
}

export function moduloIdeal(M: Subquotient, I: Ideal): Subquotient {
  return { ...M, ambient: withRelations(M.ambient, idealTimes(I, M).generators) };
}

/** Whether N lies in M. They must have the same ambient module. */
export function includes(M: Subquotient, N: Subquotient): boolean {
  return !M.generators || spansColumns(M.generators, generatorsOf(N), M.ambient);
}

/** (M + N)/N. A submodule N of the free module above M stands for its image. */
export function moduloSubmodule(M: Subquotient, N: Subquotient): Subquotient {
  const around = N.ambient.relations.isZero() ? freeModule(M.ambient.ring, M.ambient.degrees) : M.ambient;
  requireSameModule(around, N.ambient, 'the ambient modules');
  return { ...M, ambient: withRelations(M.ambient, generatorsOf(N)) };
}
