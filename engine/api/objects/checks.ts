import type { Ring } from '../../ring/ring.ts';
import { checkDegreeLengths } from '../../subject/rings.ts';
import { Refusal } from '../../support/errors.ts';

/** What an untyped caller gave, for a message. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null
    ? `an object of the class ${value.constructor?.name}`
    : String(value);
}

export function checkInteger(value: number, what: string, least = 0, most = 1e9): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new Refusal(`Expected an integer from ${least} to ${most} as ${what}, got ${shown(value)}.`);
}

/** The number of columns of some rows, which must all have that many. */
export function widthOfRows(rows: readonly (readonly unknown[])[]): number {
  if (!Array.isArray(rows) || !rows.every(Array.isArray))
    throw new Refusal('Expected a matrix as an array of rows, each an array.');
  const stray = rows.findIndex((row) => row.length !== rows[0].length);
  if (stray < 0) return rows[0]?.length ?? 0;
  throw new Refusal(`Row 0 has ${rows[0].length} entries, but row ${stray} has ${rows[stray].length}.`);
}

export function degreeVectors(degrees: readonly (number | readonly number[])[], ring?: Ring): number[][] {
  const vectors = degrees.map((degree) => (Array.isArray(degree) ? [...degree] : [degree]));
  if (ring) checkDegreeLengths(vectors, ring.heft.length);
  return vectors;
}
