import { range } from '../../support/lists.ts';
import { divide, type Extension, type Field, type Scalar } from '../field.ts';
import { degreeOf, univariates, type Univariate } from '../univariate.ts';

type Factoriser = (squarefree: Univariate) => Univariate[];

/**
 * The factors of a monic squarefree f over a number field, given a way to factor over the floor below.
 * A polynomial over that floor is factored there first, which keeps the degrees of the norms low.
 */
export function factorOverNumberField(
  field: Field,
  extension: Extension,
  f: Univariate,
  factorBelow: Factoriser,
): Univariate[] {
  const coefficients = f.map((c) => extension.coefficients(c));
  const parts = coefficients.every((c) => c.length <= 1)
    ? factorBelow(coefficients.map((c) => c[0] ?? extension.base.zero)).map((g) => lift(extension, g))
    : [f];
  return parts.flatMap((g) => (degreeOf(g) === 1 ? [g] : factorByNorm(field, extension, g, factorBelow)));
}

/** For almost all s the norm of f(x - s t) is squarefree, and then each of its factors meets it in one factor. */
function factorByNorm(field: Field, extension: Extension, f: Univariate, factorBelow: Factoriser): Univariate[] {
  const [ring, below] = [univariates(field), univariates(extension.base)];
  for (let s = 0; ; s++) {
    const shift = field.mul(field.fromInteger(s), extension.generator.value);
    const norm = normOf(field, extension, ring.compose(f, [field.neg(shift), field.one]));
    if (below.gcd(norm, below.derivative(norm)).length > 1) continue;
    const factors = factorBelow(norm);
    if (factors.length === 1) return [f];
    return factors.map((g) => ring.gcd(f, ring.compose(lift(extension, g), [shift, field.one], f)));
  }
}

function lift(extension: Extension, f: Univariate): Univariate {
  return f.map((c) => extension.fromCoefficients(univariates(extension.base).trim([c])));
}

/** The norm commutes with evaluation at the integers. */
function normOf(field: Field, extension: Extension, f: Univariate): Univariate {
  const { base, modulus } = extension;
  const values = range(0, degreeOf(f) * degreeOf(modulus) + 1).map((point) => {
    const value = univariates(field).evaluate(f, field.fromInteger(point));
    return univariates(base).norm(extension.coefficients(value), modulus);
  });
  return interpolate(base, values);
}

/** The polynomial with these values at 0, 1, 2, ..., by Newton's divided differences. */
function interpolate(field: Field, values: readonly Scalar[]): Univariate {
  const ring = univariates(field);
  const differences = [...values];
  for (let order = 1; order < values.length; order++) {
    for (let i = values.length - 1; i >= order; i--) {
      differences[i] = divide(field, field.sub(differences[i], differences[i - 1]), field.fromInteger(order));
    }
  }
  return differences.reduceRight<Univariate>(
    (total, c, i) => ring.add(ring.mul(ring.fromIntegers([-i, 1]), total), ring.trim([c])),
    [],
  );
}
