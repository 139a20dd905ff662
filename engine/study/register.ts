import { Catalogue, type Match } from '../decompose/graded/catalogue.ts';
import { LocalCatalogue } from '../decompose/local/classify/catalogue.ts';
import { examine } from '../decompose/local/maps/examine.ts';
import { shifted, type Presentation } from '../module/presentation.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { degreeKey } from '../ring/grading.ts';
import { invariant } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import { SplittingCheck } from '../verify/maps/graded.ts';
import { faultAtOrigin } from '../verify/maps/local.ts';

export interface Entry {
  /** Classes are numbered in the order in which they are first met. */
  readonly index: number;
  readonly family: number;
}

interface CheckedMatch extends Match {
  readonly fault: string | undefined;
}

/** Follows the classes of summands over one ring from one decomposition to another. Each match is verified. */
export class Register {
  private readonly isLocal: boolean;
  private readonly upToTwist: boolean;
  private readonly catalogue = new Catalogue();
  private readonly localCatalogue = new LocalCatalogue();
  private readonly check = new SplittingCheck();
  private readonly entries = new Map<string, Entry>();

  constructor(setting: ModuleSubject['setting'], classes: 'up to twist' | 'with twist') {
    this.isLocal = setting === 'local';
    this.upToTwist = classes === 'up to twist';
  }

  /** Whether two indecomposables in different classes are always proved not to be isomorphic. */
  get isProved(): boolean {
    return this.localCatalogue.isProved;
  }

  enter(module: Presentation): Entry {
    const { family, shift } = this.identify(module);
    const key = this.upToTwist ? String(family) : `${family};${degreeKey(shift)}`;
    return getOrCreate(this.entries, key, () => ({ index: this.entries.size, family }));
  }

  /** The family of the module, with the checked isomorphisms to and from a twist of its representative. */
  identify(module: Presentation): Match {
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
      fault: faultAtOrigin(module, [found.module], to, from, denominator),
    };
  }
}
