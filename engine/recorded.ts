import { macaulay2Check } from './formats/macaulay2.ts';
import { evaluateScript } from './language/evaluate.ts';
import { inputStatements } from './language/macaulay2-input.ts';
import { withoutQuestions } from './language/rewrite.ts';
import type { RunOptions } from './options.ts';
import { canonicalJson } from './result/checksum.ts';
import type { ModuleResult, Result } from './result/result.ts';
import { printSparse, type SparseTextMatrix } from './ring/text-matrix.ts';
import { essenceOf } from './subject/essence.ts';
import { realise } from './subject/realise.ts';
import type { Recipe, Subject } from './subject/subject.ts';
import { Refusal } from './support/errors.ts';
import type { Limits } from './support/limits.ts';

/**
 * The subject of a result: that of its script, or else the one in its witness.
 *
 * A witness without a subject is older than they are. Its pushforwards were all built in the plain way, a question
 * did not name its subject, and its script was taken at the origin as soon as any step of it was not homogeneous.
 */
export function recordedSubject(
  { script, seed, setting, witness, summands }: ModuleResult,
  limits?: Partial<Limits>,
): Subject {
  if (script === '' && witness?.subject) return witness.subject;
  const names = summands.some(({ identity }) => identity);
  const { data } = evaluateScript(witness?.subject ? script : withoutQuestions(script), { limits, seed, names });
  if (witness?.subject) return cutAs(data, witness.subject);
  return { ...data, recipe: pushedPlainly(data.recipe), ...(setting === 'local' && { atOrigin: true }) };
}

/** The subject of a script, with its pushforwards cut into blocks as in a witness, if that has the same subject. */
export function cutAs(data: Subject, recorded: Subject): Subject {
  const isCutOtherwise = canonicalJson(recorded.recipe) !== canonicalJson(data.recipe) && isSameSubject(recorded, data);
  return isCutOtherwise ? { ...data, recipe: recorded.recipe } : data;
}

export function isSameSubject(first: Subject, second: Subject): boolean {
  return first === second || canonicalJson(essenceOf(first)) === canonicalJson(essenceOf(second));
}

function pushedPlainly(recipe: Recipe): Recipe {
  if (recipe.kind === 'presentation') return recipe;
  const of = pushedPlainly(recipe.of);
  if (recipe.kind === 'pushforward' && (recipe.onSupport || recipe.coordinates || recipe.model))
    return { kind: 'pushforward', iterate: recipe.iterate, of };
  return of === recipe.of ? recipe : { ...recipe, of };
}

/** The presentation of one block of a result's subject, on whose generators the maps of the witness are written. */
export function recordedBlock(
  result: ModuleResult,
  index: number,
  limits?: Partial<Limits>,
): { degrees: number[][]; relations: SparseTextMatrix } {
  const { blocks } = realise(result.witness?.subject ?? recordedSubject(result, limits)).subject;
  if (!(index < blocks.count)) throw new Refusal(`The subject has no block ${index + 1}.`);
  const { degrees, relations } = blocks.block(index);
  return { degrees: degrees.map((degree) => [...degree]), relations: printSparse(relations) };
}

/** A script in which core Macaulay2 checks a result. The result must hold its witness. */
export function macaulay2Script(result: Result, { limits }: Pick<RunOptions, 'limits'> = {}): string {
  if (result.setting === 'persistence') {
    throw new Refusal('A persistence module has no export to Macaulay2. Use --json --witness and summands verify.');
  }
  const { witness, script } = result;
  if (!witness) throw new Refusal('The result holds no maps. Compute it again with --witness.');
  const subject = witness.subject ?? recordedSubject(result, limits);
  return macaulay2Check({ ...result, witness }, subject, script === '' ? undefined : inputStatements(script));
}
