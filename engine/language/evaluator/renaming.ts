import type { Scalar } from '../../field/field.ts';
import { ZERO } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { differentRings, fieldMap, type Substitution } from './promotion.ts';

export function scalarMap(from: Ring, to: Ring): (a: Scalar) => Scalar {
  const map = fieldMap(from.field, to.field);
  if (!map) throw differentRings(from, to);
  return map;
}

/** Sends variable v to the variable at `positions[v]`, or to zero where that is negative. */
export function renaming(from: Ring, to: Ring, positions: readonly number[]): Substitution {
  const onScalars = scalarMap(from, to);
  if (to.isSkew) {
    const images = positions.map((position) => (position < 0 ? ZERO : to.variable(position)));
    return (f) => substitute(from, f, to, images, onScalars);
  }
  return ({ monomials, coefficients }) => {
    const sum = to.newSum();
    monomials.forEach((monomial, t) => {
      const powers = from.monomials.exponents(monomial);
      if (powers.some((power, v) => power > 0 && positions[v] < 0)) return;
      const moved = to.names.map(() => 0);
      powers.forEach((power, v) => power > 0 && (moved[positions[v]] = power));
      to.addTerm(sum, to.monomials.fromExponents(moved), onScalars(coefficients[t]));
    });
    return sum.finish();
  };
}

export function byNames(from: Ring, to: Ring): Substitution {
  return renaming(
    from,
    to,
    from.names.map((name) => to.names.indexOf(name)),
  );
}
