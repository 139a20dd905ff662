import { embedding } from '../../field/embedding.ts';
import type { Scalar } from '../../field/field.ts';
import { rationals } from '../../field/rationals.ts';
import { matrixMap } from '../../module/homomorphism.ts';
import { cokernel } from '../../module/subquotient.ts';
import { constantTerm, isZero, ZERO, type Polynomial } from '../../ring/polynomial.ts';
import { Ring } from '../../ring/ring.ts';
import { supportOf } from '../../ring/substitute.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { polynomialPower, product } from '../evaluator/arithmetic.ts';
import { mappedComplex } from '../evaluator/complexes.ts';
import { asItems, asRing, asRingOrIntegers, mismatch } from '../evaluator/expect.ts';
import { asModule, gradedMap, moduleValue, presented } from '../evaluator/modules.ts';
import {
  commonRing,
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
  elementValue,
  fieldRing,
  idealValue,
  integerRing,
  isElement,
  isModule,
  matrixValue,
  NOTHING,
  polynomialValue,
  ringName,
  ringValue,
  variableValue,
  type PolynomialValue,
  type RingMapValue,
  type Value,
} from '../evaluator/values.ts';
import { vectorValue } from '../evaluator/vectors.ts';
import { binary, type Builtin, type Call } from './builtin.ts';
import { equationsOf } from './modules.ts';
import { mapOfRings } from './ring-maps.ts';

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

export function byNames(from: Ring, to: Ring): Substitution {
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
    if (!ring.names.includes(item.name)) throw new Refusal(`${item.name} is not a variable of ${ringName(ring)}.`);
    return [ring.names.indexOf(item.name), item.value()];
  });
}

/** The value with some variables replaced. If that is all of them, it moves to the ring of the images. */
function replaced(session: Session, value: Value, source: Ring, replacements: readonly [number, Value][]): Value {
  const given = new Map(replacements);
  const all = source.names.map((_, v) => given.get(v) ?? variableValue(source, v));
  const ring = commonRing([ringValue(fieldRing(source.field)), ...all]);
  const images = all.map((image) => elementIn(ring, image));
  const result = imageUnder(session, { kind: 'ring map', ring, source, images }, value);
  return result.kind === 'polynomial' ? elementValue(ring, result.value) : result;
}

/** `f(a, b, c)`, with values for the first variables. */
export function valueAt(session: Session, f: PolynomialValue, point: readonly Value[]): Value {
  const { names } = f.ring;
  if (point.length > names.length)
    throw new Refusal(`This polynomial takes at most ${names.length} values, got ${point.length}.`);
  return replaced(session, f, f.ring, [...point.entries()]);
}

/** To a ring, by replacements, by a row of images, or with 0 for every variable. */
function substitute({ session, options }: Call, [value, by]: readonly Value[]): Value {
  if (by?.kind === 'ZZ')
    return lifted(session, substituted(session, value, fieldRing(commonRing([value]).field)), integerRing);
  if (by?.kind === 'ring') {
    if (isModule(value) && value.module().generators) {
      session.notes.add(
        'sub(M, R) is taken as M ** R. Macaulay2 substitutes in the generators of a submodule instead.',
      );
    }
    return substituted(session, value, by.ring);
  }
  const source = commonRing([value]);
  if (by?.kind === 'matrix') return imageUnder(session, mapOfRings(session, by.ring, session.known(source), by), value);
  if (by?.kind === 'number' && by.value === 0n) {
    return replaced(
      session,
      value,
      source,
      source.names.map((_, v) => [v, polynomialValue(source, ZERO)]),
    );
  }
  if (by ? by.kind !== 'list' : options.size === 0)
    throw mismatch('a ring, a row of images or replacements such as x => 1', by ?? NOTHING);
  return replaced(
    session,
    value,
    source,
    replacementsIn(source, by ? asItems(session.limits, by, 'replacements') : [...options.values()]),
  );
}

/** The representative in a ring of which its own is a quotient or an extension. An ideal goes to its preimage. */
function lifted(session: Session, value: Value, ring: Ring): Value {
  const from = commonRing([value]);
  const isIntegers = ring === integerRing;
  const onScalars = (a: Scalar): Scalar | undefined => {
    if (!isIntegers)
      return from.field === rationals
        ? ring.field === rationals
          ? a
          : undefined
        : embedding(ring.field, from.field).preimage(a);
    const text = from.field.format(a);
    return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
  };
  const back = isIntegers ? undefined : promoter(ring, from);
  const positions = from.names.map((name) => ring.names.indexOf(name));
  const lift: Substitution = (f) => {
    const coefficients = f.coefficients.map(onScalars).filter((a) => a !== undefined);
    const fits = coefficients.length === f.coefficients.length && supportOf(from, [f]).every((v) => positions[v] >= 0);
    const g = fits && renaming(new Ring(ring.field, from, []), ring, positions)({ ...f, coefficients });
    if (!g || (back && !from.equals(back(g), f)))
      throw new Refusal(`${formatPolynomial(from, f)} does not come from ${ringName(ring)}.`);
    return g;
  };
  if (isElement(value)) return elementValue(ring, lift(elementIn(from, value)));
  if (value.kind !== 'ideal' && value.kind !== 'matrix') throw mismatch('a polynomial, an ideal or a matrix', value);
  const result = moved(session, value, ring, () => lift);
  if (result.kind !== 'ideal') return result;
  if (positions.includes(-1))
    throw new Refusal('An ideal is lifted only from a quotient of the ring. See also eliminate.');
  const equations = equationsOf(session, from).map(byNames(from, ring));
  return idealValue({ ring, generators: [...result.generators, ...equations.filter((f) => !isZero(f))] });
}

const sub: Builtin = { arity: [1, 2], options: 'any', run: substitute };

export const substitutionFunctions = {
  substitute: sub,
  sub,
  promote: binary((value, ring, session) => promoted(session, value, asRing(ring))),
  lift: binary((value, ring, session) => lifted(session, value, asRingOrIntegers(ring))),
} satisfies Record<string, Builtin>;
