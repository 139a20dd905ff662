import { roots } from '../../field/factor/factor.ts';
import type { Scalar } from '../../field/field.ts';
import { echelon } from '../../linalg/echelon.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { getOrCreate, range, sumOf } from '../../support/lists.ts';
import { multisets } from '../../support/subsets.ts';
import { coefficientRows, readPolynomial } from '../coefficients.ts';
import type { Budget } from '../groebner/budget.ts';
import { ONE, type Monomial } from '../monomials.ts';
import { PolyMatrix } from '../poly-matrix.ts';
import { constantTerm, isConstant, isZero, ZERO, type Polynomial, type TermSum } from '../polynomial.ts';
import { polynomialRing, type Ring } from '../ring.ts';
import { substitute, supportOf } from '../substitute.ts';
import type { InitialForm } from './initial-form.ts';

/** A polynomial whose coefficients are polynomials in the unknowns. */
type Generic = ReadonlyMap<Monomial, Polynomial>;

/** What a step costs beyond its products of terms. */
const STEP_COST = 2000;

/**
 * Polynomials u of at most these degrees with f = g(u), where g is the initial form, if there are any.
 *
 * Their coefficients are unknowns, and comparing coefficients gives equations. Those of the lowest orders are linear, and
 * those of the highest degrees have few unknowns. So all linear consequences are substituted, and when none is left, the
 * values of one unknown are tried in turn.
 */
export function solveComposition(
  ring: Ring,
  f: Polynomial,
  initial: InitialForm,
  degrees: readonly number[],
  scalars: readonly Scalar[],
  budget: Budget,
): Polynomial[] | undefined {
  const { unknowns, coordinates } = genericCoordinates(ring, initial, degrees);
  const variables = unknowns.names.map((_, v) => unknowns.variable(v));
  const table = unknowns.monomials;

  const search = (given: readonly Generic[]): readonly Generic[] | undefined => {
    checkpoint();
    const withValues = (values: readonly Polynomial[]): readonly Generic[] | undefined =>
      search(given.map((u) => mapGeneric(u, (a) => substitute(unknowns, a, unknowns, values))));
    const equations = equationsOf(ring, f, initial.form, unknowns, given, budget);
    if (equations.length === 0) return given;
    const reduced = inEchelonForm(unknowns, equations, budget);
    if (reduced.some(isConstant)) return undefined;
    const linear = reduced.filter(({ monomials }) => table.order(monomials[0]) === 1);
    if (linear.length > 0) {
      const solved = new Map(linear.map((equation) => [equation.monomials[0], equation]));
      return withValues(variables.map((t) => unknowns.sub(t, solved.get(t.monomials[0]) ?? ZERO)));
    }
    const { variable, values } = choice(unknowns, [...equations, ...reduced], scalars);
    for (const value of values) {
      const found = withValues(variables.with(variable, unknowns.constant(value)));
      if (found) return found;
    }
    return undefined;
  };
  // Any unknown that is left is free, and is set to 0.
  return search(coordinates)?.map((u) =>
    ring.sum(Array.from(u, ([monomial, a]) => ring.term(monomial, constantTerm(a) ?? ring.field.zero))),
  );
}

/** The linear terms of a coordinate are known up to those of heavier ones. The heaviest are solved for first. */
function genericCoordinates(
  ring: Ring,
  { weights, linear }: InitialForm,
  degrees: readonly number[],
): { unknowns: Ring; coordinates: Generic[] } {
  const { field, monomials: table } = ring;
  const indices = range(0, weights.length);
  const linearForm = (i: number): Polynomial =>
    ring.sum(indices.map((v) => ring.term(table.variable(v), linear.get(i, v))));
  const monomials = (degree: number): Polynomial[] =>
    multisets(weights.length, degree).map((factors) =>
      factors.reduce((product, v) => ring.mul(product, ring.variable(v)), ring.one),
    );
  const directions = indices
    .toSorted((i, j) => weights[j] - weights[i])
    .flatMap((i) => {
      const heavier = indices.filter((j) => weights[j] > weights[i]).map(linearForm);
      const own = [...heavier, ...range(2, degrees[i] + 1).flatMap(monomials)];
      return own.reverse().map((direction) => ({ i, direction }));
    });
  const unknowns = polynomialRing(
    field,
    range(0, directions.length + 1).map((k) => `t_${k}`),
  );
  const coordinates = indices.map(() => new Map<Monomial, Polynomial>());
  const add = (i: number, { monomials: terms, coefficients }: Polynomial, factor: Polynomial): void =>
    terms.forEach((term, t) =>
      coordinates[i].set(term, unknowns.add(coordinates[i].get(term) ?? ZERO, unknowns.scale(factor, coefficients[t]))),
    );
  for (const i of indices) add(i, linearForm(i), unknowns.one);
  directions.forEach(({ i, direction }, k) => add(i, direction, unknowns.variable(k)));
  return { unknowns, coordinates };
}

function mapGeneric<T>(u: ReadonlyMap<Monomial, T>, change: (a: T) => Polynomial): Generic {
  return new Map(Array.from(u, ([monomial, a]) => [monomial, change(a)] as const).filter(([, a]) => !isZero(a)));
}

/** The coefficients of g(u) - f that are not zero. */
function equationsOf(
  ring: Ring,
  f: Polynomial,
  g: Polynomial,
  unknowns: Ring,
  coordinates: readonly Generic[],
  budget: Budget,
): Polynomial[] {
  const size = (u: Generic): number => sumOf([...u.values()], (a) => a.monomials.length);
  const times = (left: Generic, right: Generic): Generic => {
    budget.spend(size(left) * size(right));
    const sums = new Map<Monomial, TermSum>();
    for (const [m, a] of left) {
      for (const [n, b] of right) {
        const sum = getOrCreate(sums, ring.monomials.multiply(m, n), () => unknowns.newSum());
        unknowns.addProduct(sum, a, b);
      }
    }
    return mapGeneric(sums, (sum) => sum.finish());
  };
  const total = new Map(f.monomials.map((m, t) => [m, unknowns.neg(unknowns.constant(f.coefficients[t]))]));
  g.monomials.forEach((monomial, t) => {
    const factors = ring.monomials.exponents(monomial).flatMap((power, v) => range(0, power).map(() => coordinates[v]));
    const term = factors.reduce(times, new Map([[ONE, unknowns.constant(g.coefficients[t])]]));
    for (const [m, a] of term) total.set(m, unknowns.add(total.get(m) ?? ZERO, a));
  });
  return [...total.values()].filter((a) => !isZero(a));
}

function inEchelonForm(unknowns: Ring, equations: readonly Polynomial[], budget: Budget): Polynomial[] {
  const monomials = [...new Set(equations.flatMap((equation) => equation.monomials))];
  monomials.sort((a, b) => unknowns.monomials.compare(b, a));
  budget.spend(STEP_COST + (equations.length * monomials.length) / 10);
  const { reduced } = echelon(coefficientRows(PolyMatrix.fromRows(unknowns, [equations]), { rows: [0], monomials }));
  return range(0, reduced.rows).map((i) => readPolynomial(reduced, i, 0, monomials));
}

/** An unknown of the equation that has the fewest, with the values that it may take. */
function choice(
  unknowns: Ring,
  equations: readonly Polynomial[],
  scalars: readonly Scalar[],
): { variable: number; values: readonly Scalar[] } {
  const { field, monomials: table } = unknowns;
  const [{ equation, support }] = equations
    .map((each) => ({ equation: each, support: supportOf(unknowns, [each]) }))
    .sort((a, b) => a.support.length - b.support.length || a.equation.monomials.length - b.equation.monomials.length);
  const variable = support[support.length - 1];
  if (support.length > 1) return { variable, values: [field.zero, ...scalars] };
  const coefficients = range(0, table.order(equation.monomials[0]) + 1).map(() => field.zero);
  equation.monomials.forEach((monomial, t) => (coefficients[table.order(monomial)] = equation.coefficients[t]));
  return { variable, values: roots(field, coefficients) };
}
