import type { Degree } from '../../ring/grading.ts';
import { completionOf, GroebnerBasis } from '../../ring/groebner/basis.ts';
import type { Budget } from '../../ring/groebner/budget.ts';
import { laurentShift, laurentSum, monomialHilbertNumerator, type Laurent } from '../../ring/hilbert-numerator.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, sumOf } from '../../support/lists.ts';
import { moduloPrime } from '../change-of-rings/modulo-prime.ts';
import { columnDegrees } from '../grading/degrees.ts';
import { isHomogeneous, type Presentation } from '../presentation.ts';
import { isMatrixFactorisation } from './factorisation.ts';

/** With fewer generators the Gröbner basis takes some milliseconds. */
const LEAST_FOR_FACTORISATION = 40;

/** For each generator, the lead terms of a Groebner basis of the relations over the polynomial ring. */
export function leadTerms({ degrees, relations }: Presentation): Monomial[][] {
  const basis = new GroebnerBasis(relations, { degrees });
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
  const completion = completionOf(relations, { degrees, budget });
  const reduced = !completion.runWhileShort() && numeratorAtPrime(module, budget);
  if (reduced) return reduced;
  completion.run();
  const leads = degrees.map((_, row) => completion.leads(row));
  return numeratorOfLeads(ring, degrees, leads);
}

/**
 * The numerator of a reduction, if that is seen to be resolved by a complex that the relations define over any field. The
 * complex is then exact in characteristic 0 too, since ranks can only drop at a prime.
 *
 * For independent relations it is the presentation itself. For m relations on n generators over a polynomial ring it is the
 * complex of Buchsbaum and Rim, which is exact if the module has codimension m - n + 1, as a complete intersection has.
 */
function numeratorAtPrime({ ring, degrees, relations: given }: Presentation, budget?: Budget): Laurent | undefined {
  const relations = given.withoutZeroColumns();
  const expected = ring.names.length - (relations.columnCount - degrees.length + 1);
  const isWide = relations.columnCount > degrees.length;
  if (isWide && (expected < 0 || ring.ideal.length > 0 || ring.isSkew)) return undefined;
  if (!isHomogeneous({ ring, degrees, relations })) return undefined;
  const numerator = hilbertNumerator(moduloPrime({ ring, degrees, relations }), budget);
  if (isWide) return sizeOfNumerator(ring, numerator).dimension === expected ? numerator : undefined;
  const free = (list: readonly Degree[]): Laurent =>
    numeratorOfLeads(
      ring,
      list,
      list.map(() => ring.ideal.map((f) => f.monomials[0])),
    );
  const kernel = [
    ...numerator,
    ...free(columnDegrees(relations, degrees)),
    ...laurentShift(free(degrees), ring.zeroDegree, -1n),
  ];
  return laurentSum(kernel).length === 0 ? numerator : undefined;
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
