import { clearDenominators, rationals } from '../../field/rationals.ts';
import { kernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { degreeKey, dot, primitive } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { binomial, subsets } from '../../support/subsets.ts';
import { primitiveCollections } from '../toric/faces.ts';

/** With more choices of degrees than this, only the coordinate hyperplanes are tried. */
const MOST_HYPERPLANES = 5000;

/**
 * Sets of variables whose common zeros are irrelevant, for every variety that has this Cox ring, or for that of its fan.
 *
 * An ample class lies inside the cone of the degrees of all variables but any one. So if at most one variable lies above
 * a hyperplane, the class lies below it, and each of its monomials has a variable that does too.
 */
export function unstableLoci(ring: Ring): (readonly number[])[] {
  if (ring.fan) return primitiveCollections(ring.fan);
  const loci = wallsOfMovingCone(ring).map((wall) =>
    range(0, ring.names.length).filter((v) => dot(wall, ring.degrees[v]) > 0),
  );
  const distinct = [...new Map(loci.map((locus) => [locus.join(), locus])).values()];
  return distinct.filter(
    (locus) => !distinct.some((other) => other !== locus && other.every((v) => locus.includes(v))),
  );
}

/** Linear forms that are negative on the degree of at most one variable, and so are positive on every ample class. */
export function wallsOfMovingCone(ring: Ring): number[][] {
  const degrees = Matrix.fromRows(
    rationals,
    ring.degrees.map((degree) => degree.map(BigInt)),
  );
  return normals(ring, degrees).flatMap((normal) => {
    const form = primitive(clearDenominators(normal.transpose().row(0)).integers);
    const heights = ring.degrees.map((degree) => dot(form, degree));
    if (heights.every((height) => height === 0)) return [];
    return [-1, 1]
      .filter((sign) => heights.filter((height) => sign * height < 0).length <= 1)
      .map((sign) => form.map((value) => sign * value + 0));
  });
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
