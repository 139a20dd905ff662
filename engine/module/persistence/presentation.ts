import type { Field, Scalar } from '../../field/field.ts';
import { isAtMost, sortedByGrade } from './grades.ts';
import type { Grade } from './grades.ts';
import { Submodule } from './submodule.ts';
import type { Vector } from './vectors.ts';

/** A homogeneous element of a free module. Its grade implies the monomials, so only the scalars are kept. */
export interface Element {
  readonly grade: Grade;
  readonly vector: Vector;
}

export interface SparsePresentation {
  readonly field: Field;
  readonly generators: readonly Grade[];
  readonly relations: readonly Element[];
}

/** A generator's part in a relation. */
export interface Occurrence {
  readonly relation: Element;
  readonly coefficient: Scalar;
}

/** A free module modulo relations that are imposed one by one. */
export class Quotient {
  readonly field: Field;
  readonly grades: readonly Grade[];
  readonly submodule: Submodule;
  readonly occurrences: Occurrence[][];

  constructor(field: Field, grades: readonly Grade[]) {
    this.field = field;
    this.grades = grades;
    this.submodule = new Submodule(field, grades.length);
    this.occurrences = grades.map(() => []);
  }

  /** Tells whether the relation is new. In order of grade, the new relations are a minimal set. */
  impose(relation: Element): boolean {
    if (!this.submodule.add(relation)) return false;
    const { indices, values } = relation.vector;
    indices.forEach((generator, k) => this.occurrences[generator].push({ relation, coefficient: values[k] }));
    return true;
  }

  /** Lifts all relations from the generators of a direct summand. */
  release(generators: readonly number[]): void {
    this.submodule.forget(generators);
    for (const generator of generators) this.occurrences[generator] = [];
  }

  /** The generators that lead no relation at a grade are a basis there. These are the ones in the list. */
  basisAt(generators: readonly number[], grade: Grade): number[] {
    const { grades, submodule } = this;
    return generators.filter((generator) => isAtMost(grades[generator], grade) && !submodule.reducer(generator, grade));
  }
}

export function submoduleOf({ field, generators, relations }: SparsePresentation): Submodule {
  const submodule = new Submodule(field, generators.length);
  for (const relation of sortedByGrade(relations)) submodule.add(relation);
  return submodule;
}
