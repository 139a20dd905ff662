import type { Field } from '../field/field.ts';
import { assemble } from '../module/blocks.ts';
import { freeModule, type Presentation } from '../module/presentation.ts';
import { canonicalJson } from '../result/checksum.ts';
import type { FormalPart, ModuleResult, Summand } from '../result/result.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import type { TextMatrix } from '../ring/text-matrix.ts';
import type { Evaluation } from '../subject/realise.ts';
import { getOrCreate, range, sumOf } from '../support/lists.ts';
import { withinReach, type Audit } from './audit.ts';
import type { Conditions } from './bounds/bound.ts';
import { truncationOf } from './bounds/local.ts';
import { insist } from './claim.ts';
import { checkProof, claimedDegree } from './classes/classes.ts';
import { checkFamilies, conditionsOf } from './classes/families.ts';
import { checkFormal, printedPart } from './classes/formal.ts';
import { checkInvariants } from './figures/extras.ts';
import { checkName } from './figures/names.ts';
import { certifiedRank } from './figures/rank.ts';
import { checkSplitting } from './maps/module.ts';
import type { ModuleProver } from './prover.ts';
import type { Claim } from './read.ts';

/** What the verifier is lent from above: the engine, for certificates that are missing, and the reader of fields. */
export interface Lent {
  prover(conditions: Conditions<Presentation>): ModuleProver;
  readField(text: string): Field;
}

/** Checks every claim of a result about a module or a sheaf. */
export function checkModuleResult(audit: Audit, claim: Claim<ModuleResult>, evaluation: Evaluation, lent: Lent): void {
  const { subject } = evaluation;
  const atOrigin = subject.setting === 'local';
  const modules = checkSplitting(audit, claim, evaluation);
  // The release before subjects were data named some of them otherwise.
  const isNamedRight = !claim.witness.subject || canonicalJson(claim.subject) === canonicalJson(evaluation.label);
  insist(isNamedRight, 'the subject has another name');
  const conditions = conditionsOf(subject.blocks.ring.field, subject.setting);
  const prover = lent.prover(conditions);
  const classes = claim.summands.map((summand, index) => ({
    ...summand,
    index,
    module: modules[index],
    residueDegree: claimedDegree(summand, index),
  }));
  const shown = checkFamilies(audit, classes, subject, conditions, prover);
  checkFigures(audit, claim.summands, modules, atOrigin, prover);
  for (const { index, module, residueDegree, proof, invariants } of classes) {
    checkProof(audit, index, proof, shown.get(index));
    const listed = { index, module, residueDegree: shown.has(index) ? residueDegree : undefined };
    if (invariants) checkInvariants(listed, invariants, { audit, prover, atOrigin, readField: lent.readField });
  }
  if (claim.frobenius) checkFrobenius(audit, claim, modules, evaluation);
}

/** Checks the rank, the name and the formal parts of each summand. */
export function checkFigures(
  audit: Audit,
  summands: readonly Summand[],
  modules: readonly Presentation[],
  atOrigin: boolean,
  prover: ModuleProver,
): void {
  const ranks = new Map<PolyMatrix, number | null>();
  summands.forEach(({ rank, recognised, formal }, index) => {
    const module = modules[index];
    const check = (statement: string, fact: string, test: () => void): void => {
      if (audit.claim([index], statement, test)) audit.pass(fact, [index]);
    };
    if (rank !== null) {
      check(`has rank ${rank}`, 'the rank is right', () => {
        const found = getOrCreate(ranks, module.relations, () =>
          certifiedRank(
            module,
            audit.certificate('rank', [index], () => prover.rank(module)),
            atOrigin,
          ),
        );
        withinReach(found !== null, 'its Hilbert series is too large');
        insist(found === rank, `its rank is ${found}`);
      });
    }
    if (recognised) {
      check(`has the stated name (${recognised.kind})`, 'the name is right', () =>
        checkName(module, recognised, atOrigin, () =>
          audit.certificate('embedding', [index], () => prover.embedding(module)),
        ),
      );
    }
    if (formal) {
      check('has the stated formal parts', 'the completion has the stated summands', () =>
        checkFormal(
          module,
          formal,
          audit.certificate('formal', [index], () => prover.formal(module, formal)),
        ),
      );
    }
  });
}

/** The free summands are those that are listed as such, once no other summand can hold one. */
function checkFrobenius(
  audit: Audit,
  { frobenius: claimed, summands }: ModuleResult,
  modules: readonly Presentation[],
  { frobenius }: Evaluation,
): void {
  insist(
    frobenius?.ofRing && frobenius.iterate === claimed?.iterate,
    'the subject is not that pushforward of the ring',
  );
  const pushed = assemble(frobenius.of().blocks);
  insist(pushed.degrees.length === 1 && pushed.relations.isZero(), 'what is pushed forward is not the ring');
  const total = (count: (summand: Summand, index: number) => number): number =>
    sumOf(range(0, summands.length), (index) => summands[index].multiplicity * count(summands[index], index));
  const [generators, free] = [
    total((summand) => summand.generators),
    total((summand, index) => (modules[index].relations.isZero() ? summand.generators : 0)),
  ];
  insist(claimed.hilbertKunz === generators, `the Hilbert-Kunz number is ${generators}`);
  insist(claimed.splittingNumber === free, `the splitting number is ${free}`);
  const before = audit.unchecked.length;
  summands.forEach(({ status, formal = [] }, index) =>
    audit.claim([index], 'has no free summand', () => {
      const isNotFree = ({ residueDegree, generators: count, presentation }: FormalPart): boolean =>
        count > 1
          ? residueDegree !== undefined
          : presentation !== undefined && hasRelationBelowPrecision(modules[index], presentation, formal[0].precision);
      withinReach(status !== 'undecided' && formal.every(isNotFree), 'it is not split far enough');
    }),
  );
  if (audit.unchecked.length === before) audit.pass('The splitting number and the Hilbert-Kunz number are right.');
}

function hasRelationBelowPrecision(
  module: Presentation,
  presentation: TextMatrix,
  precision: number | undefined,
): boolean {
  const [part, free] = [printedPart(module, presentation), freeModule(module.ring, [module.ring.zeroDegree])];
  return truncationOf(part, precision).basis.length < truncationOf(free, precision).basis.length;
}
