import type { Field } from '../field/field.ts';
import type { Entries, Table } from './entries.ts';
import { plainProduct } from './plain.ts';

export function multiply(field: Field, A: Table, B: Table): Entries {
  return plainProduct(field, A, B);
}
