import * as z from 'zod';
import type { Result } from '../../engine/entries/basics.ts';
import { resultSchema } from '../../engine/entries/schemas.ts';

/** Passes on a value that fits the schema as it is, with any fields that a later version has added. */
export function stored<T>(schema: z.core.$ZodType<T>, isSound: (value: T) => boolean = () => true): z.ZodType<T> {
  return z.custom<T>(
    (value) => z.safeParse(schema, value).success && isSound(value as T),
    'The stored result is not in a form that this version of Summands writes.',
  );
}

/** What the pictures of a persistence module need beyond the schema: whole grades, and a staircase for each generator. */
function canBeDrawn(result: Result): boolean {
  if (result.setting !== 'persistence') return true;
  return result.summands.every(({ degrees, relations, staircases }) => {
    const grades = [...degrees, ...relations.map(({ degree }) => degree), ...(staircases ?? []).flat()];
    return (
      grades.every(({ length }) => length === result.parameters) && (staircases ?? degrees).length === degrees.length
    );
  });
}

export const storedResult = stored(resultSchema, canBeDrawn);

/** Throws the schema's own sentence. */
export function readStored<T>(schema: z.ZodType<T>, value: unknown): T {
  const checked = schema.safeParse(value);
  if (!checked.success) throw new Error(checked.error.issues[0].message);
  return checked.data;
}
