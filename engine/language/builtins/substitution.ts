import type { Scalar } from '../../field/field.ts';
import { ringMap } from '../../module/change-of-rings/finite-map.ts';
import { matrixMap } from '../../module/homomorphism.ts';
import { cokernel } from '../../module/subquotient.ts';
import { constantTerm, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { polynomialPower, product } from '../evaluator/arithmetic.ts';
import { asItems, asRing, mismatch } from '../evaluator/expect.ts';
import { gradedMap, moduleValue, presented } from '../evaluator/modules.ts';
import {
  differentRings,
  elementIn,
  fieldMap,
  movedMap,
  movedModule,
  promoter,
  type Substitution,
} from '../evaluator/promotion.ts';
import type { Session } from '../evaluator/session.ts';
import {
  idealValue,
  isModule,
  matrixValue,
  polynomialValue,
  type RingMapValue,
  type Value,
} from '../evaluator/values.ts';
import { binary, type Builtin } from './builtin.ts';
import { idealIn } from './ideals.ts';

function scalarMap(from: Ring, to: Ring): (a: Scalar) => Scalar {
  const map = fieldMap(from.field, to.field);
  if (!map) throw differentRings(from, to);
  return map;
}

/** Sends variable v to the variable at `positions[v]`, or to zero where that is negative. */
export function renaming(from: Ring, to: Ring, positions: readonly number[]): Substitution {
  const onScalars = scalarMap(from, to);
  return ({ monomials, coefficients }) => {
    const sum = to.newSum();
    monomials.forEach((monomial, t) => {
      const powers = from.monomials.exponents(monomial);
      if (powers.some((power, v) => power > 0 && positions[v] < 0)) return;
      const moved = to.names.map(() => 0);
      powers.forEach((power, v) => power > 0 && (moved[positions[v]] = power));
      to.addTerm(sum, to.monomials.fromExponents(moved), onScalars(coefficients[t]));
    });
    return sum.finish();
  };
}

function byNames(from: Ring, to: Ring): Substitution {
  return renaming(
    from,
    to,
    from.names.map((name) => to.names.indexOf(name)),
  );
}

/** The value with a substitution applied to its entries. For a module that is the tensor product. */
function moved(session: Session, value: Value, ring: Ring, substitution: (from: Ring) => Substitution): Value {
  if (value.kind === 'number') return polynomialValue(ring, elementIn(ring, value));
  if (value.kind === 'polynomial') return polynomialValue(ring, substitution(value.ring)(value.value));
  if (value.kind === 'ideal') return idealValue({ ring, generators: value.generators.map(substitution(value.ring)) });
  if (value.kind === 'matrix') return matrixValue(movedMap(value.map, ring, substitution(value.ring)));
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

/** `map(R, S, {..})`. Without images, each variable goes to its namesake. */
export function mapOfRings(session: Session, ring: Ring, source: Ring, given: Value | undefined): RingMapValue {
  let images: readonly Polynomial[];
  if (!given) images = source.names.map((_, v) => byNames(source, ring)(source.ambient.variable(v)));
  else if (given.kind === 'matrix') images = idealIn(session, ring, given).generators;
  else images = asItems(session.limits, given, 'the images').map((item) => elementIn(ring, item));
  if (images.length !== source.names.length) {
    throw new Refusal(
      `map(R, S, {..}) needs an image in R for each of the ${source.names.length} variables of S, got ${images.length}.`,
    );
  }
  ringMap(ring, source, images);
  return { kind: 'ring map', ring, source, images };
}

const substitute = binary((value, ring, session) => substituted(session, value, asRing(ring)));

export const substitutionFunctions = { substitute, sub: substitute } satisfies Record<string, Builtin>;
