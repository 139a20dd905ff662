import type { Field } from '../field/field.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import type { Presentation } from '../module/presentation.ts';
import { canonicalJson } from '../result/checksum.ts';
import type { ModuleResult } from '../result/result.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import { fitsLabel } from '../subject/label.ts';
import type { Evaluation } from '../subject/realise.ts';
import { getOrCreate, sumOf } from '../support/lists.ts';
import { withinReach, type Audit } from './audit.ts';
import type { Conditions } from './bounds/bound.ts';
import { insist } from './claim.ts';
import { claimedDegree } from './classes/classes.ts';
import { checkFamilies, conditionsOf } from './classes/families.ts';
import { checkFormal } from './classes/formal.ts';
import type { ClassClaim } from './classes/listed.ts';
import { checkModels } from './classes/model.ts';
import { checkInvariants } from './figures/extras.ts';
import { checkFrobenius } from './figures/frobenius.ts';
import { checkIdentities } from './figures/identity.ts';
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
  const { modules, before } = checkSplitting(audit, claim, evaluation);
  const { blocks, setting } = evaluation.subject;
  const prover = lent.prover(conditionsOf(blocks.ring.field, setting));
  const modelled = checkModels(audit, blocks, claim.summands, modules, prover);
  checkClasses(audit, claim.summands, modules, evaluation.subject, lent, modelled);
  checkIdentities(audit, claim.summands, modules, evaluation, prover);
  if (claim.frobenius) checkFrobenius(audit, claim, modules, evaluation);
  insist(fitsLabel(claim.subject, evaluation.label), 'the subject has another name');
  // The picture of the sum may show any presentations of the summands.
  const { picture, summands } = claim;
  const generators = sumOf(summands, (summand) => summand.multiplicity * summand.generators);
  insist(
    !picture || (picture.after.rows === generators && canonicalJson(picture.before) === canonicalJson(before)),
    'the picture shows other matrices',
  );
}

/** Checks all that is said of a list of classes, apart from where they occur. `modules` are those as they are printed. */
export function checkClasses(
  audit: Audit,
  summands: readonly ClassClaim[],
  modules: readonly Presentation[],
  subject: Pick<ModuleSubject, 'setting' | 'truncatedAt' | 'lacksSections'>,
  lent: Lent,
  modelled: readonly number[] = [],
): void {
  if (modules.length === 0) return;
  const atOrigin = subject.setting === 'local';
  const conditions = conditionsOf(modules[0].ring.field, subject.setting);
  const prover = lent.prover(conditions);
  const classes = summands.map((summand, index) => ({
    ...summand,
    index,
    module: modules[index],
    residueDegree: claimedDegree(summand, index),
  }));
  const shown = checkFamilies(audit, classes, subject, conditions, prover);
  checkFigures(audit, summands, modules, atOrigin, prover, modelled);
  for (const { index, module, residueDegree, invariants } of classes) {
    const listed = { index, module, residueDegree: shown.has(index) ? residueDegree : undefined };
    if (invariants) checkInvariants(listed, invariants, { audit, prover, atOrigin, readField: lent.readField });
  }
}

/** Checks the rank, the name and the formal parts of each summand. `checkModels` has left only the name of some. */
export function checkFigures(
  audit: Audit,
  summands: readonly ClassClaim[],
  modules: readonly Presentation[],
  atOrigin: boolean,
  prover: ModuleProver,
  modelled: readonly number[],
): void {
  const ranks = new Map<PolyMatrix, number | null>();
  summands.forEach(({ rank, recognised, formal }, index) => {
    const module = modules[index];
    const check = (statement: string, fact: string, test: () => void): void => {
      if (audit.claim([index], statement, test)) audit.pass(fact, [index]);
    };
    if (rank !== null && !modelled.includes(index)) {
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
    if (formal && !modelled.includes(index)) {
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
