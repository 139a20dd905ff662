import { lentToVerifier } from '../decompose/certify/modules.ts';
import { EFFORT_OF_A_RUN } from '../decompose/certify/prover.ts';
import { describeClasses } from '../decompose/report.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { mayHideTwist } from '../module/toric/subject.ts';
import type { Certificates } from '../result/certificates.ts';
import type { Comparison } from '../result/comparison.ts';
import { describeRing } from '../result/describe-ring.ts';
import { uncheckedNotes } from '../result/notes.ts';
import { printMaps, printModule } from '../result/print-maps.ts';
import { scaleDegree } from '../ring/grading.ts';
import { complement, range } from '../support/lists.ts';
import { Monitor } from '../support/progress.ts';
import { version } from '../support/version.ts';
import { Audit } from '../verify/audit.ts';
import { checkComparison, haveSameDegrees, type MismatchWitness, type SubjectPair } from '../verify/comparison.ts';
import type { Lent } from '../verify/module.ts';
import { auditOwnWork, certified } from './certify.ts';
import { compareSubjects, differingClasses, type Identification, type Mismatch } from './isomorphy.ts';
import { compareAtOrigin } from './local-isomorphy.ts';

type ComparisonWitness = NonNullable<Comparison['witness']>;

/** Whether two subjects are isomorphic, perhaps up to a twist. The verifier has checked the answer with its witness. */
export function comparisonOf(
  pair: SubjectPair,
  origin: Pick<ComparisonWitness, 'scripts' | 'seed'>,
  readField: Lent['readField'],
  monitor = new Monitor(),
): Comparison {
  const [{ setting, blocks }] = pair;
  const atOrigin = setting === 'local';
  const { identification, mismatches } = (atOrigin ? compareAtOrigin : compareSubjects)(...pair, { monitor });
  const described = mismatches.map((each, k) => describeMismatch(each, pair[0], k === 0 && !identification, monitor));
  const isProved =
    !identification && mismatches[0].isProved && !pair.some((each) => each.standsForSheaf) && !mayHideTwist(...pair);
  const witness = {
    ...origin,
    mismatches: described.map(({ mismatch }, k) =>
      k === 0 && !identification ? { ...mismatch, differences: undefined } : mismatch,
    ),
    certificates: described.flatMap(({ certificates }) => [certificates, {}]),
  };
  const comparison: Comparison = {
    format: 1,
    version,
    field: blocks.ring.field.name,
    setting,
    ring: describeRing(blocks.ring),
    notes: [...new Set(pair.flatMap(({ notes }) => notes))],
    ...(identification
      ? describeIsomorphism(identification, atOrigin)
      : { answer: isProved ? 'not-isomorphic' : 'undecided', differences: described[0].mismatch.differences }),
  };
  const audit = new Audit();
  audit.receive(witness.certificates);
  auditOwnWork(monitor, () =>
    checkComparison(audit, { ...comparison, witness }, pair, lentToVerifier(EFFORT_OF_A_RUN, readField)),
  );
  // Parts that are not proved indecomposable may hide a twist, unless the verifier has told them apart.
  const isOpen = isProved && audit.unchecked.length > 0 && !mismatches.every((each) => each.isProved);
  return {
    ...comparison,
    ...(isOpen && { answer: 'undecided' }),
    notes: [...comparison.notes, ...uncheckedNotes(audit.unchecked)],
    witness: { ...witness, certificates: audit.sections },
  };
}

function describeIsomorphism(
  { source, target, shift, ...maps }: Identification,
  atOrigin: boolean,
): Pick<Comparison, 'answer' | 'twist' | 'isomorphism'> {
  const isomorphism = {
    source: printModule(source, atOrigin),
    target: printModule(target, atOrigin),
    ...printMaps(maps),
  };
  if (shift.every((value) => value === 0)) return { answer: 'isomorphic', isomorphism };
  return { answer: 'isomorphic-up-to-twist', twist: [...scaleDegree(shift, -1)], isomorphism };
}

/** Differences that the answer does not show are described only if the degrees of the generators are not enough. */
function describeMismatch(
  mismatch: Mismatch,
  subject: ModuleSubject,
  isShown: boolean,
  monitor: Monitor,
): { mismatch: MismatchWitness; certificates: Certificates } {
  const { shift, classes, sides, truncatedAt } = mismatch;
  const sums = sides.map(({ copies }) => ({ degrees: copies.flatMap((copy) => classes[copy].module.degrees) }));
  const isDescribed = isShown || haveSameDegrees(sums);
  const listed = isDescribed ? differingClasses(mismatch) : [];
  const checked = certified(
    { subject: { ...subject, truncatedAt }, classes: listed.map(({ summand }) => summand) },
    monitor,
  );
  const positions = listed.map(({ index }) => index);
  const order = [...positions, ...complement(positions, classes.length)];
  const renumbered = range(0, order.length).sort((a, b) => order[a] - order[b]);
  const [first, second] = sides.map((side) => ({
    copies: side.copies.map((copy) => renumbered[copy]),
    ...printMaps(side),
  }));
  const differences = describeClasses(checked.classes).map((summand, k) => ({
    summand,
    first: listed[k].counts[0],
    second: listed[k].counts[1],
  }));
  return {
    mismatch: {
      shift: [...shift],
      ...(isDescribed && { differences }),
      others: order.slice(listed.length).map((k) => printModule(classes[k].module, subject.setting === 'local')),
      blocks: [first, second],
    },
    certificates: checked.certificates,
  };
}
