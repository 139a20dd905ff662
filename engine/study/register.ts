import { Catalogue, type Match } from '../decompose/graded/catalogue.ts';
import { LocalCatalogue } from '../decompose/local/classify/catalogue.ts';
import { examine } from '../decompose/local/maps/examine.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { shifted, type Presentation } from '../module/presentation.ts';
import { degreeKey } from '../ring/grading.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { auditDistinct } from '../schedule/certify.ts';
import { invariant } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import { Audit } from '../verify/audit.ts';
import { SplittingCheck } from '../verify/maps/graded.ts';
import { faultAtOrigin } from '../verify/maps/local.ts';

export interface Entry extends Identity {
  /** Classes are numbered in the order in which they are first met. */
  readonly index: number;
}

/** In the local setting `to` is divided by a unit. */
type Identity = Match & { readonly denominator?: Polynomial };

interface CheckedMatch extends Identity {
  readonly fault: string | undefined;
}

/** Follows the classes of summands over one ring from one decomposition to another. Each match is verified. */
export class Register {
  private readonly isLocal: boolean;
  private readonly upToTwist: boolean;
  private readonly catalogue = new Catalogue();
  private readonly localCatalogue = new LocalCatalogue();
  private readonly check = new SplittingCheck();
  private checkedApart = 0;
  private readonly entries = new Map<string, number>();

  constructor(setting: ModuleSubject['setting'], classes: 'up to twist' | 'with twist') {
    this.isLocal = setting === 'local';
    this.upToTwist = classes === 'up to twist';
  }

  /** Whether two indecomposables in different classes are always proved not to be isomorphic. */
  get isProved(): boolean {
    return this.localCatalogue.isProved;
  }

  /** The first module that was met of each family. */
  get representatives(): readonly Presentation[] {
    return this.isLocal ? this.localCatalogue.classes.map(({ module }) => module) : this.catalogue.representatives;
  }

  /**
   * Has the verifier check that the families met since the last call differ from all the others. It is told which were
   * shown to be indecomposable.
   */
  checkApart(isIndecomposable: (family: number) => boolean): Audit {
    const { representatives, checkedApart } = this;
    if (representatives.length === checkedApart) return new Audit();
    this.checkedApart = representatives.length;
    return auditDistinct(representatives, checkedApart, this.isLocal, isIndecomposable);
  }

  enter(module: Presentation): Entry {
    const identity = this.identify(module);
    const { family, shift } = identity;
    const key = this.upToTwist ? String(family) : `${family};${degreeKey(shift)}`;
    return { ...identity, index: getOrCreate(this.entries, key, () => this.entries.size) };
  }

  /** The family of the module, with the checked isomorphisms to and from a twist of its representative. */
  identify(module: Presentation): Identity {
    const { fault, ...match } = this.isLocal ? this.matchAtOrigin(module) : this.match(module);
    invariant(fault === undefined, `an isomorphism between two summands failed its verification: ${fault}`);
    return match;
  }

  private match(module: Presentation): CheckedMatch {
    const { family, shift, to, from } = this.catalogue.classify(module);
    const representative = this.catalogue.representatives[family];
    const fault =
      representative === module ? undefined : this.check.fault(module, [shifted(representative, shift)], to, from);
    return { family, shift, to, from, fault };
  }

  private matchAtOrigin(module: Presentation): CheckedMatch {
    const {
      parts: [found],
      to,
      from,
      denominator,
    } = this.localCatalogue.classify(examine(module));
    return {
      family: found.index,
      shift: [],
      to,
      from,
      denominator,
      fault: faultAtOrigin(module, [found.module], to, from, denominator),
    };
  }
}
