import type { Fan } from '../../ring/ring.ts';
import { complement, getOrCreate } from '../../support/lists.ts';
import { dimensionOfFan, raysOf } from './faces.ts';
import { hasPositiveForm } from './fan.ts';
import { columnsOf, combinationOf, latticeRank, pairing, relationsAmong, type LatticeVector } from './lattice.ts';

/**
 * Linear forms on the coefficients of a divisor. Its support function is linear on each cone exactly when those
 * `within` vanish, and then convex when none `across` is negative (Cox, Little and Schenck, Toric Varieties, 6.1).
 */
interface Convexity {
  readonly within: LatticeVector[];
  readonly across: LatticeVector[];
}

const known = new WeakMap<Fan, Convexity>();

function convexityOf(fan: Fan): Convexity {
  const relationsOn = (indices: readonly number[]): number[][] =>
    relationsAmong(raysOf(fan, indices)).map((relation) => fan.rays.map((_, j) => relation[indices.indexOf(j)] ?? 0));
  return getOrCreate(known, fan, () => {
    // The last relation of a Hermite basis is positive on the last ray.
    const across = fan.cones.flatMap((cone) =>
      complement(cone, fan.rays.length).flatMap((j) => relationsOn([...cone, j]).slice(-1)),
    );
    return {
      within: fan.cones.flatMap(relationsOn),
      across: [...new Map(across.map((form) => [form.join(), form])).values()],
    };
  });
}

export function isCartierDivisor(fan: Fan, divisor: LatticeVector): boolean {
  return fan.cones.every((cone) =>
    combinationOf(
      columnsOf(raysOf(fan, cone), dimensionOfFan(fan)),
      cone.map((j) => divisor[j]),
    ),
  );
}

export function isRationallyCartier(fan: Fan, divisor: LatticeVector): boolean {
  return convexityOf(fan).within.every((form) => pairing(form, divisor) === 0n);
}

export function isNefDivisor(fan: Fan, divisor: LatticeVector): boolean {
  return isRationallyCartier(fan, divisor) && convexityOf(fan).across.every((form) => pairing(form, divisor) >= 0n);
}

export function isAmpleDivisor(fan: Fan, divisor: LatticeVector): boolean {
  return isCartierDivisor(fan, divisor) && convexityOf(fan).across.every((form) => pairing(form, divisor) > 0n);
}

export function isProjectiveFan(fan: Fan): boolean {
  const { within, across } = convexityOf(fan);
  return hasPositiveForm(within, across);
}

export function picardRank(fan: Fan): number {
  return fan.rays.length - latticeRank(convexityOf(fan).within) - dimensionOfFan(fan);
}
