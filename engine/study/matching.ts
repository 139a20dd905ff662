import type { Field } from '../field/field.ts';
import type { Presentation } from '../module/presentation.ts';
import type { RingDescription, Summand } from '../result/result.ts';
import { quotientRing } from '../ring/groebner/basis.ts';
import { parsePolynomial } from '../ring/polynomial-reader.ts';
import { polynomialRing, type Ring } from '../ring/ring.ts';
import { readMatrix } from '../ring/text-matrix.ts';
import { getOrCreate } from '../support/lists.ts';
import type { Lookalikes, Matches } from './class-lists.ts';
import { Register } from './register.ts';

/** Turns the definition of a field, as a result prints it, into that field. */
export type FieldReader = (definition: string) => Field;

export function readRing({ field, variables, degrees, skew, ideal }: RingDescription, readField: FieldReader): Ring {
  const ambient = polynomialRing(readField(field.definition), variables, degrees, skew);
  const equations = ideal.map((f) => parsePolynomial(ambient, f));
  return ambient.isSkew ? quotientRing(ambient, equations) : ambient.withIdeal(equations);
}

export function readSummand(
  ring: Ring,
  { degrees, presentation }: Pick<Summand, 'degrees' | 'presentation'>,
): Presentation {
  return {
    ring,
    degrees: degrees ?? presentation.map(() => ring.zeroDegree),
    relations: readMatrix(ring, presentation),
  };
}

/** Which summands of different runs are the same up to twist. Each isomorphism is verified. */
export function matchLookalikes(groups: readonly Lookalikes[], readField: FieldReader): Matches {
  const matches = groups.flatMap(({ setting, ring: described, modules }) => {
    const [ring, register] = [readRing(described, readField), new Register(setting, 'up to twist')];
    const firsts = new Map<number, string>();
    return modules.map((module) => [
      module.key,
      getOrCreate(firsts, register.enter(readSummand(ring, module)).index, () => module.key),
    ]);
  });
  return Object.fromEntries(matches.filter(([key, first]) => key !== first));
}
