import type { Verdict } from '../algebra/piece.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import type { Presentation } from '../module/presentation.ts';
import type { Certificates } from '../result/certificates.ts';
import type { CacheReport, ModuleResult } from '../result/result.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import type { Shown } from '../verify/classes/proof.ts';
import type { LocalPart } from './local/part.ts';

/** One isomorphism class of summands. Twists of each other have the same family and the same relations. */
export interface SummandClass {
  readonly module: Presentation;
  readonly multiplicity: number;
  readonly family: number;
  readonly verdict: Verdict;
  /** See `Summand.twist`. Such a class has relations of its own. */
  readonly twist?: readonly number[];
  /** In the local setting: the same module on the same generators, with what is known of its completion. */
  readonly local?: LocalPart;
  /** What its certificate showed, if it is indecomposable. */
  readonly shown?: Shown;
}

/** Inverse isomorphisms between a block and the sum of the classes with these indices. */
export interface BlockMaps {
  readonly copies: readonly number[];
  readonly to: PolyMatrix;
  readonly from: PolyMatrix;
  /** In the local setting: the unit by which `to` is divided. */
  readonly denominator?: Polynomial;
}

/** A decomposition whose maps have been checked against every block of the subject. */
export interface Decomposition {
  readonly subject: ModuleSubject;
  readonly classes: readonly SummandClass[];
  /** One entry for each block, if the maps were asked for. */
  readonly blocks: readonly BlockMaps[] | undefined;
  readonly picture: ModuleResult['picture'];
  /** That the classes are indecomposable and differ, once the verifier has checked that. */
  readonly certificates?: Certificates;
  readonly cacheReport: CacheReport;
}
