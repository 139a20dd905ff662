import { hilbertNumerator, sizeOfNumerator } from '../../module/invariants/hilbert.ts';
import { minimise } from '../../module/minimal/minimise.ts';
import { shifted, type Presentation } from '../../module/presentation.ts';
import { presentationOf } from '../../module/subquotient.ts';
import { truncate } from '../../module/constructions/truncate.ts';
import { leastDegree } from '../../ring/grading.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { SummandClass } from '../decomposition.ts';
import { findIsomorphism } from './isomorphism.ts';

/** The part of degree at least `degree` of a module over a standard graded ring, minimally presented. */
export function tail(module: Presentation, degree: number): Presentation {
  return minimise(presentationOf(truncate([degree], { ambient: module }))).module;
}

/**
 * The only s for which the second sheaf can be the first with its degrees moved up by s. For a sheaf of dimension 0,
 * which is its own twist, that is 0.
 *
 * A truncation leaves the two leading coefficients of the Hilbert polynomial alone, and a shift by s lowers the second
 * by s times the first. They are the first two moments of the Hilbert numerator that are not zero.
 */
export function possibleShift(first: Presentation, second: Presentation): number | undefined {
  const [a, b] = [first, second].map((module) => {
    const numerator = hilbertNumerator(module);
    const { dimension } = sizeOfNumerator(module.ring, numerator);
    const moment = (k: bigint): bigint =>
      numerator.reduce((sum, term) => sum + term.coefficient * BigInt(term.degree[0]) ** k, 0n);
    const codimension = BigInt(module.ring.names.length - dimension);
    return { dimension, leading: (codimension + 1n) * moment(codimension), next: moment(codimension + 1n) };
  });
  if (a.dimension !== b.dimension || a.leading !== b.leading) return undefined;
  if (a.dimension <= 1) return 0;
  return (b.next - a.next) % a.leading === 0n ? Number((b.next - a.next) / a.leading) : undefined;
}

/** Sheaves that are twists of each other have truncations that are not, until both are truncated further. */
export function joinTruncatedTwists(classes: readonly SummandClass[], truncatedAt: number): SummandClass[] {
  const firsts: SummandClass[] = [];
  const joined = classes.map((each) => {
    if (leastDegree(each.module.degrees)[0] > truncatedAt) return each;
    for (const first of firsts) {
      const shift = possibleShift(first.module, each.module);
      if (!shift) continue;
      const level = truncatedAt + Math.max(0, shift);
      const isTwist = findIsomorphism(tail(shifted(first.module, [shift]), level), tail(each.module, level));
      if (isTwist) return { ...each, family: first.family, twist: [-shift] };
    }
    firsts.push(each);
    return each;
  });
  const numbers = new Map<number, number>();
  return joined.map((each) => ({ ...each, family: getOrCreate(numbers, each.family, () => numbers.size) }));
}
