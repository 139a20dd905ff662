import { minimalPrimes } from '../../module/primes/minimal-primes.ts';
import {
  associatedPrimes,
  isPrimeIdeal,
  primaryDecomposition,
  radicalIdeal,
  topComponents,
} from '../../module/primes/primary.ts';
import { comodule } from '../../module/subquotient.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { booleanValue, listValue } from '../evaluator/core-values.ts';
import { asIdeal } from '../evaluator/expect.ts';
import { idealIn } from '../evaluator/ideals.ts';
import { measured } from '../evaluator/measures.ts';
import { presented } from '../evaluator/modules.ts';
import type { Session } from '../evaluator/session.ts';
import { idealValue, type Value } from '../evaluator/values.ts';
import { unary, type Builtin } from './builtin.ts';
function idealList(ideals: readonly Ideal[]): Value {
  return listValue(ideals.map(idealValue));
}

const minimal = unary((value) => idealList(minimalPrimes(asIdeal(value))));
const associated = unary((value, session) => idealList(associatedPrimes(presented(measured(session, value)))));

function isPrimeValue(value: Value, session: Session): boolean {
  return isPrimeIdeal(value.kind === 'polynomial' ? idealIn(session, value.ring, value) : asIdeal(value));
}

export const primeFunctions = {
  radical: unary((value) => idealValue(radicalIdeal(asIdeal(value)))),
  minimalPrimes: minimal,
  decompose: minimal,
  associatedPrimes: associated,
  ass: associated,
  primaryDecomposition: unary((value) => idealList(primaryDecomposition(asIdeal(value)))),
  topComponents: unary((value) => idealValue(topComponents(asIdeal(value)))),
  isPrimary: unary((value) => booleanValue(associatedPrimes(comodule(asIdeal(value)).ambient).length === 1)),
  isPrime: unary((value, session) => booleanValue(isPrimeValue(value, session))),
} satisfies Record<string, Builtin>;
