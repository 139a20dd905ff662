import type { Scalar } from '../../field/field.ts';
import { matrixMap } from '../../module/homomorphism.ts';
import { cokernel } from '../../module/subquotient.ts';
import { constantTerm, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { polynomialPower, product } from '../evaluator/arithmetic.ts';
import { mappedComplex } from '../evaluator/complexes.ts';
import { asVariable, mismatch } from '../evaluator/expect.ts';
import { asModule, gradedMap, moduleValue, presented } from '../evaluator/modules.ts';
import { elementIn, movedMap, movedModule, promoter, type Substitution } from '../evaluator/promotion.ts';
import { byNames, scalarMap } from '../evaluator/renaming.ts';
import type { Session } from '../evaluator/session.ts';
import {
  idealValue,
  isModule,
  matrixValue,
  polynomialValue,
  type RingMapValue,
  type Value,
} from '../evaluator/values.ts';
import { vectorValue } from '../evaluator/vectors.ts';

/** The value with a substitution applied to its entries. For a module that is the tensor product. */
export function moved(session: Session, value: Value, ring: Ring, substitution: (from: Ring) => Substitution): Value {
  if (value.kind === 'number') return polynomialValue(ring, elementIn(ring, value));
  if (value.kind === 'polynomial') return polynomialValue(ring, substitution(value.ring)(value.value));
  if (value.kind === 'ideal') return idealValue({ ring, generators: value.generators.map(substitution(value.ring)) });
  if (value.kind === 'matrix') return matrixValue(movedMap(value.map, ring, substitution(value.ring)));
  if (value.kind === 'resolution')
    return mappedComplex(value, ring, (map) => movedMap(map, ring, substitution(value.ring)));
  if (value.kind === 'vector') {
    return vectorValue(
      asModule(moved(session, value.of, ring, substitution)),
      value.column.map(substitution(value.ring), ring),
    );
  }
  if (!isModule(value)) throw mismatch('a polynomial, an ideal, a matrix or a module', value);
  const { degrees, relations } = movedModule(presented(value), ring, substitution(value.ring));
  return moduleValue(value.kind, cokernel(gradedMap(session, matrixMap(relations, degrees))));
}

/** As in Macaulay2, a variable that the new ring lacks becomes zero. */
export function substituted(session: Session, value: Value, ring: Ring): Value {
  return moved(session, value, ring, (from) => byNames(from, ring));
}

/** The value over a quotient of its ring, or over a ring that has its field. */
export function promoted(session: Session, value: Value, ring: Ring): Value {
  return moved(session, value, ring, (from) => promoter(from, ring));
}

export function awayFromOrigin(): Refusal {
  return new Refusal(
    'This map looks away from the origin, but an earlier prune, syz, res or Ext of input that is not homogeneous ' +
      'was taken at the origin only. Apply the map before that step.',
  );
}

export function imageUnder(session: Session, { ring, source, images }: RingMapValue, value: Value): Value {
  if (session.isAtOrigin && images.some((f) => constantTerm(f) !== undefined)) throw awayFromOrigin();
  const onScalars = scalarMap(source, ring);
  const term = (powers: number[], coefficient: Scalar): Polynomial =>
    powers.reduce(
      (f, power, v) => product(session, ring, f, polynomialPower(session, ring, images[v], BigInt(power))),
      ring.constant(onScalars(coefficient)),
    );
  return moved(session, value, ring, (from) => (given) => {
    const f = promoter(from, source)(given);
    return ring.sum(f.monomials.map((monomial, t) => term(source.monomials.exponents(monomial), f.coefficients[t])));
  });
}

/** The variables that a list such as `{x => 1, y => z}` names, with their images. */
export function replacementsIn(ring: Ring, items: readonly Value[]): [number, Value][] {
  return items.map((item) => {
    if (item.kind !== 'option') throw mismatch('a replacement such as x => 1', item);
    return [ring.names.includes(item.name) ? ring.names.indexOf(item.name) : asVariable(ring, item.key), item.value()];
  });
}

export function noteTensorProduct(session: Session, value: Value): void {
  if (!isModule(value) || value.frobenius || !value.module().generators) return;
  session.notes.add(
    'A submodule is moved to another ring as the tensor product. Macaulay2 moves its generators instead.',
  );
}
