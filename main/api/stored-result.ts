import * as z from 'zod';
import type { Result } from '../../engine/result/result.ts';
import { count } from './records.ts';

const texts = z.array(z.string());
const ofEverySummand = {
  multiplicity: count,
  family: count,
  rank: z.number().nullable(),
  generators: count,
  status: z.enum(['indecomposable', 'splits-formally', 'undecided']),
};
const ofEveryResult = {
  format: z.literal(1),
  script: z.string(),
  field: z.string(),
  complete: z.boolean(),
  verified: z.boolean(),
  notes: texts,
};

/** The parts of a result without which the window can show nothing of it. */
const outline = z.discriminatedUnion('setting', [
  z.object({
    ...ofEveryResult,
    setting: z.enum(['graded', 'sheaf', 'local']),
    ring: z.object({ field: z.object({ definition: z.string() }), variables: texts, ideal: texts }),
    subject: z.object({ kind: z.string() }),
    summands: z.array(
      z.object({ ...ofEverySummand, degrees: z.array(z.array(z.int())).optional(), presentation: z.array(texts) }),
    ),
  }),
  z.object({
    ...ofEveryResult,
    setting: z.literal('persistence'),
    summands: z.array(z.object({ ...ofEverySummand, degrees: z.array(texts) })),
  }),
]);

/** A result from a project file, which anyone may have written. */
export const storedResult = z.custom<Result>(
  (value) => outline.safeParse(value).success,
  'The stored result is not in a form that this version of Summands writes.',
);
