import { hasSigns } from '../../ring/skew.ts';
import { Refusal } from '../../support/errors.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Presentation } from '../presentation.ts';

/** A number for each generator that counts skew variables. Each relation is homogeneous in it, modulo `period`. */
interface SkewLengths {
  readonly lengths: readonly number[];
  /** Signs depend on lengths modulo 4 only, so no more is asked. The period 1 says nothing. */
  readonly period: 1 | 2 | 4;
}

const known = new WeakMap<PolyMatrix, SkewLengths>();

/** The first generator of each connected block has length 0, which forces the others. Without signs all have. */
export function skewLengths({ ring, relations }: Presentation): SkewLengths {
  if (!hasSigns(ring)) return { lengths: new Array<number>(relations.rowCount).fill(0), period: 4 };
  return getOrCreate(known, relations, () => forcedLengths(relations));
}

function forcedLengths(relations: PolyMatrix): SkewLengths {
  const table = relations.ring.monomials;
  const byRow = relations.transpose().columns;
  const lengths: number[] = [];
  const visited = new Set<number>();
  let errors = 0;
  for (const start of range(0, relations.rowCount)) {
    if (start in lengths) continue;
    lengths[start] = 0;
    const block = [start];
    for (const row of block) {
      byRow[row].rows.forEach((j, k) => {
        if (visited.has(j)) return;
        visited.add(j);
        const total = lengths[row] + table.skewLength(byRow[row].entries[k].monomials[0]);
        const { rows, entries } = relations.columns[j];
        rows.forEach((other, s) => {
          for (const monomial of entries[s].monomials) {
            const length = total - table.skewLength(monomial);
            if (!(other in lengths)) block.push(other);
            errors |= (lengths[other] ??= length) - length;
          }
        });
      });
    }
  }
  return { lengths, period: errors & 1 ? 1 : errors & 2 ? 2 : 4 };
}

export function hasParities(module: Presentation): boolean {
  return skewLengths(module).period > 1;
}

/**
 * For each generator 0 or 1, so that each relation is even or odd. That makes a left module a right one too: an odd
 * element of the ring moves past an odd generator with a sign.
 */
export function generatorParities(module: Presentation, what: string): number[] {
  if (hasParities(module)) return skewLengths(module).lengths.map((length) => length & 1);
  throw new Refusal(
    `${what} needs a module whose relations are each even or odd in the skew variables. ` +
      'This one mixes the two, so it is a module on the left only.',
  );
}
