import { blockLeads } from '../../ring/groebner/elimination.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { ONE } from '../../ring/monomials.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { complement } from '../../support/lists.ts';

/** An ideal J of k[x, u] over the field k(u). */
export interface GenericFibre {
  /** A basis of k(u)[x]/J over k(u), of monomials in x. */
  readonly basis: readonly Polynomial[];
  /** Polynomials in u. Where none of them vanishes, k[x, u]/J is free over k[u]. */
  readonly denominators: readonly Polynomial[];
}

/**
 * The fibre over the generic point of the space of the variables `free`, which are as many as the dimension of the
 * ideal, unless that fibre is empty. A Groebner basis in which x comes before u is also one over k(u).
 */
export function genericFibre({ ring, generators }: Ideal, free: readonly number[]): GenericFibre | undefined {
  const bound = complement(free, ring.names.length);
  const order = [...bound, ...free];
  const sorted = polynomialRing(
    ring.field,
    order.map((v) => ring.names[v]),
    order.map((v) => [ring.monomials.weights[v]]),
  );
  const [there, back] = [
    ring.names.map((_, v) => sorted.variable(order.indexOf(v))),
    order.map((v) => ring.variable(v)),
  ];
  const moved = generators.map((f) => substitute(ring, f, sorted, there));
  const leads = blockLeads(PolyMatrix.fromRows(sorted, [moved]), bound.length);
  if (leads.some(({ monomial }) => monomial === ONE)) return undefined;
  const table = sorted.monomials;
  const standard = new Set([ONE]);
  for (const monomial of standard) {
    for (const multiple of bound.map((_, v) => table.multiply(monomial, table.variable(v)))) {
      if (!leads.some((lead) => table.divides(lead.monomial, multiple))) standard.add(multiple);
    }
  }
  return {
    basis: [...standard].map((monomial) => substitute(sorted, sorted.term(monomial, ring.field.one), ring, back)),
    denominators: leads.map(({ coefficient }) => substitute(sorted, coefficient, ring, back)),
  };
}
