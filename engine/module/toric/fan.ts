import { gcd } from '../../field/integers.ts';
import { positiveForm, primitive, type Degree } from '../../ring/grading.ts';
import { Ring, type Fan } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { complement, groupBy, sumOf } from '../../support/lists.ts';
import { compareCones, dimensionOfFan, facetsOf, liesIn, raysOf, type Cone } from './faces.ts';
import {
  columnsOf,
  formsVanishingOn,
  hermiteBasis,
  latticeRank,
  pairing,
  relationsAmong,
  spanLattice,
  type LatticeVector,
} from './lattice.ts';

/** The facets and the faces of a fan are listed, and their number grows exponentially with the dimension. */
const LARGEST_DIMENSION = 24;
const MOST_CONES = 5000;

export const braces = (values: readonly number[]): string => `{${values.join(', ')}}`;

const notAFan = (cause: string): Refusal => new Refusal(`This is not a fan: ${cause}.`);
const notComplete = (cause: string): Refusal =>
  new Refusal(`This toric variety is not complete: ${cause}. The cones must cover the whole space.`);

export function checkFanSize(dimension: number, cones: number): void {
  if (dimension <= LARGEST_DIMENSION && cones <= MOST_CONES) return;
  throw new Refusal(
    `This fan is too large: it has dimension ${dimension} and ${cones} maximal cones, ` +
      `where the limits are ${LARGEST_DIMENSION} and ${MOST_CONES}.`,
  );
}

/** The complete fan with these rays and maximal cones, sorted as in Macaulay2. Anything else is refused. */
export function completeFan(rays: Fan['rays'], cones: Fan['cones']): Fan {
  checkRays(rays);
  checkFanSize(rays[0].length, cones.length);
  const fan = { rays, cones: cones.map((cone) => cone.toSorted((a, b) => a - b)).sort(compareCones) };
  checkIndices(fan);
  for (const cone of fan.cones) checkCone(fan, cone);
  const fault = coveringFault(fan);
  if (!fault) return fan;
  checkMeets(fan);
  throw notComplete(fault);
}

function checkRays(rays: Fan['rays']): void {
  if (!rays[0]?.length) throw notAFan('it needs at least one ray, with at least one coordinate');
  rays.forEach((ray, j) => {
    const name = `ray ${j}, ${braces(ray)},`;
    if (ray.length !== rays[0].length)
      throw notAFan(`${name} has ${ray.length} coordinates, and ray 0 has ${rays[0].length}`);
    if (ray.every((value) => value === 0)) throw notAFan(`${name} is zero`);
    if (ray.map(BigInt).reduce(gcd, 0n) !== 1n)
      throw notAFan(`${name} is not primitive. Write ${braces(primitive(ray.map(BigInt)))}`);
    const first = rays.findIndex((other) => other.every((value, k) => value === ray[k]));
    if (first < j) throw notAFan(`${name} repeats ray ${first}`);
  });
}

function checkIndices({ rays, cones }: Fan): void {
  for (const cone of cones) {
    const stray = cone.find((j) => j < 0 || j >= rays.length);
    if (stray !== undefined)
      throw notAFan(`the cone ${braces(cone)} names ray ${stray}, but there are ${rays.length}, counted from 0`);
    if (cone.some((j, k) => j === cone[k + 1])) throw notAFan(`the cone ${braces(cone)} names a ray twice`);
    const around = cones.find((other) => other !== cone && liesIn(cone, other));
    if (around?.length === cone.length) throw notAFan(`the cone ${braces(cone)} is listed twice`);
    if (around) throw notAFan(`the cone ${braces(cone)} lies in ${braces(around)}. List only the maximal cones`);
  }
  const [unused] = complement(cones.flat(), rays.length);
  if (unused !== undefined) throw notAFan(`ray ${unused}, ${braces(rays[unused])}, lies in no cone`);
}

/** Whether some linear form is zero on the first vectors and positive on the others. */
export function hasPositiveForm(zero: readonly LatticeVector[], positive: readonly LatticeVector[]): boolean {
  if (positive.length === 0) return true;
  checkpoint();
  const forms = formsVanishingOn(zero, positive[0].length);
  const images = positive.map((vector) => primitive(forms.map((form) => pairing(form, vector))));
  return forms.length > 0 && 'form' in positiveForm(images, forms.length);
}

function checkCone(fan: Fan, cone: Cone): void {
  const rays = raysOf(fan, cone);
  if (latticeRank(rays) === rays.length) return;
  if (!hasPositiveForm([], rays)) throw notAFan(`the cone ${braces(cone)} contains a whole line`);
  const inner = rays.findIndex((ray, k) => !hasPositiveForm([ray], rays.toSpliced(k, 1)));
  if (inner >= 0) throw notAFan(`ray ${cone[inner]} lies in the cone ${braces(cone)}, but is no edge of it`);
}

/**
 * Cones whose facets pair off, from opposite sides, cover each general point equally often. If that is once, they are
 * a complete fan (De Loera, Rambau and Santos, Triangulations, section 4.5).
 */
function coveringFault(fan: Fan): string | undefined {
  const d = dimensionOfFan(fan);
  const thin = fan.cones.find((cone) => latticeRank(raysOf(fan, cone)) < d);
  if (thin) return `the maximal cone ${braces(thin)} does not have dimension ${d}`;
  const facets = facetsOf(fan);
  const sides = facets.flatMap((own, k) => own.map((facet) => ({ ...facet, of: fan.cones[k] })));
  for (const [first, ...others] of groupBy(sides, ({ cone }) => cone.join()).values()) {
    if (others.length !== 1 || pairing(first.normal, others[0].normal) > 0n)
      return `no cone lies beyond the facet ${braces(first.cone)} of the cone ${braces(first.of)}`;
  }
  const point = columnsOf(raysOf(fan, fan.cones[0]), d).map((column) => sumOf(column, Number));
  const around = facets.filter((own) => own.every(({ normal }) => pairing(normal, point) >= 0n));
  return around.length > 1 ? 'its cones overlap' : undefined;
}

/** Two cones meet in the face of their common rays exactly when a hyperplane through these separates the others. */
function checkMeets(fan: Fan): void {
  fan.cones.forEach((first, k) => {
    for (const second of fan.cones.slice(k + 1)) {
      const own = (cone: Cone, other: Cone): LatticeVector[] =>
        cone.filter((j) => !other.includes(j)).map((j) => fan.rays[j]);
      const common = first.filter((j) => second.includes(j));
      const apart = [...own(first, second), ...own(second, first).map((ray) => ray.map((value) => -value))];
      if (!hasPositiveForm(raysOf(fan, common), apart))
        throw notAFan(`the cones ${braces(first)} and ${braces(second)} do not meet in a common face`);
    }
  });
}

/** The class of each divisor of a ray, in the basis of the class group that Macaulay2 chooses. */
export function classesOfRays(fan: Fan): Degree[] {
  if (!spanLattice(fan.rays, dimensionOfFan(fan))) {
    throw new Refusal(
      'The rays of this fan do not generate the lattice, so its class group has torsion. ' +
        'A Cox ring must be graded by a free group here.',
    );
  }
  return columnsOf(relationsAmong(fan.rays), fan.rays.length);
}

/** Refuses degrees that are not the classes of the rays in any basis. */
export function checkRayClasses(fan: Fan, degrees: readonly Degree[]): void {
  const own = classesOfRays(fan);
  const rank = own[0].length;
  if (degrees.length !== own.length || degrees[0].length !== rank)
    throw new Refusal(`This fan needs ${own.length} degrees of length ${rank}, one for each ray.`);
  if (String(hermiteBasis(columnsOf(degrees, rank))) !== String(columnsOf(own, rank)))
    throw new Refusal('The degrees are not the classes of the rays of the fan, in any basis of its class group.');
}

/** A polynomial ring as the Cox ring of a fan. */
export function asCoxRing(ring: Ring, fan: Fan): Ring {
  checkRayClasses(fan, ring.degrees);
  return new Ring(ring.field, { ...ring, fan }, []);
}
