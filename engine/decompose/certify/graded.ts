import type { Matrix } from '../../linalg/matrix.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import type { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { constantMatrix } from '../../ring/coefficients.ts';
import { printSparse, type SparseTextMatrix } from '../../ring/text-matrix.ts';
import { finelyGraded, gradedPair, looksAlike } from '../../verify/bounds/graded.ts';
import { countUnknowns } from '../../verify/bounds/relations.ts';
import { createContext } from '../context.ts';
import { solveEndomorphisms } from '../endomorphisms/solve.ts';
import { liftElements, topAlgebra } from '../graded/top-algebra.ts';
import type { Attempt, CertificateSearch, Effort, TrueMaps } from './prover.ts';
import { findSpin, isDense, spunSamples } from './spin.ts';

/** Where the certificates of graded modules are looked for: a spin if the module is dense, and else all its relations. */
export function gradedSearch(effort: Effort): CertificateSearch<Presentation> {
  return {
    methods: (module, d) => gradedAttempts(finelyGraded([module])[0], d, effort),
    *distinctions(pair) {
      const [first, second] = gradedPair(pair);
      if (!looksAlike(first, second)) return yield { method: {}, isExact: true };
      const spin = findSpin(first, second, 0, effort);
      if (spin) yield { method: { spin: spin.certificate }, isExact: false };
      const back = spin && findSpin(second, first, 0, effort);
      if (back)
        yield { method: { spin: spin.certificate }, back: back.certificate, isExact: spin.isExact && back.isExact };
      if (isAffordable(first, second, effort)) yield { method: {}, isExact: true };
    },
    *trueMaps(module, { spin }, bound) {
      const [graded] = finelyGraded([module]);
      if (graded.generators.length > 1) return yield solvedMaps(graded);
      // With all generators in one degree, an endomorphism is a constant matrix.
      const print = (element: Matrix): SparseTextMatrix => printSparse(constantMatrix(module.ring, element));
      for (const element of spin ? spunSamples(graded, spin, bound.dimension) : []) yield { basis: [element], print };
      yield { basis: bound.matrices(), print };
    },
  };
}

export function* gradedAttempts(module: GradedModule, residueDegree: number, effort: Effort): Generator<Attempt> {
  const spin = findSpin(module, module, residueDegree, effort);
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
