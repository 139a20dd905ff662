import { readField, readPersistenceFile } from './language/field-option.ts';
import { recordedSubject } from './recorded.ts';
import { checksumOf } from './result/checksum.ts';
import type { ModuleResult, PersistenceResult } from './result/result.ts';
import { realise } from './subject/realise.ts';
import { Refusal } from './support/errors.ts';
import type { Limits } from './support/limits.ts';
import { Discrepancy, insist } from './verify/claim.ts';
import { verifyModule } from './verify/maps/module.ts';
import { checkPersistence } from './verify/maps/persistence.ts';
import { readClaim, requireResult, type Claim } from './verify/read.ts';

export interface Verification {
  ok: boolean;
  /** What was checked and what was not, in sentences. */
  checked: string[];
  failure?: string;
}

const NOT_CHECKED =
  'This checks the splitting. It does not repeat the proofs that the summands are indecomposable and not isomorphic.';

/** Checks a result that has its witness against its own script. What is no such result at all is refused. */
export function verify(result: unknown, options: { limits?: Partial<Limits> } = {}): Verification {
  requireResult(result);
  try {
    const claim = readClaim(result);
    const checked =
      claim.setting === 'persistence' ? verifyPersistence(claim, options.limits) : verifySubject(claim, options.limits);
    const { checksum } = claim.witness;
    insist(
      checksum === undefined || checksum === checksumOf(result.summands),
      'the summands were changed after they were computed',
    );
    return { ok: true, checked: [...checked, NOT_CHECKED] };
  } catch (error) {
    if (error instanceof Discrepancy || error instanceof Refusal)
      return { ok: false, checked: [], failure: error.message };
    throw error;
  }
}

function verifyPersistence(result: PersistenceResult, limits: Partial<Limits> | undefined): string[] {
  const { script, homology, fieldDefinition } = result;
  const input = readPersistenceFile(script, { field: fieldDefinition ?? result.field, homology, limits });
  const [{ field }, named] = [input.presentation, readField(result.field, limits)];
  insist(
    named.characteristic === field.characteristic && named.degree === field.degree,
    'the field is not the one that its definition gives',
  );
  return checkPersistence(result, input);
}

function verifySubject(claim: Claim<ModuleResult>, limits: Partial<Limits> | undefined): string[] {
  const origin =
    claim.script === ''
      ? 'The result has no script. It was checked against the subject in its witness.'
      : 'The script was evaluated again, and the result was checked against its subject.';
  return [origin, ...verifyModule(claim, realise(recordedSubject(claim, limits)))];
}
