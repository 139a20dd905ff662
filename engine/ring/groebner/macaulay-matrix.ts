import type { Field, Scalar } from '../../field/field.ts';
import type { SparseVector } from '../../linalg/sparse.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { ONE, type Monomial } from '../monomials.ts';
import type { Budget } from './budget.ts';
import type { BasisMember } from './pairs.ts';
import type { Term, TermOrder, TermVector } from './terms.ts';

export interface RowMultiple {
  readonly vector: TermVector;
  readonly factor: Monomial;
}

/** Pivot row i starts with a 1 in column i, and has only later columns besides. */
export interface MacaulayMatrix {
  readonly field: Field;
  readonly rows: readonly SparseVector[];
  readonly pivotRows: readonly SparseVector[];
  readonly columns: number;
  /** The terms of the columns that have no pivot row, in descending order. */
  readonly terms: readonly Term[];
}

interface Row {
  readonly indices: number[];
  readonly values: readonly Scalar[];
}

const LARGEST_ENTRY_COUNT = 10 ** 8;
const LARGEST_COLUMN_COUNT = 2 ** 23;
/** Writing an entry takes about as long as this many multiplications. */
const ENTRY_COST = 10;

/**
 * The matrix of one step of Faugere's F4: the multiples as rows, and a multiple of a reducer for every term that has one.
 * Rows are in normal form over the ring, so its relations need no rows.
 */
export function macaulayMatrix(
  order: TermOrder,
  multiples: readonly RowMultiple[],
  reducerOf: (term: Term) => BasisMember | undefined,
  budget?: Budget,
): MacaulayMatrix {
  const writer = new RowWriter(order, budget);
  const { terms } = writer;
  const rows = multiples.map((multiple) => writer.write(multiple));
  const reducers: (Row | undefined)[] = [];
  for (const term of terms) {
    const vector = reducerOf(term);
    reducers.push(
      vector && writer.write({ vector, factor: order.ring.monomials.divide(order.monomial(term), vector.lead) }),
    );
  }
  const descending = range(0, terms.length).sort((a, b) => order.compare(terms[b], terms[a]));
  const arranged = [...descending.filter((j) => reducers[j]), ...descending.filter((j) => !reducers[j])];
  const pivotRows = arranged.flatMap((j) => reducers[j] ?? []);
  renumber([...rows, ...pivotRows], arranged);
  return {
    terms: arranged.slice(pivotRows.length).map((j) => terms[j]),
    field: order.ring.field,
    rows,
    pivotRows,
    columns: terms.length,
  };
}

function renumber(rows: readonly Row[], columns: readonly number[]): void {
  const positions = new Int32Array(columns.length);
  columns.forEach((column, position) => (positions[column] = position));
  for (const { indices } of rows) for (let k = 0; k < indices.length; k++) indices[k] = positions[indices[k]];
}

/** Numbers the terms as it meets them. */
class RowWriter {
  readonly terms: Term[] = [];
  private readonly order: TermOrder;
  private readonly budget: Budget | undefined;
  private readonly columns = new Map<Term, number>();
  /** For each column, its place in the last row that had it. */
  private readonly places: number[] = [];
  private entryCount = 0;
  private row: { indices: number[]; values: Scalar[] } = { indices: [], values: [] };
  private component = 0;

  constructor(order: TermOrder, budget: Budget | undefined) {
    this.order = order;
    this.budget = budget;
  }

  write({ vector, factor }: RowMultiple): Row {
    const { order } = this;
    const { ring } = order;
    this.row = { indices: [], values: [] };
    // The sign is chosen so that a multiple of a monic vector is monic.
    const isNegated =
      ring.isSkew && factor !== ONE && ring.monomials.swapsOddly(factor, order.monomial(vector.terms[0]));
    const coefficients = isNegated ? vector.coefficients.map((a) => ring.field.neg(a)) : vector.coefficients;
    for (let t = 0; t < vector.terms.length; t++) {
      this.component = order.component(vector.terms[t]);
      ring.addTermProduct(this, factor, order.monomial(vector.terms[t]), coefficients[t]);
    }
    this.budget?.spend(ENTRY_COST * this.row.indices.length);
    this.entryCount += this.row.indices.length;
    if (this.entryCount > LARGEST_ENTRY_COUNT || this.terms.length > LARGEST_COLUMN_COUNT) {
      throw new Refusal('a Groebner basis that this needs is too large for the memory. Try a smaller example');
    }
    const { indices, values } = this.row;
    // In characteristic 0 the multiples of a vector share its list, so that its denominators are cleared once.
    const isSame =
      !ring.field.order && values.length === coefficients.length && values.every((a, t) => a === coefficients[t]);
    return isSame ? { indices, values: coefficients } : this.row;
  }

  add(monomial: Monomial, coefficient: Scalar): void {
    const { indices, values } = this.row;
    const term = this.order.term(this.component, monomial);
    let column = this.columns.get(term);
    if (column === undefined) {
      this.columns.set(term, (column = this.terms.push(term) - 1));
      this.places.push(0);
    }
    const place = this.places[column];
    if (place < indices.length && indices[place] === column) {
      values[place] = this.order.ring.field.add(values[place], coefficient);
    } else {
      this.places[column] = indices.push(column) - 1;
      values.push(coefficient);
    }
  }
}
