import type { Degree } from '../../ring/grading.ts';
import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import type { Budget } from '../../ring/groebner/budget.ts';
import { laurentShift, laurentSum, monomialHilbertNumerator, type Laurent } from '../../ring/hilbert-numerator.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, sumOf } from '../../support/lists.ts';
import { columnDegrees } from '../grading/degrees.ts';
import type { Presentation } from '../presentation.ts';
import { isMatrixFactorisation } from './factorisation.ts';

/** With fewer generators the Gröbner basis takes some milliseconds. */
const LEAST_FOR_FACTORISATION = 40;

/** For each generator, the lead terms of a Groebner basis of the relations over the polynomial ring. */
export function leadTerms({ degrees, relations }: Presentation, budget?: Budget): Monomial[][] {
  const basis = new GroebnerBasis(relations, { degrees, budget });
  return degrees.map((_, row) => basis.leads(row));
}

/** The numerator of the Hilbert series of a graded module, over the product of 1 - T^d for the degrees of the variables. */
export function hilbertNumerator(module: Presentation, budget?: Budget): Laurent {
  const { ring, degrees, relations } = module;
  if (ring.field.order && isDenseSquare(module) && isMatrixFactorisation(module)) {
    const terms = (list: readonly Degree[], coefficient: bigint): Laurent =>
      list.map((degree) => ({ degree, coefficient }));
    return laurentSum([...terms(degrees, 1n), ...terms(columnDegrees(relations, degrees), -1n)]);
  }
  return numeratorOfLeads(ring, degrees, leadTerms(module, budget));
}

function isDenseSquare({ relations }: Presentation): boolean {
  const n = relations.rowCount;
  return n >= LEAST_FOR_FACTORISATION && sumOf(relations.columns, ({ rows }) => rows.length) >= n ** 2 / 16;
}

export function numeratorOfLeads(ring: Ring, degrees: readonly Degree[], leads: readonly Monomial[][]): Laurent {
  const known = new Map<string, Laurent>();
  const numerator = (ideal: Monomial[]): Laurent =>
    getOrCreate(known, ideal.toSorted((a, b) => a - b).join(), () => {
      const exponents = ideal.map((monomial) => ring.monomials.exponents(monomial));
      return monomialHilbertNumerator(exponents, ring.degrees, ring.zeroDegree);
    });
  return laurentSum(leads.flatMap((ideal, row) => laurentShift(numerator(ideal), degrees[row])));
}

export interface Size {
  /** The Krull dimension, and -1 for the zero module. */
  readonly dimension: number;
  /** The value at T = 1 of the numerator, in the grading by weights, without its factors 1 - T. */
  readonly multiplicity: bigint;
}

export function sizeOf(module: Presentation, budget?: Budget): Size {
  return sizeOfNumerator(module.ring, hilbertNumerator(module, budget));
}

/** At T = exp(-s) the numerator is the sum of m_k s^k / k! for its moments m_k, and 1 - T is s to first order. */
export function sizeOfNumerator(ring: Ring, numerator: Laurent): Size {
  const variables = ring.names.length;
  let factorial = 1n;
  for (let k = 0n; k <= variables; factorial *= ++k) {
    const moment = numerator.reduce(
      (sum, term) => sum + term.coefficient * BigInt(-ring.weightOf(term.degree)) ** k,
      0n,
    );
    if (moment !== 0n) return { dimension: variables - Number(k), multiplicity: moment / factorial };
  }
  return { dimension: -1, multiplicity: 0n };
}
