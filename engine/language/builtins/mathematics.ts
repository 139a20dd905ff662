import type { mathematicsWords } from '../words/mathematics.ts';
import type { Builtin } from './builtin.ts';
import { fieldFunctions } from './fields.ts';
import { idealFunctions } from './ideals.ts';
import { matrixFunctions } from './matrices.ts';
import { moduleFunctions } from './modules.ts';
import { resolutionFunctions } from './resolutions.ts';
import { ringMapFunctions } from './ring-maps.ts';
import { ringFunctions } from './rings.ts';
import { sheafFunctions } from './sheaves.ts';
import { substitutionFunctions } from './substitution.ts';

/** The type holds the help and the functions to the same names. */
export const mathematicsFunctions: Record<keyof typeof mathematicsWords, Builtin> = {
  ...fieldFunctions,
  ...idealFunctions,
  ...matrixFunctions,
  ...moduleFunctions,
  ...resolutionFunctions,
  ...ringMapFunctions,
  ...ringFunctions,
  ...sheafFunctions,
  ...substitutionFunctions,
};
