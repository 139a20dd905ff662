import { primitive, type Degree } from '../../ring/grading.ts';
import type { Ideal } from '../../ring/ideal.ts';
import type { Fan, Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import { subsets } from '../../support/subsets.ts';
import { dimensionOfFan, facetsOf, liesIn, raysOf, type Cone } from './faces.ts';
import { braces, checkFanSize, classesOfRays, completeFan } from './fan.ts';
import { columnsOf, pairing, relationsAmong, spanLattice, type LatticeVector } from './lattice.ts';

/** A complete fan, with the classes of its rays. Both are in the order and the basis of Macaulay2's NormalToricVarieties. */
export interface GradedFan {
  readonly fan: Fan;
  readonly degrees: readonly Degree[];
}

export function gradedFan(rays: Fan['rays'], cones: Fan['cones']): GradedFan {
  const fan = completeFan(rays, cones);
  return { fan, degrees: classesOfRays(fan) };
}

export function weightedFan(weights: readonly number[]): GradedFan {
  const d = weights.length - 1;
  if (d < 1) throw new Refusal('A weighted projective space needs at least two weights.');
  checkFanSize(d, d + 1);
  const vectors = weights.map((weight) => [weight]);
  const omitted = weights.findIndex((_, j) => !spanLattice(vectors.toSpliced(j, 1), 1));
  if (omitted >= 0) {
    throw new Refusal(
      `The weights ${braces(weights.toSpliced(omitted, 1))} have a common factor. ` +
        'Divide them by it, which gives the same variety.',
    );
  }
  return gradedFan(columnsOf(relationsAmong(vectors), d + 1), subsets(d + 1, d));
}

export function hirzebruchFan(a: number): GradedFan {
  const rays = columnsOf(
    [
      [1, 0, -1, 0],
      [0, 1, a, -1],
    ],
    4,
  );
  return gradedFan(
    rays,
    range(0, 4).map((j) => [j, (j + 1) % 4]),
  );
}

/** The projective bundle of O and the O(a_i) over the projective space that brings the dimension to d. */
export function kleinschmidtFan(d: number, twists: readonly number[]): GradedFan {
  const r = twists.length;
  if (r < 1 || r >= d) throw new Refusal(`Expected at least 1 and fewer than ${d} twists in dimension ${d}, got ${r}.`);
  checkFanSize(d, (r + 1) * (d - r + 1));
  const axes = range(0, d);
  const rays = [
    axes.map((k) => (k < r ? -1 : 0)),
    ...axes.map((j) => axes.map((k) => Number(j === k))),
    axes.map((k) => twists[k] ?? -1),
  ];
  const all = range(0, d + 2);
  const cones = all.slice(0, r + 1).flatMap((i) => all.slice(r + 1).map((j) => all.filter((k) => k !== i && k !== j)));
  const degrees = all.map((j) => (j > r ? [1, 0] : [0 - (twists[j - 1] ?? 0), 1]));
  return { fan: completeFan(rays, cones), degrees };
}

export function productFan(first: GradedFan, second: GradedFan): GradedFan {
  const [a, b] = [first.fan, second.fan];
  checkFanSize(dimensionOfFan(a) + dimensionOfFan(b), a.cones.length * b.cones.length);
  const sum = (left: readonly LatticeVector[], right: readonly LatticeVector[]): number[][] => [
    ...left.map((vector) => [...vector, ...right[0].map(() => 0)]),
    ...right.map((vector) => [...left[0].map(() => 0), ...vector]),
  ];
  const cones = a.cones.flatMap((left) => b.cones.map((right) => [...left, ...right.map((j) => j + a.rays.length)]));
  return { fan: { rays: sum(a.rays, b.rays), cones }, degrees: sum(first.degrees, second.degrees) };
}

/** The star subdivision at a vector inside a cone, by default the primitive one along the sum of its rays. */
export function blownUpFan(fan: Fan, centre: Cone, given?: LatticeVector): GradedFan {
  const d = dimensionOfFan(fan);
  const facets = facetsOf(fan);
  const star = range(0, fan.cones.length).filter((k) => liesIn(centre, fan.cones[k]));
  const around = facets[star[0]]?.filter(({ cone }) => liesIn(centre, cone));
  const face = fan.cones[star[0]]?.filter((j) => around.every(({ cone }) => cone.includes(j)));
  if (centre.length === 0 || face?.length !== centre.length || !liesIn(face, centre))
    throw new Refusal(
      `The rays ${braces(centre)} are not those of a cone of the fan, so they are no centre of a blowup.`,
    );
  const vector = given ?? primitive(columnsOf(raysOf(fan, centre), d).map((column) => BigInt(sumOf(column, Number))));
  const isInside =
    vector.length === d &&
    facets[star[0]].every(
      (facet) => Math.sign(Number(pairing(facet.normal, vector))) === Number(!around.includes(facet)),
    );
  if (!isInside) throw new Refusal(`The vector ${braces(vector)} does not lie inside the cone ${braces(centre)}.`);
  const apex = centre.length === 1 ? centre[0] : fan.rays.length;
  const cones = fan.cones.flatMap((cone, k) =>
    star.includes(k)
      ? facets[k].flatMap((facet) => (liesIn(centre, facet.cone) ? [] : [[...facet.cone, apex]]))
      : [cone],
  );
  return gradedFan(centre.length === 1 ? fan.rays : [...fan.rays, vector], cones);
}

/** For each maximal cone, the product of the variables of the other rays. */
export function irrelevantIdeal(ring: Ring, { rays, cones }: Fan): Ideal {
  const monomials = cones.map((cone) => ring.monomials.fromExponents(rays.map((_, j) => Number(!cone.includes(j)))));
  return { ring, generators: monomials.map((monomial) => ring.term(monomial, ring.field.one)) };
}
