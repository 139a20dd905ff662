import type { Field } from '../../field/field.ts';
import { gcd, lcm } from '../../field/integers.ts';
import type { Summand } from '../../result/result.ts';
import type { ExtensionForecast } from '../../result/study.ts';
import { range, sumOf } from '../../support/lists.ts';

/** The divisors of the least common multiple, each of which is a least common multiple of divisors. */
function divisorsOfLcm(numbers: readonly number[]): number[] {
  let divisors = new Set([1]);
  for (const n of new Set(numbers)) {
    const own = range(1, n + 1).filter((d) => n % d === 0);
    divisors = new Set([...divisors].flatMap((a) => own.map((b) => Number(lcm(BigInt(a), BigInt(b))))));
  }
  return [...divisors].sort((a, b) => a - b);
}

/**
 * What a decomposition over a finite field becomes over each extension, if all its summands are proved indecomposable.
 *
 * The endomorphisms of a summand modulo their radical are a field of some degree d. Over the extension of degree m that
 * becomes a product of gcd(d, m) fields, so the summand splits into as many conjugates, no two of them isomorphic.
 */
export function forecastExtensions(
  base: Field,
  summands: readonly Pick<Summand, 'status' | 'residueDegree' | 'multiplicity'>[],
): ExtensionForecast | undefined {
  const { characteristic, degree: baseDegree } = base;
  const degrees = summands.flatMap(({ status, residueDegree }) => (status === 'indecomposable' && residueDegree) || []);
  if (characteristic === 0 || degrees.length < summands.length) return undefined;
  const rows = divisorsOfLcm(degrees).map((degree) => {
    const parts = degrees.map((d) => Number(gcd(BigInt(d), BigInt(degree))));
    const field = degree === 1 ? base.name : `GF(${characteristic},${baseDegree * degree})`;
    return {
      degree,
      field,
      parts,
      summands: sumOf(range(0, parts.length), (i) => parts[i] * summands[i].multiplicity),
    };
  });
  const last = rows[rows.length - 1];
  return { splittingDegree: last.degree, splittingField: last.field, rows };
}
