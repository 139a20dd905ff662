import type { Budget } from '../../ring/groebner/budget.ts';
import { Completion } from '../../ring/groebner/completion.ts';
import { inputsOf } from '../../ring/groebner/inputs.ts';
import { TermOrder, type Term } from '../../ring/groebner/terms.ts';
import type { Laurent } from '../../ring/hilbert-numerator.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { polynomialRing } from '../../ring/ring.ts';
import { numeratorOfLeads, sizeOfNumerator, type Size } from '../invariants/hilbert.ts';
import type { Presentation } from '../presentation.ts';
import { homogenise, moveMatrix } from './homogenise.ts';

/** Among terms of one degree, those with more of the last variable lead. Without it they have the lowest order. */
class LowestOrderFirst extends TermOrder {
  override compare(a: Term, b: Term): number {
    const table = this.ring.monomials;
    const last = table.variableCount - 1;
    const excess = table.exponent(this.monomial(a), last) - table.exponent(this.monomial(b), last);
    return this.weight(a) - this.weight(b) || excess || super.compare(a, b);
  }
}

export interface LocalSize extends Size {
  /** For a module of finite length, the least N with m^N M = 0. */
  readonly loewyLength?: number;
}

/**
 * The dimension and the multiplicity at the origin, which are those of the associated graded module. By Lazard's method,
 * its lead terms are those of a Groebner basis of the homogenised relations.
 */
export function sizeAtOrigin({ ring, degrees, relations }: Presentation, budget?: Budget): LocalSize {
  const plain = polynomialRing(ring.field, ring.names, undefined, ring.monomials.skew).ambient;
  const extended = polynomialRing(ring.field, [...ring.names, 'h'], undefined, ring.monomials.skew).ambient;
  const ofRing = ring.ideal.flatMap((f) => degrees.map((_, row) => ({ rows: [row], entries: [f] })));
  const all = new PolyMatrix(ring.ambient, degrees.length, [...ofRing, ...relations.columns]).withoutZeroColumns();
  const weights = degrees.map(() => 0);
  const order = new LowestOrderFirst(extended, weights, degrees.length);
  const inputs = inputsOf(order, weights, homogenise(moveMatrix(all, plain), weights, extended));
  const completion = new Completion(order, inputs, budget).run();
  const leads = weights.map((_, row) =>
    completion.elementsAt(row).map(({ lead }) => plain.monomials.fromExponents(extended.monomials.exponents(lead))),
  );
  const numerator = numeratorOfLeads(
    plain,
    weights.map(() => [0]),
    leads,
  );
  const size = sizeOfNumerator(plain, numerator);
  return size.dimension === 0 ? { ...size, loewyLength: degreeOf(numerator) - ring.names.length + 1 } : size;
}

function degreeOf(numerator: Laurent): number {
  return Math.max(...numerator.map(({ degree }) => degree[0]));
}
