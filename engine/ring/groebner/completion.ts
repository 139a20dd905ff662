import { checkpoint } from '../../support/interrupt.ts';
import type { Field } from '../../field/field.ts';
import { SparseEchelon, type SparseVector } from '../../linalg/sparse.ts';
import { getOrCreate, groupBy, sumOf } from '../../support/lists.ts';
import { ONE, type Monomial } from '../monomials.ts';
import { standingBudget, type Budget } from './budget.ts';
import { reduceMultiples, type RowMultiple, type Remainders } from './macaulay-matrix.ts';
import { PairQueue, type BasisMember, type Pair } from './pairs.ts';
import type { Term, TermOrder, TermVector } from './terms.ts';

export interface Input {
  readonly vector: TermVector;
  readonly sugar: number;
  /** Set to learn, from `essential`, whether the input adds anything to those before it. */
  readonly label?: number;
}

/** Completes some vectors to a Groebner basis, one sugar at a time. For homogeneous input that is degree by degree. */
export class Completion {
  readonly order: TermOrder;
  /** The vectors found that have only record terms. In the end they generate all such, by Schreyer's theorem. */
  readonly syzygies: TermVector[] = [];
  readonly essential: number[] = [];
  /** Whether some fractions have outgrown a word. */
  isSwollen = false;
  /** For each component, the elements whose lead terms no later one divides. */
  private readonly elements = new Map<number, BasisMember[]>();
  private readonly pairs: PairQueue;
  private readonly waiting: Map<number, Input[]>;
  private readonly budget: Budget | undefined;

  constructor(order: TermOrder, inputs: readonly Input[], budget?: Budget) {
    this.order = order;
    this.pairs = new PairQueue(order.ring, order.rank === 1 && !order.ring.isSkew);
    this.waiting = groupBy(inputs, (input) => input.sugar);
    this.budget = budget ?? standingBudget();
  }

  /** Takes all steps up to this sugar. */
  run(limit = Infinity): this {
    for (let sugar = this.nextSugar(); sugar <= limit && sugar < Infinity; sugar = this.nextSugar()) this.step(sugar);
    return this;
  }

  elementsAt(component: number): readonly BasisMember[] {
    return this.elements.get(component) ?? [];
  }

  normalForms(vectors: readonly TermVector[]): TermVector[] {
    const { terms, rows } = this.reduce(vectors.map((vector) => ({ vector, factor: ONE })));
    return rows.map((row) => vectorOver(terms, row));
  }

  /** Infinite once the basis is complete. */
  nextSugar(): number {
    return Math.min(this.pairs.lowestSugar(), ...this.waiting.keys());
  }

  private step(sugar: number): void {
    checkpoint();
    const inputs = this.waiting.get(sugar) ?? [];
    this.waiting.delete(sugar);
    const labelled = inputs.filter((input) => input.label !== undefined);
    const ordered = [...inputs.filter((input) => input.label === undefined), ...labelled];
    const multiples = [
      ...this.halves(this.pairs.take(sugar)),
      ...ordered.map(({ vector }) => ({ vector, factor: ONE })),
    ];
    const { terms, rows } = this.reduce(multiples);
    const swelling = costOfLongFractions(this.order.ring.field, rows);
    this.budget?.spend(swelling);
    this.isSwollen ||= swelling > 0;
    const echelon = new SparseEchelon(this.order.ring.field, terms.length);
    const first = rows.length - labelled.length;
    echelon.insertAll(sparsestFirst(rows.slice(0, first)));
    labelled.forEach(({ label }, k) => {
      if (echelon.insert(rows[first + k])) this.essential.push(label as number);
    });
    // Larger lead terms come first, so a lead term that divides another of this step replaces it.
    for (const row of echelon.basis()) this.add(vectorOver(terms, row), sugar);
  }

  /** The multiples whose differences are the S-vectors. That of a relation of the ring is zero. */
  private halves(pairs: readonly Pair[]): RowMultiple[] {
    const factors = new Map<BasisMember, Set<Monomial>>();
    for (const { element, partner, lcm } of pairs) {
      for (const half of partner ? [element, partner] : [element]) {
        getOrCreate(factors, half, () => new Set()).add(this.order.ring.monomials.divide(lcm, half.lead));
      }
    }
    return [...factors].flatMap(([vector, set]) => [...set].map((factor) => ({ vector, factor })));
  }

  private reduce(multiples: readonly RowMultiple[]): Remainders {
    const { order } = this;
    const reducerOf = (term: Term): BasisMember | undefined => {
      const monomial = order.monomial(term);
      return this.elementsAt(order.component(term)).findLast(({ lead }) =>
        order.ring.monomials.divides(lead, monomial),
      );
    };
    return reduceMultiples(order, multiples, reducerOf, this.budget);
  }

  /** A syzygy forms no pairs, but as a reducer it keeps the records short and removes many redundant syzygies. */
  private add(vector: TermVector, sugar: number): void {
    const { order } = this;
    const [term] = vector.terms;
    const component = order.component(term);
    const element = { ...vector, lead: order.monomial(term), sugar: Math.max(sugar, order.weight(term)) };
    const earlier = this.elementsAt(component);
    if (order.isRecord(term)) this.syzygies.push(vector);
    else this.pairs.update(component, element, earlier);
    const kept = earlier.filter((other) => !order.ring.monomials.divides(element.lead, other.lead));
    this.elements.set(component, [...kept, element]);
  }
}

const DIGITS_PER_WORD = 20;

/** What eliminating these rows costs because their fractions have outgrown a word. The last of each row stands for all. */
function costOfLongFractions(field: Field, rows: readonly SparseVector[]): number {
  if (field.characteristic > 0) return 0;
  const nonZero = rows.filter(({ values }) => values.length > 0);
  const words = ({ values }: SparseVector): number =>
    Math.floor(field.format(values[values.length - 1]).length / DIGITS_PER_WORD);
  return nonZero.length * sumOf(nonZero, (row) => row.values.length * words(row));
}

function vectorOver(terms: readonly Term[], { indices, values }: SparseVector): TermVector {
  return { terms: indices.map((j) => terms[j]), coefficients: values };
}

function sparsestFirst(rows: readonly SparseVector[]): SparseVector[] {
  return rows.filter((row) => row.indices.length > 0).sort((a, b) => a.indices.length - b.indices.length);
}
