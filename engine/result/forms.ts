import * as z from 'zod/mini';
import type { Label } from '../subject/label.ts';
import type { FieldData, Recipe, Subject } from '../subject/subject.ts';

// A result may come from anyone. The formatters escape text and trust numbers, so each field must have its type.

export const natural = z.int().check(z.nonnegative());
export const texts = z.array(z.string());
export const degree = z.array(z.int());
export const degrees = z.array(degree);
export const textMatrix = z.array(texts).check(z.refine((rows) => rows.every((row) => row.length === rows[0].length)));
export const sparseTextMatrix = z.object({
  rows: natural,
  columns: natural,
  entries: z.array(z.tuple([natural, natural, z.string()])),
});

export const labelSchema: z.ZodMiniType<Label> = z.union([
  z.object({
    kind: z.enum(['module', 'sheaf', 'ideal', 'ring', 'cokernel', 'tangent', 'cotangent']),
    name: z.optional(z.string()),
  }),
  z.object({ kind: z.literal('structure-sheaf'), twist: z.optional(degree) }),
  z.object({ kind: z.enum(['pushforward', 'pullback']), iterate: natural, of: z.lazy(() => labelSchema) }),
]);

export const fieldSchema: z.ZodMiniType<FieldData> = z.object({
  characteristic: natural,
  floors: z.array(z.object({ generator: z.string(), modulus: texts, byOrder: z.optional(z.boolean()) })),
});

export const fanSchema = z.object({ rays: degrees, cones: z.array(z.array(natural)) });

export const recipeSchema: z.ZodMiniType<Recipe> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('presentation'),
    setting: z.enum(['graded', 'sheaf', 'local']),
    ring: z.object({
      field: fieldSchema,
      variables: texts,
      degrees,
      skew: z.optional(z.array(natural)),
      ideal: texts,
      fan: z.optional(fanSchema),
    }),
    degrees,
    relations: sparseTextMatrix,
  }),
  z.object({
    kind: z.literal('pushforward'),
    model: z.optional(z.object({ weights: z.array(natural), equation: z.string(), coordinates: texts })),
    iterate: natural,
    onSupport: z.optional(z.boolean()),
    coordinates: z.optional(z.array(texts)),
    of: z.lazy(() => recipeSchema),
  }),
  z.object({ kind: z.literal('extension'), field: fieldSchema, images: texts, of: z.lazy(() => recipeSchema) }),
]);

export const subjectSchema: z.ZodMiniType<Subject> = z.object({
  recipe: recipeSchema,
  label: labelSchema,
  atOrigin: z.optional(z.boolean()),
  matrixColumns: z.optional(natural),
  named: z.optional(z.array(z.object({ name: z.string(), degrees, relations: sparseTextMatrix }))),
  notes: texts,
});
