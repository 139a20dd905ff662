import { DegreeMap } from '../../ring/degree-map.ts';
import { compareDegrees, dot, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { complement, getOrCreate, groupBy } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';

/** The standard monomials of one degree, descending. */
export interface MonomialBasis {
  readonly monomials: readonly Monomial[];
  readonly positions: ReadonlyMap<Monomial, number>;
}

/** The capacity of a Map. */
const MOST_MONOMIALS = 2 ** 24;

const NO_MONOMIALS: MonomialBasis = { monomials: [], positions: new Map() };

/** With fewer free variables, a search within one degree is short. With more, all degrees of a weight are listed at once. */
const LEAST_FREE_FOR_LAYERS = 3;
const LARGEST_LAYER = 50_000;
const HEAVIEST_LAYER = 32;

/** A linear form on exponents, which is positive at its pivot. Every other form of its grading is zero there. */
export interface Form {
  readonly pivot: number;
  readonly weights: readonly number[];
}

/** A torsion-free refinement of the grading of a ring. A fine degree is the user's degree followed by the forms. */
export class FineGrading {
  readonly ring: Ring;
  readonly forms: readonly Form[];
  private readonly freeVariables: number[];
  private readonly degrees = new Map<Monomial, Degree>();
  private readonly distinctDegrees = new DegreeMap<Degree>();
  private readonly bases = new DegreeMap<MonomialBasis>();
  /** The standard monomials of each weight that was listed whole, and null where there were too many. */
  private readonly layers = new Map<number, readonly Monomial[] | null>();

  constructor(ring: Ring, forms: readonly Form[]) {
    this.ring = ring;
    this.forms = forms;
    const pivots = forms.map((form) => form.pivot);
    this.freeVariables = complement(pivots, ring.names.length);
  }

  /** Equal degrees are the same array. */
  degreeOf(monomial: Monomial): Degree {
    let degree = this.degrees.get(monomial);
    if (!degree) {
      const found = this.refine(this.ring.degreeOf(monomial), this.ring.monomials.exponents(monomial));
      this.degrees.set(monomial, (degree = getOrCreate(this.distinctDegrees, found, () => found)));
    }
    return degree;
  }

  refine(degree: Degree, exponents: readonly number[]): Degree {
    return [...degree, ...this.forms.map((form) => dot(form.weights, exponents))];
  }

  /** The ring must be graded. */
  basis(degree: Degree): MonomialBasis {
    const weight = this.ring.weightOf(degree);
    if (weight < 0) return NO_MONOMIALS;
    if (this.layer(weight)) return this.bases.get(degree) ?? NO_MONOMIALS;
    return getOrCreate(this.bases, degree, () => this.basisOf(this.enumerate(degree)));
  }

  /** The basis in the degree a - b, given the hash of that. */
  basisBetween(a: Degree, b: Degree, hash: number): MonomialBasis {
    const known = this.bases.atDifference(a, b, hash);
    if (known) return known;
    return this.layers.get(this.ring.weightOf(a) - this.ring.weightOf(b))
      ? NO_MONOMIALS
      : this.basis(subtractDegrees(a, b));
  }

  private basisOf(monomials: Monomial[]): MonomialBasis {
    if (monomials.length === 0) return NO_MONOMIALS;
    monomials.sort((a, b) => this.ring.monomials.compare(b, a));
    const positions = new Map<Monomial, number>();
    monomials.forEach((monomial, index) => positions.set(monomial, index));
    return { monomials, positions };
  }

  /** The standard monomials of one weight, if it pays to list them. That records the bases of all their degrees. */
  private layer(weight: number): readonly Monomial[] | null {
    if (this.freeVariables.length < LEAST_FREE_FOR_LAYERS || weight > HEAVIEST_LAYER) return null;
    return getOrCreate(this.layers, weight, () => {
      const { ring } = this;
      const table = ring.monomials;
      const found = new Set(weight === 0 && ring.isStandard(ONE) ? [ONE] : []);
      for (const [v, step] of table.weights.entries()) {
        const below = step <= weight ? this.layer(weight - step) : [];
        if (!below || found.size > LARGEST_LAYER) return null;
        for (const monomial of below) {
          const product = table.multiply(monomial, table.variable(v));
          if (ring.isStandard(product)) found.add(product);
        }
      }
      groupBy(found, (monomial) => this.degreeOf(monomial)).forEach((list, degree) =>
        this.bases.set(degree, this.basisOf(list)),
      );
      return [...found];
    });
  }

  /** The degree and the exponents of the free variables determine those of the pivots. */
  private enumerate(degree: Degree): Monomial[] {
    const { ring, forms, freeVariables } = this;
    const table = ring.monomials;
    const weight = ring.weightOf(degree);
    this.requireListable(weight);
    const exponents = ring.names.map(() => 0);
    const found: Monomial[] = [];
    const complete = (): void => {
      const full = [...exponents];
      for (const [k, { pivot, weights }] of forms.entries()) {
        full[pivot] = (degree[ring.heft.length + k] - dot(weights, exponents)) / weights[pivot];
        if (full[pivot] < 0 || !Number.isInteger(full[pivot])) return;
      }
      const monomial = table.fromExponents(full);
      if (ring.isStandard(monomial) && compareDegrees(this.degreeOf(monomial), degree) === 0) found.push(monomial);
    };
    const extend = (monomial: Monomial, first: number): void => {
      complete();
      for (let k = first; k < freeVariables.length; k++) {
        const v = freeVariables[k];
        for (let next = monomial; table.weight(next) + table.weights[v] <= weight;) {
          next = table.multiply(next, table.variable(v));
          if (!ring.isStandard(next)) break;
          exponents[v]++;
          extend(next, k + 1);
        }
        exponents[v] = 0;
      }
    };
    extend(ONE, 0);
    return found;
  }

  /** Every monomial in the free variables that occur in no lead term is standard, so the enumeration meets it. */
  private requireListable(weight: number): void {
    const table = this.ring.monomials;
    if (binomial(weight + this.freeVariables.length, weight) <= MOST_MONOMIALS) return;
    const unbound = this.freeVariables.filter((v) =>
      this.ring.ideal.every((f) => table.exponent(f.monomials[0], v) === 0),
    );
    const heaviest = Math.max(1, ...unbound.map((v) => table.weights[v]));
    if (binomial(Math.floor(weight / heaviest) + unbound.length, unbound.length) <= MOST_MONOMIALS) return;
    throw new Refusal(
      `The degrees are too large: a graded piece of degree ${weight} needs over 2^24 monomials, and that limit cannot be raised. ` +
        'Use fewer variables, or relations of lower degree.',
    );
  }
}
