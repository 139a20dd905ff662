import * as z from 'zod/mini';
import type { ModuleResult, PersistenceResult, Witness } from '../result/result.ts';
import { Refusal } from '../support/errors.ts';

/** A result as the verifier reads it. Only the fields that it checks have been validated. */
export type Claim = ModuleResult & { witness: Witness };

/** Thrown when a result says something that is not so. */
export class Discrepancy extends Error {}

export function insist(condition: unknown, failure: string): asserts condition {
  if (!condition) throw new Discrepancy(failure);
}

/** The discrepancy that a check finds, if any. */
export function faultOf(check: () => void): string | undefined {
  try {
    return void check();
  } catch (error) {
    if (error instanceof Discrepancy || error instanceof Refusal) return error.message;
    throw error;
  }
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

export function readClaim(value: unknown): Claim {
  const positive = z.int().check(z.positive());
  const summand = {
    degrees: z.optional(z.array(z.array(z.int32()))),
    presentation: z.array(z.array(z.string())),
    formal: z.optional(z.array(z.object({ multiplicity: positive, generators: positive }))),
  };
  checkForm(value, {}, summand);
  return value as Claim;
}

export function readPersistenceClaim(value: unknown): PersistenceResult {
  const degree = z.array(z.string());
  const relations = z.array(z.object({ degree, entries: z.array(z.tuple([z.int(), z.string()])) }));
  const result = { field: z.string(), fieldDefinition: z.optional(z.string()), homology: z.int() };
  checkForm(value, result, { degrees: z.array(degree), relations, staircases: z.optional(z.array(z.array(degree))) });
  return value as PersistenceResult;
}

/** The fields of every setting, and those given for the result and for each summand. */
function checkForm(value: unknown, ofResult: z.core.$ZodLooseShape, ofSummand: z.core.$ZodLooseShape): void {
  const count = z.int().check(z.nonnegative());
  const sparse = z.object({ rows: count, columns: count, entries: z.array(z.tuple([count, count, z.string()])) });
  const summand = z.object({
    multiplicity: count,
    family: count,
    generators: count,
    status: z.enum(['indecomposable', 'splits-formally', 'undecided']),
    ...ofSummand,
  });
  const denominators = z.optional(z.object({ to: z.string(), from: z.string() }));
  const block = z.object({ copies: z.array(count), to: sparse, from: sparse, denominators });
  const claim = z.object({ ...ofResult, summands: z.array(summand), witness: z.object({ blocks: z.array(block) }) });
  const issue = claim.safeParse(value).error?.issues[0];
  insist(!issue, `the field ${issue?.path.join('.')} is missing or has the wrong form`);
}
