import { evaluateScript, parseField } from './language/evaluate.ts';
import { readField, readPersistenceFile } from './language/field-option.ts';
import { withField } from './language/rewrite.ts';
import { cellValues } from './language/sweep-plan.ts';
import type { DecomposeOptions } from './options.ts';
import type { FieldComparison, IterateStudy, Sweep, SweepPlan } from './result/study.ts';
import type { Lookalikes, Matches } from './study/class-lists.ts';
import { fieldComparison } from './study/fields.ts';
import { iterateStudy, type IterateOptions } from './study/iterates.ts';
import { matchLookalikes } from './study/matching.ts';
import { comparedSubject } from './study/module-columns.ts';
import { comparedPersistence } from './study/persistence-columns.ts';
import { sweepTable, type CellEnding } from './study/sweep.ts';
import { isPersistenceFile } from './subject/persistence/header.ts';
import type { Subject } from './subject/subject.ts';
import { Refusal } from './support/errors.ts';

/** The decomposition of a script's subject, or of a persistence module, over its own field and over others. */
export function compareFields(
  script: string,
  fields: readonly string[],
  options: DecomposeOptions = {},
): FieldComparison {
  const requested = fields.map((text) => ({ text, field: readField(text, options.limits) }));
  const subjectOver = (field: string): Subject => evaluateScript(withField(script, field), options).data;
  const input = isPersistenceFile(script)
    ? comparedPersistence((field = options.field) => readPersistenceFile(script, { ...options, field }), options)
    : comparedSubject(evaluateScript(script, options).data, subjectOver, options);
  return fieldComparison(input, requested, { ...options, script });
}

/** The summands of F^e_* of a script's subject for e up to `depth`. */
export function followIterates(
  script: string,
  depth: number,
  options: DecomposeOptions & IterateOptions = {},
): IterateStudy {
  if (isPersistenceFile(script)) throw new Refusal('Frobenius iterates are for scripts, not for persistence files.');
  return iterateStudy(evaluateScript(script, options).data, depth, { ...options, script });
}

/** The table of a sweep, from the endings of its cells in order. It does not depend on where or when they ran. */
export function tabulateSweep(plan: SweepPlan, endings: readonly CellEnding[]): Sweep {
  return sweepTable(plan, cellValues(plan), endings, (definition) => parseField(definition));
}

/** Which summands of different runs are the same up to twist. */
export function matchSummands(groups: readonly Lookalikes[]): Matches {
  return matchLookalikes(groups, (definition) => parseField(definition));
}
