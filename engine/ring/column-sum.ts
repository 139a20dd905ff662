import type { Scalar } from '../field/field.ts';
import { getOrCreate } from '../support/lists.ts';
import { scramble } from '../support/random.ts';
import type { Monomial } from './monomials.ts';
import type { Column } from './poly-matrix.ts';
import type { Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';

/** Terms tend to come in order, so a row of up to this many is sorted by insertion. */
const LONGEST_INSERTION = 24;

const sums = new WeakMap<Ring, ColumnSum>();

/** The ring's one sum, emptied. It must be finished before it is asked for again. */
export function emptyColumnSum(ring: Ring): ColumnSum {
  const sum = getOrCreate(sums, ring, () => new ColumnSum(ring));
  sum.clear();
  return sum;
}

/** Collects the terms of an element of a free module in any order, in a hash table whose storage is used again. */
export class ColumnSum {
  /** The row that `add` adds to. */
  row = 0;
  private readonly ring: Ring;
  /** The terms are numbered from 1, so that 0 stands for none. */
  private count = 0;
  private readonly rows: number[] = [0];
  private readonly monomials: Monomial[] = [0];
  private readonly values: Scalar[];
  private readonly places: number[] = [0];
  /** For each term the one before it in its row, and for each row its last term. */
  private readonly previous: number[] = [0];
  private readonly last: number[] = [];
  private slots = new Int32Array(16);

  constructor(ring: Ring) {
    this.ring = ring;
    this.values = [ring.field.zero];
  }

  /** The monomial must be standard. */
  add(monomial: Monomial, coefficient: Scalar): void {
    const { row, last } = this;
    const place = this.placeOf(row, monomial);
    const known = this.slots[place];
    if (known !== 0) {
      this.values[known] = this.ring.field.add(this.values[known], coefficient);
      return;
    }
    const term = (this.slots[place] = ++this.count);
    while (last.length <= row) last.push(0);
    this.rows[term] = row;
    this.monomials[term] = monomial;
    this.values[term] = coefficient;
    this.places[term] = place;
    this.previous[term] = last[row];
    last[row] = term;
    if (2 * term > this.slots.length) this.grow();
  }

  finish(): Column {
    const touched: number[] = [];
    let ordered = true;
    for (let term = 1; term <= this.count; term++) {
      if (this.previous[term] !== 0) continue;
      ordered &&= touched.length === 0 || touched[touched.length - 1] < this.rows[term];
      touched.push(this.rows[term]);
    }
    if (!ordered) touched.sort((a, b) => a - b);
    const entries: Polynomial[] = [];
    for (let k = 0; k < touched.length; k++) {
      const entry = this.entryAt(touched[k]);
      if (entry) touched[entries.push(entry) - 1] = touched[k];
    }
    return { rows: touched.slice(0, entries.length), entries };
  }

  clear(): void {
    for (; this.count > 0; this.count--) this.slots[this.places[this.count]] = this.last[this.rows[this.count]] = 0;
  }

  private entryAt(row: number): Polynomial | undefined {
    const { monomials, values, previous } = this;
    const { field, monomials: table } = this.ring;
    let term = this.last[row];
    if (previous[term] === 0) {
      return field.isZero(values[term]) ? undefined : { monomials: [monomials[term]], coefficients: [values[term]] };
    }
    const terms: number[] = [];
    for (; term !== 0; term = previous[term]) if (!field.isZero(values[term])) terms.push(term);
    if (terms.length === 0) return undefined;
    terms.reverse();
    if (terms.length > LONGEST_INSERTION) terms.sort((a, b) => table.compare(monomials[b], monomials[a]));
    for (let k = 1; k < terms.length; k++) {
      const moved = terms[k];
      let at = k;
      for (; at > 0 && table.compare(monomials[terms[at - 1]], monomials[moved]) < 0; at--) terms[at] = terms[at - 1];
      terms[at] = moved;
    }
    return { monomials: terms.map((each) => monomials[each]), coefficients: terms.map((each) => values[each]) };
  }

  /** The slot that holds this term, or the empty one where it belongs. */
  private placeOf(row: number, monomial: Monomial): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let place = (scramble(row) + Math.imul(monomial, 40503)) & mask;
    for (let term = slots[place]; term !== 0; term = slots[(place = (place + 1) & mask)]) {
      if (this.rows[term] === row && this.monomials[term] === monomial) break;
    }
    return place;
  }

  private grow(): void {
    this.slots = new Int32Array(4 * this.slots.length);
    for (let term = 1; term <= this.count; term++) {
      this.slots[(this.places[term] = this.placeOf(this.rows[term], this.monomials[term]))] = term;
    }
  }
}
