import { Resolution } from '../constructions/resolution.ts';
import { transposeMap } from '../homomorphism.ts';
import { overPolynomialRing } from '../invariants/betti.ts';
import { standardHilbertFunction } from '../invariants/hilbert-function.ts';
import { hilbertNumerator, sizeOfNumerator } from '../invariants/hilbert.ts';
import type { Presentation } from '../presentation.ts';
import { cokernel } from '../subquotient.ts';

export interface MissingSections {
  /** The module has all sections of every higher degree. */
  readonly lastDegree: number;
  /** The first degree with a section that is not supported at points, or 0 if that is earlier. */
  readonly firstDegreeOffPoints: number;
}

/**
 * Where a module of positive depth lacks sections, if it lacks infinitely many.
 *
 * By local duality over the n variables, those of degree d are dual to degree -n - d of Ext^(n-1)(M, S). This has
 * dimension 1 when the sheaf has a subsheaf of finite length, whose sections of every degree number its multiplicity.
 */
export function missingSections(module: Presentation): MissingSections | undefined {
  const S = module.ring.ambient;
  const n = S.names.length;
  const last = new Resolution(overPolynomialRing(module)).differential(n - 1);
  const dualSeries = hilbertNumerator(cokernel(transposeMap(last)).ambient);
  const { dimension, multiplicity } = sizeOfNumerator(S, dualSeries);
  if (dimension < 1) return undefined;
  const series = hilbertNumerator(module);
  const dualDegrees = dualSeries.map(({ degree }) => -n - degree[0]);
  const sectionCount = (d: number): bigint =>
    standardHilbertFunction(series, n, d) + standardHilbertFunction(dualSeries, n, -n - d);
  let first = Math.min(0, ...dualDegrees, ...series.map(({ degree }) => degree[0]));
  while (first < 0 && sectionCount(first) === multiplicity) first++;
  return { lastDegree: Math.max(...dualDegrees), firstDegreeOffPoints: first };
}
