import * as z from 'zod/mini';
import { fieldSchema, natural, recipeSchema, sparseTextMatrix } from '../result/forms.ts';
import { Refusal } from '../support/errors.ts';

const module = recipeSchema;
const modules = z.array(recipeSchema);
const flag = z.optional(z.boolean());

const schemas = {
  summands: z.object({ module, atOrigin: flag }),
  maps: z.object({ module, atOrigin: flag, from: natural }),
  blocks: z.object({ module, from: natural }),
  pushMap: z.object({ source: module, target: module, matrix: sparseTextMatrix, iterate: natural, ofSheaves: flag }),
  classify: z.object({ modules, strict: flag, atOrigin: flag }),
  splitOff: z.object({ module, known: modules }),
  splitInclusion: z.object({ part: module, module }),
  endomorphism: z.object({ module, seed: natural }),
  splittingField: z.object({ module }),
  embedding: z.object({ source: fieldSchema, target: fieldSchema }),
  save: z.object({
    module,
    project: z.string().check(z.minLength(1)),
    title: z.string().check(z.minLength(1)),
    names: z.optional(z.record(z.string(), z.string())),
  }),
};

export type Operation = keyof typeof schemas;
export type Question<Op extends Operation> = z.infer<(typeof schemas)[Op]>;

/** No recipe that anyone means has more steps, and reading one takes a level of the stack for each. */
const MOST_STEPS = 100;

/** The operation that a request names, with its arguments. A fault in them is refused with its path. */
export function readQuestion(request: unknown): { op: Operation; question: Question<Operation> } {
  const op = (request as { op?: unknown } | null)?.op;
  if (typeof op !== 'string' || !Object.hasOwn(schemas, op)) {
    const names = ['hello', 'cancel', ...Object.keys(schemas)].join(', ');
    throw new Refusal(`Expected an op among ${names}, got ${JSON.stringify(op)?.slice(0, 60) ?? 'none'}.`);
  }
  for (const recipe of Object.values(request as object).flat()) checkSteps(recipe);
  const parsed = schemas[op as Operation].safeParse(request);
  if (parsed.success) return { op: op as Operation, question: parsed.data };
  const [issue] = parsed.error.issues;
  const expected = 'expected' in issue ? `: expected ${issue.expected}` : '';
  throw new Refusal(`The request ${op} is malformed at ${issue.path.join('.')}${expected}.`);
}

function checkSteps(recipe: unknown): void {
  for (let [step, count] = [recipe, 0]; step; step = (step as { of?: unknown }).of) {
    if (count++ > MOST_STEPS) throw new Refusal(`A recipe can have at most ${MOST_STEPS} steps.`);
  }
}
