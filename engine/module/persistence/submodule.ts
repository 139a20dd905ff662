import type { Field } from '../../field/field.ts';
import { compareGrades, isAtMost, join } from './grades.ts';
import type { Grade } from './grades.ts';
import type { Element } from './presentation.ts';
import { isZeroVector, leadOf, monicVector, remainder, subtract } from './vectors.ts';
import type { Vector } from './vectors.ts';

const none: readonly Element[] = [];

/**
 * A submodule of a free persistence module, kept as a Groebner basis.
 *
 * At every grade, the basis elements of at most that grade have all the leads that the submodule has there. One
 * structure thus serves as an echelon form at all grades at once, and no grid of grades is ever listed.
 */
export class Submodule {
  private readonly field: Field;
  /** For each generator, the basis elements that it leads. Their grades are pairwise incomparable. */
  private readonly led: (readonly Element[])[];

  constructor(field: Field, generators: number) {
    this.field = field;
    this.led = new Array<readonly Element[]>(generators).fill(none);
  }

  ledBy(generator: number): readonly Element[] {
    return this.led[generator];
  }

  /** A monic element of this grade that the generator leads, if there is one. */
  reducer(generator: number, grade: Grade): Vector | undefined {
    const elements = this.led[generator];
    for (let k = elements.length - 1; k >= 0; k--) if (isAtMost(elements[k].grade, grade)) return elements[k].vector;
    return undefined;
  }

  /** The normal form at this grade. It is linear in the vector, and zero just for the members of the submodule. */
  reduce(vector: Vector, grade: Grade): Vector {
    return remainder(this.field, vector, (generator) => this.reducer(generator, grade));
  }

  /** Buchberger's algorithm. Tells whether the submodule has grown. */
  add(element: Element): boolean {
    const pending: Element[] = [];
    const grown = this.insert(element, pending);
    for (let next = pending.pop(); next; next = pending.pop()) this.insert(next, pending);
    return grown;
  }

  /** Drops the part on these generators, which no element may share with the others. */
  forget(generators: readonly number[]): void {
    for (const generator of generators) this.led[generator] = none;
  }

  private insert({ grade, vector }: Element, pending: Element[]): boolean {
    const rest = this.reduce(vector, grade);
    if (isZeroVector(rest)) return false;
    const element = { grade, vector: monicVector(this.field, rest) };
    const rivals = this.led[leadOf(rest)];
    for (const pair of lowestJoins(grade, rivals)) {
      const difference = subtract(this.field, element.vector, pair.vector);
      if (!isZeroVector(difference)) enqueue(pending, { grade: pair.grade, vector: difference });
    }
    this.led[leadOf(rest)] = [...rivals.filter((rival) => !isAtMost(grade, rival.grade)), element];
    return true;
  }
}

/**
 * The rivals, raised to their joins with the grade. By the chain criterion the minimal joins are enough.
 * A rival above the grade is always among them, because no other rival lies below it.
 */
function lowestJoins(grade: Grade, rivals: readonly Element[]): Element[] {
  let lowest: Element[] = [];
  for (const rival of rivals) {
    const joined = join(rival.grade, grade);
    if (lowest.some((other) => isAtMost(other.grade, joined))) continue;
    lowest = lowest.filter((other) => !isAtMost(joined, other.grade));
    lowest.push({ grade: joined, vector: rival.vector });
  }
  return lowest;
}

/** Keeps the lowest grade last. */
function enqueue(pending: Element[], element: Element): void {
  let position = pending.length;
  while (position > 0 && compareGrades(pending[position - 1].grade, element.grade) < 0) position--;
  pending.splice(position, 0, element);
}
