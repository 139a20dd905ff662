import { inverse, rank } from '../../linalg/echelon.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { derivative, jacobian } from '../calculus.ts';
import { constantPart } from '../coefficients.ts';
import { idealBasis } from '../groebner/basis.ts';
import { lift } from '../groebner/syzygies.ts';
import { PolyMatrix } from '../poly-matrix.ts';
import { constantTerm, isZero, type Polynomial } from '../polynomial.ts';
import { polynomialRing, type Ring } from '../ring.ts';
import { substitute } from '../substitute.ts';
import { exponentsOfWeight, someUnits, adaptedForm, totalDegree } from './initial-form.ts';
import { jetProduct, jetSubstitution, termsWhere } from './jets.ts';

/**
 * A hypersurface f = 0 as g = 0 after completion, for a weighted homogeneous g with an isolated singularity. Up to some
 * weight, the substitution takes f to the unit times g.
 */
export interface FormalModel {
  /** The polynomial ring under the weights, in which the rest lies. */
  readonly graded: Ring;
  readonly equation: Polynomial;
  readonly unit: Polynomial;
  readonly substitution: readonly Polynomial[];
}

/** Of the jets. A product of two takes a few milliseconds, and there are some for each weight. */
const MOST_TERMS = 6000;
/** As for polynomial coordinates. */
const MOST_VARIABLES = 5;

/**
 * The weight up to which a model must be right to fix an isomorphism of the completions modulo m^precision, if any.
 *
 * Suppose all heavier monomials lie in the ideal of g and its derivatives. Then the lightest part of the error is
 * a g + sum b_i dg/dx_i, and changing the unit by a and x_i by b_i removes it. That converges, and b_i lies in m^precision.
 */
function decidingWeight(graded: Ring, equation: Polynomial, precision: number): number | undefined {
  const { weights } = graded.monomials;
  const [lightest, heaviest] = [Math.min(...weights), Math.max(...weights)];
  const own = graded.monomials.weight(equation.monomials[0]);
  const size = (weight: number): number =>
    weights.reduce((count, each, v) => (count * (weight / each + v + 1)) / (v + 1), 1);
  const first = own + Math.max(0, (precision - 1) * heaviest - lightest);
  if (size(first) > MOST_TERMS) return undefined;
  const tjurina = graded.withIdeal(idealBasis(graded, tangentSpace(graded, equation)));
  const survives = (weight: number): boolean =>
    exponentsOfWeight(weights, weight).some((exponents) =>
      tjurina.isStandard(graded.monomials.fromExponents(exponents)),
    );
  for (let weight = first; size(weight) <= MOST_TERMS; weight += heaviest)
    if (!range(weight + 1, weight + heaviest + 1).some(survives)) return weight;
  return undefined;
}

function tangentSpace(graded: Ring, equation: Polynomial): Polynomial[] {
  return [equation, ...graded.names.map((_, v) => derivative(graded, equation, v))];
}

/** Whether the model agrees with an isomorphism of the completions modulo m^precision. */
export function isFormalModelOf({ ambient, ideal }: Ring, model: FormalModel, precision: number): boolean {
  const { graded, equation, unit, substitution } = model;
  const isPlausible =
    ideal.length === 1 &&
    !ambient.isSkew &&
    !isZero(equation) &&
    graded.isHomogeneous(equation) &&
    constantTerm(unit) !== undefined &&
    substitution.length === ambient.names.length &&
    [equation, ...substitution].every((f) => constantTerm(f) === undefined) &&
    rank(constantPart(jacobian(graded, substitution))) === substitution.length;
  const weight = isPlausible ? decidingWeight(graded, equation, precision) : undefined;
  if (weight === undefined) return false;
  const value = jetSubstitution(ambient, graded, substitution, weight)(ideal[0]);
  return graded.equals(value, jetProduct(graded, unit, equation, weight));
}

/** The model of a hypersurface over a finite field, if its terms above the initial form can be removed one weight at a time. */
export function findFormalModel({ ambient, ideal, field, names }: Ring, precision: number): FormalModel | undefined {
  if (ideal.length !== 1 || names.length > MOST_VARIABLES) return undefined;
  const initial = adaptedForm(ambient, ideal[0], 2 * totalDegree(ambient, ideal[0]), someUnits(field));
  if (!initial) return undefined;
  const graded = polynomialRing(
    field,
    names,
    initial.weights.map((weight) => [weight]),
  );
  const variables = names.map((_, v) => graded.variable(v));
  const equation = substitute(ambient, initial.form, graded, variables);
  const weight = decidingWeight(graded, equation, precision);
  if (weight === undefined) return undefined;
  const adapted = initial.substitutions.reduce(
    (images, step) =>
      images.map(
        jetSubstitution(
          graded,
          graded,
          step.map((f) => substitute(ambient, f, graded, variables)),
          weight,
        ),
      ),
    variables,
  );
  const jet = jetSubstitution(ambient, graded, adapted, weight)(ideal[0]);
  const tangents = PolyMatrix.fromRows(graded, [tangentSpace(graded, equation)]);
  let [unit, images] = [graded.one, variables];
  for (let reached = initial.weight; ;) {
    checkpoint();
    const at = jetSubstitution(graded, graded, images, weight);
    const error = graded.sub(at(jet), jetProduct(graded, unit, equation, weight));
    if (isZero(error)) return { graded, equation, unit, substitution: adapted.map(at) };
    const least = graded.monomials.weight(error.monomials[error.monomials.length - 1]);
    const lightest = termsWhere(error, (monomial) => graded.monomials.weight(monomial) === least);
    const step = least > reached && lift(tangents, PolyMatrix.fromRows(graded, [[lightest]]));
    if (!step) return undefined;
    reached = least;
    unit = graded.add(unit, step.get(0, 0));
    images = images.map((image, v) => graded.sub(image, step.get(v + 1, 0)));
  }
}

/** The inverse of the substitution modulo m^precision, in a polynomial ring under the standard grading. */
export function inverseSubstitution(
  { graded, substitution }: FormalModel,
  plain: Ring,
  precision: number,
): Polynomial[] {
  const linear = present(inverse(constantPart(jacobian(graded, substitution))), 'an invertible substitution');
  const variables = plain.names.map((_, v) => plain.variable(v));
  let images = variables.map(() => plain.sum([]));
  for (let order = 1; order < precision; order++) {
    const at = jetSubstitution(graded, plain, images, order);
    const errors = substitution.map((f, j) => plain.sub(variables[j], at(f)));
    images = images.map((image, v) =>
      plain.sum([image, ...errors.map((error, j) => plain.scale(error, linear.get(j, v)))]),
    );
  }
  return images;
}
