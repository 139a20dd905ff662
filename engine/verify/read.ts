import { resultSchema, type Result } from '../result/result.ts';
import type { Witness } from '../result/witness.ts';
import { Refusal } from '../support/errors.ts';
import { insist } from './claim.ts';

/** A result with its witness, of the right form. Nothing that it says is known to be true. */
export type Claim<Kind extends Result = Result> = Kind & { witness: Witness };

export function readClaim(value: unknown): Claim {
  const issue = resultSchema.safeParse(value).error?.issues[0];
  insist(!issue, `the field ${issue?.path.join('.')} is missing or has the wrong form`);
  return value as Claim;
}

/** Refuses what is no result with a witness at all. Anything else that is wrong is a failed verification. */
export function requireResult(value: unknown): asserts value is Record<string, unknown> & { script: string } {
  const fields = (typeof value === 'object' && value !== null ? value : {}) as Record<string, unknown>;
  if (typeof fields.format === 'number' && fields.format > 1) {
    throw new Refusal(`the result has format ${fields.format}, which needs a newer version of Summands`);
  }
  if (fields.format !== 1 || typeof fields.script !== 'string') {
    throw new Refusal('this is not a result of Summands; write one with "summands decompose FILE --json --witness"');
  }
  if (fields.witness === undefined)
    throw new Refusal('the result has no witness; write it again with --json --witness');
}
