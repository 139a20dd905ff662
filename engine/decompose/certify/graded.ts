import type { Matrix } from '../../linalg/matrix.ts';
import { minimalTranspose } from '../../module/minimal/transpose.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import type { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { constantMatrix } from '../../ring/coefficients.ts';
import { printSparse, type SparseTextMatrix } from '../../ring/text-matrix.ts';
import { present } from '../../support/errors.ts';
import { Random } from '../../support/random.ts';
import { finelyGraded, gradedPair, looksAlike, transposedPair } from '../../verify/bounds/graded.ts';
import { countUnknowns } from '../../verify/bounds/relations.ts';
import { createContext } from '../context.ts';
import { findSpin, isDense, quickSpin, type FoundSpin } from '../endomorphisms/find-spin.ts';
import { solveEndomorphisms } from '../endomorphisms/solve.ts';
import { simplerTranspose } from '../graded/through-transpose.ts';
import { liftElements, topAlgebra } from '../graded/top-algebra.ts';
import type { Attempt, CertificateSearch, Effort, TrueMaps } from './prover.ts';

/** Half of them or more generate the residue field. After these, the whole bound is computed. */
const MOST_SAMPLES = 8;

/** Where the certificates of graded modules are looked for: a spin if the module is dense, and else all its relations. */
export function gradedSearch(effort: Effort): CertificateSearch<Presentation> {
  return {
    *methods(module) {
      const [graded] = finelyGraded([module]);
      const transpose = simplerTranspose(graded);
      if (transpose) yield* transposed(gradedAttempts(finelyGraded([transpose])[0], effort));
      yield* gradedAttempts(graded, effort);
    },
    *distinctions(pair) {
      const [first, second] = gradedPair(pair);
      if (!looksAlike(first, second)) return yield { method: {}, isExact: true };
      if (simplerTranspose(first) && simplerTranspose(second))
        yield* transposed(pairAttempts(gradedPair(transposedPair(pair)), effort));
      yield* pairAttempts([first, second], effort);
    },
    *trueMaps(module, { transpose }, bound) {
      const [graded] = finelyGraded([transpose ? present(minimalTranspose(module), 'a transpose') : module]);
      if (graded.generators.length > 1) return yield solvedMaps(graded);
      // With all generators in one degree, an endomorphism is a constant matrix.
      const print = (element: Matrix): SparseTextMatrix => printSparse(constantMatrix(module.ring, element));
      const random = new Random(0);
      for (let drawn = 0; bound.sample && drawn < MOST_SAMPLES; drawn++) yield { basis: [bound.sample(random)], print };
      yield { basis: bound.matrices(), print };
    },
  };
}

function* transposed(attempts: Iterable<Attempt>): Generator<Attempt> {
  for (const attempt of attempts) yield { ...attempt, method: { ...attempt.method, transpose: true } };
}

function spinWithin(effort: Effort, source: GradedModule, target: GradedModule): FoundSpin | undefined {
  if (!isDense(source)) return undefined;
  return quickSpin(source, target) ?? findSpin(source, target, (n) => effort.spin / n ** 3);
}

function* pairAttempts([first, second]: readonly GradedModule[], effort: Effort): Generator<Attempt> {
  if (!looksAlike(first, second)) return yield { method: {}, isExact: true };
  const spin = spinWithin(effort, first, second);
  if (spin) yield { method: { spin: spin.certificate }, isExact: false };
  const back = spin && spinWithin(effort, second, first);
  if (back) yield { method: { spin: spin.certificate }, back: back.certificate, isExact: spin.isExact && back.isExact };
  if (isAffordable(first, second, effort)) yield { method: {}, isExact: true };
}

export function* gradedAttempts(module: GradedModule, effort: Effort): Generator<Attempt> {
  const spin = spinWithin(effort, module, module);
  if (spin) yield { method: { spin: spin.certificate }, isExact: spin.isExact };
  if (isAffordable(module, module, effort)) yield { method: {}, isExact: true };
}

/** Where nothing can be spun, the solver has paid for the same elimination. */
function isAffordable(source: GradedModule, target: GradedModule, effort: Effort): boolean {
  return !isDense(source) || countUnknowns(source, target) <= effort.unknowns;
}

/** The algebra E, from the engine's solver. */
export function solvedMaps(module: GradedModule): TrueMaps {
  const space = new MapSpace(module, module);
  const algebra = topAlgebra(space, solveEndomorphisms(space, createContext({})).columns);
  return { basis: algebra.basis, print: (element) => printSparse(liftElements(algebra, [element])(0)) };
}
