import { globalExtDimension } from '../../../module/sheaf/global-ext.ts';
import { once } from '../../../support/once.ts';
import { isFree, presented } from '../../evaluator/modules.ts';
import type { Session } from '../../evaluator/session.ts';
import { spacesOfSheaves } from '../../evaluator/sheaf-spaces.ts';
import type { ModuleValue } from '../../evaluator/values.ts';
import { cohomologyDimensions, requireStandardGrading, vectorSpace } from '../questions/cohomology.ts';

/**
 * The sheaf Ext^i of two sheaves, which stands for their global Ext^i in a question about size. `hom` gives their sheaf Hom.
 * In Macaulay2 only the second is meant, but splitting a vector space is of no use.
 */
export function standingForGlobalExt(
  session: Session,
  sheaf: ModuleValue,
  i: number,
  [F, G]: readonly ModuleValue[],
  hom: () => ModuleValue,
): ModuleValue {
  const dimension = (): bigint => {
    if (i <= 0 || isFree(presented(F))) return cohomologyDimensions([i], hom())[0];
    requireStandardGrading(F.ring, 'The dimension of Ext of two sheaves');
    return globalExtDimension(i, presented(F), presented(G));
  };
  spacesOfSheaves.set(
    sheaf.subject,
    once(() => vectorSpace(session, F.ring, dimension())),
  );
  session.notes.add(
    i === 0
      ? 'Hom of two sheaves is taken as the sheaf Hom. In Macaulay2 it is the vector space of its sections, and rank, numgens and == 0 answer for that.'
      : 'Ext of two sheaves is taken as the sheaf Ext. In Macaulay2 it is a vector space, and rank, numgens and == 0 answer for that.',
  );
  return sheaf;
}
