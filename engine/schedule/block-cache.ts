import type { Verdict } from '../algebra/piece.ts';
import type { Context } from '../decompose/context.ts';
import type { GradedSummand } from '../decompose/graded/part.ts';
import { pack, portableKey, unpack, type PortableMatrices } from '../decompose/portable.ts';
import type { Splitting } from '../decompose/splitting.ts';
import type { Presentation } from '../module/presentation.ts';
import { addDegrees, leastDegree, subtractDegrees, type Degree } from '../ring/grading.ts';

interface StoredSplitting {
  /** Degrees are relative to the least of the block. */
  readonly parts: { degrees: Degree[]; verdict: Verdict }[];
  /** The two maps, then the relations of each part. */
  readonly matrices: PortableMatrices;
}

/** A block with fewer generators is split sooner than it is looked up. */
const LEAST_STORED = 6;

/** The splitting of a block, from the cache if it is there. Like any other, it is verified afterwards. */
export function cachedSplitting(
  block: Presentation,
  context: Context,
  split: () => Splitting<GradedSummand>,
): Splitting<GradedSummand> {
  const { cache, report, seed } = context;
  if (!cache || block.degrees.length < LEAST_STORED) return split();
  const key = `${seed} ${portableKey(block)}`;
  const least = leastDegree(block.degrees);
  const text = cache.get('block', key);
  if (text === undefined) {
    const splitting = split();
    cache.set('block', key, JSON.stringify(store(splitting, least)));
    return splitting;
  }
  report.blocks++;
  const stored = JSON.parse(text) as StoredSplitting;
  const [to, from, ...relations] = unpack(block.ring, stored.matrices);
  const parts = stored.parts.map(({ degrees, verdict }, k) => ({
    module: { ring: block.ring, degrees: degrees.map((degree) => addDegrees(degree, least)), relations: relations[k] },
    verdict,
  }));
  return { parts, to, from };
}

function store({ parts, to, from }: Splitting<GradedSummand>, least: Degree): StoredSplitting {
  return {
    parts: parts.map(({ module, verdict }) => ({
      degrees: module.degrees.map((degree) => subtractDegrees(degree, least)),
      verdict,
    })),
    matrices: pack(to.ring, [to, from, ...parts.map((part) => part.module.relations)]),
  };
}
