import { embedding } from '../../field/embedding.ts';
import { sameField, type Field, type Scalar } from '../../field/field.ts';
import { denominator, rationals } from '../../field/rationals.ts';
import { fromRational } from '../../field/reconstruct.ts';
import type { Homomorphism } from '../../module/homomorphism.ts';
import type { Presentation } from '../../module/presentation.ts';
import { isZero, ZERO, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { ringKey } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import { mismatch } from './expect.ts';
import { fieldRing, integerRing, isField, ownVariableCount, ringName, type MatrixValue, type Value } from './values.ts';

export type Substitution = (f: Polynomial) => Polynomial;

const promotions = new WeakMap<Ring, WeakMap<Ring, { map: Substitution | undefined }>>();

/** The natural map, if there is one: from a field into a ring over it, onto a quotient, up a tower, or to a ring defined alike. */
function promotion(from: Ring, to: Ring): Substitution | undefined {
  const known = getOrCreate(promotions, from, () => new WeakMap());
  return getOrCreate(known, to, () => ({ map: findPromotion(from, to) })).map;
}

function findPromotion(from: Ring, to: Ring): Substitution | undefined {
  if (isField(from)) {
    const onScalars = fieldMap(from.field, to.field);
    return onScalars && ((f) => (isZero(f) ? ZERO : to.constant(onScalars(f.coefficients[0]))));
  }
  if (ringKey(from.ambient) !== ringKey(to.ambient)) return to.base && intoTower(from, to, to.base);
  const map: Substitution = ({ monomials, coefficients }) => {
    if (from.monomials === to.monomials) return to.reduce({ monomials, coefficients });
    const moved = monomials.map((monomial) => to.monomials.fromExponents(from.monomials.exponents(monomial)));
    return to.reduce({ monomials: moved, coefficients });
  };
  return from.ideal.every((f) => isZero(map(f))) ? map : undefined;
}

function intoTower(from: Ring, to: Ring, base: Ring): Substitution | undefined {
  const intoBase = from === base ? (f: Polynomial) => f : promotion(from, base);
  const onScalars = fieldMap(base.field, to.field);
  const images = base.names.map((_, v) => to.variable(ownVariableCount(to) + v));
  return intoBase && onScalars && ((f) => substitute(base, intoBase(f), to, images, onScalars));
}

/** Numbers go to every field, as long as the characteristic divides no denominator. */
export function fieldMap(from: Field, to: Field): ((a: Scalar) => Scalar) | undefined {
  if (sameField(from, to)) return (a) => a;
  if (from === rationals) return (a) => rationalIn(to, a);
  try {
    return embedding(from, to).apply;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function rationalIn(field: Field, a: Scalar): Scalar {
  const image = fromRational(field, a);
  if (image !== undefined) return image;
  throw badDenominator(field, denominator(a));
}

export function badDenominator(field: Field, bottom: bigint): Refusal {
  const shown = bottom < 10n ** 30n ? `the denominator ${bottom}` : 'a denominator';
  return new Refusal(
    `The prime ${field.characteristic} divides ${shown}, so this has no value in ${field.name}. ` +
      'Clear the denominators, or take another prime.',
  );
}

export function differentRings(first: Ring, second: Ring): Refusal {
  const [one, other] = [ringName(first), ringName(second)];
  const which = one === other ? `two rings of the form ${one}` : `${one} and ${other}`;
  return new Refusal(
    `The rings differ: ${which}. Choose the ring of the variables with use R, or move a value with sub(A, R).`,
  );
}

export function promoter(from: Ring, to: Ring): Substitution {
  const map = from === to ? (f: Polynomial) => f : promotion(from, to);
  if (!map) throw differentRings(from, to);
  return map;
}

/** The ring to which all the values can be promoted. For numbers alone that is ZZ or QQ. */
export function commonRing(values: Iterable<Value>): Ring {
  const numbers = fieldRing(rationals);
  let common = integerRing;
  for (const value of values) {
    const isRational =
      'ring' in value ? value.ring === numbers : value.kind === 'number' && typeof value.value !== 'bigint';
    if (isRational && common === integerRing) common = numbers;
    if (!('ring' in value) || value.ring === common || value.ring === numbers || value.ring === integerRing) continue;
    if (common !== numbers && common !== integerRing && promotion(value.ring, common)) continue;
    if (!promotion(common, value.ring)) throw differentRings(common, value.ring);
    common = value.ring;
  }
  return common;
}

export function elementIn(ring: Ring, value: Value): Polynomial {
  if (value.kind === 'number') return ring.constant(rationalIn(ring.field, value.value));
  if (value.kind !== 'polynomial') throw mismatch('a polynomial', value);
  return value.ring === ring ? value.value : promoter(value.ring, ring)(value.value);
}

export function mapIn(ring: Ring, matrix: MatrixValue): Homomorphism {
  return matrix.ring === ring ? matrix.map : movedMap(matrix.map, ring, promoter(matrix.ring, ring));
}

export function movedMap({ target, source, matrix }: Homomorphism, ring: Ring, move: Substitution): Homomorphism {
  const [to, from] = [target, source].map((module) => movedModule(module, ring, move));
  return { target: to, source: from, matrix: matrix.map(move, ring) };
}

/** Degrees of the coefficients of a tower are its last coordinates. Those of another group say nothing, and become zero. */
export function movedModule(module: Presentation, ring: Ring, move: Substitution): Presentation {
  const { degrees, relations } = module;
  const missing = ring.heft.length - module.ring.heft.length;
  const fit = missing === 0 || (missing > 0 && ring.base !== undefined && !isField(module.ring));
  const moved = degrees.map((degree) => (fit ? [...ring.zeroDegree.slice(0, missing), ...degree] : ring.zeroDegree));
  return { ring, degrees: moved, relations: relations.map(move, ring) };
}
