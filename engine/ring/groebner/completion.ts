import { checkpoint } from '../../support/interrupt.ts';
import type { SparseVector } from '../../linalg/sparse.ts';
import { getOrCreate, groupBy } from '../../support/lists.ts';
import { ONE, type Monomial } from '../monomials.ts';
import { standingBudget, type Budget } from './budget.ts';
import { macaulayMatrix, type MacaulayMatrix, type RowMultiple } from './macaulay-matrix.ts';
import { newElementsThroughPrimes, primesPay } from './modular-step.ts';
import { newElements } from './new-elements.ts';
import { PairQueue, type BasisMember, type Pair } from './pairs.ts';
import { remainders } from './remainders.ts';
import type { Term, TermOrder, TermVector } from './terms.ts';

export interface Input {
  readonly vector: TermVector;
  readonly sugar: number;
  /** Set to learn, from `essential`, whether the input adds anything to those before it. */
  readonly label?: number;
}

/** Completes some vectors to a Groebner basis, one sugar at a time. For homogeneous input that is degree by degree. */
export class Completion<Order extends TermOrder = TermOrder> {
  readonly order: Order;
  /** The vectors found that have only record terms. In the end they generate all such, by Schreyer's theorem. */
  readonly syzygies: TermVector[] = [];
  readonly essential: number[] = [];
  /** Which steps go through primes. That changes the time, and never an element. */
  usesPrimes: (matrix: MacaulayMatrix) => boolean = primesPay;
  /** For each component, the elements whose lead terms no later one divides. */
  private readonly elements = new Map<number, BasisMember[]>();
  /** Whether some fractions have outgrown a word. */
  private isSwollen = false;
  private readonly pairs: PairQueue;
  private readonly waiting: Map<number, Input[]>;
  private readonly budget: Budget | undefined;

  constructor(order: Order, inputs: readonly Input[], budget?: Budget) {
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

  /** Takes steps until some fractions outgrow a word, and tells whether the basis is complete by then. */
  runWhileShort(): boolean {
    while (!this.isSwollen && this.nextSugar() < Infinity) this.step(this.nextSugar());
    return this.nextSugar() === Infinity;
  }

  /** The minimal generators, in one component, of the lead terms over the polynomial ring. Those of its ideal count. */
  leads(component: number): Monomial[] {
    const { monomials, ideal } = this.order.ring;
    const own = this.elementsAt(component).map((element) => element.lead);
    const inherited = ideal.map((relation) => relation.monomials[0]);
    return [...own, ...inherited.filter((lead) => !own.some((divisor) => monomials.divides(divisor, lead)))];
  }

  elementsAt(component: number): readonly BasisMember[] {
    return this.elements.get(component) ?? [];
  }

  normalForms(vectors: readonly TermVector[]): TermVector[] {
    const { field, terms, rows, pivotRows, columns } = this.matrixOf(
      vectors.map((vector) => ({ vector, factor: ONE })),
    );
    return remainders(field, rows, pivotRows, columns, this.budget).map((row) => vectorOver(terms, row));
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
    const matrix = this.matrixOf(multiples);
    const { basis, essential, isSwollen } =
      (this.usesPrimes(matrix) && newElementsThroughPrimes(matrix, labelled.length, this.budget)) ||
      newElements(matrix, labelled.length, this.budget);
    this.isSwollen ||= isSwollen;
    for (const k of essential) this.essential.push(labelled[k].label as number);
    // Larger lead terms come first, so a lead term that divides another of this step replaces it.
    for (const row of basis) this.add(vectorOver(matrix.terms, row), sugar);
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

  private matrixOf(multiples: readonly RowMultiple[]): MacaulayMatrix {
    const { order } = this;
    const reducerOf = (term: Term): BasisMember | undefined => {
      const monomial = order.monomial(term);
      return this.elementsAt(order.component(term)).findLast(({ lead }) =>
        order.ring.monomials.divides(lead, monomial),
      );
    };
    return macaulayMatrix(order, multiples, reducerOf, this.budget);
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

function vectorOver(terms: readonly Term[], { indices, values }: SparseVector): TermVector {
  return { terms: indices.map((j) => terms[j]), coefficients: values };
}
