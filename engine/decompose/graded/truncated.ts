import type { Presentation } from '../../module/presentation.ts';
import { commonTails, isCut, possibleShift } from '../../module/sheaf/tails.ts';
import { present } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { SummandClass } from '../decomposition.ts';
import { findIsomorphism } from './isomorphism.ts';

/** Sheaves that are twists of each other have truncations that are not, until both are truncated further. */
export function joinTruncatedTwists(classes: readonly SummandClass[], truncatedAt: number): SummandClass[] {
  const firsts: SummandClass[] = [];
  const firstOf = (each: SummandClass): SummandClass =>
    firsts.find(({ module }) => areTwists(module, each.module, truncatedAt)) ?? firsts[firsts.push(each) - 1];
  const byFamily = new Map<number, SummandClass>();
  const joined = classes.map((each) => {
    const first = getOrCreate(byFamily, each.family, () => firstOf(each));
    if (first.family === each.family) return each;
    const shift = present(possibleShift(first.module, each.module), 'a twist');
    return { ...each, family: first.family, twist: [0 - shift] };
  });
  const numbers = new Map<number, number>();
  return joined.map((each) => ({ ...each, family: getOrCreate(numbers, each.family, () => numbers.size) }));
}

function areTwists(first: Presentation, second: Presentation, truncatedAt: number): boolean {
  const shift = (isCut(first, truncatedAt) || isCut(second, truncatedAt)) && possibleShift(first, second);
  if (!shift) return false;
  const [source, target] = commonTails(first, second, shift, truncatedAt);
  return findIsomorphism(source, target) !== undefined;
}
