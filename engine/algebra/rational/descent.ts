import { rationals } from '../../field/rationals.ts';
import { leftKernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { Random } from '../../support/random.ts';
import { MatrixSpan } from '../span.ts';
import { isotropicPlane } from './isotropic.ts';
import { integerPoints } from './lattice.ts';

/**
 * Random subalgebras over QQ, of dimension at most 4, of a split quaternion algebra over a quadratic field, given the
 * table of a maximal order and its centre. A good share of them are split too, and their conics are over QQ.
 *
 * The square of a pure quaternion is central, and its irrational part is a quadratic form in six variables over QQ.
 * On a maximal order it is unimodular away from 2, whatever the field. Two quaternions that span a plane on which it
 * vanishes generate such a subalgebra, and reflections move that plane about.
 */
export function* rationalSubalgebras(
  table: MatrixSpan,
  centre: MatrixSpan,
  count: number,
  random: Random,
): Generator<MatrixSpan> {
  const one = Matrix.identity(rationals, table.size);
  const pure = table.combine(integerPoints(leftKernel(table.traceForm(centre))));
  const root = centre.combine(integerPoints(leftKernel(centre.traceForm(MatrixSpan.of([one]))))).element(0);
  const form = pure.traceForm(new MatrixSpan(pure.times(root).reshape(pure.count, pure.size ** 2)));
  const plane = isotropicPlane(form);
  for (let index = 0; plane && index < count; index++) {
    const height = 2 + (index >> 3);
    const mirror = Matrix.build(rationals, 1, pure.count, () => BigInt(random.below(2 * height + 1) - height));
    const [x, y] = pure.combine(reflect(plane, mirror, form)).elements();
    yield MatrixSpan.of([one, x, y, x.mul(y)]);
  }
}

/** An isotropic mirror gives no reflection, and leaves the rows as they are. */
function reflect(rows: Matrix, mirror: Matrix, form: Matrix): Matrix {
  const functional = form.mul(mirror.transpose());
  const length = mirror.mul(functional).get(0, 0);
  return length === 0n ? rows : rows.scale(length).addScaled(-2n, rows.mul(functional).mul(mirror));
}
