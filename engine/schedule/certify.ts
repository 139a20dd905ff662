import { moduleProver } from '../decompose/certify/modules.ts';
import { EFFORT_OF_A_RUN } from '../decompose/certify/prover.ts';
import type { Decomposition, SummandClass } from '../decompose/decomposition.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import type { Presentation } from '../module/presentation.ts';
import type { ModuleResult } from '../result/result.ts';
import { invariant } from '../support/errors.ts';
import { Monitor } from '../support/progress.ts';
import { Audit } from '../verify/audit.ts';
import type { Conditions } from '../verify/bounds/bound.ts';
import { faultOf } from '../verify/claim.ts';
import { checkFamilies, conditionsOf } from '../verify/classes/families.ts';
import type { Shown } from '../verify/classes/proof.ts';
import { checkFigures } from '../verify/module.ts';
import type { ModuleProver } from '../verify/prover.ts';

/** Checks what a run is about to claim. A claim that fails is a fault of ours, and nothing is reported. */
export function auditOwnWork(monitor: Monitor, check: () => void): void {
  const fault = monitor.during('verify', () => faultOf(check));
  invariant(fault === undefined, `a result failed its verification: ${fault}`);
}

/** What a result says of the claims for which a run could not afford a certificate. */
export function uncheckedNotes(unchecked: readonly string[]): string[] {
  if (unchecked.length === 0) return [];
  const more = unchecked.length > 1 ? ` The same holds for ${unchecked.length - 1} more.` : '';
  return [`The verifier did not check one of the engine's findings. ${unchecked[0]}${more}`];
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
export function certified(decomposition: Decomposition, monitor = new Monitor()): Decomposition {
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

/** The result, once the verifier has checked its ranks, names and formal parts. Its witness gets all the certificates. */
export function withFiguresChecked(
  result: ModuleResult,
  { subject, classes, certificates }: Decomposition,
  monitor: Monitor,
): ModuleResult {
  const audit = new Audit();
  const modules = classes.map(({ module }) => module);
  const { prover } = toolsFor(subject, classes);
  auditOwnWork(monitor, () => checkFigures(audit, result.summands, modules, subject.setting === 'local', prover));
  return {
    ...result,
    notes: [...result.notes, ...uncheckedNotes(audit.unchecked)],
    ...(result.witness && { witness: { ...result.witness, certificates: { ...certificates, ...audit.certificates } } }),
  };
}
