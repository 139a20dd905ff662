import { addDegrees } from '../../ring/grading.ts';
import { ext } from '../constructions/hom.ts';
import { truncate } from '../constructions/truncate.ts';
import { prune } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { moduloSubmodule, presentationOf } from '../subquotient.ts';
import { overPolynomialRing } from './betti.ts';
import { sizeOf } from './hilbert.ts';

/** Ext^c(M, w) over the polynomial ring S, for its canonical module w: S twisted by minus the sum of the degrees. */
export function extIntoCanonical(c: number, module: Presentation): Presentation {
  const { ring } = module;
  const canonical = freeModule(ring.ambient, [ring.degrees.reduce(addDegrees, ring.zeroDegree)]);
  const { degrees, relations } = presentationOf(ext(c, overPolynomialRing(module), canonical));
  return prune({ ring, degrees, relations: relations.map((f) => ring.reduce(f), ring).withoutZeroColumns() });
}

/**
 * The local cohomology H^j_m(M) under a grading by integers: all of it if it has finite length, and else its part from
 * this degree on, if one is given. It is the graded dual of Ext^(n-j)(M, w), and Ext^n(-, w) is that dual on finite length.
 */
export function localCohomologyModule(j: number, module: Presentation, from?: number): Presentation | undefined {
  const n = module.ring.names.length;
  if (j < 0 || j > n) return freeModule(module.ring, []);
  const dual = { ambient: extIntoCanonical(n - j, module) };
  if (sizeOf(dual.ambient).dimension <= 0) return extIntoCanonical(n, dual.ambient);
  return from === undefined
    ? undefined
    : extIntoCanonical(n, moduloSubmodule(dual, truncate([1 - from], dual)).ambient);
}
