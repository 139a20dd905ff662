import { homBasis } from '../../module/persistence/hom.ts';
import type { GeneratorMap } from '../../module/persistence/hom.ts';
import type { Quotient } from '../../module/persistence/presentation.ts';
import { spanOf } from '../../module/persistence/span.ts';
import { isZero, mapVector } from '../../module/persistence/vectors.ts';
import { present } from '../../support/errors.ts';
import { groupBy } from '../../support/lists.ts';
import { invert } from './blocks.ts';
import type { Block, Blocks } from './blocks.ts';
import { constantPart } from './endomorphisms.ts';
import type { Part } from './split.ts';

/**
 * The parts by isomorphism class. The generators of each are changed so that, position by position, they satisfy the
 * relations of the first of its class. The relations that the others carry are then out of date.
 */
export function classify(blocks: Blocks, parts: readonly Part[]): Part[][] {
  const buckets = groupBy(parts, ({ block }) => bettiKey(blocks.module, block));
  return [...buckets.values()].flatMap((bucket) => {
    // The grades determine a cyclic module.
    if (bucket.length === 1 || bucket[0].block.generators.length === 1) return [bucket];
    const classes: Part[][] = [];
    for (const part of bucket) {
      const known = classes.find(([model]) => conform(blocks, part.block, model.block));
      if (known) known.push(part);
      else classes.push([part]);
    }
    return classes;
  });
}

function bettiKey({ grades }: Quotient, { generators, relations }: Block): string {
  let key = '';
  for (const generator of generators) key += `${grades[generator].join()};`;
  for (const { grade } of relations) key += `|${grade.join()}`;
  return key;
}

/** Gives the block the generators of the model, if the two are isomorphic. */
function conform(blocks: Blocks, block: Block, model: Block): boolean {
  const isomorphism = findIsomorphism(blocks.module, model, block);
  if (!isomorphism) return false;
  const images = model.generators.map((generator) => present(isomorphism.get(generator), 'an image'));
  blocks.rebase(new Map(block.generators.map((generator, k) => [generator, images[k]])));
  return true;
}

/**
 * An isomorphism between indecomposable blocks with generators in the same grades, if there is one.
 *
 * If they are isomorphic, the maps that are not invertible form a proper subspace, so no basis lies inside it, and
 * every surjection is invertible.
 */
function findIsomorphism(module: Quotient, source: Block, target: Block): GeneratorMap | undefined {
  const { field, submodule } = module;
  const surjection = homBasis(module, source.generators, target.generators).find((map) => {
    return spanOf(field, constantPart(module, map).values()).rank === target.generators.length;
  });
  if (!surjection) return undefined;
  const inverse = invert(field, surjection, target.generators);
  const descends = target.relations.every(({ grade, vector }) => {
    const image = mapVector(field, vector, (generator) => inverse.get(generator));
    return isZero(submodule.reduce(image, grade));
  });
  return descends ? surjection : undefined;
}
