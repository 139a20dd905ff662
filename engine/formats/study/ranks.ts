import { groupBy, sumOf } from '../../support/lists.ts';
import { counted } from '../sentences.ts';
import { rankText } from '../text.ts';

interface Ranked {
  readonly rank: number | null;
}

/** Why a rank is a fraction, if one is. */
export function rankRemark(classes: readonly Ranked[]): string | undefined {
  const odd = classes.find(({ rank }) => rank !== null && !Number.isInteger(rank));
  if (!odd) return undefined;
  return (
    `A rank such as ${rankText(odd.rank)} occurs because the ring is not a domain. The rank is then the degree ` +
    'of the module divided by that of the ring. Over an Artinian ring those are their lengths.'
  );
}

/** `1 of rank 1, 3 of rank 2`. Where no rank tells them apart, the summands go by their generators. */
export function rankPattern(summands: readonly (Ranked & { generators: number; multiplicity: number })[]): string {
  const byRank = summands.every(({ rank }) => rank !== null) && summands.some(({ rank }) => rank !== 0);
  const groups = [...groupBy(summands, ({ rank, generators }) => (byRank ? (rank ?? 0) : generators))];
  return groups
    .sort(([a], [b]) => a - b)
    .map(([size, alike]) => {
      const count = sumOf(alike, ({ multiplicity }) => multiplicity);
      return byRank ? `${count} of rank ${rankText(size)}` : `${count} with ${counted(size, 'generator')}`;
    })
    .join(', ');
}
