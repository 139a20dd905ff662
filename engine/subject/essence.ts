import type { Recipe, Subject } from './subject.ts';

/** What a subject is, without its name, its notes and the choices that change only the blocks of a pushforward and not their sum. */
export function essenceOf({ recipe, atOrigin = false, matrixColumns }: Subject): unknown {
  return [plainly(recipe), atOrigin, matrixColumns];
}

function plainly(recipe: Recipe): Recipe {
  if (recipe.kind === 'presentation') return recipe;
  const of = plainly(recipe.of);
  return recipe.kind === 'pushforward' ? { kind: recipe.kind, iterate: recipe.iterate, of } : { ...recipe, of };
}
