import * as z from 'zod';
import { resultSchema } from '../../engine/entries/schemas.ts';

/** Passes on a value that fits the schema as it is, with any fields that a later version has added. */
export function stored<T>(schema: z.core.$ZodType<T>): z.ZodType<T> {
  return z.custom<T>(
    (value) => z.safeParse(schema, value).success,
    'The stored result is not in a form that this version of Summands writes.',
  );
}

export const storedResult = stored(resultSchema);

/** Throws the schema's own sentence. */
export function readStored<T>(schema: z.ZodType<T>, value: unknown): T {
  const checked = schema.safeParse(value);
  if (!checked.success) throw new Error(checked.error.issues[0].message);
  return checked.data;
}
