import { numerator, rationals } from '../../field/rationals.ts';
import { kernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { degreeKey } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { binomial, subsets } from '../../support/subsets.ts';

/** With more choices of degrees than this, only the coordinate hyperplanes are tried. */
const MOST_HYPERPLANES = 5000;

/**
 * Sets of variables whose common zeros are irrelevant, for every variety that has this Cox ring.
 *
 * An ample class lies inside the cone of the degrees of all variables but any one. So if at most one variable lies above
 * a hyperplane, the class lies below it, and each of its monomials has a variable that does too.
 */
export function unstableLoci(ring: Ring): number[][] {
  const degrees = Matrix.fromRows(
    rationals,
    ring.degrees.map((degree) => degree.map(BigInt)),
  );
  const variables = range(0, degrees.rows);
  const loci = normals(ring, degrees).flatMap((normal) => {
    const heights = degrees.mul(normal).transpose().row(0).map(numerator);
    const [above, below] = [1n, -1n].map((sign) => variables.filter((v) => sign * heights[v] > 0n));
    if (above.length + below.length === 0) return [];
    return [...(above.length <= 1 ? [below] : []), ...(below.length <= 1 ? [above] : [])];
  });
  const distinct = [...new Map(loci.map((locus) => [locus.join(), locus])).values()];
  return distinct.filter(
    (locus) => !distinct.some((other) => other !== locus && other.every((v) => locus.includes(v))),
  );
}

/** The normals of the coordinate hyperplanes, and of the hyperplanes that the degrees span. */
function normals(ring: Ring, degrees: Matrix): Matrix[] {
  const r = degrees.columns;
  const distinct = [...new Map(ring.degrees.map((degree, v) => [degreeKey(degree), v])).values()];
  const choices = r > 1 && binomial(distinct.length, r - 1) <= MOST_HYPERPLANES ? subsets(distinct.length, r - 1) : [];
  const spanned = choices.map((choice) => kernel(degrees.selectRows(choice.map((k) => distinct[k]))));
  const identity = Matrix.identity(rationals, r);
  return [...range(0, r).map((k) => identity.selectColumns([k])), ...spanned.filter(({ columns }) => columns === 1)];
}
