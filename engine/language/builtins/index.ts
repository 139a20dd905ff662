import { controlFunctions } from '../core/control.ts';
import type { CoreFunction } from '../core/function.ts';
import { iterationFunctions } from '../core/iteration.ts';
import { listFunctions } from '../core/lists.ts';
import { methodFunctions } from '../core/methods.ts';
import { numberFunctions } from '../core/numbers.ts';
import { orderFunctions } from '../core/order.ts';
import { selectionFunctions } from '../core/selection.ts';
import { stringFunctions } from '../core/strings.ts';
import { tableFunctions } from '../core/tables.ts';
import type { programmingWords } from '../words/programming.ts';
import type { summandsWords } from '../words/summands.ts';
import type { Builtin } from './builtin.ts';
import { mathematicsFunction } from './mathematics.ts';
import { comparisonFunctions } from './summands/comparison.ts';
import { frobeniusFunctions } from './summands/frobenius.ts';
import { scalarFunctions } from './summands/scalars.ts';
import { splittingFunctions } from './summands/splitting.ts';

/** The types hold the vocabulary and the functions to the same names. */
const programming: Record<keyof ReturnType<typeof programmingWords>, CoreFunction> = {
  ...controlFunctions,
  ...methodFunctions,
  ...numberFunctions,
  ...listFunctions,
  ...selectionFunctions,
  ...iterationFunctions,
  ...orderFunctions,
  ...stringFunctions,
  ...tableFunctions,
};
const onSummands = { ...splittingFunctions, ...comparisonFunctions };
const onRings = { ...frobeniusFunctions, ...scalarFunctions };

const coreFunctions = new Map<string, CoreFunction>(Object.entries({ ...programming, ...onSummands }));
const ringBuiltins = new Map<string, Builtin>(Object.entries(onRings));
const directSummands: Record<keyof ReturnType<typeof summandsWords>, CoreFunction> = { ...onSummands, ...onRings };

const entries = Object.entries(directSummands);
const firstNames = new Map(entries.map(([name, own]) => [name, entries.find(([, other]) => other === own)?.[0]]));

/** A function that passes its arguments on as they are, each with its own setting. */
export function coreFunctionNamed(name: string): CoreFunction | undefined {
  return coreFunctions.get(name);
}

/** A construction or a question, whose result is taken at the origin if an argument is. */
export function builtinNamed(name: string): Builtin | undefined {
  return ringBuiltins.get(name) ?? mathematicsFunction(name);
}

/** The first name of a function that has several. */
export function canonicalName(name: string): string | undefined {
  if (!coreFunctions.has(name) && !builtinNamed(name)) return undefined;
  return firstNames.get(name) ?? name;
}
