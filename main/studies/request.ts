import type { z } from 'zod';
import { Refusal } from '../../engine/entries/basics.ts';

/** Requests also come from project files and folders that others wrote. */
export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown, what: string): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new Refusal(`${what} cannot be used${path.length > 0 ? `, at ${path.join('.')}` : ''}. ${message}.`);
}
