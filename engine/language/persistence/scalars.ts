import type { Field } from '../../field/field.ts';
import { Refusal } from '../../support/errors.ts';
import type { Limits } from '../../support/limits.ts';
import { parseField } from '../evaluate.ts';
import { quoted } from './lines.ts';

/** The field of a file is named outside it, so a refusal must not point into the file. */
export function readField(text: string, limits?: Partial<Limits>): Field {
  try {
    return parseField(text, { limits });
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`The field ${quoted(text)} cannot be used. ${error.message}`) : error;
  }
}
