import { rank } from '../../linalg/echelon.ts';
import { range, sumOf } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { jacobian } from '../calculus.ts';
import { constantPart } from '../coefficients.ts';
import { exactQuotient } from '../division.ts';
import { factorPolynomial } from '../factor/factor.ts';
import { dot } from '../grading.ts';
import { withinBudget } from '../groebner/budget.ts';
import { constantTerm, isZero, type Polynomial } from '../polynomial.ts';
import type { Ring } from '../ring.ts';
import { substitute, supportOf } from '../substitute.ts';
import { solveComposition } from './composition.ts';
import { adaptedForm, someUnits, totalDegree, type InitialForm } from './initial-form.ts';
import { diagonalFace } from './newton.ts';

/** A hypersurface f = 0 as g(u) = 0 near the origin, for a weighted homogeneous g and local coordinates u. */
export interface GradedModel {
  readonly weights: readonly number[];
  /** g, in the variables of the polynomial ring. */
  readonly equation: Polynomial;
  readonly coordinates: readonly Polynomial[];
}

/** The Newton polyhedron and the unknown coefficients grow exponentially with the variables. */
const MOST_VARIABLES = 5;
/** No equation of a higher degree is searched, and no composition of a higher degree is multiplied out. */
const HIGHEST_DEGREE = 60;
/** The terms of g(u) may have this much more than the degree of f, and cancel. */
const MOST_CANCELLED = 2;
/** Each list of degrees gets at most this part of the operations. */
const SHARES = 8;

/** Whether the coordinates are etale at the origin, and take the equation to that of the ring up to a unit. */
export function isModelOf({ ambient, ideal }: Ring, { weights, equation, coordinates }: GradedModel): boolean {
  const { names, monomials: table } = ambient;
  const exponents = equation.monomials.map((monomial) => table.exponents(monomial));
  const isPlausible =
    ideal.length === 1 &&
    !ambient.isSkew &&
    [weights, coordinates].every(({ length }) => length === names.length) &&
    weights.every((weight) => weight > 0) &&
    new Set(exponents.map((each) => dot(weights, each))).size === 1 &&
    coordinates.every((u) => constantTerm(u) === undefined) &&
    rank(constantPart(jacobian(ambient, coordinates))) === names.length;
  const degrees = coordinates.map((u) => totalDegree(ambient, u));
  if (!isPlausible || exponents.some((each) => dot(degrees, each) > HIGHEST_DEGREE + MOST_CANCELLED)) return false;
  const composite = substitute(ambient, equation, ambient, coordinates);
  const unit = isZero(composite)
    ? undefined
    : (exactQuotient(ambient, ideal[0], composite) ?? exactQuotient(ambient, composite, ideal[0]));
  return unit !== undefined && constantTerm(unit) !== undefined;
}

/** Searches for polynomial coordinates in which a hypersurface over a finite field is graded. Finding none proves nothing, and none is sought if the given ones will do. */
export function findGradedModel(ring: Ring, operations: number): GradedModel | undefined {
  const { ambient, ideal, field } = ring;
  if (ideal.length !== 1 || ring.names.length > MOST_VARIABLES || constantTerm(ideal[0]) !== undefined)
    return undefined;
  if (totalDegree(ambient, ideal[0]) > HIGHEST_DEGREE) return undefined;
  if (isWeightedHomogeneous(ambient, ideal[0])) return undefined;
  const f = withoutUnits(ambient, ideal[0]);
  const degree = totalDegree(ambient, f);
  const scalars = someUnits(field);
  const initial = adaptedForm(ambient, f, degree + MOST_CANCELLED, scalars);
  if (!initial) return undefined;
  let left = operations;
  for (const degrees of possibleDegrees(ambient, initial, degree)) {
    const coordinates = withinBudget(Math.min(left, operations / SHARES), (budget) => {
      try {
        return solveComposition(ambient, f, initial, degrees, scalars, budget);
      } finally {
        left -= budget.spent;
      }
    });
    const model = coordinates && { weights: initial.weights, equation: initial.form, coordinates };
    if (model && isModelOf(ring, model)) return model;
    if (left <= 0) break;
  }
  return undefined;
}

function isWeightedHomogeneous(ring: Ring, f: Polynomial): boolean {
  const face = diagonalFace(ring, f);
  return f.monomials.every((monomial) => face && dot(face.weights, ring.monomials.exponents(monomial)) === face.weight);
}

function withoutUnits(ring: Ring, f: Polynomial): Polynomial {
  const { factors } = factorPolynomial(ring, f);
  return factors
    .filter(({ factor }) => constantTerm(factor) === undefined)
    .reduce((product, { factor, multiplicity }) => ring.mul(product, ring.power(factor, multiplicity)), ring.one);
}

/** Degrees of the coordinates for which g(u) has about the degree of f: with the least cancellation, then the fewest unknowns. */
function possibleDegrees(ring: Ring, { form }: InitialForm, degree: number): number[][] {
  const n = ring.names.length;
  const exponents = form.monomials.map((monomial) => ring.monomials.exponents(monomial));
  const excess = (degrees: readonly number[]): number =>
    Math.max(...exponents.map((each) => dot(degrees, each))) - degree;
  let lists = [range(0, n).map(() => 1)];
  for (const v of supportOf(ring, [form])) {
    lists = lists
      .flatMap((degrees) => range(1, degree + 1).map((own) => degrees.with(v, own)))
      .filter((degrees) => excess(degrees) <= MOST_CANCELLED);
  }
  const unknowns = (degrees: readonly number[]): number => sumOf(degrees, (own) => binomial(own + n, n));
  return lists.filter((each) => excess(each) >= 0).sort((a, b) => excess(a) - excess(b) || unknowns(a) - unknowns(b));
}
