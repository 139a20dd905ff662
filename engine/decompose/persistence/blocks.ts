import type { Field } from '../../field/field.ts';
import { compareGrades, type Grade } from '../../module/persistence/grades.ts';
import type { GeneratorMap } from '../../module/persistence/hom.ts';
import { Quotient, type Element } from '../../module/persistence/presentation.ts';
import { VectorSpan } from '../../module/persistence/span.ts';
import { subtract, unitVector, type Vector } from '../../module/persistence/vectors.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { Basis } from './basis.ts';

/** A minimally presented direct summand. Its generators increase, and its relations are in order of grade. */
export interface Block {
  readonly generators: readonly number[];
  readonly relations: Element[];
}

/** A module as a direct sum of blocks. Its generators are numbered in lexicographic order of their grades. */
export class Blocks {
  readonly module: Quotient;
  readonly basis: Basis;
  /** Nothing for a generator that a relation has cancelled. */
  private readonly owners: (Block | undefined)[];

  /** The free module. */
  constructor(field: Field, grades: readonly Grade[]) {
    const order = range(0, grades.length).sort((a, b) => compareGrades(grades[a], grades[b]));
    this.module = new Quotient(
      field,
      order.map((original) => grades[original]),
    );
    this.basis = new Basis(field, order);
    this.owners = order.map((_, generator) => ({ generators: [generator], relations: [] }));
  }

  /** In order of their first generators. */
  list(): Block[] {
    return this.owners.filter((block, generator): block is Block => block?.generators[0] === generator);
  }

  ownerOf(generator: number): Block {
    return present(this.owners[generator], 'the block of a generator');
  }

  /** Removes a free generator by a monic relation of its own grade that it leads. */
  cancel(generator: number, relation: Vector): void {
    this.basis.subtract(new Map([[generator, relation]]));
    this.owners[generator] = undefined;
  }

  merge(blocks: readonly Block[]): Block {
    if (blocks.length === 1) return blocks[0];
    const generators = blocks.flatMap((block) => block.generators).sort((a, b) => a - b);
    const relations = blocks.flatMap((block) => block.relations).sort((a, b) => compareGrades(a.grade, b.grade));
    return this.claim({ generators, relations });
  }

  /** Adds a relation to a block, unless it follows from those there. None of them may come later in grade. */
  impose(block: Block, relation: Element): void {
    if (this.module.impose(relation)) block.relations.push(relation);
  }

  /** Makes a block of these generators, in place of whatever relations they had. */
  rebuild(generators: readonly number[], relations: readonly Element[]): Block {
    this.module.release(generators);
    const block = this.claim({ generators, relations: [] });
    for (const relation of relations) this.impose(block, relation);
    return block;
  }

  /** Takes these elements as the new generators, and returns the old generators in terms of them. */
  rebase(elements: GeneratorMap): GeneratorMap {
    const { field } = this.module;
    const inverse = invertMap(field, elements, [...elements.keys()]);
    const forward: GeneratorMap = new Map();
    const backward: GeneratorMap = new Map();
    for (const [generator, image] of inverse)
      forward.set(generator, subtract(field, unitVector(field, generator), image));
    for (const [generator, image] of elements)
      backward.set(generator, subtract(field, image, unitVector(field, generator)));
    this.basis.change(forward, backward);
    return inverse;
  }

  private claim(block: Block): Block {
    for (const generator of block.generators) this.owners[generator] = block;
    return block;
  }
}

/** The inverse of an isomorphism onto the free module on these generators. */
export function invertMap(field: Field, map: GeneratorMap, generators: readonly number[]): GeneratorMap {
  const span = new VectorSpan(field);
  for (const [generator, image] of map) span.insertLabelled(image, generator);
  const preimage = (generator: number): Vector => present(span.solve(unitVector(field, generator)), 'an inverse');
  return new Map(generators.map((generator) => [generator, preimage(generator)]));
}
