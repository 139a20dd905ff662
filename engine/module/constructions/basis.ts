import { addDegrees, type Degree } from '../../ring/grading.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { leadTerms } from '../invariants/hilbert.ts';
import type { Presentation } from '../presentation.ts';

export interface BasisRange {
  /** No term of a larger weight is wanted. It may be infinite for a module of finite length. */
  readonly weight: number;
  wants(degree: Degree): boolean;
  /** Called with the number of terms so far, to refuse too many. */
  check(count: number): void;
}

/**
 * The terms that no lead term of the relations divides, which are a basis of the module over the field. They come
 * generator by generator, each monomial before its multiples and in lexicographic order.
 */
export function basisOfTerms(module: Presentation, { weight, wants, check }: BasisRange): PolyMatrix {
  const { ring, degrees } = module;
  const table = ring.monomials;
  const columns: Column[] = [];
  let visited = 0;
  leadTerms(module).forEach((leads, row) => {
    const room = weight - ring.weightOf(degrees[row]);
    const pending: [Monomial, number][] = [[ONE, 0]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [monomial, first] = next;
      if (table.weight(monomial) > room || leads.some((lead) => table.divides(lead, monomial))) continue;
      check(++visited);
      if (wants(addDegrees(degrees[row], ring.degreeOf(monomial)))) {
        columns.push({ rows: [row], entries: [ring.term(monomial, ring.field.one)] });
      }
      for (let v = ring.names.length - 1; v >= first; v--)
        pending.push([table.multiply(monomial, table.variable(v)), v]);
    }
  });
  return new PolyMatrix(ring, degrees.length, columns);
}
