import type { Verdict } from '../../../algebra/piece.ts';
import { splitAlgebra } from '../../../algebra/split.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { Random } from '../../../support/random.ts';
import type { FormalSplitting, LocalPart } from '../part.ts';
import { MapSearch } from './map-search.ts';
import type { Tops } from './tops.ts';

export const TOO_LARGE: Verdict = { kind: 'undecided', reason: 'Its maps at the origin are too large to compute.' };
export const SPLITS_FORMALLY: Verdict = { kind: 'undecided', reason: 'It splits after completion.' };

/**
 * The algebra E of a minimally generated module, or the module as a part, if a bound on E settles it or E is too large.
 *
 * A subalgebra of a local algebra with residue field k is one too, so such an upper bound is enough. A larger residue
 * field may be too large, and E is then computed exactly.
 */
export function algebraOrBound(module: Presentation): Tops | LocalPart {
  const search = new MapSearch(module, module, 'proof');
  let verdict = TOO_LARGE;
  const outcome = search.settle((upper) => {
    const pieces = splitAlgebra(upper, new Random(0));
    const bound = pieces[0].verdict;
    if (pieces.length === 1 && bound.kind === 'field' && bound.residueDegree === 1) verdict = bound;
    return verdict !== TOO_LARGE;
  });
  return outcome === 'exact' ? search.lower : { module, verdict, modulo: search.order };
}

/** What the algebra E of a minimally generated module says of it. */
export function examine(module: Presentation): LocalPart {
  const found = algebraOrBound(module);
  return 'verdict' in found ? found : withAlgebra(module, found);
}

export function withAlgebra(module: Presentation, algebra: Tops): LocalPart {
  return withPieces(module, { algebra, pieces: splitAlgebra(algebra.basis, new Random(0)) });
}

export function withPieces(module: Presentation, formal: FormalSplitting): LocalPart {
  return { module, verdict: formal.pieces.length > 1 ? SPLITS_FORMALLY : formal.pieces[0].verdict, formal };
}

/** The algebra E of a part, unless it is too large. */
export function exactAlgebra({ module, formal }: LocalPart): Tops | undefined {
  if (formal) return formal.algebra;
  const search = new MapSearch(module, module, 'proof');
  return search.settle() === 'exact' ? search.lower : undefined;
}
