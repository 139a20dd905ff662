import { idealSum, type Ideal } from '../../ring/ideal.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { homology } from '../constructions/complex.ts';
import { homOfMap } from '../constructions/hom.ts';
import { Resolution } from '../constructions/resolution.ts';
import { annihilator } from '../invariants/annihilator.ts';
import { overPolynomialRing } from '../invariants/betti.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { idealContains, idealIntersection, tidied } from '../submodules.ts';
import { comodule, presentationOf } from '../subquotient.ts';
import { dimensionOf, minimalPrimes } from './minimal-primes.ts';

function intersectionOf(ring: Ring, ideals: readonly Ideal[]): Ideal {
  return ideals.reduce(idealIntersection, { ring, generators: [ring.one] });
}

export function radicalIdeal(I: Ideal): Ideal {
  return intersectionOf(I.ring, minimalPrimes(I));
}

export function isPrimeIdeal(I: Ideal): boolean {
  const primes = minimalPrimes(I);
  return primes.length === 1 && idealContains(I, primes[0]);
}

/** The annihilator of Ext^c(M, S) over the polynomial ring S, as an ideal of the ring of M. */
function extAnnihilator(M: Presentation, c: number, resolution = resolved(M)): Ideal {
  const { ring } = M;
  const [into, onwards] = [c, c + 1].map((n) =>
    homOfMap(resolution.differential(n), freeModule(ring.ambient, [ring.zeroDegree])),
  );
  const { generators } = annihilator(presentationOf(homology(into, onwards)));
  return tidied({ ring, generators: generators.map((f) => ring.reduce(f)) });
}

function resolved(M: Presentation): Resolution {
  return new Resolution(overPolynomialRing(M), undefined, 'everywhere');
}

/** A prime of codimension c in S is associated to M exactly when it is minimal in the support of Ext^c(M, S). */
export function associatedPrimes(M: Presentation): Ideal[] {
  const n = M.ring.names.length;
  const resolution = resolved(M);
  return range(0, n + 1).flatMap((c) => {
    const support = extAnnihilator(M, c, resolution);
    return dimensionOf(support) === n - c ? minimalPrimes(support).filter((P) => dimensionOf(P) === n - c) : [];
  });
}

/** The intersection of the primary components of the largest dimension. */
export function topComponents(I: Ideal): Ideal {
  const dimension = dimensionOf(I);
  return dimension < 0 ? I : extAnnihilator(comodule(I).ambient, I.ring.names.length - dimension);
}

/** For high enough powers of the generators of each associated prime P, the top part of I and those is a P-primary component. */
export function primaryDecomposition(I: Ideal): Ideal[] {
  const { ring } = I;
  const primes = associatedPrimes(comodule(I).ambient);
  if (primes.length === 1) return [tidied(I)];
  for (let power = 1; ; power += Math.ceil(power / 2)) {
    const components = primes.map((P) =>
      topComponents(idealSum(I, { ring, generators: P.generators.map((f) => ring.power(f, power)) })),
    );
    if (idealContains(I, intersectionOf(ring, components))) return components;
  }
}
