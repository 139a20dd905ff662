import { assemble } from '../../module/blocks.ts';
import { killingUnit } from '../../module/local/units.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import type { FormalPart, ModuleResult } from '../../result/result.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Evaluation } from '../../subject/realise.ts';
import { sumOf } from '../../support/lists.ts';
import { withinReach, type Audit } from '../audit.ts';
import { truncationOf } from '../bounds/local.ts';
import { insist } from '../claim.ts';
import { printedPart } from '../classes/formal.ts';
import type { ClassClaim } from '../classes/listed.ts';

/** Checks the number of free summands and the number of generators of F^e_* R. */
export function checkFrobenius(
  audit: Audit,
  { frobenius: claimed, summands, setting }: ModuleResult,
  modules: readonly Presentation[],
  { frobenius }: Evaluation,
): void {
  insist(
    frobenius?.ofRing && frobenius.iterate === claimed?.iterate && setting !== 'sheaf',
    'the subject is not that pushforward of the ring',
  );
  const pushed = assemble(frobenius.of().blocks);
  insist(pushed.degrees.length === 1 && pushed.relations.isZero(), 'what is pushed forward is not the ring');
  const generators = sumOf(summands, (summand) => summand.multiplicity * summand.generators);
  insist(claimed.hilbertKunz === generators, `the Hilbert-Kunz number is ${generators}`);
  const ranks = summands.map((summand, index) => freeRank(audit, index, summand, modules[index], setting === 'local'));
  if (!ranks.every((rank) => rank !== undefined)) return;
  const free = summands.reduce((sum, { multiplicity }, index) => sum + multiplicity * ranks[index], 0);
  insist(claimed.splittingNumber === free, `the splitting number is ${free}`);
  audit.pass('The splitting number and the Hilbert-Kunz number are right.');
}

/** The number of free summands of a class whose status has been checked, unless it is not split far enough to tell. */
export function freeRank(
  audit: Audit,
  index: number,
  { status, formal = [] }: ClassClaim,
  module: Presentation,
  atOrigin: boolean,
): number | undefined {
  const { ring, degrees, relations } = module;
  const mayBeZero = atOrigin && degrees.length === 1;
  if (relations.isZero() || (mayBeZero && killingUnit(relations, PolyMatrix.zero(ring, 1, 0)))) return degrees.length;
  const isNotFree = ({ residueDegree, generators, presentation, precision }: FormalPart): boolean =>
    generators > 1
      ? residueDegree !== undefined
      : presentation !== undefined &&
        truncationOf(printedPart(module, presentation), precision).basis.length <
          truncationOf(freeModule(ring, [ring.zeroDegree]), precision).basis.length;
  const isShown = audit.claim([index], 'has no free summand', () =>
    withinReach(status !== 'undecided' && formal.every(isNotFree), 'it is not split far enough'),
  );
  return isShown ? 0 : undefined;
}
