import type { Homomorphism } from '../../module/homomorphism.ts';
import type { Presentation } from '../../module/presentation.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { isZero } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { asMapOn, joinMatrices } from './matrix-arithmetic.ts';
import { rankOne } from './modules.ts';
import { elementIn, mapIn } from './promotion.ts';
import type { Session } from './session.ts';
import { isElement, matrixValue, type Value } from './values.ts';

/**
 * A matrix of blocks. A 0 is as high as the matrices in its row and as wide as those in its column. Any other
 * polynomial is a multiple of the identity. A block whose size is not settled that way is square.
 */
export function blockMatrix(session: Session, rows: readonly (readonly Value[])[], ring: Ring): Homomorphism {
  const cells = rows.flatMap((row, i) => row.map((entry, j) => ({ entry, i, j })));
  const vanishes = (entry: Value): boolean => isElement(entry) && isZero(elementIn(ring, entry));
  const targets: Presentation[] = [];
  const sources: Presentation[] = [];
  for (const { entry, i, j } of cells) {
    if (entry.kind !== 'matrix') continue;
    const { target, source } = mapIn(ring, entry);
    targets[i] ??= target;
    sources[j] ??= source;
  }
  const scalarsThenZeros = cells.toSorted((a, b) => Number(vanishes(a.entry)) - Number(vanishes(b.entry)));
  for (const { i, j } of scalarsThenZeros) {
    targets[i] ??= sources[j] ?? rankOne(ring);
    sources[j] ??= targets[i];
  }
  const block = (entry: Value, i: number, j: number): Homomorphism => {
    const [target, source] = [targets[i], sources[j]];
    if (!vanishes(entry)) return asMapOn(target, entry);
    return { target, source, matrix: PolyMatrix.zero(ring, target.degrees.length, source.degrees.length) };
  };
  const strips = rows.map((row, i) => row.map((entry, j) => matrixValue(block(entry, i, j))));
  return joinMatrices(
    session,
    '||',
    strips.map((strip) => joinMatrices(session, '|', strip)),
  ).map;
}
