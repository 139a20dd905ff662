import { echelon, independentRows, inverse, leftKernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { MapSpace, Unknowns } from '../../module/pieces/hom0.ts';
import type { GradedModule } from '../../module/pieces/pieces.ts';
import { subtractDegrees, type Degree } from '../../ring/grading.ts';
import { present } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import type { Correspondence } from '../../linalg/correspondence.ts';
import { correspondenceFamilies } from './pencils.ts';
import { planSpin, type SpinPlan } from './spin-plan.ts';
import { SpunImages } from './spin.ts';

/**
 * Generators of one degree with fewer unknowns than this are left to plain elimination. `bench/solvers.ts` has the
 * two solvers level between 12 and 20 generators, on square and on oblong matrices of linear forms. In a new process,
 * where the spin is also to be compiled, that is about 26.
 */
export const LEAST_DENSE_UNKNOWNS = 650;

/** A space of maps that contains End_0 and is usually no larger. */
export interface Candidates {
  /** Of the part that comes from spinning. */
  readonly dimension: number;
  /** Columns of coordinates that span it, or that many random elements. */
  columns(sample?: number): Matrix;
}

/**
 * Narrows down End_0 over a finite field without solving for every entry.
 *
 * An endomorphism acts on V = M_d and preserves the correspondences that the relations induce there. Spinning
 * finds that action from a few unknowns, and it determines the action on lighter generators up to torsion.
 */
export function denseCandidates(space: MapSpace, least = LEAST_DENSE_UNKNOWNS): Candidates | undefined {
  const { field } = space.source.ring;
  const heaviest = space.unknowns.findLast(
    ({ count, piece }) => count >= Math.max(least, leftOpen(space, piece.dimension)),
  );
  if (!field.order || !heaviest) return undefined;
  const random = new Random(0);
  const { degree } = heaviest.group;
  const found = bestPlan(space.source, degree, worthwhileUnknowns(space.size, heaviest.piece.dimension), random);
  if (!found) return undefined;
  const images = new SpunImages(found.plan, random);
  const { dimension } = images;
  return {
    dimension,
    columns: (sample) => {
      const choices = sample === undefined ? undefined : Matrix.random(field, dimension, sample, random);
      return candidatesFromActions(space, degree, images.matrices(found.dual, choices));
    },
  };
}

/** A heavier group of generators with fewer unknowns than this is left open, rather than spin in its larger piece. */
function leftOpen(space: MapSpace, dimension: number): number {
  const largest = Math.max(...space.unknowns.map((each) => each.count));
  return Math.min(largest / 2, Math.max(largest / 16, 16 * dimension));
}

/** With t unknowns, spinning in dimension n takes t n^3 + t^3 steps, against the cube of all unknowns. */
function worthwhileUnknowns(all: number, n: number): number {
  return Math.min(0.8 * all, (all / n) ** 3);
}

/** Planning costs n^3 and spinning n^3 for each unknown, so several plans are made until one has few unknowns. */
function bestPlan(
  module: GradedModule,
  degree: Degree,
  budget: number,
  random: Random,
): { plan: SpinPlan; dual: boolean } | undefined {
  const size = module.piece(degree).dimension;
  let best: { plan: SpinPlan; dual: boolean } | undefined;
  for (const family of correspondenceFamilies(module, degree, random)) {
    for (const dual of sidesToTry(family)) {
      const plan = planSpin(
        dual ? family.map((each) => each.dual()) : family,
        (best?.plan.unknowns ?? budget) - 1,
        random,
      );
      if (plan) best = { plan, dual };
      if (best && best.plan.unknowns <= 8 * size) return best;
    }
  }
  return best;
}

/** A small domain costs a few seeds, and indeterminacy costs at every step, so the side with less of that goes first. */
function sidesToTry(family: readonly Correspondence[]): boolean[] {
  const indeterminacy = sumOf(family, (each) => each.indeterminacy.rows);
  return 2 * indeterminacy > sumOf(family, (each) => each.defect) ? [true, false] : [false, true];
}

/** From matrices on M_d, as columns, to candidates: what they leave open of the other generators is added as it is. */
export function candidatesFromActions(space: MapSpace, degree: Degree, actions: Matrix): Matrix {
  const parts = space.unknowns.map((unknowns) => imagesOfGroup(space.source, degree, actions, unknowns));
  const determined = Matrix.stack(parts.map((part) => part.determined));
  const open = Matrix.diagonal(parts.map((part) => part.open));
  return open.columns === 0 ? determined : Matrix.beside([determined, open]);
}

/** The image of a generator g is fixed by the images of its multiples in M_d, up to what those monomials kill. */
function imagesOfGroup(
  module: GradedModule,
  degree: Degree,
  actions: Matrix,
  { group, piece, count }: Unknowns,
): { determined: Matrix; open: Matrix } {
  const { field } = actions;
  const target = module.piece(degree);
  if (module.generators.length === 1) return { determined: actions, open: Matrix.zero(field, count, 0) };
  const { monomials } = module.grading.basis(subtractDegrees(degree, group.degree));
  const [g, m, b, n, t] = [group.members.length, monomials.length, piece.dimension, target.dimension, actions.columns];
  const positions = group.members.map((generator) => piece.relations.free.indexOf(piece.free.positionOf(generator)));
  if (piece === target) {
    return {
      determined: actions
        .reshape(n, n * t)
        .selectRows(positions)
        .reshape(count, t),
      open: Matrix.zero(field, count, 0),
    };
  }
  const products = target.coordinates(piece.basisVectors(), monomials).regroup(1, m, b, n);
  const [rows, columns] = [independentRows(products), echelon(products).pivots];
  const section = Matrix.zero(field, b, rows.length);
  section.pasteRows(present(inverse(products.selectRows(rows).selectColumns(columns).transpose()), 'an inverse'), rows);
  const multiples = products
    .selectRows(positions)
    .reshape(g * m, n)
    .mul(actions.reshape(n, n * t));
  const determined = section
    .mul(multiples.regroup(1, g, m * n, t).selectRows(columns))
    .regroup(1, b, g, t)
    .reshape(count, t);
  const killed = leftKernel(products).transpose();
  return { determined, open: Matrix.diagonal(range(0, g).map(() => killed)) };
}
