import type { Field, Scalar } from '../../field/field.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { range } from '../../support/lists.ts';
import { dot } from '../grading.ts';
import type { Monomial } from '../monomials.ts';
import type { Polynomial } from '../polynomial.ts';
import type { Ring } from '../ring.ts';
import { substitute } from '../substitute.ts';
import { formatPolynomial } from '../text.ts';
import { termsWhere } from './jets.ts';
import { diagonalFace, type Face } from './newton.ts';

/** Each round removes a term. A singularity that is not isolated may go on for ever. */
const MOST_ROUNDS = 60;
/** Forms with no fewer terms from which the search goes on. From x^2 - y^2 to x y it passes one. */
const MOST_DETOURS = 10;
/** Scalars that are tried for a coefficient. In a larger field the search is not complete. */
const MOST_SCALARS = 128;

/** The lightest terms of a polynomial, in coordinates that suit it. */
export interface InitialForm extends Face {
  readonly form: Polynomial;
  /** A row for each of those coordinates, with its linear terms in the given ones. */
  readonly linear: Matrix;
  /** The images of the variables under each substitution that led there. */
  readonly substitutions: readonly Polynomial[][];
}

/** The substitution x -> x + c m, for a monomial m without x. */
interface Move {
  readonly variable: number;
  readonly monomial: Monomial;
  readonly scalar: Scalar;
}

/**
 * The weighted homogeneous polynomial that f is, if it is one in some formal coordinates; otherwise a likely beginning.
 *
 * As for Varchenko's adapted coordinates, substitutions that keep the weights take terms off the diagonal face, which then
 * moves outwards. Terms above `order` are dropped. `scalars` are the coefficients that are tried.
 */
export function adaptedForm(
  ring: Ring,
  f: Polynomial,
  order: number,
  scalars: readonly Scalar[],
): InitialForm | undefined {
  const { field, monomials: table, names } = ring;
  const linear = Matrix.identity(field, names.length);
  const substitutions: Polynomial[][] = [];
  let jet = f;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const face = diagonalFace(ring, jet);
    if (!face) break;
    const form = termsWhere(jet, (monomial) => dot(face.weights, table.exponents(monomial)) === face.weight);
    const moves = shorteningMoves(ring, form, movesUnder(ring, face.weights, scalars));
    if (!moves) return { ...face, form, linear, substitutions };
    for (const move of moves) {
      substitutions.push(imagesUnder(ring, move));
      jet = termsWhere(afterMove(ring, jet, move), (monomial) => table.order(monomial) <= order);
      if (table.order(move.monomial) > 1) continue;
      const [own, other] = [move.variable, table.exponents(move.monomial).indexOf(1)].map((v) =>
        linear.selectRows([v]),
      );
      linear.paste(own.addScaled(field.neg(move.scalar), other), move.variable, 0);
    }
  }
  return undefined;
}

function movesUnder({ monomials: table }: Ring, weights: readonly number[], scalars: readonly Scalar[]): Move[] {
  return weights.flatMap((weight, variable) =>
    exponentsOfWeight(weights, weight)
      .filter((exponents) => exponents[variable] === 0)
      .flatMap((exponents) =>
        scalars.map((scalar) => ({ variable, monomial: table.fromExponents(exponents), scalar })),
      ),
  );
}

export function exponentsOfWeight([first, ...rest]: readonly number[], weight: number): number[][] {
  if (rest.length === 0) return weight % first === 0 ? [[weight / first]] : [];
  return range(0, Math.floor(weight / first) + 1).flatMap((power) =>
    exponentsOfWeight(rest, weight - power * first).map((others) => [power, ...others]),
  );
}

/** A few moves after which the form has fewer terms. The search goes on from the shortest forms first. */
function shorteningMoves(ring: Ring, form: Polynomial, moves: readonly Move[]): Move[] | undefined {
  const seen = new Set([formatPolynomial(ring, form)]);
  const open = [{ form, path: [] as Move[] }];
  for (let detours = 0; detours <= MOST_DETOURS && open.length > 0; detours++) {
    const [start] = open.splice(0, 1);
    for (const move of moves) {
      const moved = afterMove(ring, start.form, move);
      if (moved.monomials.length > form.monomials.length + 1) continue;
      const key = formatPolynomial(ring, moved);
      if (!seen.has(key)) open.push({ form: moved, path: [...start.path, move] });
      seen.add(key);
    }
    open.sort((a, b) => a.form.monomials.length - b.form.monomials.length);
    if (open.length > 0 && open[0].form.monomials.length < form.monomials.length) return open[0].path;
  }
  return undefined;
}

function afterMove(ring: Ring, f: Polynomial, move: Move): Polynomial {
  return substitute(ring, f, ring, imagesUnder(ring, move));
}

function imagesUnder(ring: Ring, { variable, monomial, scalar }: Move): Polynomial[] {
  const images = ring.names.map((_, v) => ring.variable(v));
  return images.with(variable, ring.add(images[variable], ring.term(monomial, scalar)));
}

export function totalDegree({ monomials: table }: Ring, { monomials }: Polynomial): number {
  return monomials.reduce((highest, monomial) => Math.max(highest, table.order(monomial)), 0);
}

export function someUnits(field: Field): Scalar[] {
  const p = field.characteristic;
  return range(1, Math.min(Number(field.order), MOST_SCALARS)).map((k) =>
    field.fromCoordinates(range(0, field.degree).map((place) => Math.floor(k / p ** place) % p)),
  );
}
