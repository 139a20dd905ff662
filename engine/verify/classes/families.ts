import type { Field } from '../../field/field.ts';
import { singleBlock, type ModuleSubject } from '../../module/blocks.ts';
import { relativeDegrees } from '../../module/grading/degrees.ts';
import type { Presentation } from '../../module/presentation.ts';
import { commonTails, isCut, possibleShift } from '../../module/sheaf/tails.ts';
import { getOrCreate, groupBy } from '../../support/lists.ts';
import type { Audit } from '../audit.ts';
import { remembering, type Conditions } from '../bounds/bound.ts';
import { gradedConditions } from '../bounds/graded.ts';
import { localConditions } from '../bounds/local.ts';
import { insist } from '../claim.ts';
import { checkBlocks } from '../maps/blocks.ts';
import type { ModuleProver } from '../prover.ts';
import { ClassCheck, type Listed } from './classes.ts';
import type { Shown } from './proof.ts';

/** A listed summand of a module or a sheaf. Those with the same presentation share one matrix of relations. */
export interface ListedModule extends Listed<Presentation> {
  readonly family: number;
  readonly twist?: readonly number[];
}

export function conditionsOf(field: Field, setting: ModuleSubject['setting']): Conditions<Presentation> {
  return remembering(setting === 'local' ? localConditions(field) : gradedConditions(field));
}

/** Checks the statuses, the classes and the families. It returns what was shown of each indecomposable. */
export function checkFamilies(
  audit: Audit,
  classes: readonly ListedModule[],
  { truncatedAt, lacksSections }: Pick<ModuleSubject, 'truncatedAt' | 'lacksSections'>,
  conditions: Conditions<Presentation>,
  prover: ModuleProver,
): ReadonlyMap<number, Shown> {
  const check = new ClassCheck(audit, conditions, prover);
  const models = [...groupBy(classes, ({ module }) => module.relations).values()].flatMap((alike) => [
    ...groupBy(alike, ({ module }) => relativeDegrees(module.degrees).join(' ')).values(),
  ]);
  for (const twists of models) {
    checkTwists(audit, twists);
    for (const same of groupBy(twists, ({ residueDegree }) => residueDegree).values()) check.indecomposable(same);
  }
  const before = audit.unchecked.length;
  const firsts = models.map(([first]) => first);
  check.allDistinct(firsts);
  const families = [...groupBy(firsts, ({ family }) => family).values()];
  for (const [first, ...others] of families) {
    for (const other of others) {
      audit.claim([first.index, other.index], 'are twists of each other', () => {
        insist(truncatedAt !== undefined, 'they have different presentations');
        checkTruncatedTwist(audit, first, other, truncatedAt, prover);
      });
    }
  }
  checkStatedTwists(audit, classes, truncatedAt !== undefined);
  if (truncatedAt !== undefined)
    checkTruncatedFamilies(
      check,
      families.map(([first]) => first),
      truncatedAt,
    );
  if (classes.length > 1 && audit.unchecked.length === before) {
    const twists = `are twists of each other ${lacksSections ? '' : 'just '}if they share a family`;
    audit.pass(`No two of the listed summands are isomorphic, and two ${twists}.`);
  }
  return check.shown;
}

/** Summands with one presentation are twists of each other, and isomorphic just if their degrees are the same. */
function checkTwists(audit: Audit, twists: readonly ListedModule[]): void {
  const seen = new Map<string, number>();
  for (const { index, module, family } of twists) {
    const earlier = getOrCreate(seen, String(module.degrees[0]), () => index);
    audit.claim([earlier, index], 'are not isomorphic', () =>
      insist(earlier === index, 'they have the same presentation'),
    );
    audit.claim([twists[0].index, index], 'lie in different families', () =>
      insist(family === twists[0].family, 'they are twists of each other'),
    );
  }
}

function checkTruncatedTwist(
  audit: Audit,
  first: ListedModule,
  other: ListedModule,
  truncatedAt: number,
  prover: ModuleProver,
): void {
  const shift = possibleShift(first.module, other.module);
  insist(shift, 'their Hilbert polynomials allow no twist');
  const [source, target] = commonTails(first.module, other.module, shift, truncatedAt);
  const { to, from } = audit.certificate('twists', [first.index, other.index], () => prover.twists(source, target));
  checkBlocks(singleBlock(source), [{ copies: [0], to, from }], [target], false);
}

/** Within a family the Hilbert polynomials leave only one twist. */
function checkStatedTwists(audit: Audit, classes: readonly ListedModule[], isTruncated: boolean): void {
  for (const members of groupBy(classes, ({ family }) => family).values()) {
    for (const { index, module, twist } of members) {
      if (!twist) {
        // Without one, the degrees of the generators are read as the twist.
        const isShifted = module.relations === members[0].module.relations;
        audit.claim([index], 'is a shift of the first of its family', () =>
          insist(isShifted, 'it must state its twist'),
        );
        continue;
      }
      audit.claim([index], `is the first of its family twisted by ${twist}`, () => {
        const shift = isTruncated ? possibleShift(members[0].module, module) : undefined;
        insist(shift !== undefined && String(twist) === String(-shift), 'the Hilbert polynomials say otherwise');
      });
    }
  }
}

/** Sheaves can be twists of each other although their truncations at one degree are not. */
function checkTruncatedFamilies(
  check: ClassCheck<Presentation>,
  firsts: readonly ListedModule[],
  truncatedAt: number,
): void {
  firsts.forEach((second, k) => {
    for (const first of firsts.slice(0, k)) {
      const shift =
        isCut(first.module, truncatedAt) || isCut(second.module, truncatedAt)
          ? possibleShift(first.module, second.module)
          : 0;
      if (!shift) continue;
      const [source, target] = commonTails(first.module, second.module, shift, truncatedAt);
      check.distinct('notTwists', { ...first, module: source }, { ...second, module: target });
    }
  });
}
