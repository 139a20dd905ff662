import type { Scalar } from '../../field/field.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { Element, Quotient } from './presentation.ts';
import { VectorSpan } from './span.ts';
import { componentsOf, isZeroVector, renumbered, unitVector, vectorOf } from './vectors.ts';
import type { Vector } from './vectors.ts';

/** A map of degree 0 by the images of generators. A generator that is left out goes to zero. */
export type GeneratorMap = Map<number, Vector>;

/**
 * The linear system for maps of degree 0 from other summands of a module, or the same one, into a target summand.
 *
 * An unknown is the coefficient of a basis element of the target in the image of a generator. A relation gives one
 * equation for each basis element at its grade. Generators enter only when an equation reaches them, so a map from a
 * large summand to a small one costs no more than their overlap.
 */
class HomSystem {
  readonly span: VectorSpan;
  /** A basis of the solutions. */
  readonly solutions: Vector[] = [];
  private readonly module: Quotient;
  private readonly target: readonly number[];
  private readonly unknowns: { generator: number; image: number }[] = [];
  private readonly entered = new Set<number>();
  /** Where the equations of each relation start. Those below the first record the value at a chosen element. */
  private readonly offsets = new Map<Element, number>();

  constructor(module: Quotient, target: readonly number[]) {
    this.module = module;
    this.target = target;
    this.span = new VectorSpan(module.field);
  }

  /** Enters these generators, and all that share an equation with them. */
  enter(seeds: readonly number[], evaluated?: Element): void {
    const { module } = this;
    const queue = [...seeds];
    for (const generator of queue) {
      if (this.entered.has(generator)) continue;
      this.entered.add(generator);
      for (const image of module.basisAt(this.target, module.grades[generator])) {
        const solution = this.span.insertLabelled(
          this.column(generator, image, queue, evaluated),
          this.unknowns.length,
        );
        this.unknowns.push({ generator, image });
        if (solution) this.solutions.push(solution);
      }
    }
  }

  toMap(solution: Vector): GeneratorMap {
    const { unknowns } = this;
    const map = componentsOf(solution, (unknown) => unknowns[unknown].generator);
    for (const [generator, part] of map) {
      map.set(
        generator,
        renumbered(this.module.field, part, (unknown) => unknowns[unknown].image),
      );
    }
    return map;
  }

  private column(generator: number, image: number, queue: number[], evaluated?: Element): Vector {
    const { field, submodule, occurrences, grades } = this.module;
    const unit = unitVector(field, image);
    const indices: number[] = [];
    const values: Scalar[] = [];
    const append = (part: Vector, coefficient: Scalar, offset: number): void => {
      for (let k = 0; k < part.indices.length; k++) {
        indices.push(offset + part.indices[k]);
        values.push(field.mul(coefficient, part.values[k]));
      }
    };
    const position = evaluated?.vector.indices.indexOf(generator) ?? -1;
    if (evaluated && position >= 0)
      append(submodule.reduce(unit, evaluated.grade), evaluated.vector.values[position], 0);
    for (const { relation, coefficient } of occurrences[generator]) {
      const part = submodule.reduce(unit, relation.grade);
      if (isZeroVector(part)) continue;
      const offset = getOrCreate(this.offsets, relation, () => {
        for (const neighbour of relation.vector.indices) queue.push(neighbour);
        return (this.offsets.size + 1) * grades.length;
      });
      append(part, coefficient, offset);
    }
    return vectorOf(field, indices, values);
  }
}

/** A basis of Hom_0 between two summands of a module, each given by its generators. */
export function homBasis(module: Quotient, source: readonly number[], target: readonly number[]): GeneratorMap[] {
  const system = new HomSystem(module, target);
  system.enter(source);
  return system.solutions.map((solution) => system.toMap(solution));
}

/**
 * A map from the summands in which the `sources` lie to the target that takes their sum to the element, if there is
 * one. The sources are in distinct summands, at the grade of the element, which is in normal form. The first are used
 * first.
 */
export function mapHitting(
  module: Quotient,
  sources: Iterable<Vector>,
  target: readonly number[],
  { grade, vector }: Element,
): GeneratorMap | undefined {
  let system: HomSystem | undefined;
  const { field, grades, submodule } = module;
  const survives = (image: number): boolean => !isZeroVector(submodule.reduce(unitVector(field, image), grade));
  for (const source of sources) {
    if (!source.indices.some((generator) => module.basisAt(target, grades[generator]).some(survives))) continue;
    system ??= new HomSystem(module, target);
    system.enter(source.indices, { grade, vector: source });
    const solution = system.span.solve(vector);
    if (solution) return system.toMap(solution);
  }
  return undefined;
}
