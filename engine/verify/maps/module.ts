import type { ModuleSubject } from '../../module/blocks.ts';
import type { Presentation } from '../../module/presentation.ts';
import { canonicalJson } from '../../result/checksum.ts';
import { describeRing } from '../../result/describe-ring.ts';
import { drawOutlines, emptyOutline, extendOutline } from '../../result/picture.ts';
import type { ModuleResult, Picture } from '../../result/result.ts';
import type { Ring } from '../../ring/ring.ts';
import type { Evaluation } from '../../subject/realise.ts';
import type { Audit } from '../audit.ts';
import { insist } from '../claim.ts';
import { readClasses } from '../classes/listed.ts';
import type { Claim } from '../read.ts';
import { checkBlocks, checkMultiplicities, countCopies } from './blocks.ts';
import { checkDiagonalisation } from './diagonalisation.ts';

/** Checks that the subject is the sum of the printed summands. It returns those, and the picture of the subject. */
export function checkSplitting(
  audit: Audit,
  claim: Claim<ModuleResult>,
  { subject, matrix }: Evaluation,
): { modules: Presentation[]; before: Picture } {
  const { summands, witness, diagonalisation } = claim;
  const { ring } = subject.blocks;
  const atOrigin = subject.setting === 'local';
  checkHeading(claim, subject.setting, ring);
  checkMultiplicities(summands, countCopies(witness.blocks, summands.length));
  insist(
    claim.complete === summands.every(({ status }) => status === 'indecomposable'),
    '"complete" contradicts the statuses',
  );
  const modules = readClasses(ring, summands, atOrigin);
  const outline = emptyOutline();
  checkBlocks(subject.blocks, witness.blocks, modules, atOrigin, (block) => extendOutline(outline, block.relations));
  if (diagonalisation !== undefined) checkDiagonalisation(diagonalisation, matrix?.relations, modules);
  audit.pass('The summands, as printed, have minimal generators and occur with the stated multiplicities.');
  audit.pass(
    `The maps to and from their sum are well defined and inverse to each other${atOrigin ? ' at the origin' : ''}.`,
  );
  if (diagonalisation) audit.pass('P and Q are invertible, and P A Q consists of the stated blocks.');
  return { modules, before: drawOutlines([outline]) };
}

export function checkHeading(
  claim: { setting: string } & Pick<ModuleResult, 'field' | 'ring'>,
  setting: ModuleSubject['setting'],
  ring: Ring,
): void {
  insist(claim.setting === setting, `the script gives the setting ${setting}`);
  insist(claim.field === ring.field.name, `the script gives the field ${ring.field.name}`);
  insist(canonicalJson(claim.ring) === canonicalJson(describeRing(ring)), 'the script gives another ring');
}
