import { scramble } from '../support/random.ts';

/** JSON with the keys of every object in order, so that a file that was only reformatted keeps its text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item !== 'object' || item === null || Array.isArray(item)
      ? item
      : Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))),
  );
}

/**
 * Shows a change to the summands that the maps cannot show, such as that of a status. It guards against accidents;
 * anyone can compute it again.
 */
export function checksumOf(summands: unknown): string {
  const text = canonicalJson(summands);
  let [low, high] = [text.length, 1];
  for (let at = 0; at < text.length; at++) {
    low = scramble(low ^ text.charCodeAt(at));
    high = (Math.imul(high, 31) + low) | 0;
  }
  return [high, low].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
