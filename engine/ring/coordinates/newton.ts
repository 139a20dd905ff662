import { gcd } from '../../field/integers.ts';
import { range, sumOf } from '../../support/lists.ts';
import { binomial, subsets } from '../../support/subsets.ts';
import { dot } from '../grading.ts';
import type { Polynomial } from '../polynomial.ts';
import type { Ring } from '../ring.ts';

/** Systems of equations that are solved for one set of weights. */
const MOST_VERTICES = 20_000;

/** Positive weights of the variables, under which the lightest terms of a polynomial have this weight. */
export interface Face {
  readonly weights: readonly number[];
  readonly weight: number;
}

/**
 * The face of the Newton polyhedron that meets the diagonal: its weights have the least sum for weight 1, and among those
 * the most even. For a weighted homogeneous isolated singularity they are its own.
 */
export function diagonalFace({ names, monomials: table }: Ring, { monomials }: Polynomial): Face | undefined {
  const n = names.length;
  const corners = monomials
    .filter((a) => !monomials.some((b) => b !== a && table.divides(b, a)))
    .map((a) => table.exponents(a));
  const equations = [
    ...corners.map((exponents) => [...exponents, 1]),
    ...subsets(n, 2).map(([i, j]) => range(0, n + 1).map((v) => Number(v === i) - Number(v === j))),
  ];
  if (binomial(equations.length, n) > MOST_VERTICES) return undefined;
  const faces = subsets(equations.length, n).flatMap((chosen) => {
    const face = solutionOf(chosen.map((k) => equations[k]));
    return face && corners.every((exponents) => dot(face.weights, exponents) >= face.weight) ? face : [];
  });
  const moment = ({ weights }: Face, other: Face, power: number): number =>
    sumOf(weights, (weight) => (weight * other.weight) ** power);
  return faces.sort((a, b) => moment(a, b, 1) - moment(b, a, 1) || moment(a, b, 2) - moment(b, a, 2)).at(0);
}

/** By Cramer's rule, if it is unique and positive. */
function solutionOf(equations: readonly number[][]): Face | undefined {
  const n = equations.length;
  const minors = range(0, n + 1).map((v) => smallDeterminant(equations.map((row) => row.with(v, row[n]).slice(0, n))));
  if (!minors.every((minor) => minor * minors[n] > 0)) return undefined;
  const common = Math.sign(minors[n]) * Number(minors.reduce((divisor, minor) => gcd(divisor, BigInt(minor)), 0n));
  return { weights: minors.slice(0, n).map((minor) => minor / common), weight: minors[n] / common };
}

function smallDeterminant([first, ...rest]: readonly number[][]): number {
  if (rest.length === 0) return first[0];
  const minor = (j: number): number => smallDeterminant(rest.map((row) => row.toSpliced(j, 1)));
  return first.reduce((sum, a, j) => (a === 0 ? sum : sum + (-1) ** j * a * minor(j)), 0);
}
