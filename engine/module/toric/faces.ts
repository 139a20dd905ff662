import { compareDegrees } from '../../ring/grading.ts';
import type { Fan } from '../../ring/ring.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { complement, getOrCreate } from '../../support/lists.ts';
import { subsets } from '../../support/subsets.ts';
import { formsVanishingOn, latticeRank, pairing, spanLattice, columnsOf, type LatticeVector } from './lattice.ts';

/** The increasing numbers of the rays of a cone. */
export type Cone = readonly number[];

export interface Facet {
  readonly cone: Cone;
  /** It is primitive, zero on the facet and positive on the other rays of the cone. */
  readonly normal: LatticeVector;
}

export function dimensionOfFan({ rays }: Fan): number {
  return rays[0].length;
}

export function raysOf({ rays }: Fan, cone: Cone): LatticeVector[] {
  return cone.map((j) => rays[j]);
}

export function liesIn(part: Cone, whole: Cone): boolean {
  return part.every((j) => whole.includes(j));
}

/** Macaulay2's order of lists. */
export function compareCones(a: Cone, b: Cone): number {
  return compareDegrees(a.slice(0, b.length), b) || a.length - b.length;
}

function distinct(cones: readonly Cone[]): Cone[] {
  return [...new Map(cones.map((cone) => [cone.join(), cone])).values()];
}

const knownFacets = new WeakMap<Fan, Facet[][]>();

/** The facets of each maximal cone, which must have the full dimension. */
export function facetsOf(fan: Fan): Facet[][] {
  const d = dimensionOfFan(fan);
  const facets = (cone: Cone): Facet[] => {
    const found = subsets(cone.length, d - 1).flatMap((choice): Facet[] => {
      checkpoint(0.1);
      const spanning = choice.map((k) => fan.rays[cone[k]]);
      const [form, other] = formsVanishingOn(spanning, d);
      const heights = cone.map((j) => pairing(form, fan.rays[j]));
      const sign = heights.some((height) => height < 0n) ? -1 : 1;
      if (other || (sign < 0 && heights.some((height) => height > 0n))) return [];
      return [{ cone: cone.filter((_, k) => heights[k] === 0n), normal: form.map((value) => sign * value + 0) }];
    });
    return [...new Map(found.map((facet) => [facet.cone.join(), facet])).values()];
  };
  return getOrCreate(knownFacets, fan, () => fan.cones.map(facets));
}

const knownFaces = new WeakMap<Fan, Cone[][]>();

/** All cones by codimension. A facet of a face is its meet with a facet of a maximal cone around it. */
export function facesOf(fan: Fan): Cone[][] {
  return getOrCreate(knownFaces, fan, () => {
    const faces = [[...fan.cones]];
    for (let dimension = dimensionOfFan(fan) - 1; dimension >= 0; dimension--) {
      const meets = faces[faces.length - 1].flatMap((face) => {
        checkpoint(0.1);
        const facets = facetsOf(fan)[fan.cones.findIndex((cone) => liesIn(face, cone))];
        return facets.map(({ cone }) => face.filter((j) => cone.includes(j)));
      });
      const next = distinct(meets).filter((face) => latticeRank(raysOf(fan, face)) === dimension);
      faces.push(next.sort(compareCones));
    }
    return faces;
  });
}

const knownCollections = new WeakMap<Fan, Cone[]>();

/** The least sets of rays that lie in no cone. Their variables generate the minimal primes of the irrelevant ideal. */
export function primitiveCollections(fan: Fan): Cone[] {
  const leaving = (sets: Cone[], cone: Cone): Cone[] => {
    checkpoint();
    const outside = complement(cone, fan.rays.length);
    const larger = distinct(
      sets.flatMap((set) => (liesIn(set, cone) ? outside.map((j) => [...set, j].sort((a, b) => a - b)) : [set])),
    );
    return larger.filter((set) => !larger.some((other) => other.length < set.length && liesIn(other, set)));
  };
  return getOrCreate(knownCollections, fan, () => fan.cones.reduce(leaving, [[]]).sort(compareCones));
}

export function isSimplicialFan(fan: Fan): boolean {
  return fan.cones.every((cone) => cone.length === dimensionOfFan(fan));
}

/** Whether its rays are a part of a basis of the lattice. */
export function isSmoothCone(fan: Fan, cone: Cone): boolean {
  return spanLattice(columnsOf(raysOf(fan, cone), dimensionOfFan(fan)), cone.length);
}

export function isSmoothFan(fan: Fan): boolean {
  return fan.cones.every((cone) => isSmoothCone(fan, cone));
}
