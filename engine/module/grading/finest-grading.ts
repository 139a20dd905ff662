import { addDegrees, dot, primitive, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { FineGrading, type Form } from './fine-grading.ts';
import { isHomogeneous, type Presentation } from '../presentation.ts';

/** The linear forms on exponents that vanish on the differences seen so far, in a canonical echelon form. */
class FormSpace {
  forms: readonly Form[];
  private readonly ring: Ring;
  /** The values of the forms on the monomials and on the vectors of exponents that were asked for. */
  private values: Map<Monomial | readonly number[], number[]> = new Map();

  constructor(ring: Ring, forms: readonly Form[]) {
    this.ring = ring;
    this.forms = forms;
  }

  /** Each term of the polynomial, moved by the exponents `offset`, must have the degree of the exponents `total`. */
  requireDegree({ monomials }: Polynomial, offset: readonly number[], total: readonly number[]): void {
    let [start, end] = [this.valuesAt(offset), this.valuesAt(total)];
    for (let t = 0; t < monomials.length; t++) {
      const step = this.valuesAt(monomials[t]);
      let k = 0;
      while (k < step.length && start[k] + step[k] === end[k]) k++;
      if (k === step.length) continue;
      this.requireZero(subtractDegrees(addDegrees(offset, this.ring.monomials.exponents(monomials[t])), total));
      [start, end] = [this.valuesAt(offset), this.valuesAt(total)];
    }
  }

  private requireZero(difference: readonly number[]): void {
    const dropped = this.forms.find((form) => dot(form.weights, difference) !== 0);
    if (!dropped) return;
    const value = BigInt(dot(dropped.weights, difference));
    const sign = value < 0n ? -1n : 1n;
    const eliminate = ({ pivot, weights }: Form): Form => {
      const own = BigInt(dot(weights, difference));
      return {
        pivot,
        weights: primitive(weights.map((w, v) => sign * (value * BigInt(w) - own * BigInt(dropped.weights[v])))),
      };
    };
    this.forms = this.forms.filter((form) => form !== dropped).map(eliminate);
    this.values = new Map();
  }

  private valuesAt(key: Monomial | readonly number[]): number[] {
    let values = this.values.get(key);
    if (!values) {
      const exponents = typeof key === 'number' ? this.ring.monomials.exponents(key) : key;
      this.values.set(key, (values = this.forms.map((form) => dot(form.weights, exponents))));
    }
    return values;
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
    const table = ring.monomials;
    for (const f of ring.ideal) space.requireDegree(f, table.exponents(ONE), table.exponents(f.monomials[0]));
    return { finest: space.forms, known: new Map() };
  });
}

/**
 * The finest torsion-free grading that keeps the ring and all these presentations homogeneous, with the fine degrees
 * of the generators of each. On each connected component they are unique up to a shift.
 */
export function finestGrading(
  ring: Ring,
  modules: readonly Presentation[],
): { grading: FineGrading; degrees: Degree[][] } {
  const { finest, known } = gradingsOf(ring);
  const space = new FormSpace(ring, finest);
  const offsets = modules.map((module) => placeGenerators(module, space));
  const key = space.forms.map((form) => form.weights).join(';');
  const grading = getOrCreate(known, key, () => new FineGrading(ring, space.forms));
  const degrees = modules.map((module, k) => module.degrees.map((degree, i) => grading.refine(degree, offsets[k][i])));
  return { grading, degrees };
}

/** Gives each generator a vector of exponents along a spanning forest; every other term is a condition on the forms. */
function placeGenerators(module: Presentation, space: FormSpace): (readonly number[])[] {
  const { ring, relations } = module;
  const table = ring.monomials;
  // No form is lost once only the user's own grading is left, so the terms need not be read.
  const isSettled = (): boolean => space.forms.length === 1 && isWeight(space.forms[0]) && isOwnGrading();
  const isWeight = ({ pivot, weights }: Form): boolean =>
    weights.every((weight, v) => weight * table.weights[pivot] === weights[pivot] * table.weights[v]);
  const isOwnGrading = once(() => isHomogeneous(module));
  const touching = range(0, relations.rowCount).map((): number[] => []);
  relations.forEachEntry((row, column) => touching[row].push(column));
  const offsets = new Array<readonly number[]>(relations.rowCount);
  const visited = new Uint8Array(relations.columnCount);
  for (let root = 0; root < relations.rowCount; root++) {
    if (offsets[root]) continue;
    offsets[root] = table.exponents(ONE);
    const reached = [root];
    for (const row of reached) {
      for (const j of touching[row]) {
        if (visited[j]) continue;
        visited[j] = 1;
        const total = addDegrees(offsets[row], table.exponents(relations.get(row, j).monomials[0]));
        const { rows, entries } = relations.columns[j];
        const isOpen = !isSettled();
        for (let k = 0; k < rows.length; k++) {
          if (!offsets[rows[k]]) {
            offsets[rows[k]] = subtractDegrees(total, table.exponents(entries[k].monomials[0]));
            reached.push(rows[k]);
          }
          if (isOpen) space.requireDegree(entries[k], offsets[rows[k]], total);
        }
      }
    }
  }
  return offsets;
}
