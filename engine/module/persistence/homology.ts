import type { Field } from '../../field/field.ts';
import { invariant } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { sortedByGrade } from './grades.ts';
import type { Element, SparsePresentation } from './presentation.ts';
import { Submodule } from './submodule.ts';
import { concatenated, isZeroVector, leadOf, renumbered, scaled, shiftedIndices, unitVector } from './vectors.ts';

/**
 * A presentation of ker(outgoing) / im(incoming), for maps of free modules that are given by their columns and whose
 * composite is zero. The cycles need not be free when there are more than two parameters.
 */
export function persistentHomology(
  field: Field,
  incoming: readonly Element[],
  outgoing: readonly Element[],
): SparsePresentation {
  if (outgoing.every(({ vector }) => isZeroVector(vector))) {
    return { field, generators: outgoing.map(({ grade }) => grade), relations: incoming };
  }
  // In order of grade a cycle is led by its latest cell, so few cycles share a lead and reductions are short.
  const cells = sortedByGrade(outgoing.map(({ grade, vector }, index) => ({ grade, vector, index })));
  const positions = new Int32Array(cells.length);
  cells.forEach(({ index }, position) => (positions[index] = position));
  const cycles = new Graph(field, cells).kernel();
  const inclusion = new Graph(field, cycles);
  const boundaries = incoming.map(({ grade, vector }) =>
    inclusion.preimage({ grade, vector: renumbered(field, vector, (index) => positions[index]) }),
  );
  return { field, generators: cycles.map(({ grade }) => grade), relations: [...inclusion.kernel(), ...boundaries] };
}

/** The pairs (x, f(x)) for a map f of free modules. The target comes last, so a Groebner basis eliminates it. */
class Graph {
  private readonly field: Field;
  private readonly size: number;
  private readonly pairs: Submodule;

  constructor(field: Field, columns: readonly Element[]) {
    this.field = field;
    this.size = columns.length;
    const targetSize = columns.reduce((most, { vector }) => Math.max(most, leadOf(vector) + 1), 0);
    this.pairs = new Submodule(field, this.size + targetSize);
    columns.forEach(({ grade, vector }, index) => {
      this.pairs.add({ grade, vector: concatenated(unitVector(field, index), shiftedIndices(vector, this.size)) });
    });
  }

  /** Minimal generators, in order of grade. */
  kernel(): Element[] {
    const found = new Submodule(this.field, this.size);
    const basis = range(0, this.size).flatMap((index) => this.pairs.ledBy(index));
    return sortedByGrade(basis).filter((element) => found.add(element));
  }

  /** The element must lie in the image. */
  preimage({ grade, vector }: Element): Element {
    const { field, size } = this;
    const rest = this.pairs.reduce(shiftedIndices(vector, size), grade);
    invariant(leadOf(rest) < size, 'a boundary is not a cycle');
    return { grade, vector: scaled(field, field.neg(field.one), rest) };
  }
}
