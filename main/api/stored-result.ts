import * as z from 'zod';
import type { Label } from '../../engine/subject/label.ts';
import type { Result } from '../../engine/result/result.ts';
import { count } from './records.ts';

// A project file may come from anyone. The formatters escape text and trust numbers, so each field must have its type.

export const texts = z.array(z.string());
export const moduleSetting = z.enum(['graded', 'sheaf', 'local']);
export const provenance = {
  format: z.literal(1),
  version: z.string(),
  seed: z.int(),
  script: z.string(),
  verified: z.boolean(),
};

const degree = z.array(z.int());
const degrees = z.array(degree);
const matrix = z.array(texts).refine((rows) => rows.every((row) => row.length === rows[0].length));

export const label: z.ZodType<Label> = z.union([
  z.object({
    kind: z.enum(['module', 'sheaf', 'ideal', 'ring', 'cokernel', 'tangent', 'cotangent']),
    name: z.string().optional(),
  }),
  z.object({ kind: z.literal('structure-sheaf'), twist: degree.optional() }),
  z.object({ kind: z.enum(['pushforward', 'pullback']), iterate: count, of: z.lazy(() => label) }),
]);

export const ring = z.object({
  field: z.object({ definition: z.string(), characteristic: count, degree: count, generators: texts }),
  variables: texts,
  degrees,
  ideal: texts,
});

const verdict = { residueDegree: count.optional(), reason: z.string().optional() };

const ofEverySummand = {
  ...verdict,
  family: count,
  rank: z.number().nullable(),
  generators: count,
  status: z.enum(['indecomposable', 'splits-formally', 'undecided']),
  proof: z
    .object({
      kind: z.enum(['cyclic', 'field', 'division-algebra']),
      algebraDimension: count,
      detail: z.string().optional(),
      modulo: count.optional(),
    })
    .optional(),
};

const recognition = z.union([
  z.object({ kind: z.enum(['free', 'residue-field', 'maximal-ideal']), twist: degree }),
  z.object({ kind: z.enum(['quotient', 'ideal']), twist: degree, ideal: texts }),
]);

const invariants = z.object({
  hilbertSeries: z.object({ numerator: z.array(z.tuple([degree, z.number()])), denominator: degrees }).optional(),
  betti: z.object({ steps: z.array(degrees), complete: z.boolean() }).optional(),
  annihilator: texts.optional(),
  endomorphismDimension: count.optional(),
  radicalDimension: count.optional(),
  splitsOver: z.string().nullish(),
});

const formalPart = z.object({
  ...verdict,
  multiplicity: count,
  generators: count,
  presentation: matrix.optional(),
  precision: count.optional(),
});

/** A summand of a module, without its multiplicity. */
export const moduleClass = z.object({
  ...ofEverySummand,
  degrees: degrees.optional(),
  twist: degree.optional(),
  presentation: matrix,
  formal: z.array(formalPart).optional(),
  recognised: recognition.optional(),
  invariants: invariants.optional(),
});

export const moduleSummands = z.array(moduleClass.extend({ multiplicity: count }));

export const persistenceSummands = z.array(
  z
    .object({
      ...ofEverySummand,
      multiplicity: count,
      degrees: z.array(texts),
      relations: z.array(z.object({ degree: texts, entries: z.array(z.tuple([count, z.string()])) })),
      interval: z.boolean(),
      staircases: z.array(z.array(texts)).optional(),
    })
    .refine(
      ({ generators, degrees, relations }) =>
        generators === degrees.length && relations.every(({ entries }) => entries.every(([row]) => row < generators)),
    ),
);

const picture = z.object({ rows: count, columns: count, width: count, height: count, cells: z.string() });
const block = z.object({ rows: count, columns: count, summand: count.nullable() });
const ofEveryResult = { ...provenance, field: z.string(), complete: z.boolean(), notes: texts };

const result = z.discriminatedUnion('setting', [
  z.object({
    ...ofEveryResult,
    setting: moduleSetting,
    ring,
    subject: label,
    summands: moduleSummands,
    frobenius: z.object({ iterate: count, splittingNumber: count, hilbertKunz: count }).optional(),
    diagonalisation: z.object({ matrix, p: matrix, q: matrix, product: matrix, blocks: z.array(block) }).optional(),
    picture: z.object({ before: picture, after: picture }).optional(),
  }),
  z.object({
    ...ofEveryResult,
    setting: z.literal('persistence'),
    parameters: count,
    homology: count.optional(),
    reversed: z.array(count).optional(),
    labels: texts.optional(),
    fieldDefinition: z.string().optional(),
    summands: persistenceSummands,
  }),
]);

/** Passes on a value that fits the schema as it is, with any fields that a later version has added. */
export function stored<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.custom<T>(
    (value) => schema.safeParse(value).success,
    'The stored result is not in a form that this version of Summands writes.',
  );
}

/** A schema must take every value of its type, or results of our own would be refused. */
export type Covered<T extends z.infer<Schema>, Schema> = T;

export const storedResult = stored<Covered<Result, typeof result>>(result);
