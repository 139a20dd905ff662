import { directSum, type Presentation } from '../../module/presentation.ts';
import type { Method } from '../../result/certificates.ts';
import { printSparse } from '../../ring/text-matrix.ts';
import { once } from '../../support/once.ts';
import { truncationOf, withWeights } from '../../verify/bounds/local.ts';
import { findIsomorphismAtOrigin } from '../local/classify/isomorphism.ts';
import { exactAlgebra } from '../local/maps/examine.ts';
import type { Tops } from '../local/maps/tops.ts';
import { piecesOf, splitsFormally, type LocalPart } from '../local/part.ts';
import { hiddenGrading } from '../local/search/hidden-grading.ts';
import { searchWithReductions } from './modular.ts';
import type { Attempt, CertificateSearch, Effort, TrueMaps } from './prover.ts';

/** The unknowns of one truncated system, for each that a dense elimination may have. These are sparse. */
const SPARSE_ADVANTAGE = 16;
/** Most true claims are shown by a lower order, without the engine's exact algebra. */
const ORDER_OF_DOUBT = 6;

/** Where the certificates of modules at the origin are looked for: in a hidden grading, or else in ever deeper truncations. */
export function localSearch(
  effort: Effort,
  partOf: (module: Presentation) => LocalPart,
): CertificateSearch<Presentation> {
  const graded = searchWithReductions(effort);
  const weighted = function* (
    grading: NonNullable<Method['grading']>,
    attempts: Iterable<Attempt>,
  ): Generator<Attempt> {
    for (const attempt of attempts) yield { ...attempt, method: { ...attempt.method, grading } };
  };
  return {
    methods(module, d) {
      const grading = commonGrading([module]);
      return grading
        ? weighted(grading, graded.methods(withWeights(module, grading, 0), d))
        : untilRefuted(truncations([module], effort), () => {
            const part = partOf(module);
            return splitsFormally(part) || (part.verdict.kind !== 'undecided' && part.verdict.residueDegree !== d);
          });
    },
    distinctions({ first, second, areIndecomposable }) {
      const grading = areIndecomposable && commonGrading([first, second]);
      if (!grading) {
        return untilRefuted(
          truncations([first, second], effort),
          () => typeof findIsomorphismAtOrigin(first, piecesOf(partOf(first)), second) === 'object',
        );
      }
      const pair = {
        first: withWeights(first, grading, 0),
        second: withWeights(second, grading, 1),
        areIndecomposable,
      };
      return weighted(grading, graded.distinctions(pair));
    },
    *trueMaps(module, method, bound) {
      if (method.grading) return yield* graded.trueMaps(withWeights(module, method.grading, 0), method, bound);
      const algebra = exactAlgebra(partOf(module));
      if (algebra) yield liftedMaps(algebra);
    },
  };
}

/** The bounds are exact from some order on, by the Artin-Rees lemma. Nothing says from which, unless the length is finite. */
export function* truncations(
  modules: readonly Presentation[],
  effort: Effort,
): Generator<Attempt & { method: { order: number } }> {
  for (let order = 2; ; order += Math.ceil(order / 4)) {
    const spaces = modules.map((module) => truncationOf(module, order).basis);
    if (spaces.some(({ length }) => length * modules[0].degrees.length > SPARSE_ADVANTAGE * effort.unknowns)) return;
    const table = modules[0].ring.monomials;
    // By Nakayama's lemma a module with no term of the highest order is its own truncation.
    const isExact = spaces.every((basis) => basis.every(({ monomial }) => table.order(monomial) < order - 1));
    yield { method: { order }, isExact };
    if (isExact) return;
  }
}

/** No truncation proves a false claim, so the search ends once the engine finds the claim to be one. */
function* untilRefuted(attempts: ReturnType<typeof truncations>, isFalse: () => boolean): Generator<Attempt> {
  const isRefuted = once(isFalse);
  for (const attempt of attempts) {
    if (attempt.method.order >= ORDER_OF_DOUBT && isRefuted()) return yield { ...attempt, isExact: true };
    yield attempt;
  }
}

function commonGrading(modules: readonly Presentation[]): Method['grading'] {
  const hidden = hiddenGrading(directSum(modules[0].ring, modules));
  let end = 0;
  return (
    hidden && {
      weights: hidden.weights,
      generators: modules.map(({ degrees }) => hidden.degrees.slice(end, (end += degrees.length))),
    }
  );
}

export function liftedMaps(algebra: Tops): TrueMaps {
  return { basis: [...algebra.basis], print: (element) => printSparse(algebra.lift(element, (map) => map)) };
}
