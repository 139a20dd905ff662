import { moduleValue, pushedForward, withScalarsExtended, type ModuleValue } from '../api/module-value.ts';
import { embeddingWith } from '../field/embedding.ts';
import type { Field } from '../field/field.ts';
import { extendRing } from '../module/change-of-rings/base-change.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import type { Ring } from '../ring/ring.ts';
import { printSparse, readSparse, type SparseTextMatrix } from '../ring/text-matrix.ts';
import { ringKey } from '../ring/text.ts';
import { checkDegreeLengths, checkNames, fieldFromData, ringFromData, scalarsFromText } from '../subject/rings.ts';
import type { FieldData, PresentationRecipe, Recipe, RingData } from '../subject/subject.ts';
import { Refusal } from '../support/errors.ts';
import { checkLimit, type Limits } from '../support/limits.ts';
import { getOrCreate } from '../support/lists.ts';

/** Keeps the values that were used last. */
class Recent<V> {
  private readonly values = new Map<string, V>();
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  find(key: string, create: () => V): V {
    const value = this.values.get(key) ?? create();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.size) this.values.delete(this.values.keys().next().value as string);
    return value;
  }
}

/** A value keeps its summands, so a later question about it is answered at once. No answer depends on that. */
const recentValues = new Recent<ModuleValue>(16);
const recentRings = new Recent<Ring>(16);

/** The module or the sheaf of a recipe, within the limits that a script has. */
export function valueOf(recipe: Recipe, limits: Limits, atOrigin = false): ModuleValue {
  const value = recentValues.find(JSON.stringify([recipe, limits]), () => follow(recipe, limits));
  const needsMark = atOrigin && value.kind === 'module' && value.subject().setting !== 'local';
  return needsMark ? { ...value, atOrigin } : value;
}

/** Values over rings that are defined alike, moved to one ring so that they can be compared. */
export function overOneRing(values: readonly ModuleValue[]): ModuleValue[] {
  const keys = new Map<Ring, string>();
  const keyOf = (ring: Ring): string => getOrCreate(keys, ring, () => ringKey(ring));
  return values.map((value) => {
    const { ring } = values[0];
    if (value.ring === ring) return value;
    if (keyOf(value.ring) !== keyOf(ring)) throw new Refusal('Expected modules over the same ring.');
    const { degrees, relations } = value.presentation();
    const moved = moduleValue(value.kind, { ring, degrees, relations: readSparse(ring, printSparse(relations)) });
    return { ...moved, atOrigin: value.atOrigin };
  });
}

export function checkedField(data: FieldData, limits: Limits): Field {
  const degree = data.floors.reduce((product, { modulus }) => product * Math.max(1, modulus.length - 1), 1);
  checkLimit(limits, 'extension', Math.max(degree, data.floors.length), 'The degree of this field');
  return fieldFromData(data);
}

/** The client's normal forms are those of its own monomial order, and the reader reduces only in low degrees. */
export function checkedMatrix(ring: Ring, text: SparseTextMatrix, limits: Limits): PolyMatrix {
  checkLimit(limits, 'generators', Math.max(text.rows, text.columns), 'The size of this matrix');
  for (const entry of text.entries) checkExponents(entry[2], limits);
  const given = readSparse(ring.ambient, text);
  return ring === ring.ambient ? given : given.map((f) => ring.reduce(f), ring);
}

function follow(recipe: Recipe, limits: Limits): ModuleValue {
  if (recipe.kind === 'presentation') return presented(recipe, limits);
  const base = valueOf(recipe.of, limits);
  if (recipe.kind === 'pushforward') return pushedForward(recipe.iterate, base, limits);
  const field = checkedField(recipe.field, limits);
  checkNames([...field.generators.map(({ name }) => name), ...base.ring.names]);
  const extension = embeddingWith(base.ring.field, field, scalarsFromText(field, recipe.images));
  return withScalarsExtended(base, extension, extendRing(base.ring, extension));
}

function presented({ setting, ring: data, degrees, relations }: PresentationRecipe, limits: Limits): ModuleValue {
  const ring = recentRings.find(JSON.stringify([data, limits]), () => checkedRing(data, limits));
  if (degrees.length !== relations.rows) {
    throw new Refusal(`Expected a degree for each of the ${relations.rows} generators, got ${degrees.length}.`);
  }
  checkDegreeLengths(degrees, ring.heft.length);
  checkDegrees(degrees);
  const module = { ring, degrees, relations: checkedMatrix(ring, relations, limits) };
  const value = moduleValue(setting === 'sheaf' ? 'sheaf' : 'module', module);
  return setting === 'local' ? { ...value, atOrigin: true } : value;
}

function checkedRing(data: RingData, limits: Limits): Ring {
  checkLimit(limits, 'variables', data.variables.length, 'The number of variables');
  checkedField(data.field, limits);
  checkDegrees(data.degrees);
  for (const equation of data.ideal) checkExponents(equation, limits);
  return ringFromData(data);
}

function checkDegrees(degrees: RingData['degrees']): void {
  const stray = degrees.find((degree) => degree.some((value) => Math.abs(value) >= 2 ** 31));
  if (stray) throw new Refusal(`Expected degrees between -2^31 and 2^31, got [${stray}].`);
}

function checkExponents(polynomial: string, limits: Limits): void {
  if (!polynomial.includes('^')) return;
  for (const [, digits] of polynomial.matchAll(/\^(\d\d+)/g)) checkLimit(limits, 'exponent', +digits, 'An exponent');
}
