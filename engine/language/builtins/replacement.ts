import { embedding } from '../../field/embedding.ts';
import type { Scalar } from '../../field/field.ts';
import { rationals } from '../../field/rationals.ts';
import { isZero, ZERO } from '../../ring/polynomial.ts';
import { Ring } from '../../ring/ring.ts';
import { supportOf } from '../../ring/substitute.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { argumentsOf } from '../evaluator/core-values.ts';
import { asItems, asRing, asRingOrIntegers, mismatch } from '../evaluator/expect.ts';
import { commonRing, elementIn, promoter, type Substitution } from '../evaluator/promotion.ts';
import { equationsOf } from '../evaluator/quotient-rings.ts';
import { byNames, renaming } from '../evaluator/renaming.ts';
import type { Session } from '../evaluator/session.ts';
import {
  elementValue,
  fieldRing,
  idealValue,
  integerRing,
  isElement,
  NOTHING,
  polynomialValue,
  ringName,
  ringValue,
  variableValue,
  type PolynomialValue,
  type Value,
} from '../evaluator/values.ts';
import { binary, type Builtin, type Call } from './builtin.ts';
import { mapOfRings } from './ring-maps.ts';
import { imageUnder, moved, noteTensorProduct, promoted, replacementsIn, substituted } from './substitution.ts';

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
function substitute({ session, options, argument }: Call, [value, by]: readonly Value[]): Value {
  if (by?.kind === 'ZZ')
    return lifted(session, substituted(session, value, fieldRing(commonRing([value]).field)), integerRing);
  noteTensorProduct(session, value);
  if (by?.kind === 'ring') return substituted(session, value, by.ring);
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
    replacementsIn(source, by ? asItems(session.limits, by, 'replacements') : argumentsOf(argument).slice(1)),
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
