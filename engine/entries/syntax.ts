/** What can be known of a script without evaluating it: its words, its faults and its parameters. For the window too. */

export { integerVariables } from '../language/rewrite.ts';
export { cellScript, cellValues, parseRange, parseValues } from '../language/sweep-plan.ts';
export { checkSyntax } from '../language/syntax/script.ts';
export { vocabulary } from '../language/vocabulary.ts';
export { isUnfinished, statementsOf } from '../language/syntax/script.ts';
export type { AskedResult, ShownValue, StatementOutcome } from '../language/script/outcome.ts';
export { canBeUndone, needsSession } from '../language/syntax/notebook.ts';
