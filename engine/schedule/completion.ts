import type { Context } from '../decompose/context.ts';
import { genericRank } from '../decompose/describe/rank.ts';
import { DEFAULT_PRECISION } from '../decompose/local/describe/formal.ts';
import type { ModelledCompletion } from '../decompose/local/part.ts';
import type { BlockSum } from '../module/blocks.ts';
import { frobeniusPushforward } from '../module/frobenius/pushforward.ts';
import { freeModule } from '../module/presentation.ts';
import { findFormalModel, inverseSubstitution, type FormalModel } from '../ring/coordinates/formal-model.ts';
import { jetSubstitution } from '../ring/coordinates/jets.ts';
import { quotientRing } from '../ring/groebner/basis.ts';
import { polynomialRing } from '../ring/ring.ts';
import { printSparse } from '../ring/text-matrix.ts';
import { formatMatrix, formatPolynomial } from '../ring/text.ts';
import { present } from '../support/errors.ts';
import { getOrCreate, groupBy, sumOf } from '../support/lists.ts';
import { decomposeGraded } from './graded.ts';

/** The completion of a pushforward of a free module, less its free summands, if the ring is graded after completion. */
export function modelledCompletion(
  { ring, pushedFree }: BlockSum,
  { monitor }: Context,
): ModelledCompletion | undefined {
  const first = pushedFree && findFormalModel(ring, DEFAULT_PRECISION);
  if (!first) return undefined;
  const graded = quotientRing(first.graded, [first.equation]);
  const blocks = frobeniusPushforward(
    freeModule(graded, new Array(pushedFree.rank).fill([0])),
    pushedFree.iterate,
    'all',
  );
  const decomposition = decomposeGraded({ setting: 'graded', blocks, notes: [] }, { monitor, witness: true });
  const others = decomposition.classes.filter(({ module }) => !module.relations.isZero());
  const families = Array.from(groupBy(others, ({ family }) => family).values(), (twists) => ({
    ...twists[0],
    multiplicity: sumOf(twists, (each) => each.multiplicity),
  }));
  const ranks = families.map(({ module, multiplicity }) => multiplicity * (genericRank(module) ?? NaN));
  const count = sumOf(families, (each) => each.multiplicity);
  if (count < 2 || ranks.some(Number.isNaN)) return undefined;
  const positions = decomposition.classes.map(({ family }) => {
    const position = families.findIndex((each) => each.family === family);
    return position < 0 ? families.length : position;
  });

  const models = new Map([[DEFAULT_PRECISION, first]]);
  // The jets of a higher precision may be too long.
  const modelAt = (wanted: number): [FormalModel, number] => {
    if (wanted <= DEFAULT_PRECISION) return [first, wanted];
    const model = models.get(wanted) ?? findFormalModel(ring, wanted);
    return model ? [getOrCreate(models, wanted, () => model), wanted] : modelAt(wanted - 1);
  };
  return {
    generators: sumOf(families, ({ module, multiplicity }) => multiplicity * module.degrees.length),
    rank: sumOf(ranks, Number),
    parts(wanted) {
      const [model, precision] = modelAt(wanted);
      const plain = polynomialRing(ring.field, ring.names);
      const back = jetSubstitution(graded, plain, inverseSubstitution(model, plain, precision), precision - 1);
      return families.map(({ module, multiplicity, verdict }) => ({
        multiplicity,
        generators: module.degrees.length,
        ...(verdict.kind === 'undecided' ? { reason: verdict.reason } : { residueDegree: verdict.residueDegree }),
        presentation: formatMatrix(module.relations.map(back, plain)),
        precision,
      }));
    },
    certificate(wanted) {
      const [model] = modelAt(wanted);
      const [equation, unit, ...substitution] = [model.equation, model.unit, ...model.substitution].map((f) =>
        formatPolynomial(model.graded, f),
      );
      return {
        weights: [...model.graded.monomials.weights],
        equation,
        unit,
        substitution,
        parts: families.map(({ module }) => printSparse(module.relations)),
        blocks: present(decomposition.blocks, 'the maps of a decomposition').map(({ copies, to, from }) => ({
          copies: copies.map((copy) => positions[copy]),
          to: printSparse(to),
          from: printSparse(from),
        })),
      };
    },
  };
}
