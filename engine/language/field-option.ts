import type { Field } from '../field/field.ts';
import type { PersistenceInput } from '../subject/persistence/input.ts';
import { quoted } from '../subject/persistence/lines.ts';
import { readPersistenceModule } from '../subject/persistence/read.ts';
import { Refusal } from '../support/errors.ts';
import type { Limits } from '../support/limits.ts';
import { parseField } from './evaluate.ts';

/** The field of a file is named outside it, so a refusal must not point into the file. */
export function readField(text: string, limits?: Partial<Limits>): Field {
  try {
    return parseField(text, { limits });
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`The field ${quoted(text)} cannot be used. ${error.message}`) : error;
  }
}

/** The module of a file, over the field and in the degree that the options name. */
export function readPersistenceFile(
  source: string,
  { field = 'ZZ/2', homology: degree, limits }: { field?: string; homology?: number; limits?: Partial<Limits> },
): PersistenceInput {
  return readPersistenceModule(source, readField(field, limits), degree);
}
