import { readPersistenceFile } from '../language/persistence/read.ts';
import { readField } from '../language/persistence/scalars.ts';
import { checksumOf } from '../result/checksum.ts';
import type { PersistenceResult, Witness } from '../result/result.ts';
import { Refusal } from '../support/errors.ts';
import type { Limits } from '../support/limits.ts';
import { Discrepancy, insist, readClaim, readPersistenceClaim, requireResult } from './claim.ts';
import { verifyModule } from './module.ts';
import { checkPersistence } from './persistence.ts';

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
    const checked =
      result.setting === 'persistence'
        ? verifyPersistence(readPersistenceClaim(result), options.limits)
        : verifyModule(readClaim(result), options.limits);
    const { checksum } = result.witness as Witness;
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
