import type { Field } from '../../field/field.ts';
import {
  addMultiple,
  concatenated,
  leadOf,
  monicVector,
  remainder,
  renumbered,
  scaled,
  unitVector,
} from './vectors.ts';
import type { Vector } from './vectors.ts';

/**
 * The span of some vectors, in echelon form. It costs nothing for the indices that do not occur.
 *
 * Negative indices are never pivots: they record of which labelled vectors a vector is a combination.
 */
export class VectorSpan {
  private readonly field: Field;
  private readonly rows = new Map<number, Vector>();

  constructor(field: Field) {
    this.field = field;
  }

  get rank(): number {
    return this.rows.size;
  }

  leads(): number[] {
    return [...this.rows.keys()];
  }

  contains(vector: Vector): boolean {
    return leadOf(this.reduceLead(vector)) < 0;
  }

  /** Tells whether the span has grown. */
  insert(vector: Vector): boolean {
    return this.store(this.reduceLead(vector));
  }

  /** Returns a combination of the labelled vectors that vanishes, if this one depends on those before it. */
  insertLabelled(vector: Vector, label: number): Vector | undefined {
    const rest = this.reduceLead(concatenated(unitVector(this.field, -1 - label), vector));
    return this.store(rest) ? undefined : this.labelsOf(rest);
  }

  /** The vector as a combination of the labelled ones, if it is one. */
  solve(vector: Vector): Vector | undefined {
    const { field } = this;
    const rest = this.reduceLead(vector);
    return leadOf(rest) < 0 ? scaled(field, field.neg(field.one), this.labelsOf(rest)) : undefined;
  }

  /** The reduced echelon form, by increasing lead. */
  reducedBasis(): Vector[] {
    const reduced = new Map<number, Vector>();
    for (const [lead, row] of [...this.rows].sort(([a], [b]) => a - b)) {
      reduced.set(
        lead,
        remainder(this.field, row, (index) => reduced.get(index)),
      );
    }
    return [...reduced.values()];
  }

  private reduceLead(vector: Vector): Vector {
    const { field, rows } = this;
    let rest = vector;
    for (let row = rows.get(leadOf(rest)); row; row = rows.get(leadOf(rest))) {
      rest = addMultiple(field, rest, field.neg(rest.values[rest.values.length - 1]), row);
    }
    return rest;
  }

  private store(reduced: Vector): boolean {
    const lead = leadOf(reduced);
    if (lead >= 0) this.rows.set(lead, monicVector(this.field, reduced));
    return lead >= 0;
  }

  private labelsOf(vector: Vector): Vector {
    return renumbered(this.field, vector, (index) => -1 - index);
  }
}

export function spanOf(field: Field, vectors: Iterable<Vector>): VectorSpan {
  const span = new VectorSpan(field);
  for (const vector of vectors) span.insert(vector);
  return span;
}
