import { primesFrom } from '../../field/integers.ts';
import { placesAbove, type FieldPlace } from '../../field/places.ts';
import { FIRST_PRIME } from '../../linalg/rational/primes.ts';
import { subtractDegrees, type Degree } from '../../ring/grading.ts';
import { matrixAt, ringAt } from '../../ring/residues.ts';
import { sumOf } from '../../support/lists.ts';
import { FineGrading } from '../grading/fine-grading.ts';
import { GradedModule } from '../pieces/pieces.ts';
import type { Presentation } from '../presentation.ts';

/**
 * A module of characteristic 0, reduced modulo a prime of degree 1 at which all its coefficients are integral.
 * Ranks can only drop, so the Hilbert function of any quotient can only grow.
 */
export function moduloPrime(module: Presentation): Presentation {
  for (const primes = primesFrom(FIRST_PRIME); ;) {
    const place = placesAbove(module.ring.field, primes.next().value).at(0);
    const ring = place && ringAt(module.ring, place);
    const relations = ring && matrixAt(module.relations, ring, place);
    if (relations) return { ring, degrees: module.degrees, relations };
  }
}

/** Modules that share a fine grading, at a place and under that same grading, if they are integral there. */
export function gradedAt(modules: readonly GradedModule[], place: FieldPlace): GradedModule[] | undefined {
  const ring = ringAt(modules[0].ring, place);
  if (!ring) return undefined;
  const grading = new FineGrading(ring, modules[0].grading.forms);
  const reduced = modules.flatMap(({ presentation, degrees }) => {
    const relations = matrixAt(presentation.relations, ring, place);
    return relations ? new GradedModule({ ring, degrees: presentation.degrees, relations }, grading, degrees) : [];
  });
  return reduced.length === modules.length ? reduced : undefined;
}

/** How many multiples of the relations lie in a degree. */
export function countMultiples({ grading, relations }: GradedModule, degree: Degree): number {
  return sumOf(
    relations,
    (group) => group.members.length * grading.basis(subtractDegrees(degree, group.degree)).monomials.length,
  );
}

/**
 * Whether the reduction of the target has not grown in the degrees of the relations of the source. The equations of
 * Hom_0 then reduce to those of the reductions, so its dimension can only grow.
 *
 * Multiples that are independent at the place are so before, which spares the elimination in characteristic 0.
 */
export function boundsMaps(source: GradedModule, target: GradedModule, reducedTarget: GradedModule): boolean {
  return source.relations.every(({ degree }) => {
    const { rank } = reducedTarget.piece(degree).relations;
    return rank === countMultiples(target, degree) || rank === target.piece(degree).relations.rank;
  });
}
