import { effort } from '../../../module/local/effort.ts';
import { sizeAtOrigin, type LocalSize } from '../../../module/local/tangent-cone.ts';
import { freeModule, type Presentation } from '../../../module/presentation.ts';
import { withinBudget } from '../../../ring/groebner/budget.ts';
import type { Ring } from '../../../ring/ring.ts';
import { getOrCreate } from '../../../support/lists.ts';
import { genericRank } from '../../describe/rank.ts';

/** Field operations for a tangent cone. Past them the rank is reported as not computed. */
const RANK_BUDGET = 1e9;

const ringSizes = new WeakMap<Ring, LocalSize>();

export function localSizeOfRing(ring: Ring): LocalSize {
  return getOrCreate(ringSizes, ring, () => sizeAtOrigin(freeModule(ring, [ring.zeroDegree])));
}

/** As `genericRank`, with the multiplicities at the origin: the components of the ring that miss it do not count. */
export function rankAtOrigin(module: Presentation): number | null {
  const { ring, relations } = module;
  if (ring.ideal.length === 0 || relations.isZero()) return genericRank(module);
  const size = withinBudget(effort(ring, RANK_BUDGET), (budget) => sizeAtOrigin(module, budget));
  if (!size) return null;
  const whole = localSizeOfRing(ring);
  return size.dimension < whole.dimension ? 0 : Number(size.multiplicity) / Number(whole.multiplicity);
}
