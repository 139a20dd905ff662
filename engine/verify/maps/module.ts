import type { ModuleSubject } from '../../module/blocks.ts';
import { isHomogeneous, type Presentation } from '../../module/presentation.ts';
import { canonicalJson } from '../../result/checksum.ts';
import { describeRing } from '../../result/describe-ring.ts';
import type { BlockWitness, ModuleResult, Summand } from '../../result/result.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { parsePolynomial } from '../../ring/polynomial-reader.ts';
import { constantTerm, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { readMatrix, readSparse, type TextMatrix } from '../../ring/text-matrix.ts';
import type { Evaluation } from '../../subject/realise.ts';
import { getOrCreate, sumOf } from '../../support/lists.ts';
import type { Audit } from '../audit.ts';
import { insist } from '../claim.ts';
import type { Claim } from '../read.ts';
import { checkDiagonalisation } from './diagonalisation.ts';
import { SplittingCheck } from './graded.ts';
import { faultAtOrigin } from './local.ts';

/** Checks that the subject is the sum of the printed summands, and returns those. */
export function checkSplitting(
  audit: Audit,
  claim: Claim<ModuleResult>,
  { subject, matrix }: Evaluation,
): Presentation[] {
  const { ring, count } = subject.blocks;
  checkHeading(claim, subject);
  checkCounts(claim);
  insist(
    claim.witness.blocks.length === count,
    `the script gives ${count} blocks, and the witness has ${claim.witness.blocks.length}`,
  );
  const isLocal = subject.setting === 'local';
  const known = new Map<string, PolyMatrix>();
  const read = (text: TextMatrix): PolyMatrix => getOrCreate(known, JSON.stringify(text), () => readMatrix(ring, text));
  const summands = claim.summands.map((summand, index) => readSummand(ring, summand, index, isLocal, read));
  const check = new SplittingCheck();
  claim.witness.blocks.forEach((witness, index) => {
    const block = subject.blocks.block(index);
    const copies = witness.copies.map((copy) => summands[copy]);
    insist(hasShapes(witness, block, copies), `block ${index + 1}: a map has the wrong shape`);
    insist(isLocal || !witness.denominators, `block ${index + 1}: only maps at the origin can have denominators`);
    const [to, from] = [readSparse(ring, witness.to), readSparse(ring, witness.from)];
    const fault = isLocal
      ? faultAtOrigin(block, copies, to, from, readDenominator(ring, witness))
      : check.fault(block, copies, to, from);
    insist(fault === undefined, `block ${index + 1}: ${fault}`);
  });
  const { diagonalisation } = claim;
  if (diagonalisation !== undefined) checkDiagonalisation(diagonalisation, matrix?.relations, summands);
  audit.pass('The summands, as printed, have minimal generators and occur with the stated multiplicities.');
  audit.pass(
    `The maps to and from their sum are well defined and inverse to each other${isLocal ? ' at the origin' : ''}.`,
  );
  if (diagonalisation) audit.pass('P and Q are invertible, and P A Q consists of the stated blocks.');
  return summands;
}

function checkHeading(claim: ModuleResult, { setting, blocks: { ring } }: ModuleSubject): void {
  insist(claim.setting === setting, `the script gives the setting ${setting}`);
  insist(claim.field === ring.field.name, `the script gives the field ${ring.field.name}`);
  insist(canonicalJson(claim.ring) === canonicalJson(describeRing(ring)), 'the script gives another ring');
}

function checkCounts({ summands, witness, complete }: Claim<ModuleResult>): void {
  const counts = summands.map(() => 0);
  for (const copy of witness.blocks.flatMap((block) => block.copies)) {
    insist(copy < summands.length, `the witness uses summand ${copy + 1}, which is not listed`);
    counts[copy]++;
  }
  summands.forEach(({ multiplicity }, index) => {
    insist(multiplicity > 0, `summand ${index + 1} has multiplicity 0`);
    insist(multiplicity === counts[index], `summand ${index + 1} occurs ${counts[index]} times, not ${multiplicity}`);
  });
  insist(
    complete === summands.every(({ status }) => status === 'indecomposable'),
    '"complete" contradicts the statuses',
  );
}

function readSummand(
  ring: Ring,
  summand: Summand,
  index: number,
  isLocal: boolean,
  read: (text: TextMatrix) => PolyMatrix,
): Presentation {
  const { generators, presentation } = summand;
  const name = `summand ${index + 1}`;
  insist(generators > 0 && presentation.length === generators, `${name} does not have a row for each generator`);
  const degrees = isLocal ? presentation.map(() => ring.zeroDegree) : summand.degrees;
  insist(
    degrees?.length === generators &&
      degrees.every((degree) => degree.length === ring.heft.length && degree.every((d) => d === (d | 0))),
    `${name} does not have a degree for each generator`,
  );
  insist(!isLocal || !summand.degrees, `${name} has degrees, though it lies at the origin`);
  const module = { ring, degrees, relations: read(presentation) };
  insist(isLocal || isHomogeneous(module), `${name} is not homogeneous`);
  module.relations.forEachEntry((_row, _column, entry) => {
    insist(constantTerm(entry) === undefined, `the generators of ${name} are not minimal`);
  });
  checkFormalParts(summand, name, isLocal);
  return module;
}

function checkFormalParts({ status, formal, generators }: Summand, name: string, isLocal: boolean): void {
  insist(
    (status === 'splits-formally') === (formal !== undefined),
    `the status of ${name} contradicts its formal parts`,
  );
  if (!formal) return;
  insist(isLocal && sumOf(formal, (part) => part.multiplicity) > 1, `${name} does not split after completion`);
  insist(
    formal.every((part) => part.multiplicity * part.generators > 0),
    `a formal part of ${name} is zero`,
  );
  const total = sumOf(formal, (part) => part.multiplicity * part.generators);
  insist(total === generators, `the formal parts of ${name} have ${total} generators, not ${generators}`);
}

function readDenominator(ring: Ring, { denominators = { to: '1', from: '1' } }: BlockWitness): Polynomial {
  return ring.mul(parsePolynomial(ring, denominators.to), parsePolynomial(ring, denominators.from));
}

function hasShapes({ to, from }: BlockWitness, block: Presentation, copies: readonly Presentation[]): boolean {
  const [size, total] = [block.degrees.length, sumOf(copies, (copy) => copy.degrees.length)];
  return to.rows === total && to.columns === size && from.rows === size && from.columns === total;
}
