import type { Embedding } from '../field/field.ts';
import type { Presentation } from '../module/presentation.ts';
import type { CertificateOf } from '../result/certificates.ts';
import type { FormalPart } from '../result/result.ts';
import type { ModulePair } from './bounds/bound.ts';

/**
 * Where the verifier gets a certificate that did not come with the result. The engine supplies it and may search; what
 * it returns is checked like any other. It returns nothing where the work would be too large.
 */
export interface Prover<Module> {
  /** `most` is the largest dimension that the bound should have. */
  indecomposable(module: Module, residueDegree: number, most?: number): CertificateOf<'indecomposable'> | undefined;
  distinct(pair: ModulePair<Module>): CertificateOf<'distinct'> | undefined;
}

/** The same for modules over a ring, of which more is claimed. */
export interface ModuleProver extends Prover<Presentation> {
  twists(source: Presentation, target: Presentation): CertificateOf<'twists'> | undefined;
  name(summand: Presentation, named: Presentation): CertificateOf<'names'> | undefined;
  formal(module: Presentation, parts: readonly FormalPart[]): CertificateOf<'formal'> | undefined;
  rank(module: Presentation): CertificateOf<'rank'>;
  embedding(module: Presentation): CertificateOf<'embedding'> | undefined;
  endomorphisms(module: Presentation, residueDegree: number): CertificateOf<'endomorphisms'> | undefined;
  splitting(module: Presentation, extension: Embedding): CertificateOf<'splitting'> | undefined;
}
