import { lentToVerifier } from './decompose/certify/modules.ts';
import { persistenceProver } from './decompose/certify/persistence.ts';
import { EFFORT_OF_A_VERIFICATION } from './decompose/certify/prover.ts';
import { sameField } from './field/field.ts';
import { subjectPair } from './isomorphic.ts';
import { evaluateScript } from './language/evaluate.ts';
import { readField, readPersistenceFile } from './language/field-option.ts';
import { withField, withoutQuestions } from './language/rewrite.ts';
import { cutAs, isSameSubject, recordedSubject } from './recorded.ts';
import { checksumOf } from './result/checksum.ts';
import { comparisonSchema, type Comparison } from './result/comparison.ts';
import { resultSchema, type PersistenceResult } from './result/result.ts';
import {
  fieldComparisonSchema,
  iterateStudySchema,
  type ColumnWitness,
  type FieldComparison,
  type IterateStudy,
} from './result/study.ts';
import { iteratedSubject } from './subject/iterated.ts';
import { homologyLabel } from './subject/label.ts';
import { isPersistenceFile } from './subject/persistence/header.ts';
import type { PersistenceInput } from './subject/persistence/input.ts';
import { realise, type Evaluation } from './subject/realise.ts';
import type { Subject } from './subject/subject.ts';
import type { Limits } from './support/limits.ts';
import { Audit } from './verify/audit.ts';
import { faultOf, insist } from './verify/claim.ts';
import { checkComparison } from './verify/comparison.ts';
import { checkModuleResult, type Lent } from './verify/module.ts';
import { checkPersistenceResult } from './verify/persistence.ts';
import { kindOfClaim, readClaim, type Claim } from './verify/read.ts';
import { checkFields } from './verify/studies/fields.ts';
import { checkIterates } from './verify/studies/iterates.ts';
import { checkModuleColumn } from './verify/studies/module-columns.ts';
import { checkPersistenceColumn } from './verify/studies/persistence-columns.ts';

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
 * Checks every claim of a result, an answer of `isomorphic` or a study that has its witness. The engine first makes any certificate that is missing. What is no
 * such result at all is refused.
 */
export function verify(result: unknown, { limits }: { limits?: Partial<Limits> } = {}): Verification {
  const kind = kindOfClaim(result);
  const audit = new Audit();
  const failure = faultOf(() => {
    if (kind === 'result') verifyResult(audit, readClaim(resultSchema, result, audit), limits);
    else if (kind === 'comparison') verifyComparison(audit, readClaim(comparisonSchema, result, audit), limits);
    else if (kind === 'iterates') verifyIterates(audit, readClaim(iterateStudySchema, result, audit), limits);
    else verifyFields(audit, readClaim(fieldComparisonSchema, result, audit), limits);
  });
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
    if (!claim.witness.subject && withoutQuestions(claim.script) !== claim.script)
      audit.pass('The witness is of the first release, for which isIndecomposable did not name the subject.');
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
  return lentToVerifier(EFFORT_OF_A_VERIFICATION, (text) => readField(text, limits));
}

function verifyPersistence(audit: Audit, result: PersistenceResult, limits: Partial<Limits> | undefined): void {
  const { script, homology, fieldDefinition } = result;
  const input = readPersistenceFile(script, { field: fieldDefinition ?? result.field, homology, limits });
  const [{ field }, named] = [input.presentation, readField(result.field, limits)];
  const isSame = field.order ? named.order === field.order : sameField(named, field);
  insist(isSame, 'the field is not the one that its definition gives');
  checkPersistenceResult(audit, result, input, persistenceProver);
}

function verifyComparison(audit: Audit, claim: Claim<Comparison>, limits: Partial<Limits> | undefined): void {
  const { scripts, seed, certificates } = claim.witness;
  audit.receive(certificates);
  const pair = subjectPair(...scripts, { limits, seed });
  audit.pass('The two scripts were evaluated again.');
  for (const note of pair.flatMap(({ notes }) => notes)) audit.pass(note);
  checkComparison(audit, claim, pair, lentWithin(limits));
}

/** The subject of the script of a study, as its witness has cut it into blocks. */
function studiedSubject({ data }: Evaluation, recorded: Subject | undefined): Subject {
  insist(recorded && isSameSubject(recorded, data), 'the script gives another subject than the one in the witness');
  return cutAs(data, recorded);
}

function verifyIterates(audit: Audit, study: Claim<IterateStudy>, limits: Partial<Limits> | undefined): void {
  const { script, seed, witness } = study;
  audit.receive(witness.certificates);
  const start = iteratedSubject(studiedSubject(evaluateScript(script, { limits, seed }), witness.subject));
  audit.pass('The script was evaluated again, and each pushforward was built again.');
  for (const note of start.subject.notes) audit.pass(note);
  checkIterates(audit, study, start, lentWithin(limits));
}

function verifyFields(audit: Audit, study: Claim<FieldComparison>, limits: Partial<Limits> | undefined): void {
  const { script, seed, witness } = study;
  const lent = lentWithin(limits);
  audit.receive(witness.certificates);
  if (isPersistenceFile(script)) {
    const read = (field = witness.file?.field): PersistenceInput =>
      readPersistenceFile(script, { field, homology: witness.file?.homology, limits });
    return checkFields(audit, study, {
      label: homologyLabel(read()),
      fresh: (inner, column, given) =>
        checkPersistenceColumn(inner, column, given, read(given.readOver), persistenceProver),
      readField: lent.readField,
    });
  }
  const own = evaluateScript(script, { limits, seed });
  const subjectOf = ({ readOver, subject }: ColumnWitness): Subject =>
    studiedSubject(
      readOver === undefined ? own : evaluateScript(withField(script, readOver), { limits, seed }),
      subject,
    );
  checkFields(audit, study, {
    label: own.label,
    fresh(inner, column, given) {
      const { subject } = realise(subjectOf(given));
      for (const note of subject.notes) inner.pass(note);
      return checkModuleColumn(inner, column, given, subject, lent);
    },
    readField: lent.readField,
  });
}
