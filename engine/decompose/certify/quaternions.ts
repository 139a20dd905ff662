import { smallRows } from '../../algebra/rational/lattice.ts';
import { MatrixSpan } from '../../algebra/span.ts';
import type { Scalar } from '../../field/field.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { Locality } from '../../result/certificates.ts';
import { printScalars } from '../../result/scalar-text.ts';
import { traceForm } from '../../verify/classes/division.ts';
import type { TrueMaps } from './prover.ts';

/**
 * Two anticommuting elements of a quaternion division algebra E/J over QQ. The trace is a multiple of the reduced trace,
 * and elements of trace 0 anticommute when their product has trace 0 too.
 */
export function findQuaternions({ basis, print }: TrueMaps, prime: string | undefined): Locality {
  const { field, rows } = basis[0];
  const one = Matrix.identity(field, rows);
  const pairing = (x: Matrix, y: Matrix): Scalar =>
    field.mul(traceForm([x], [y]).get(0, 0), field.inv(field.fromInteger(rows)));
  const found = [one];
  for (const element of new MatrixSpan(smallRows(MatrixSpan.of(basis).reduced().rows)).elements()) {
    const rest = found.reduce((x, y) => x.sub(y.scale(field.mul(pairing(x, y), field.inv(pairing(y, y))))), element);
    if (found.length < 3 && !field.isZero(pairing(rest, rest))) found.push(rest);
  }
  const [, i, j] = found;
  const [a, b] = printScalars(field, [pairing(i, i), pairing(j, j)]);
  return { quaternions: { i: print(i), j: print(j), squares: [a, b], ...(prime && { prime }) } };
}
