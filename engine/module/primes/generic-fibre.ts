import { blockLeads } from '../../ring/groebner/elimination.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { complement, range } from '../../support/lists.ts';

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
 *
 * The generators must be a Groebner basis. If u occurs in none of their lead terms, the quotient is free over k[u].
 */
export function genericFibre({ ring, generators }: Ideal, free: readonly number[]): GenericFibre | undefined {
  const bound = complement(free, ring.names.length);
  const own = generators.map((f) => f.monomials[0]);
  if (own.every((lead) => free.every((v) => ring.monomials.exponent(lead, v) === 0)))
    return { basis: standardMonomials(ring, bound, own), denominators: [] };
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
  const standard = standardMonomials(
    sorted,
    range(0, bound.length),
    leads.map(({ monomial }) => monomial),
  );
  return {
    basis: standard.map((monomial) => substitute(sorted, monomial, ring, back)),
    denominators: leads.map(({ coefficient }) => substitute(sorted, coefficient, ring, back)),
  };
}

/** The monomials in some variables that no lead term divides. They must be finitely many. */
function standardMonomials(ring: Ring, variables: readonly number[], leads: readonly Monomial[]): Polynomial[] {
  const table = ring.monomials;
  const standard = new Set([ONE]);
  for (const monomial of standard) {
    for (const multiple of variables.map((v) => table.multiply(monomial, table.variable(v)))) {
      if (!leads.some((lead) => table.divides(lead, multiple))) standard.add(multiple);
    }
  }
  return [...standard].map((monomial) => ring.term(monomial, ring.field.one));
}
