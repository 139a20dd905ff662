import type * as z from 'zod/mini';
import type { Result } from '../result/result.ts';
import { Refusal } from '../support/errors.ts';
import type { Audit } from './audit.ts';
import { insist } from './claim.ts';

/** A result with its witness, of the right form. Nothing that it says is known to be true. */
export type Claim<Kind extends { witness?: unknown } = Result> = Kind & { witness: NonNullable<Kind['witness']> };

/** A field that the schema does not know may claim anything, so it is listed as unchecked and never read. */
export function readClaim<Kind extends { witness?: unknown }>(
  schema: z.ZodMiniType<Kind>,
  value: unknown,
  audit: Audit,
): Claim<Kind> {
  const { data, error } = schema.safeParse(value);
  insist(data, `the field ${error?.issues[0].path.join('.')} is missing or has the wrong form`);
  const stray = strayField(value, data);
  if (stray !== undefined) audit.unchecked.push(`The field ${JSON.stringify(stray)} is not known to this version.`);
  return data as Claim<Kind>;
}

/** The path of the first member that reading left out. */
function strayField(given: unknown, read: unknown): string | undefined {
  if (typeof given !== 'object' || given === null) return undefined;
  const [members, kept] = [given, read] as Record<string | number, unknown>[];
  for (const key of Array.isArray(given) ? given.keys() : Object.keys(given)) {
    if (members[key] !== undefined && !Object.hasOwn(kept, key)) return String(key);
    const inner = strayField(members[key], kept[key]);
    if (inner !== undefined) return `${key}.${inner}`;
  }
  return undefined;
}

/** Refuses what is no result with a witness at all. Anything else that is wrong is a failed verification. */
export function kindOfClaim(value: unknown): 'result' | 'comparison' | 'fields' | 'iterates' {
  const { format, kind, answer, script, witness } = (typeof value === 'object' ? { ...value } : {}) as Record<
    string,
    unknown
  >;
  if (typeof format === 'number' && format > 1) {
    throw new Refusal(`the result has format ${format}, which needs a newer version of Summands`);
  }
  if (format !== 1 || (typeof script !== 'string' && answer === undefined)) {
    throw new Refusal('this is not a result of Summands; write one with "summands decompose FILE --json --witness"');
  }
  if (kind === 'sweep' || kind === 'session') {
    throw new Refusal(`a ${kind} has no witness of its own; verify the result of each of its decompositions`);
  }
  if (witness === undefined) throw new Refusal('the result has no witness; write it again with --json --witness');
  return kind === 'fields' || kind === 'iterates' ? kind : typeof script === 'string' ? 'result' : 'comparison';
}
