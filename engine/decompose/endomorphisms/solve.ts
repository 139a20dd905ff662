import type { Matrix } from '../../linalg/matrix.ts';
import { deserialise, serialise } from '../../linalg/serialise.ts';
import type { MapSpace } from '../../module/hom0.ts';
import type { Context } from '../context.ts';
import { portableKey } from '../portable.ts';

/** A basis of End_0, as columns of coordinates. It does not depend on the seed. */
export function endomorphismBasis(space: MapSpace, { cache, report, monitor }: Context): Matrix {
  return monitor.during('endomorphisms', () => {
    const key = cache ? portableKey(space.source.presentation) : '';
    const stored = cache?.get('endomorphisms', key);
    if (stored !== undefined) {
      report.endomorphismsReused++;
      return deserialise(space.source.ring.field, stored);
    }
    const basis = space.solve();
    report.endomorphismsSolved++;
    cache?.set('endomorphisms', key, serialise(basis));
    return basis;
  });
}
