import type { Field, Scalar } from '../field/field.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { isTabled, zeroEntries, type Entries, type Residues } from './entries.ts';

/** The entries over the prime field, with each element replaced by its coordinates. */
export function coordinatesOf(field: Field, entries: Entries): Entries {
  if (!isTabled(field)) return listCoordinates(field, entries);
  const d = field.degree;
  const [elements, digits] = [entries as Residues, digitsOf(field)];
  const target = zeroEntries(field.primeField, elements.length * d) as Residues;
  for (let k = 0; k < elements.length; k++) for (let t = 0; t < d; t++) target[k * d + t] = digits[elements[k] * d + t];
  return target;
}

/** The inverse of `coordinatesOf`. */
export function fromCoordinates(field: Field, coordinates: Entries): Entries {
  const { degree: d, characteristic: p } = field;
  const target = zeroEntries(field, coordinates.length / d) as Scalar[];
  if (isTabled(field)) {
    const digits = coordinates as Residues;
    for (let k = 0; k < target.length; k++) {
      let element = 0;
      for (let t = d - 1; t >= 0; t--) element = element * p + digits[k * d + t];
      target[k] = element;
    }
  } else {
    const places = range(0, d);
    for (let k = 0; k < target.length; k++)
      target[k] = field.fromCoordinates(places.map((t) => coordinates[k * d + t]));
  }
  return target;
}

function listCoordinates(field: Field, entries: Entries): Entries {
  const target = zeroEntries(field.primeField, entries.length * field.degree) as Scalar[];
  for (let k = 0; k < entries.length; k++) {
    if (!field.isZero(entries[k])) field.coordinates(entries[k]).forEach((c, t) => (target[k * field.degree + t] = c));
  }
  return target;
}

const digitTables = new WeakMap<Field, Residues>();

function digitsOf(field: Field): Residues {
  return getOrCreate(digitTables, field, () => listCoordinates(field, range(0, Number(field.order))) as Residues);
}
