import { atGoodPrime, throughPrimes } from '../../linalg/rational/primes.ts';
import { boundsMaps, gradedAt } from '../../module/change-of-rings/modulo-prime.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import type { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { Method, ReductionCertificate } from '../../result/certificates.ts';
import { printSparse } from '../../ring/text-matrix.ts';
import { range } from '../../support/lists.ts';
import { finelyGraded, gradedPair, readEndomorphism } from '../../verify/bounds/graded.ts';
import { basisByReduction, checkApartByReduction, sumOfPair } from '../../verify/bounds/modular.ts';
import { countUnknowns } from '../../verify/bounds/relations.ts';
import { faultOf } from '../../verify/claim.ts';
import { createContext } from '../context.ts';
import { liftElements, topAlgebra } from '../graded/top-algebra.ts';
import { endomorphismBasis, LEAST_MODULAR_UNKNOWNS } from '../modular/maps.ts';
import { gradedAttempts, gradedSearch } from './graded.ts';
import { firstWithinReach, type CertificateSearch, type Effort, type TrueMaps } from './prover.ts';

/** The search for graded modules over any field. In characteristic 0 a large one is bounded modulo a prime first. */
export function searchWithReductions(effort: Effort): CertificateSearch<Presentation> {
  const plain = gradedSearch(effort);
  return {
    *methods(module, d) {
      const method = module.ring.field.order ? undefined : reductionOf(finelyGraded([module])[0], effort);
      if (method) yield { method, isExact: true };
      yield* plain.methods(module, d);
    },
    *distinctions(pair) {
      const method = pair.first.ring.field.order ? undefined : reductionOfPair(gradedPair(pair), effort);
      if (method) yield { method, isExact: true };
      yield* plain.distinctions(pair);
    },
    *trueMaps(module, method, bound) {
      if (method.reduction) yield liftedAlgebra(finelyGraded([module])[0]);
      else yield* plain.trueMaps(module, method, bound);
    },
  };
}

/** What gives all of End_0 of a large module of characteristic 0. Most often that is the scalars, and nothing is lifted. */
export function reductionOf(module: GradedModule, effort: Effort): Method | undefined {
  if (!isLarge(module)) return undefined;
  const check = (reduction: ReductionCertificate, spin: Method['spin']): unknown =>
    basisByReduction(module, reduction, spin, readEndomorphism);
  return withMapsOf(module, (maps) => search([module], maps, effort, check));
}

function reductionOfPair(pair: readonly GradedModule[], effort: Effort): Method | undefined {
  if (!isLarge(pair[0])) return undefined;
  const check = (reduction: ReductionCertificate, spin: Method['spin']): void =>
    checkApartByReduction(pair, reduction, spin, readEndomorphism);
  return withMapsOf(pair[0], (maps) => search(pair, maps, effort, check));
}

function isLarge(module: GradedModule): boolean {
  return !module.ring.field.order && countUnknowns(module, module) >= LEAST_MODULAR_UNKNOWNS;
}

/** Tries the identity alone, and then a basis of End_0, which also tries other primes. */
function withMapsOf(
  module: GradedModule,
  find: (maps?: ReductionCertificate['maps']) => Method | undefined,
): Method | undefined {
  const basis = (): ReductionCertificate['maps'] => {
    const space = new MapSpace(module, module);
    const { columns } = endomorphismBasis(space, createContext({}));
    return range(0, columns.columns).map((k) => printSparse(space.matrixOf(columns.selectColumns([k]))));
  };
  return find() ?? find(basis());
}

function search(
  modules: readonly GradedModule[],
  maps: ReductionCertificate['maps'],
  effort: Effort,
  check: (reduction: ReductionCertificate, spin: Method['spin']) => unknown,
): Method | undefined {
  const whole = modules.length > 1 ? sumOfPair(modules) : modules[0];
  return throughPrimes(whole.ring.field, (primes) => {
    const found = primes.first((place) => {
      const [reduced] = atGoodPrime(gradedAt([whole], place));
      atGoodPrime(boundsMaps(whole, whole, reduced));
      const reduction = { prime: place.field.characteristic, place: place.index, ...(maps && { maps }) };
      return firstWithinReach(gradedAttempts(reduced, effort), ({ method }) =>
        faultOf(() => check(reduction, method.spin)) === undefined ? { ...method, reduction } : undefined,
      );
    });
    return found ?? (maps && 'wrong');
  });
}

function liftedAlgebra(module: GradedModule): TrueMaps {
  const space = new MapSpace(module, module);
  const algebra = topAlgebra(space, endomorphismBasis(space, createContext({})).columns);
  return { basis: algebra.basis, print: (element) => printSparse(liftElements(algebra, [element])(0)) };
}
