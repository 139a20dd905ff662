import type { Field } from '../../field/field.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import type { CertificateOf, Method } from '../../result/certificates.ts';
import type { SparseTextMatrix } from '../../ring/text-matrix.ts';
import type { Random } from '../../support/random.ts';

/**
 * A space of matrices that contains those of some maps M -> N. They act on M/mM, or on a graded piece of M. Either way
 * only endomorphisms in the radical act as zero.
 */
export interface Bound {
  /** Of the space, or more. */
  readonly dimension: number;
  /** They span it. Column j is the image of the basis vector j. */
  matrices(): Matrix[];
  /** One of them, where that costs less than all. Only the engine asks for it. */
  sample?(random: Random): Matrix;
}

export const NO_MAPS: Bound = { dimension: 0, matrices: () => [] };

/** A bound on all endomorphisms. */
export interface AlgebraBound extends Bound {
  /** The matrix of a map that is given on the generators. It fails unless that map is an endomorphism. */
  actionOf(map: SparseTextMatrix): Matrix;
}

/** Two modules that are said not to be isomorphic, not even up to a twist. */
export interface ModulePair<Module> {
  readonly first: Module;
  readonly second: Module;
  readonly areIndecomposable: boolean;
}

/** Bounds on the isomorphisms from the first module of a pair to the second, and on their inverses. */
export interface BothWays {
  readonly forth: Bound;
  back(): Bound | undefined;
}

/** The conditions that the maps between the minimally generated modules of one setting must meet. */
export interface Conditions<Module> {
  readonly field: Field;
  readonly atOrigin?: boolean;
  /** Texts that agree for modules that are isomorphic up to a twist, the cheapest first. */
  readonly invariants: readonly ((module: Module) => string)[];
  generators(module: Module): number;
  /** No more conditions are imposed once the dimension is down to `enough`. */
  endomorphisms(module: Module, method: Method, enough: number): AlgebraBound;
  isomorphisms(pair: ModulePair<Module>, certificate: CertificateOf<'distinct'>): BothWays;
}

/** The same conditions, where a bound that the search for a certificate has asked for is not computed twice. */
export function remembering<Module>(conditions: Conditions<Module>): Conditions<Module> {
  let last: { question: readonly unknown[]; answer: unknown } | undefined;
  const recall = <T>(question: readonly unknown[], answer: () => T): T => {
    if (!last?.question.every((part, k) => part === question[k])) last = { question, answer: answer() };
    return last.answer as T;
  };
  return {
    ...conditions,
    endomorphisms: (...question) => recall(question, () => conditions.endomorphisms(...question)),
    isomorphisms: (...question) => recall(question, () => conditions.isomorphisms(...question)),
  };
}
