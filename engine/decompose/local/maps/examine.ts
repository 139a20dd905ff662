import type { Presentation } from '../../../module/presentation.ts';
import { Random } from '../../../support/random.ts';
import type { Verdict } from '../../../algebra/piece.ts';
import { splitAlgebra } from '../../../algebra/split.ts';
import { MapSearch } from './map-search.ts';
import type { LocalPart } from '../part.ts';
import type { Tops } from './tops.ts';

export const TOO_LARGE: Verdict = { kind: 'undecided', reason: 'Its maps at the origin are too large to compute.' };
const SPLITS_FORMALLY: Verdict = { kind: 'undecided', reason: 'It splits after completion.' };

/**
 * What the algebra E of a minimally generated module says of it.
 *
 * A subalgebra of a local algebra with residue field k is one too, so such an upper bound is enough. A larger residue
 * field may be too large, and E is then computed exactly.
 */
export function examine(module: Presentation): LocalPart {
  const search = new MapSearch(module, module, 'proof');
  let verdict = TOO_LARGE;
  const outcome = search.settle((upper) => {
    const pieces = splitAlgebra(upper, new Random(0));
    const bound = pieces[0].verdict;
    if (pieces.length === 1 && bound.kind === 'field' && bound.residueDegree === 1) verdict = bound;
    return verdict !== TOO_LARGE;
  });
  if (outcome !== 'exact') return { module, verdict, modulo: search.order };
  return withAlgebra(module, search.lower);
}

/** The same for a module whose algebra E is known. */
export function withAlgebra(module: Presentation, algebra: Tops): LocalPart {
  const pieces = splitAlgebra(algebra.basis, new Random(0));
  return { module, verdict: pieces.length > 1 ? SPLITS_FORMALLY : pieces[0].verdict, formal: { algebra, pieces } };
}
