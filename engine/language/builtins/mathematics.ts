import { getOrCreate } from '../../support/lists.ts';
import { mindingSpaces } from '../evaluator/sheaf-spaces.ts';
import type { mathematicsWords } from '../words/mathematics.ts';
import { algebraFunctions } from './algebras.ts';
import { basisFunctions } from './basis.ts';
import { splitOptions, type Builtin } from './builtin.ts';
import { fieldFunctions } from './fields.ts';
import { idealFunctions } from './ideals.ts';
import { mindingIntegers } from './integers.ts';
import { complexFunctions } from './maps/complexes.ts';
import { homFunctions } from './maps/hom.ts';
import { linearFunctions } from './maps/linear.ts';
import { mapFunctions } from './maps/map.ts';
import { partFunctions } from './maps/parts.ts';
import { matrixFunctions } from './matrices.ts';
import { moduleFunctions } from './modules.ts';
import { calculusFunctions } from './polynomials/calculus.ts';
import { factorFunctions } from './polynomials/factors.ts';
import { inverseSystemFunctions } from './polynomials/inverse-system.ts';
import { termFunctions } from './polynomials/terms.ts';
import { primeFunctions } from './primes.ts';
import { bettiFunctions } from './questions/betti.ts';
import { cohomologyFunctions } from './questions/cohomology.ts';
import { geometryFunctions } from './questions/geometry.ts';
import { hilbertFunctions } from './questions/hilbert.ts';
import { predicateFunctions } from './questions/predicates.ts';
import { sizeFunctions } from './questions/sizes.ts';
import { substitutionFunctions } from './replacement.ts';
import { resolutionFunctions } from './resolutions.ts';
import { ringMapFunctions } from './ring-maps.ts';
import { ringFunctions } from './rings.ts';
import { sheafFunctions } from './sheaves.ts';
import { mindingSkew } from './skew.ts';
import { submoduleFunctions } from './submodules.ts';
import { divisorFunctions } from './toric/divisors.ts';
import { toricMeaning } from './toric/meanings.ts';
import { toricQuestions } from './toric/questions.ts';
import { toricConstructions } from './toric/varieties.ts';

/** The type holds the help and the functions to the same names. */
const functions: Record<keyof ReturnType<typeof mathematicsWords>, Builtin> = {
  ...algebraFunctions,
  ...basisFunctions,
  ...bettiFunctions,
  ...calculusFunctions,
  ...cohomologyFunctions,
  ...complexFunctions,
  ...factorFunctions,
  ...fieldFunctions,
  ...geometryFunctions,
  ...hilbertFunctions,
  ...homFunctions,
  ...idealFunctions,
  ...inverseSystemFunctions,
  ...linearFunctions,
  ...mapFunctions,
  ...matrixFunctions,
  ...moduleFunctions,
  ...partFunctions,
  ...predicateFunctions,
  ...primeFunctions,
  ...resolutionFunctions,
  ...ringMapFunctions,
  ...ringFunctions,
  ...sheafFunctions,
  ...sizeFunctions,
  ...submoduleFunctions,
  ...substitutionFunctions,
  ...termFunctions,
  ...toricConstructions,
  ...toricQuestions,
  ...divisorFunctions,
};

/** These choose how Macaulay2 computes, checks or presents a value, never which one it is. */
const harmless =
  `Algorithm ChangeMatrix Check Generic GBDegrees Hilbert MinimalGenerators Minimize MonomialOrder MonomialSize
  NoPrune ParallelizeByDegree Prune SortStrategy Threads UseHilbertFunction Verify`.split(/\s+/);

function completed(name: string, builtin: Builtin): Builtin {
  const { run } = mindingSkew(name, mindingIntegers(name, builtin));
  return {
    ...builtin,
    options: 'any',
    run(call, values) {
      const given = [...call.options.values()].filter((option) => !harmless.includes(option.name));
      const { options } = splitOptions(given, name, builtin.options);
      return toricMeaning(name, call, values) ?? mindingSpaces(name, values, (own) => run({ ...call, options }, own));
    },
  };
}

const known = new Map<string, Builtin>();

export function mathematicsFunction(name: string): Builtin | undefined {
  if (!Object.hasOwn(functions, name)) return undefined;
  return getOrCreate(known, name, () => completed(name, functions[name as keyof typeof functions]));
}
