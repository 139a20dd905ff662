import { addDegrees, compareDegrees, degreeKey, dot, primitive, type Degree } from '../ring/grading.ts';
import { ONE, type Monomial } from '../ring/monomials.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import type { Ring } from '../ring/ring.ts';
import { complement, getOrCreate, range } from '../support/lists.ts';
import type { Presentation } from './presentation.ts';

/** The standard monomials of one degree, descending. */
export interface MonomialBasis {
  readonly monomials: readonly Monomial[];
  readonly positions: ReadonlyMap<Monomial, number>;
}

const NO_MONOMIALS: MonomialBasis = { monomials: [], positions: new Map() };

/** A linear form on exponents, which is positive at its pivot. Every other form of its grading is zero there. */
interface Form {
  readonly pivot: number;
  readonly weights: readonly number[];
}

/** A torsion-free refinement of the grading of a ring. A fine degree is the user's degree followed by the forms. */
export class FineGrading {
  readonly ring: Ring;
  readonly forms: readonly Form[];
  private readonly freeVariables: number[];
  private readonly degrees = new Map<Monomial, Degree>();
  private readonly distinctDegrees = new Map<string, Degree>();
  private readonly bases = new Map<string, MonomialBasis>();

  constructor(ring: Ring, forms: readonly Form[]) {
    this.ring = ring;
    this.forms = forms;
    const pivots = forms.map((form) => form.pivot);
    this.freeVariables = complement(pivots, ring.names.length);
  }

  /** Equal degrees are the same array. */
  degreeOf(monomial: Monomial): Degree {
    return getOrCreate(this.degrees, monomial, () => {
      const degree = this.refine(this.ring.degreeOf(monomial), this.ring.monomials.exponents(monomial));
      return getOrCreate(this.distinctDegrees, degreeKey(degree), () => degree);
    });
  }

  refine(degree: Degree, exponents: readonly number[]): Degree {
    return [...degree, ...this.forms.map((form) => dot(form.weights, exponents))];
  }

  /** The ring must be graded. */
  basis(degree: Degree): MonomialBasis {
    if (this.ring.weightOf(degree) < 0) return NO_MONOMIALS;
    return getOrCreate(this.bases, degreeKey(degree), () => {
      const monomials = this.enumerate(degree).sort((a, b) => this.ring.monomials.compare(b, a));
      return { monomials, positions: new Map(monomials.map((monomial, index) => [monomial, index])) };
    });
  }

  /** The degree and the exponents of the free variables determine those of the pivots. */
  private enumerate(degree: Degree): Monomial[] {
    const { ring, forms, freeVariables } = this;
    const table = ring.monomials;
    const weight = ring.weightOf(degree);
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
        for (let next = monomial; table.weight(next) + table.weights[v] <= weight; ) {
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
}

/** The linear forms on exponents that vanish on the differences seen so far, in a canonical echelon form. */
class FormSpace {
  forms: readonly Form[];
  private readonly ring: Ring;
  /** The value of each form on each monomial that was asked for. */
  private values = new Map<Monomial, number[]>();

  constructor(ring: Ring, forms: readonly Form[]) {
    this.ring = ring;
    this.forms = forms;
  }

  requireHomogeneous({ monomials }: Polynomial): void {
    for (let t = 1; t < monomials.length; t++) {
      if (compareDegrees(this.valuesAt(monomials[0]), this.valuesAt(monomials[t])) === 0) continue;
      const table = this.ring.monomials;
      this.requireZero(table.exponents(monomials[0]).map((power, v) => power - table.exponent(monomials[t], v)));
    }
  }

  requireZero(difference: readonly number[]): void {
    const dropped = this.forms.find((form) => dot(form.weights, difference) !== 0);
    if (!dropped) return;
    const value = BigInt(dot(dropped.weights, difference));
    const sign = value < 0n ? -1n : 1n;
    const eliminate = ({ pivot, weights }: Form): Form => {
      const own = BigInt(dot(weights, difference));
      return { pivot, weights: primitive(weights.map((w, v) => sign * (value * BigInt(w) - own * BigInt(dropped.weights[v])))) };
    };
    this.forms = this.forms.filter((form) => form !== dropped).map(eliminate);
    this.values = new Map();
  }

  private valuesAt(monomial: Monomial): number[] {
    return getOrCreate(this.values, monomial, () => {
      const exponents = this.ring.monomials.exponents(monomial);
      return this.forms.map((form) => dot(form.weights, exponents));
    });
  }
}

interface RingGradings {
  readonly finest: readonly Form[];
  readonly known: Map<string, FineGrading>;
}

const ringGradings = new WeakMap<Ring, RingGradings>();

function gradingsOf(ring: Ring): RingGradings {
  return getOrCreate(ringGradings, ring, () => {
    const variables = range(0, ring.names.length);
    const axes = variables.map((pivot) => ({ pivot, weights: variables.map((v) => Number(v === pivot)) }));
    const space = new FormSpace(ring, axes);
    for (const f of ring.ideal) space.requireHomogeneous(f);
    return { finest: space.forms, known: new Map() };
  });
}

/**
 * The finest torsion-free grading that keeps the ring and all these presentations homogeneous, with the fine degrees
 * of the generators of each. On each connected component they are unique up to a shift.
 */
export function finestGrading(ring: Ring, modules: readonly Presentation[]): { grading: FineGrading; degrees: Degree[][] } {
  const { finest, known } = gradingsOf(ring);
  const space = new FormSpace(ring, finest);
  const offsets = modules.map((module) => placeGenerators(module, space));
  const key = space.forms.map((form) => form.weights).join(';');
  const grading = getOrCreate(known, key, () => new FineGrading(ring, space.forms));
  const degrees = modules.map((module, k) => module.degrees.map((degree, i) => grading.refine(degree, offsets[k][i])));
  return { grading, degrees };
}

/** Gives each generator a vector of exponents along a spanning forest; every other term is a condition on the forms. */
function placeGenerators({ ring, relations }: Presentation, space: FormSpace): (readonly number[])[] {
  const table = ring.monomials;
  const touching = range(0, relations.rowCount).map((): number[] => []);
  relations.forEachEntry((row, column) => touching[row].push(column));
  const offsets = new Array<readonly number[]>(relations.rowCount);
  const visited = new Uint8Array(relations.columnCount);
  const difference = ring.names.map(() => 0);
  for (let root = 0; root < relations.rowCount; root++) {
    if (offsets[root]) continue;
    offsets[root] = table.exponents(ONE);
    const reached = [root];
    for (const row of reached) {
      for (const j of touching[row]) {
        if (visited[j]) continue;
        visited[j] = 1;
        const total = addDegrees(offsets[row], table.exponents(relations.get(row, j).monomials[0]));
        relations.columns[j].rows.forEach((other, k) => {
          const entry = relations.columns[j].entries[k];
          space.requireHomogeneous(entry);
          for (let v = 0; v < total.length; v++) difference[v] = total[v] - table.exponent(entry.monomials[0], v) - (offsets[other]?.[v] ?? 0);
          if (offsets[other]) return space.requireZero(difference);
          offsets[other] = [...difference];
          reached.push(other);
        });
      }
    }
  }
  return offsets;
}
