import { extensionField, fieldOfFloor } from '../field/extension.ts';
import type { Field, Scalar } from '../field/field.ts';
import { primeField } from '../field/prime.ts';
import { rationals } from '../field/rationals.ts';
import { asCoxRing, completeFan } from '../module/toric/fan.ts';
import { quotientRing } from '../ring/groebner/basis.ts';
import { parsePolynomial } from '../ring/polynomial-reader.ts';
import { isZero } from '../ring/polynomial.ts';
import { polynomialRing, type Ring } from '../ring/ring.ts';
import { requireCommutative } from '../ring/skew.ts';
import { formatPolynomial } from '../ring/text.ts';
import { present, Refusal } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import type { FieldData, RingData } from './subject.ts';

export function fieldData(field: Field): FieldData {
  const { extension, characteristic } = field;
  if (!extension) return { characteristic, floors: [] };
  const { base, modulus, generator } = extension;
  const floor = {
    generator: generator.name,
    modulus: modulus.map((a) => base.format(a)),
    ...(field.name !== field.definition && { byOrder: true }),
  };
  return { characteristic, floors: [...fieldData(base).floors, floor] };
}

/** Refuses a characteristic that is no prime and a modulus that is reducible. */
export function fieldFromData({ characteristic, floors }: FieldData): Field {
  checkNames(floors.map(({ generator }) => generator));
  return floors.reduce<Field>(
    (base, { generator: variable, modulus, byOrder }) => {
      const field = extensionField(base, scalarsFromText(base, modulus), variable);
      if (!byOrder || characteristic === 0) return field;
      const monic = present(field.extension, 'the floor of an extension').modulus;
      return fieldOfFloor({ base, modulus: monic, variable, name: `GF(${characteristic},${field.degree})` });
    },
    characteristic === 0 ? rationals : primeField(characteristic),
  );
}

export function scalarsFromText(field: Field, texts: readonly string[]): Scalar[] {
  const ring = polynomialRing(field, []);
  return texts.map((text) => parsePolynomial(ring, text).coefficients[0] ?? field.zero);
}

const described = new WeakMap<Ring, RingData>();

export function ringData(ring: Ring): RingData {
  return getOrCreate(described, ring, () => ({
    field: fieldData(ring.field),
    variables: ring.names,
    degrees: ring.degrees,
    ...(ring.isSkew && { skew: ring.monomials.skew }),
    ideal: ring.equations.map((f) => formatPolynomial(ring, f)),
    ...(ring.fan && { fan: ring.fan }),
  }));
}

/** Trusts nothing: the Groebner basis of the ideal is computed again. */
export function ringFromData({ field, variables, degrees, skew = [], ideal, fan }: RingData): Ring {
  checkNames([...field.floors.map(({ generator }) => generator), ...variables]);
  if (!skew.every((v, k) => Number.isInteger(v) && v > (skew[k - 1] ?? -1) && v < variables.length)) {
    throw new Refusal(
      `Expected increasing positions among the ${variables.length} variables as the skew ones, got [${skew}].`,
    );
  }
  const plain = polynomialRing(fieldFromData(field), variables, checkedDegrees(variables, degrees), skew);
  if (fan) requireCommutative(plain, 'A toric variety');
  const ambient = fan ? asCoxRing(plain, completeFan(fan.rays, fan.cones)) : plain;
  if (ideal.length === 0) return ambient;
  const ring = quotientRing(
    ambient,
    ideal.map((text) => parsePolynomial(ambient, text)),
  );
  if (isZero(ring.one)) throw new Refusal('The ideal contains 1, so the quotient is the zero ring.');
  return ring;
}

/** A name as the input language writes it: `x`, `e'`, `x_0`, `p_(0,1)`. */
export function isValidName(text: string): boolean {
  if (typeof text !== 'string') return false;
  const stem = text.replace(/_\d+$|_\(-?\d+(,-?\d+)*\)$/, '');
  // Unicode's classes take a millisecond to compile.
  return /^[A-Za-z][A-Za-z\d']*$/.test(stem) || /^[\p{Ll}\p{Lu}\p{Lo}][\p{Ll}\p{Lu}\p{Lo}\p{M}\d']*$/u.test(stem);
}

/** Names are printed into scripts and read back from results, so they must be names of the input language. */
export function checkNames(names: readonly string[]): void {
  const stray = names.findIndex((name) => !isValidName(name));
  if (stray >= 0) throw new Refusal(`Expected a name such as x, x_1 or p_(0,1), got ${JSON.stringify(names[stray])}.`);
  const repeat = names.find((name, index) => names.indexOf(name) < index);
  if (repeat) throw new Refusal(`The name ${repeat} is used twice. Give each variable and generator its own.`);
}

export function checkedDegrees(variables: readonly string[], degrees: RingData['degrees']): RingData['degrees'] {
  if (degrees.length !== variables.length) {
    throw new Refusal(`Expected a degree for each of the ${variables.length} variables, got ${degrees.length}.`);
  }
  checkDegreeLengths(degrees, Math.max(1, degrees[0]?.length ?? 1));
  return degrees;
}

export function checkDegreeLengths(degrees: RingData['degrees'], length: number): void {
  const stray = degrees.find((degree) => degree.length !== length || !degree.every(Number.isSafeInteger));
  if (stray) throw new Refusal(`Expected a degree of ${length} integer${length === 1 ? '' : 's'}, got [${stray}].`);
}
