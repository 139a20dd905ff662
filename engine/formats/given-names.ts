import type { Result } from '../result/result.ts';
import type { GivenNames } from './latex/names.ts';

/** 64 bits of two multiplicative hashes. The keys of one experiment are few, and nobody gains by a collision. */
function digest(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(i), 0x85ebca6b);
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

function keyOf(result: Result, summand: Result['summands'][number]): string {
  const ring = result.setting === 'persistence' ? result.field : result.ring;
  const relations = 'presentation' in summand ? summand.presentation : summand.relations;
  return digest(JSON.stringify([ring, summand.degrees, relations]));
}

/**
 * The key under which the name of a family is stored. It comes from the presentation of the family's first class, so a
 * name follows its module into other runs and never lands on another module.
 */
export function nameKey(result: Result, family: number): string {
  return keyOf(result, result.summands[result.summands.findIndex((summand) => summand.family === family)]);
}

/** The stored names that belong to families of this result. */
export function givenNames(result: Result, stored: Readonly<Record<string, string>>): GivenNames {
  const names: Record<number, string | undefined> = {};
  if (Object.keys(stored).length === 0) return names;
  for (const summand of result.summands) {
    if (!(summand.family in names)) names[summand.family] = stored[keyOf(result, summand)];
  }
  return names;
}
