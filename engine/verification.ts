import { moduleProver } from './decompose/certify/modules.ts';
import { persistenceProver } from './decompose/certify/persistence.ts';
import { EFFORT_OF_A_VERIFICATION } from './decompose/certify/prover.ts';
import { sameField } from './field/field.ts';
import { readField, readPersistenceFile } from './language/field-option.ts';
import { isSameSubject, recordedSubject } from './recorded.ts';
import { checksumOf } from './result/checksum.ts';
import { resultSchema, type PersistenceResult } from './result/result.ts';
import { realise } from './subject/realise.ts';
import type { Limits } from './support/limits.ts';
import { Audit } from './verify/audit.ts';
import { faultOf, insist } from './verify/claim.ts';
import { checkModuleResult, type Lent } from './verify/module.ts';
import { checkPersistenceResult } from './verify/persistence.ts';
import { kindOfClaim, readClaim, type Claim } from './verify/read.ts';

/** The verdict on a result. */
export interface Verification {
  /** Whether every claim was checked, and holds. */
  ok: boolean;
  /** What was checked, in sentences. */
  checked: string[];
  /** The claims that were too large to check, or have no certificate. */
  unchecked: string[];
  /** The claim that failed, or else that some were left. */
  failure?: string;
}

/**
 * Checks every claim of a result that has its witness. The engine first makes any certificate that is missing. What is no
 * such result at all is refused.
 */
export function verify(result: unknown, { limits }: { limits?: Partial<Limits> } = {}): Verification {
  kindOfClaim(result);
  const audit = new Audit();
  const failure = faultOf(() => verifyResult(audit, readClaim(resultSchema, result, audit), limits));
  const { checked, unchecked } = audit;
  if (failure !== undefined) return { ok: false, checked: [], unchecked, failure };
  if (unchecked.length === 0) return { ok: true, checked, unchecked };
  const left = unchecked.length === 1 ? 'one claim was' : `${unchecked.length} claims were`;
  return { ok: false, checked, unchecked, failure: `nothing false was found, but ${left} left unchecked` };
}

function verifyResult(audit: Audit, claim: Claim, limits: Partial<Limits> | undefined): void {
  const { certificates, checksum } = claim.witness;
  audit.receive(certificates);
  if (claim.setting === 'persistence') verifyPersistence(audit, claim, limits);
  else {
    const evaluation = realise(recordedSubject(claim, limits));
    audit.pass(
      claim.script === ''
        ? 'The result has no script. It was checked against the subject in its witness.'
        : 'The script was evaluated again, and the result was checked against its subject.',
    );
    // The result's own notes may have been dropped. Those in a witness without a script are its author's.
    const given = claim.script === '' ? evaluation.data.notes.length : 0;
    for (const note of evaluation.subject.notes.slice(given)) audit.pass(note);
    checkModuleResult(audit, claim, evaluation, lentWithin(limits));
    const { subject = evaluation.data } = claim.witness;
    insist(isSameSubject(subject, evaluation.data), 'the script gives another subject than the one in the witness');
  }
  insist(
    checksum === undefined || checksum === checksumOf(claim.summands),
    'the summands were changed after they were computed',
  );
}

function lentWithin(limits: Partial<Limits> | undefined): Lent {
  return {
    prover: (conditions) => moduleProver(conditions, conditions.atOrigin ?? false, EFFORT_OF_A_VERIFICATION),
    readField: (text) => readField(text, limits),
  };
}

function verifyPersistence(audit: Audit, result: PersistenceResult, limits: Partial<Limits> | undefined): void {
  const { script, homology, fieldDefinition } = result;
  const input = readPersistenceFile(script, { field: fieldDefinition ?? result.field, homology, limits });
  const [{ field }, named] = [input.presentation, readField(result.field, limits)];
  const isSame = field.order ? named.order === field.order : sameField(named, field);
  insist(isSame, 'the field is not the one that its definition gives');
  checkPersistenceResult(audit, result, input, persistenceProver);
}
