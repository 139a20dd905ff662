import { canonicalJson } from '../result/checksum.ts';
import type { ClassList, ListedClass } from '../study/class-lists.ts';
import { getOrCreate } from '../support/lists.ts';

/** 64 bits of two multiplicative hashes. The keys of one experiment are few, and nobody gains by a collision. */
function digest(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(i), 0x85ebca6b);
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

export interface ClassKeys {
  /** A user's name is stored under this. It comes from the presentation, so it never lands on another module. */
  readonly stored: string;
  /** The same for all twists of a presentation. */
  readonly presentation: string;
  /** The same for modules that are isomorphic up to twist. */
  readonly shape: string;
}

const known = new WeakMap<ListedClass, ClassKeys>();

/** The degrees, moved so that the least is zero in each coordinate. */
function untwisted(degrees: readonly number[][] = []): number[][] {
  const least = (degrees[0] ?? []).map((_, i) =>
    degrees.reduce((value, degree) => Math.min(value, degree[i]), Infinity),
  );
  return degrees.map((degree) => degree.map((value, i) => value - least[i]));
}

export function classKeys({ setting, field, ring }: ClassList, entry: ListedClass): ClassKeys {
  return getOrCreate(known, entry, () => {
    const isModule = 'presentation' in entry;
    const stored = digest(
      JSON.stringify([ring ?? field, entry.degrees, isModule ? entry.presentation : entry.relations]),
    );
    if (!isModule) return { stored, presentation: stored, shape: stored };
    const [over, degrees] = [canonicalJson([setting, ring]), untwisted(entry.degrees)];
    return {
      stored,
      presentation: digest(JSON.stringify([over, degrees, entry.presentation])),
      shape: digest(JSON.stringify([over, degrees.toSorted(), entry.generators, entry.rank])),
    };
  });
}
