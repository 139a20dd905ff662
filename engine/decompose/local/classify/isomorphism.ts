import { Truncation, truncationSize } from '../../../module/local/truncation.ts';
import { liftAtOrigin } from '../../../module/local/units.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { getOrCreate } from '../../../support/lists.ts';
import { Pairing } from '../maps/pairing.ts';
import type { FormalPiece } from '../part.ts';
import { mapsBothWays } from '../search/known-summands.ts';
import { unsplit, type LocalSplitting } from '../splitting.ts';

/** Every class gets a signature, so its truncation is a tenth of the largest that the searches use. */
const [HIGHEST_ORDER_COMPARED, LARGEST_COMPARED] = [6, 2000];

const signatures = new WeakMap<Presentation, string>();

/** The first values of the Hilbert function of the associated graded module. */
function signatureOf(module: Presentation): string {
  return getOrCreate(signatures, module, () => {
    let order = HIGHEST_ORDER_COMPARED;
    while (order > 1 && truncationSize(module, order) > LARGEST_COMPARED) order--;
    const counts = new Array<number>(order).fill(0);
    for (const { monomial } of new Truncation(module, order).basis) counts[module.ring.monomials.order(monomial)]++;
    return counts.join();
  });
}

/**
 * An isomorphism at the origin between minimally generated modules, or the proof that there is none.
 *
 * If every formal piece of the source is found in the target, which has as many generators, then a true map has the top
 * of an isomorphism of the completions. It is onto, and so an isomorphism too.
 */
export function findIsomorphismAtOrigin(
  source: Presentation,
  pieces: readonly FormalPiece[],
  target: Presentation,
): LocalSplitting<Presentation> | 'different' | 'undecided' {
  if (source.degrees.length !== target.degrees.length) return 'different';
  if (source === target || source.relations.equals(target.relations)) return unsplit(source, target);
  if (signatureOf(source) !== signatureOf(target)) return 'different';
  const maps = mapsBothWays(source, target, 'proof');
  if (typeof maps === 'string') return maps === 'no summand' ? 'different' : 'undecided';
  const copy = new Pairing(maps.inclusions.basis, maps.projections.basis).take(pieces);
  if ('missing' in copy) return copy.missing.verdict.kind === 'undecided' ? 'undecided' : 'different';
  const to = maps.inclusions.lift(copy.inclusion);
  const { numerator, denominator } = liftAtOrigin(to, PolyMatrix.identity(to.ring, to.rowCount), target.relations);
  return { parts: [target], to, from: numerator, denominator };
}
