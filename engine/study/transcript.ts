import * as z from 'zod/mini';
import { natural, texts } from '../result/forms.ts';
import { provenance, resultSchema } from '../result/result.ts';

const place = z.object({
  line: natural,
  column: natural,
  endLine: z.optional(natural),
  endColumn: z.optional(natural),
});

const keptResult = z.object({
  /** Where the project keeps it with its maps. */
  cell: natural,
  result: resultSchema,
  /** For each class, the position of its first copy in the list of summands. */
  positions: z.array(z.int()),
  /** An expression for that list, if it is the value of the statement. */
  list: z.optional(z.string()),
});

const statement = z.object({
  place,
  source: z.string(),
  /** What it printed. */
  output: z.string(),
  warnings: texts,
  value: z.optional(z.object({ lines: texts, type: z.string(), latex: z.string() })),
  results: z.array(keptResult),
  /** Why it did not finish. */
  error: z.optional(z.string()),
  /** Set while it runs, and if it was stopped from outside. */
  unfinished: z.optional(z.boolean()),
});

export const transcriptSchema = z.object({
  kind: z.literal('session'),
  format: provenance.format,
  version: provenance.version,
  seed: provenance.seed,
  script: provenance.script,
  statements: z.array(statement),
});

export type KeptResult = z.infer<typeof keptResult>;
export type TranscriptEntry = z.infer<typeof statement>;
/** What each statement of a session gave, as far as the session came. */
export type Transcript = z.infer<typeof transcriptSchema>;
