import { getOrCreate } from '../../support/lists.ts';
import type { Monomial, MonomialTable } from '../monomials.ts';
import type { Ring } from '../ring.ts';
import type { TermVector } from './terms.ts';

/** A monic member of a basis. Its sugar is the weight that it would have if the input were homogenised. */
export interface BasisMember extends TermVector {
  readonly lead: Monomial;
  readonly sugar: number;
}

/** Two lead terms in one component that cancel at their least common multiple. */
export interface Pair {
  readonly element: BasisMember;
  /** Absent when the other lead term is that of a relation of the ring. */
  readonly partner: BasisMember | undefined;
  readonly partnerLead: Monomial;
  readonly lcm: Monomial;
  readonly sugar: number;
}

interface Candidate extends Omit<Pair, 'element' | 'sugar'> {
  /** Known to reduce to zero, by Buchberger's product criterion. */
  readonly trivial: boolean;
}

/** The pairs that are still to be reduced, thinned by the criteria of Gebauer and Moeller. */
export class PairQueue {
  private readonly ring: Ring;
  private readonly isIdeal: boolean;
  private readonly byComponent = new Map<number, Pair[]>();
  private readonly ringCandidates = new Map<Monomial, Candidate[]>();

  /** Between two elements, the product criterion holds only for a commutative ideal whose syzygies are not wanted. */
  constructor(ring: Ring, isIdeal: boolean) {
    this.ring = ring;
    this.isIdeal = isIdeal;
  }

  /** Takes note of a new element, given the earlier ones with a lead term in its component. */
  update(component: number, element: BasisMember, earlier: readonly BasisMember[]): void {
    const table = this.ring.monomials;
    const { lead } = element;
    const followsByChain = (pair: Pair): boolean =>
      table.divides(lead, pair.lcm) &&
      table.lcm(lead, pair.element.lead) !== pair.lcm &&
      table.lcm(lead, pair.partnerLead) !== pair.lcm;
    const pairs = (this.byComponent.get(component) ?? []).filter((pair) => !followsByChain(pair));
    const candidates = [...this.againstRing(lead), ...earlier.map((other) => this.candidate(lead, other.lead, other))];
    for (const { partner, partnerLead, lcm, trivial } of minimalCandidates(table, candidates)) {
      if (trivial) continue;
      const sugars = (partner ? [element, partner] : [element]).map((e) => e.sugar - table.weight(e.lead));
      pairs.push({ element, partner, partnerLead, lcm, sugar: Math.max(...sugars) + table.weight(lcm) });
    }
    this.byComponent.set(component, pairs);
  }

  /** Infinite when no pair is left. */
  lowestSugar(): number {
    let lowest = Infinity;
    for (const pairs of this.byComponent.values()) for (const pair of pairs) lowest = Math.min(lowest, pair.sugar);
    return lowest;
  }

  /** Removes and returns the pairs with this sugar. */
  take(sugar: number): Pair[] {
    const taken: Pair[] = [];
    for (const [component, pairs] of this.byComponent) {
      const left: Pair[] = [];
      for (const pair of pairs) (pair.sugar === sugar ? taken : left).push(pair);
      if (left.length > 0) this.byComponent.set(component, left);
      else this.byComponent.delete(component);
    }
    return taken;
  }

  private againstRing(lead: Monomial): Candidate[] {
    return getOrCreate(this.ringCandidates, lead, () => {
      const candidates = this.ring.ideal.map((relation) => this.candidate(lead, relation.monomials[0]));
      return minimalCandidates(this.ring.monomials, candidates);
    });
  }

  private candidate(lead: Monomial, partnerLead: Monomial, partner?: BasisMember): Candidate {
    const table = this.ring.monomials;
    const lcm = table.lcm(lead, partnerLead);
    const coprime = table.weight(lcm) === table.weight(lead) + table.weight(partnerLead);
    return { partner, partnerLead, lcm, trivial: coprime && (this.isIdeal || !partner) };
  }
}

/**
 * One candidate for each minimal multiple. The relations of the ring must come first: they then remove every pair of
 * elements whose multiple is not a standard monomial.
 */
function minimalCandidates(table: MonomialTable, candidates: Candidate[]): Candidate[] {
  candidates.sort((a, b) => table.weight(a.lcm) - table.weight(b.lcm) || Number(b.trivial) - Number(a.trivial));
  const minimal: Candidate[] = [];
  for (const candidate of candidates) {
    if (!minimal.some((other) => table.divides(other.lcm, candidate.lcm))) minimal.push(candidate);
  }
  return minimal;
}
