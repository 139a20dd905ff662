import { divide } from '../../field/field.ts';
import type { Scalar } from '../../field/field.ts';
import { join, sortedByGrade } from './grades.ts';
import type { Grade } from './grades.ts';
import type { Quotient } from './presentation.ts';
import { isZeroVector, scaled, subtract } from './vectors.ts';

export type Presented = Pick<Quotient, 'field' | 'grades' | 'submodule'>;

/** The dimension of a summand, given by its generators, at all sufficiently high grades. */
export function rankOf({ submodule }: Presented, generators: readonly number[]): number {
  return generators.filter((generator) => submodule.ledBy(generator).length === 0).length;
}

/** The minimal grades at which a generator is a combination of the earlier ones, in lexicographic order. */
export function cornersOf({ submodule }: Presented, generator: number): Grade[] {
  return sortedByGrade(submodule.ledBy(generator)).map(({ grade }) => grade);
}

/**
 * Whether a summand, given by minimal generators, is an interval module: the field on a convex connected set of
 * grades, with identity maps.
 *
 * That is so just if the generators can be scaled so that any two agree at their join, and the pairs that do not
 * vanish there connect them all.
 */
export function isInterval({ field, grades, submodule }: Presented, generators: readonly number[]): boolean {
  if (generators.length === 1) return true;
  const scales = new Map<number, Scalar>([[generators[0], field.one]]);
  const compared = new Set<number>();
  for (const [first, scale] of scales) {
    compared.add(first);
    for (const second of generators) {
      if (compared.has(second)) continue;
      const grade = join(grades[first], grades[second]);
      const u = submodule.reduce({ indices: [first], values: [scale] }, grade);
      const known = scales.get(second);
      const v = submodule.reduce({ indices: [second], values: [known ?? field.one] }, grade);
      if (isZeroVector(u) !== isZeroVector(v)) return false;
      if (isZeroVector(u)) continue;
      const ratio = known === undefined ? divide(field, u.values[0], v.values[0]) : field.one;
      if (!isZeroVector(subtract(field, u, scaled(field, ratio, v)))) return false;
      if (known === undefined) scales.set(second, ratio);
    }
  }
  return scales.size === generators.length;
}
