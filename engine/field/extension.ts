import { Refusal } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import { definitionOf, ExtensionField, TrivialExtension, type Floor } from './extension-field.ts';
import { lowestFactor } from './factor/factor.ts';
import type { Field } from './field.ts';
import { largestTableOrder, TableField } from './table-field.ts';
import { degreeOf, univariates, type Univariate } from './univariate.ts';

/** The largest degree of a field over its prime field. */
const largestDegree = 1000;

export function checkFieldDegree(degree: number): void {
  if (degree <= largestDegree) return;
  throw new Refusal(`A field can have degree at most ${largestDegree} over its prime field, but this has ${degree}.`);
}

/** base[variable]/(modulus), for any irreducible modulus. A lower generator of the same name is renamed. */
export function extensionField(base: Field, modulus: Univariate, variable: string): Field {
  const lower = renameGenerators(base, [variable]);
  const ring = univariates(lower);
  const given = ring.trim([...modulus]);
  const refusal = (cause: string): Refusal =>
    new Refusal(`${lower.name}[${variable}]/(${ring.format(given, variable)}) is not a field: ${cause}.`);
  if (given.length < 2) throw refusal('the modulus must be an irreducible polynomial of positive degree');
  checkFieldDegree(base.degree * degreeOf(given));
  const divisor = lowestFactor(lower, given);
  if (divisor.length < given.length) {
    throw refusal(`the modulus is reducible, with the factor ${ring.format(divisor, variable)}`);
  }
  return fieldOfFloor({ base: lower, modulus: divisor, variable });
}

const fields = new Map<string, Field>();

/** The modulus must be monic and irreducible. Equal floors give the same object. */
export function fieldOfFloor(floor: Floor): Field {
  const definition = definitionOf(floor);
  return getOrCreate(fields, `${floor.name ?? definition} ${definition}`, () => {
    const degree = BigInt(degreeOf(floor.modulus));
    if (degree === 1n) return new TrivialExtension(floor);
    const { order } = floor.base;
    return order && order ** degree <= largestTableOrder ? new TableField(floor) : new ExtensionField(floor);
  });
}

/** The same field, on the same scalars, in which each generator with a taken name has primes added to that name. */
export function renameGenerators(field: Field, taken: readonly string[]): Field {
  const { extension, generators } = field;
  if (!extension || !generators.some(({ name }) => taken.includes(name))) return field;
  const old = extension.generator.name;
  const variable = taken.includes(old) ? freshName(old, [...taken, ...generators.map(({ name }) => name)]) : old;
  const base = renameGenerators(extension.base, [...taken, variable]);
  const name = field.name === field.definition ? undefined : field.name;
  return fieldOfFloor({ base, modulus: extension.modulus, variable, name });
}

/** The name, with as many primes before its subscript as make it differ from those taken. */
export function freshName(name: string, taken: readonly string[]): string {
  return taken.includes(name) ? freshName(name.replace(/_|$/, "'$&"), taken) : name;
}
