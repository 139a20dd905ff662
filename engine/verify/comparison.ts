import { assemble, singleBlock, type ModuleSubject } from '../module/blocks.ts';
import { directSum, shifted, type Presentation } from '../module/presentation.ts';
import { comparableSubjects } from '../module/sheaf/comparable.ts';
import { possibleShift } from '../module/sheaf/tails.ts';
import { mayHideTwist } from '../module/toric/subject.ts';
import { canonicalJson } from '../result/checksum.ts';
import type { Comparison } from '../result/comparison.ts';
import { printModule } from '../result/print-maps.ts';
import { compareDegrees, leastDegree, scaleDegree, subtractDegrees, type Degree } from '../ring/grading.ts';
import { readSparse } from '../ring/text-matrix.ts';
import { range } from '../support/lists.ts';
import type { Audit } from './audit.ts';
import { insist } from './claim.ts';
import { ClassCheck } from './classes/classes.ts';
import { conditionsOf } from './classes/families.ts';
import { minimalModule, readClasses } from './classes/listed.ts';
import { checkBlocks, countCopies } from './maps/blocks.ts';
import { checkHeading } from './maps/module.ts';
import { checkClasses, type Lent } from './module.ts';
import type { Claim } from './read.ts';

export type MismatchWitness = NonNullable<Comparison['witness']>['mismatches'][number];

/** The subjects A and B of a comparison. They lie over one ring, and both have the setting in which they are compared. */
export type SubjectPair = readonly [ModuleSubject, ModuleSubject];

/** Checks every claim of an answer to whether two subjects are isomorphic. */
export function checkComparison(audit: Audit, claim: Claim<Comparison>, pair: SubjectPair, lent: Lent): void {
  const { answer, twist, isomorphism, differences, witness } = claim;
  const [{ setting, blocks }] = pair;
  const { ring } = blocks;
  checkHeading(claim, setting, ring);
  const isYes = answer === 'isomorphic' || answer === 'isomorphic-up-to-twist';
  const fits = !isomorphism === !isYes && !differences === isYes && !twist === (answer !== 'isomorphic-up-to-twist');
  insist(fits, `its fields do not fit the answer "${answer}"`);
  insist(!twist || (setting !== 'local' && twist.length === ring.heft.length), 'there is no such twist');
  if (isomorphism) {
    checkIsomorphism(isomorphism, pair, twist ? scaleDegree(twist, -1) : ring.zeroDegree);
    audit.pass(`The maps between A${twist ? `(${twist})` : ''} and B are well defined and inverse to each other.`);
  }
  if (answer === 'isomorphic') return;

  const isClaimed = answer !== 'undecided';
  const mismatchAt = (position: number, shift: Degree, listed?: Comparison['differences']): Presentation[] => {
    const mismatch = witness.mismatches.at(position);
    insist(mismatch && String(mismatch.shift) === String(shift), `nothing shows that the shift ${shift} fails`);
    return checkMismatch(audit, { ...mismatch, ...(listed && { differences: listed }) }, pair, isClaimed, lent);
  };
  const sums = mismatchAt(0, ring.zeroDegree, differences);
  if (answer !== 'not-isomorphic') return;
  insist(!pair.some((each) => each.standsForSheaf), 'different modules may have the same sheaf');
  if (setting === 'local') return;
  insist(!mayHideTwist(...pair), 'their modules do not show every twist');
  const shift = pair.some((each) => each.lacksSections) ? ring.zeroDegree : onlyOtherShift(pair, sums);
  if (shift.some((value) => value !== 0)) mismatchAt(1, shift);
  audit.pass('No other twist of A can be B.');
}

/** `sums` are the two modules on minimal generators. A twist moves their least degrees, or their Hilbert polynomials. */
export function onlyOtherShift(pair: SubjectPair, sums: readonly Pick<Presentation, 'degrees'>[]): Degree {
  const [first, second] = pair.map(({ blocks }) => blocks);
  if (pair.some(({ truncatedAt }) => truncatedAt !== undefined))
    return [possibleShift(assemble(first), assemble(second)) ?? 0];
  const [a, b] = sums.map(({ degrees }) => leastDegree(degrees.length > 0 ? degrees : [first.ring.zeroDegree]));
  return subtractDegrees(b, a);
}

export function haveSameDegrees(sums: readonly Pick<Presentation, 'degrees'>[]): boolean {
  const [a, b] = sums.map(({ degrees }) => degrees.toSorted(compareDegrees).join(' '));
  return a === b;
}

function checkIsomorphism(
  { source, target, ...maps }: NonNullable<Comparison['isomorphism']>,
  pair: SubjectPair,
  shift: Degree,
): void {
  const atOrigin = pair[0].setting === 'local';
  const [a, b] = comparableSubjects(...pair, shift).map(({ blocks }) => assemble(blocks));
  insist(
    canonicalJson([source, target]) === canonicalJson([a, b].map((each) => printModule(each, atOrigin))),
    'the scripts give other presentations',
  );
  checkBlocks(singleBlock(shifted(a, shift)), [{ ...maps, copies: [0] }], [b], atOrigin);
}

/**
 * Common summands cancel, also over a local ring (Evans). What is left differs by the Krull-Schmidt theorem if it is
 * split into indecomposables, and else by a bound on its maps. It returns the two sums.
 */
function checkMismatch(
  audit: Audit,
  { shift, differences, others, blocks }: MismatchWitness,
  pair: SubjectPair,
  isClaimed: boolean,
  lent: Lent,
): Presentation[] {
  const subjects = comparableSubjects(...pair, shift);
  const { ring } = pair[0].blocks;
  const { setting } = pair[0];
  const atOrigin = setting === 'local';
  insist(
    others.every(({ relations }) => relations.columns <= relations.entries.length),
    'a common summand has a relation that is zero',
  );
  const summands = differences?.map(({ summand }) => summand) ?? [];
  const listed = readClasses(ring, summands, atOrigin);
  const classes = [
    ...listed,
    ...others.map((each) =>
      minimalModule(readSparse(ring, each.relations), each.degrees, atOrigin, 'a common summand'),
    ),
  ];
  const [a, b] = subjects.map((subject) => assemble(subject.blocks));
  [shifted(a, shift), b].forEach((module, k) => checkBlocks(singleBlock(module), [blocks[k]], classes, atOrigin));
  const [inA, inB] = blocks.map((block) => countCopies([block], classes.length));
  const sumWith = (count: (index: number) => number): Presentation =>
    directSum(
      ring,
      classes.flatMap((module, index) => range(0, Math.max(0, count(index))).map(() => module)),
    );
  const rests = [sumWith((k) => inA[k] - inB[k]), sumWith((k) => inB[k] - inA[k])];
  const twist = shift.some((value) => value !== 0) ? `(${scaleDegree(shift, -1)})` : '';

  const before = audit.unchecked.length;
  audit.section(`where A${twist} and B differ`, (inner) => {
    differences?.forEach(({ summand, first, second }, k) => {
      const isRight = first === inA[k] && second === inB[k] && summand.multiplicity === Math.abs(first - second);
      insist(isRight && first !== second, `summand ${k + 1} occurs ${inA[k]} and ${inB[k]} times`);
    });
    const areAllListed = range(listed.length, classes.length).every((k) => inA[k] === inB[k]);
    insist(!differences || areAllListed, 'a difference is not listed');
    checkClasses(inner, summands, listed, { setting, truncatedAt: subjects[1].truncatedAt }, lent);
  });
  audit.section(`what is left of A${twist} and of B, as summands 1 and 2`, (inner) => {
    const areIndecomposable = summands.length > 0 && summands.every(({ status }) => status === 'indecomposable');
    if (!isClaimed || areIndecomposable || !haveSameDegrees(rests)) return;
    insist(rests[0].degrees.length > 0, 'nothing is left, so they are isomorphic');
    const conditions = conditionsOf(ring.field, setting);
    const check = new ClassCheck(inner, conditions, lent.prover(conditions));
    check.allDistinct(rests.map((module, index) => ({ index, module, residueDegree: undefined })));
  });
  if (isClaimed && audit.unchecked.length === before) audit.pass(`A${twist} and B are not isomorphic.`);
  return [inA, inB].map((counts) => sumWith((k) => counts[k]));
}
