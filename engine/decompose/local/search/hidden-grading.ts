import { finestGrading } from '../../../module/grading/finest-grading.ts';
import { moveMatrix, moveModule } from '../../../module/local/homogenise.ts';
import { reweighted } from '../../../module/local/weights.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { dot, positiveForm } from '../../../ring/grading.ts';
import type { Ring } from '../../../ring/ring.ts';
import { getOrCreate } from '../../../support/lists.ts';
import type { Context } from '../../context.ts';
import { Catalogue } from '../../graded/catalogue.ts';
import { gradedSplitter } from '../../graded/category.ts';
import { refine } from '../../splitting.ts';
import type { LocalPart } from '../part.ts';
import { movedSplitting, type LocalSplitting } from '../splitting.ts';

/**
 * Decomposes modules that are homogeneous under weights other than the user's. A graded indecomposable stays one at the
 * origin, with the same residue field, since maps of non-zero degree have nilpotent tops.
 */
export class HiddenGradings {
  private readonly context: Context;
  private readonly byRing = new Map<
    Ring,
    { split: ReturnType<typeof gradedSplitter>; catalogue: Catalogue; parts: LocalPart[] }
  >();

  constructor(context: Context) {
    this.context = context;
  }

  split(module: Presentation): LocalSplitting<LocalPart> | undefined {
    const hidden = hiddenGrading(module);
    if (!hidden) return undefined;
    const ring = reweighted(module.ring, hidden.weights);
    const { split, catalogue, parts } = getOrCreate(this.byRing, ring, () => ({
      split: gradedSplitter(this.context),
      catalogue: new Catalogue(),
      parts: [],
    }));
    const graded = {
      ring,
      degrees: hidden.degrees.map((degree) => [degree]),
      relations: moveMatrix(module.relations, ring),
    };
    const classified = refine(split(graded), ({ module: summand, verdict }) => {
      const { family, to, from } = catalogue.classify(summand);
      return { parts: [(parts[family] ??= { module: moveModule(summand, module.ring), verdict })], to, from };
    });
    return movedSplitting(classified, module.ring);
  }
}

/** Positive weights of the variables, and degrees of the generators, that make the ring and the module homogeneous. */
export function hiddenGrading(module: Presentation): { weights: number[]; degrees: number[] } | undefined {
  const { ring } = module;
  const {
    grading: { forms },
    degrees: [fine],
  } = finestGrading(ring, [module]);
  const ofVariables = ring.names.map((_, v) => forms.map(({ weights }) => weights[v]));
  const outcome = forms.length > 0 && positiveForm(ofVariables, forms.length);
  if (!outcome || !('form' in outcome)) return undefined;
  const { form } = outcome;
  return {
    weights: ofVariables.map((degree) => dot(form, degree)),
    degrees: fine.map((degree) => dot(form, degree.slice(ring.heft.length))),
  };
}
