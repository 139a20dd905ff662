import { ONE, type Monomial } from '../../ring/monomials.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { BlockSum, GradedSource } from '../blocks.ts';
import type { Presentation } from '../presentation.ts';

const known = new WeakMap<GradedSource, Map<Monomial, Polynomial>>();

/** A matrix over the graded ring, with the images in the place of its variables. */
export function pulledBackMatrix(ring: Ring, source: GradedSource, matrix: PolyMatrix): PolyMatrix {
  const table = matrix.ring.monomials;
  const values = getOrCreate(known, source, () => new Map([[ONE, ring.one]]));
  const valueOf = (monomial: Monomial): Polynomial =>
    getOrCreate(values, monomial, () => {
      const v = table.exponents(monomial).findIndex((power) => power > 0);
      return ring.mul(source.images[v], valueOf(table.divide(monomial, table.variable(v))));
    });
  return matrix.map((f) => ring.sum(f.monomials.map((each, t) => ring.scale(valueOf(each), f.coefficients[t]))), ring);
}

export function pulledBackModule(ring: Ring, source: GradedSource, { degrees, relations }: Presentation): Presentation {
  return { ring, degrees: degrees.map(() => ring.zeroDegree), relations: pulledBackMatrix(ring, source, relations) };
}

export function pulledBackBlocks(ring: Ring, source: GradedSource): BlockSum {
  const { count, block } = source.blocks;
  return { ring, count, block: (index) => pulledBackModule(ring, source, block(index)), source };
}
