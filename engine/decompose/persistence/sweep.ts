import { batches, sameGrade, type Grade } from '../../module/persistence/grades.ts';
import { mapHitting } from '../../module/persistence/hom.ts';
import type { Element } from '../../module/persistence/presentation.ts';
import { spanOf } from '../../module/persistence/span.ts';
import {
  componentsOf,
  isZeroVector,
  leadOf,
  monicVector,
  restricted,
  type Vector,
} from '../../module/persistence/vectors.ts';
import type { Block, Blocks } from './blocks.ts';

/** A larger block that ties have merged is left to the end, where every block is split once. */
const largestSplitEarly = 64;

/**
 * Minimises a presentation and cuts it into blocks, by imposing its relations in lexicographic order of grade.
 * The idea is that of Dey, Jendrysiak and Kerber's AIDA, with tied relations taken one at a time.
 *
 * Every step is an isomorphism, so the blocks are always summands. Where no two relations share a grade they are
 * indecomposable, but nothing relies on that: the algebra E has the last word.
 */
export function sweepRelations(blocks: Blocks, relations: readonly Element[], split: (block: Block) => void): void {
  for (const batch of batches(relations)) imposeBatch(blocks, batch, split);
}

function imposeBatch(blocks: Blocks, batch: readonly Element[], split: (block: Block) => void): void {
  const { module, basis } = blocks;
  const { grade } = batch[0];
  const vectors = batch.map(({ vector }) => module.submodule.reduce(basis.rewrite(vector), grade));
  if (vectors.length === 1) return void imposeRelation(blocks, vectors[0], grade);
  const merged: number[] = [];
  basis.follow(spanOf(module.field, vectors).reducedBasis(), (vector) => {
    const block = imposeRelation(blocks, module.submodule.reduce(vector, grade), grade);
    if (block) merged.push(block.generators[0]);
  });
  // One relation of a tie may have joined blocks that a later one separates again.
  for (const block of new Set(merged.map((generator) => blocks.ownerOf(generator)))) {
    const tied = block.relations.filter((relation) => sameGrade(relation.grade, grade)).length > 1;
    if (tied && block.generators.length <= largestSplitEarly) split(block);
  }
}

/** The vector is in normal form. Returns the block that it has made of several, if any. */
function imposeRelation(blocks: Blocks, vector: Vector, grade: Grade): Block | undefined {
  const { field, grades } = blocks.module;
  if (isZeroVector(vector)) return undefined;
  if (sameGrade(grades[leadOf(vector)], grade)) return void blocks.cancel(leadOf(vector), monicVector(field, vector));
  const parts = componentsOf(vector, (generator) => blocks.ownerOf(generator));
  if (parts.size > 1) clearParts(blocks, parts, grade);
  const needed = restricted(vector, (generator) => parts.has(blocks.ownerOf(generator)));
  const block = blocks.merge([...parts.keys()]);
  blocks.impose(block, { grade, vector: needed });
  return parts.size > 1 ? block : undefined;
}

/**
 * Removes from a relation each part that is the image of the other parts under a map f into its block.
 * The automorphism 1 - f does that, and leaves the earlier relations as they are.
 */
function clearParts(blocks: Blocks, parts: Map<Block, Vector>, grade: Grade): void {
  // Maps go from later generators to earlier ones, so the youngest block is the likeliest source.
  const youngestFirst = [...parts].reverse();
  function* sourcesFor(target: Block): Generator<Vector> {
    for (const [block, part] of youngestFirst) if (block !== target && parts.has(block)) yield part;
  }
  for (const [target, vector] of parts) {
    const map = mapHitting(blocks.module, sourcesFor(target), target.generators, { grade, vector });
    if (!map) continue;
    blocks.basis.change(map, map);
    parts.delete(target);
  }
}
