import { moduleProver } from '../decompose/certify/modules.ts';
import { EFFORT_OF_A_RUN } from '../decompose/certify/prover.ts';
import type { Decomposition, SummandClass } from '../decompose/decomposition.ts';
import { largerField } from '../decompose/graded/figures.ts';
import { largerFieldAtOrigin } from '../decompose/local/describe/describe.ts';
import { embedding } from '../field/embedding.ts';
import type { Field } from '../field/field.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import type { Presentation } from '../module/presentation.ts';
import type { CertificateOf, Certificates } from '../result/certificates.ts';
import { uncheckedNotes } from '../result/notes.ts';
import type { ModuleResult, Summand } from '../result/result.ts';
import { invariant, present } from '../support/errors.ts';
import { Monitor } from '../support/progress.ts';
import { Audit } from '../verify/audit.ts';
import type { Conditions } from '../verify/bounds/bound.ts';
import { faultOf } from '../verify/claim.ts';
import { ClassCheck } from '../verify/classes/classes.ts';
import { checkFamilies, conditionsOf } from '../verify/classes/families.ts';
import type { Shown } from '../verify/classes/proof.ts';
import { checkModels } from '../verify/classes/model.ts';
import { checkInvariants } from '../verify/figures/extras.ts';
import { checkFigures } from '../verify/module.ts';
import type { ModuleProver } from '../verify/prover.ts';

/** Checks what a run is about to claim. A claim that fails is a fault of ours, and nothing is reported. */
export function auditOwnWork(monitor: Monitor, check: () => void): void {
  const fault = monitor.during('verify', () => faultOf(check));
  invariant(fault === undefined, `a result failed its verification: ${fault}`);
}

/** The verifier's conditions for some classes, with the engine's search for their certificates. */
function toolsFor(
  { setting, blocks }: ModuleSubject,
  classes: readonly SummandClass[],
): { conditions: Conditions<Presentation>; prover: ModuleProver } {
  const conditions = conditionsOf(blocks.ring.field, setting);
  const known = new Map(classes.flatMap(({ module, local }) => (local ? [[module, local] as const] : [])));
  return { conditions, prover: moduleProver(conditions, setting === 'local', EFFORT_OF_A_RUN, known) };
}

/** The decomposition, once the verifier has checked that its classes are indecomposable and differ. */
export function certified<Given extends Pick<Decomposition, 'subject' | 'classes'>>(
  decomposition: Given,
  monitor = new Monitor(),
): Given & { certificates: Certificates } {
  const { subject, classes } = decomposition;
  const audit = new Audit();
  const { conditions, prover } = toolsFor(subject, classes);
  const listed = classes.map((each, index) => ({
    ...each,
    index,
    residueDegree: each.verdict.kind === 'undecided' ? undefined : each.verdict.residueDegree,
  }));
  let shown: ReadonlyMap<number, Shown> = new Map();
  auditOwnWork(monitor, () => (shown = checkFamilies(audit, listed, subject, conditions, prover)));
  return {
    ...decomposition,
    subject: { ...subject, notes: [...subject.notes, ...uncheckedNotes(audit.unchecked)] },
    classes: classes.map((each, index) => ({ ...each, shown: shown.get(index) })),
    certificates: audit.certificates,
  };
}

/** Has the verifier check that no two of these modules are isomorphic up to a twist, apart from the first `known`. */
export function auditDistinct(
  modules: readonly Presentation[],
  known: number,
  atOrigin: boolean,
  isIndecomposable: (index: number) => boolean,
): Audit {
  const audit = new Audit();
  const conditions = conditionsOf(modules[0].ring.field, atOrigin ? 'local' : 'graded');
  const check = new ClassCheck(audit, conditions, moduleProver(conditions, atOrigin, EFFORT_OF_A_RUN));
  const listed = modules.map((module, index) => ({ index, module, residueDegree: undefined }));
  for (const { index } of listed) if (isIndecomposable(index)) check.vouchFor(index);
  auditOwnWork(new Monitor(), () => check.allDistinct(listed, known));
  return audit;
}

/** Has the verifier check the ranks, names, formal parts and invariants that describe these classes. */
export function auditFigures(
  summands: readonly Summand[],
  { subject, classes }: Pick<Decomposition, 'subject' | 'classes'>,
  monitor = new Monitor(),
  given: Certificates = {},
): Audit {
  const audit = new Audit();
  audit.receive(given);
  const modules = classes.map(({ module }) => module);
  const { prover } = toolsFor(subject, classes);
  const atOrigin = subject.setting === 'local';
  auditOwnWork(monitor, () => {
    const modelled = checkModels(audit, subject.blocks, summands, modules, prover);
    checkFigures(audit, summands, modules, atOrigin, prover, modelled);
    summands.forEach(({ invariants, residueDegree }, index) => {
      if (!invariants) return;
      // The other invariants were computed by the verifier's own code.
      const { endomorphismDimension, radicalDimension, splitsOver } = invariants;
      checkInvariants(
        { index, module: modules[index], residueDegree: classes[index].shown && residueDegree },
        { endomorphismDimension, radicalDimension, splitsOver },
        { audit, prover, atOrigin, readField: () => present(smallestSplittingField(classes[index]), 'a field') },
      );
    });
  });
  return audit;
}

/** The smallest field over which a class splits further, if one can be named. */
export function smallestSplittingField({ module, verdict, local }: SummandClass): Field | undefined {
  const larger = local ? largerFieldAtOrigin(local) : largerField(module, verdict);
  return larger?.isSmallest ? larger.field : undefined;
}

/** An endomorphism that shows a class to split over a field of characteristic 0. */
export function splittingCertificate(
  subject: ModuleSubject,
  each: SummandClass,
  larger: Field,
): CertificateOf<'splitting'> | undefined {
  return toolsFor(subject, [each]).prover.splitting(each.module, embedding(each.module.ring.field, larger));
}

/** The result, once the verifier has checked its figures. Its witness gets all the certificates. */
export function withFiguresChecked(result: ModuleResult, decomposition: Decomposition, monitor: Monitor): ModuleResult {
  const models = decomposition.classes.flatMap(({ local }, index) => {
    const precision = result.summands[index].formal?.[0].precision;
    return local?.modelled && precision ? [[index, local.modelled.certificate(precision)] as const] : [];
  });
  const audit = auditFigures(result.summands, decomposition, monitor, { model: Object.fromEntries(models) });
  const certificates = { ...decomposition.certificates, ...audit.certificates };
  return {
    ...result,
    notes: [...result.notes, ...uncheckedNotes(audit.unchecked)],
    ...(result.witness && { witness: { ...result.witness, certificates } }),
  };
}
