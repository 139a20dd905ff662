import { sortedByGrade } from '../../module/persistence/grades.ts';
import type { GeneratorMap } from '../../module/persistence/hom.ts';
import type { Quotient } from '../../module/persistence/presentation.ts';
import { VectorSpan } from '../../module/persistence/span.ts';
import {
  addMultiple,
  componentsOf,
  isZeroVector,
  mapVector,
  subtract,
  zeroVector,
  type Vector,
} from '../../module/persistence/vectors.ts';
import { invariant, present } from '../../support/errors.ts';
import type { Block, Blocks } from './blocks.ts';
import { topOfMap } from './endomorphisms.ts';

/** Replaces a block by the images of endomorphisms that act on its generators as orthogonal idempotents with sum 1. */
export function splitAlong(blocks: Blocks, block: Block, lifts: readonly GeneratorMap[]): Block[] {
  const projections = lifts.map((lift) => makeIdempotent(blocks.module, lift));
  return separate(blocks, block, projections);
}

/**
 * The idempotent that acts on the generators as this endomorphism does. The error e^2 - e lowers grades, so it is
 * nilpotent, and each step e -> 3e^2 - 2e^3 squares it.
 */
function makeIdempotent({ field, grades, submodule }: Quotient, start: GeneratorMap): GeneratorMap {
  const minusTwo = field.fromInteger(-2);
  for (let e = start; ;) {
    const current = e;
    const apply = (vector: Vector, generator: number): Vector =>
      submodule.reduce(
        mapVector(field, vector, (index) => current.get(index)),
        grades[generator],
      );
    let exact = true;
    e = new Map();
    for (const [generator, image] of current) {
      const error = subtract(field, apply(image, generator), image);
      exact &&= isZeroVector(error);
      const corrected = addMultiple(field, image, field.one, error);
      const twice = field.isZero(minusTwo) ? zeroVector : apply(error, generator);
      e.set(generator, addMultiple(field, corrected, minusTwo, twice));
    }
    if (exact) return current;
  }
}

/**
 * The images of idempotents that are orthogonal, with sum 1, on the generators. By Nakayama's lemma the block is the
 * direct sum of these images, so in generators taken from them each relation falls apart into relations.
 */
function separate(blocks: Blocks, block: Block, projections: readonly GeneratorMap[]): Block[] {
  const { module } = blocks;
  const { field, grades } = module;
  const chosen = projections.flatMap((projection, piece) => {
    const span = new VectorSpan(field);
    const independent = [...topOfMap(module, projection)].filter(([, image]) => span.insert(image));
    return independent.map(([generator]) => ({
      piece,
      grade: grades[generator],
      image: present(projection.get(generator), 'an image'),
    }));
  });
  invariant(chosen.length === block.generators.length, 'the idempotents do not add up to 1');
  const slots = new Map(sortedByGrade(chosen).map((choice, k) => [block.generators[k], choice]));
  const rewritten = blocks.rebase(new Map([...slots].map(([generator, { image }]) => [generator, image])));
  const pieceOf = (generator: number): number => present(slots.get(generator), 'a slot').piece;
  const parts = projections.map((): Block & { generators: number[] } => ({ generators: [], relations: [] }));
  for (const generator of block.generators) parts[pieceOf(generator)].generators.push(generator);
  for (const { grade, vector } of block.relations) {
    const relation = mapVector(field, vector, (generator) => rewritten.get(generator));
    for (const [piece, part] of componentsOf(relation, pieceOf)) parts[piece].relations.push({ grade, vector: part });
  }
  return parts.map(({ generators, relations }) => blocks.rebuild(generators, relations));
}
