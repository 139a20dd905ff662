import type { BlockSum } from '../../module/blocks.ts';
import { shifted, type Presentation } from '../../module/presentation.ts';
import type { ClassTerm } from '../../result/study.ts';
import type { BlockWitness, TwistedBlockWitness } from '../../result/witness.ts';
import { parsePolynomial } from '../../ring/polynomial-reader.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { readSparse } from '../../ring/text-matrix.ts';
import { groupBy, sumOf } from '../../support/lists.ts';
import { insist } from '../claim.ts';
import { SplittingCheck } from './graded.ts';
import { faultAtOrigin } from './local.ts';

/** Checks that each block is the sum of the copies that its witness lists. `visit` is shown each block. */
export function checkBlocks(
  blocks: BlockSum,
  witnesses: readonly TwistedBlockWitness[],
  classes: readonly Presentation[],
  atOrigin: boolean,
  visit?: (block: Presentation) => void,
): void {
  const { ring, count } = blocks;
  insist(witnesses.length === count, `the script gives ${count} blocks, and the witness has ${witnesses.length}`);
  const check = new SplittingCheck();
  witnesses.forEach((witness, index) => {
    const block = blocks.block(index);
    const copies = copiesOf(witness, classes);
    insist(hasShapes(witness, block, copies), `block ${index + 1}: a map has the wrong shape`);
    insist(atOrigin || !witness.denominators, `block ${index + 1}: only maps at the origin can have denominators`);
    const [to, from] = [readSparse(ring, witness.to), readSparse(ring, witness.from)];
    const fault = atOrigin
      ? faultAtOrigin(block, copies, to, from, readDenominator(ring, witness))
      : check.fault(block, copies, to, from);
    insist(fault === undefined, `block ${index + 1}: ${fault}`);
    visit?.(block);
  });
}

/** How often each of so many classes occurs. */
export function countCopies(witnesses: readonly { copies: readonly number[] }[], classes: number): number[] {
  const counts = new Array<number>(classes).fill(0);
  for (const copy of witnesses.flatMap((block) => block.copies)) {
    insist(copy < classes, `the witness uses summand ${copy + 1}, which is not listed`);
    counts[copy]++;
  }
  return counts;
}

/** The same as a sum, in the order of the classes. */
export function classTermsOf(witnesses: readonly { copies: readonly number[] }[], classes: number): ClassTerm[] {
  const copies = witnesses.flatMap((block) => block.copies);
  insist(
    copies.every((copy) => copy < classes),
    'the witness uses a summand that is not listed',
  );
  return [...groupBy(copies, (copy) => copy)]
    .map(([index, { length }]) => ({ index, multiplicity: length }))
    .sort((a, b) => a.index - b.index);
}

/** That each class occurs, and as often as is stated. */
export function checkMultiplicities(summands: readonly { multiplicity: number }[], counts: readonly number[]): void {
  summands.forEach(({ multiplicity }, index) => {
    insist(multiplicity > 0, `summand ${index + 1} has multiplicity 0`);
    insist(multiplicity === counts[index], `summand ${index + 1} occurs ${counts[index]} times, not ${multiplicity}`);
  });
}

function copiesOf({ copies, shifts }: TwistedBlockWitness, classes: readonly Presentation[]): Presentation[] {
  return copies.map((copy, k) => {
    insist(copy < classes.length, `the witness uses summand ${copy + 1}, which is not listed`);
    if (!shifts) return classes[copy];
    insist(shifts.at(k)?.length === classes[copy].ring.heft.length, 'a copy lacks its twist');
    return shifted(classes[copy], shifts[k]);
  });
}

function readDenominator(ring: Ring, { denominators = { to: '1', from: '1' } }: BlockWitness): Polynomial {
  return ring.mul(parsePolynomial(ring, denominators.to), parsePolynomial(ring, denominators.from));
}

function hasShapes({ to, from }: BlockWitness, block: Presentation, copies: readonly Presentation[]): boolean {
  const [size, total] = [block.degrees.length, sumOf(copies, (copy) => copy.degrees.length)];
  return to.rows === total && to.columns === size && from.rows === size && from.columns === total;
}
