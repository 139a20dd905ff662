import type { Matrix } from '../../linalg/matrix.ts';
import type { CertificateOf, Method } from '../../result/certificates.ts';
import type { SparseTextMatrix } from '../../ring/text-matrix.ts';
import { OutOfReach } from '../../verify/audit.ts';
import type { Bound, Conditions, ModulePair } from '../../verify/bounds/bound.ts';
import { excludesIsomorphism } from '../../verify/classes/distinction.ts';
import type { Prover } from '../../verify/prover.ts';
import { findLocality } from './locality.ts';

/** How much a certificate may cost: the unknowns of one elimination, and the multiplications of one spin. */
export interface Effort {
  readonly unknowns: number;
  readonly spin: number;
  /** Field operations to find again why a summand was named an ideal. The version that named it may have counted fewer. */
  readonly embedding: number;
}

/** A run should not take much longer for its certificates. Either limit is some seconds in the dense kernels. */
export const EFFORT_OF_A_RUN: Effort = { unknowns: 3000, spin: 5e10, embedding: 1e7 };
/** Whoever asks for a verification waits longer. These are close to what memory allows. */
export const EFFORT_OF_A_VERIFICATION: Effort = { unknowns: 16_000, spin: 2e12, embedding: 1e9 };

/** A way to bound a space of maps. If it is exact, a claim that it does not prove is false. */
export type Attempt = CertificateOf<'distinct'> & { readonly isExact: boolean };

/** A space of true endomorphisms, by their action on the generators. */
export interface TrueMaps {
  readonly basis: readonly Matrix[];
  /** An endomorphism that acts as this element of the space. */
  print(element: Matrix): SparseTextMatrix;
}

/** Where the certificates of one setting are looked for. */
export interface CertificateSearch<Module> {
  /** Ways to bound the endomorphisms, the cheapest first. */
  methods(module: Module, residueDegree: number): Iterable<Attempt>;
  /** The same for the isomorphisms. */
  distinctions(pair: ModulePair<Module>): Iterable<Attempt>;
  /** Spaces in which to look for a generator of the residue field. The last is all of E. */
  trueMaps(module: Module, method: Method, bound: Bound): Iterable<TrueMaps>;
}

/**
 * Tries each way with the verifier's own conditions. Where an exact one fails it is returned all the same, so that the
 * verifier rejects the claim and does not merely leave it.
 */
export function proverOf<Module>(conditions: Conditions<Module>, search: CertificateSearch<Module>): Prover<Module> {
  return {
    indecomposable: (module, d, most = Infinity) =>
      firstWithinReach(search.methods(module, d), ({ method, isExact }) => {
        const bound = conditions.endomorphisms(module, method, d);
        if (bound.dimension > most && !isExact) return undefined;
        const found = findLocality(conditions.field, bound, d, () => search.trueMaps(module, method, bound));
        if (typeof found === 'object') return { method, ...found };
        if (found === 'no certificate') throw new OutOfReach();
        return isExact ? { method } : undefined;
      }),
    distinct: (pair) =>
      firstWithinReach(search.distinctions(pair), ({ isExact, ...certificate }) => {
        const isShown = excludesIsomorphism(conditions.isomorphisms(pair, certificate));
        return isShown || (isExact && pair.areIndecomposable) ? certificate : undefined;
      }),
  };
}

/** The first answer. Each attempt is larger than the one before, so one that is too large ends the search. */
export function firstWithinReach<T, Answer>(
  attempts: Iterable<T>,
  answer: (attempt: T) => Answer | undefined,
): Answer | undefined {
  try {
    for (const attempt of attempts) {
      const found = answer(attempt);
      if (found) return found;
    }
  } catch (error) {
    if (!(error instanceof OutOfReach)) throw error;
  }
  return undefined;
}
