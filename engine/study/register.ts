import { Catalogue } from '../decompose/graded/catalogue.ts';
import { shifted, type Presentation } from '../module/presentation.ts';
import { degreeKey } from '../ring/grading.ts';
import { invariant } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import { SplittingCheck } from '../verify/graded.ts';

export interface Entry {
  /** Classes are numbered in the order in which they are first met. */
  readonly index: number;
  readonly family: number;
}

/** Follows the classes of summands over one ring from one decomposition to another. Each match is verified. */
export class Register {
  private readonly upToTwist: boolean;
  private readonly catalogue = new Catalogue();
  private readonly check = new SplittingCheck();
  private readonly entries = new Map<string, Entry>();

  constructor(classes: 'up to twist' | 'with twist') {
    this.upToTwist = classes === 'up to twist';
  }

  enter(module: Presentation): Entry {
    const { family, shift, to, from } = this.catalogue.classify(module);
    const representative = this.catalogue.representatives[family];
    const fault =
      representative === module ? undefined : this.check.fault(module, [shifted(representative, shift)], to, from);
    invariant(fault === undefined, `an isomorphism between two summands failed its verification: ${fault}`);
    const key = this.upToTwist ? String(family) : `${family};${degreeKey(shift)}`;
    return getOrCreate(this.entries, key, () => ({ index: this.entries.size, family }));
  }
}
