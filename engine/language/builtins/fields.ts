import { embedding } from '../../field/embedding.ts';
import { extensionField } from '../../field/extension.ts';
import { power, sameField, type Field, type Scalar } from '../../field/field.ts';
import { galoisField, galoisFieldOfOrder } from '../../field/galois.ts';
import { bitLength } from '../../field/integers.ts';
import { primeField } from '../../field/prime.ts';
import { extendRing } from '../../module/change-of-rings/base-change.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { present, Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { asInteger, asRing, asRingOrIntegers, asSmallInteger } from '../evaluator/expect.ts';
import { nameOf } from '../evaluator/ranges.ts';
import type { Session } from '../evaluator/session.ts';
import { fieldRing, integerValue, isField, ringName, ringValue, type Value } from '../evaluator/values.ts';
import { unary, type Builtin, type Call } from './builtin.ts';

export function fieldValue(field: Field): Value {
  return { kind: 'ring', ring: fieldRing(field) };
}

export function integersModulo(modulus: Value): Value {
  return fieldValue(primeField(asCharacteristic(modulus)));
}

function asCharacteristic(value: Value): number {
  const p = asInteger(value, 'the characteristic');
  if (p >= 2n && p < 2n ** 31n) return Number(p);
  throw new Refusal(
    `The characteristic must be a prime below the limit of 2^31.${p === 0n ? ' For 0, write QQ.' : ''}`,
  );
}

export function checkField(session: Session, characteristic: number, degree: number): void {
  session.check('extension', degree, 'The degree of this field');
  session.check('field', degree * Math.log2(characteristic || 1), 'The number of bits of the order of this field');
}

function finiteField({ session, options }: Call, [first, second]: readonly Value[]): Value {
  if (first.kind === 'ring' && !second) {
    if (first.ring.field.characteristic === 0) throw new Refusal('GF makes a finite field. Over QQ, write toField.');
    return fieldValue(asExtension(session, first.ring));
  }
  const option = options.get('Variable');
  const variable = option && nameOf(option.declared());
  const field = second ? ofDegree(session, first, second, variable) : ofOrder(session, first, variable);
  session.nameGenerators(field, () => variable !== undefined);
  return fieldValue(field);
}

function ofDegree(session: Session, prime: Value, degree: Value, variable: string | undefined): Field {
  const [p, n] = [asCharacteristic(prime), asSmallInteger(degree, 'the degree of the field', 1)];
  checkField(session, p, n);
  return galoisField(p, n, variable);
}

function ofOrder(session: Session, given: Value, variable: string | undefined): Field {
  const order = asInteger(given, 'the order of the field');
  if (order < 2n) throw new Refusal('The order of a finite field is a power of a prime, such as 49.');
  session.check('field', bitLength(order) - 1, 'The number of bits of the order of this field');
  const p = range(2, 1 << 12).find((divisor) => order % BigInt(divisor) === 0n);
  if (p) checkField(session, p, Math.floor(bitLength(order) / Math.log2(p) - 1));
  return galoisFieldOfOrder(order, variable);
}

/** A field over that of a ring, with the values there of some of its variables. */
interface Tower {
  readonly field: Field;
  readonly roots: ReadonlyMap<number, Scalar>;
  lift(a: Scalar): Scalar;
}

/** The quotient as a tower of fields, in which each equation brings in one new variable. */
export function asExtension(session: Session, ring: Ring): Field {
  if (isField(ring)) return ring.field;
  let tower: Tower = { field: ring.field, roots: new Map(), lift: (a) => a };
  const fresh = ({ monomials }: Polynomial): number[] =>
    range(0, ring.names.length).filter(
      (v) => !tower.roots.has(v) && monomials.some((m) => ring.monomials.exponent(m, v) > 0),
    );
  while (tower.roots.size < ring.names.length) {
    const equation = ring.ideal.find((f) => fresh(f).length === 1);
    if (!equation || ring.ideal.length !== ring.names.length) {
      throw new Refusal(
        `${ringName(ring)} is not given as a field: each generator needs one irreducible equation, as in ` +
          'toField(QQ[i]/(i^2+1)).',
      );
    }
    const [variable] = fresh(equation);
    const modulus = asUnivariate(ring, equation, variable, tower);
    checkField(session, ring.field.characteristic, tower.field.degree * (modulus.length - 1));
    tower = withFloor(tower, extensionField(tower.field, modulus, ring.names[variable]), variable);
  }
  session.nameGenerators(tower.field, () => true);
  return tower.field;
}

function withFloor(tower: Tower, field: Field, variable: number): Tower {
  const extension = present(field.extension, 'the floor of an extension');
  const up = (a: Scalar): Scalar => extension.fromCoefficients(tower.field.isZero(a) ? [] : [a]);
  const roots = new Map([...tower.roots].map(([v, root]) => [v, up(root)]));
  return { field, roots: roots.set(variable, extension.generator.value), lift: (a) => up(tower.lift(a)) };
}

/** The coefficients in one variable, with the roots put in for the others. */
function asUnivariate(ring: Ring, f: Polynomial, variable: number, { field, roots, lift }: Tower): Scalar[] {
  const coefficients: Scalar[] = [];
  f.monomials.forEach((monomial, t) => {
    const exponents = ring.monomials.exponents(monomial);
    let value = lift(f.coefficients[t]);
    for (const [v, root] of roots) value = field.mul(value, power(field, root, exponents[v]));
    while (coefficients.length <= exponents[variable]) coefficients.push(field.zero);
    coefficients[exponents[variable]] = field.add(coefficients[exponents[variable]], value);
  });
  return coefficients;
}

/** The field of a ring, or the floor below the top of a tower. */
export function coefficientsOfRing(session: Session, { base, field }: Ring): Ring {
  if (!base) return fieldRing(field);
  return sameField(base.field, field) ? base : session.known(extendRing(base, embedding(base.field, field)));
}

export const fieldFunctions = {
  GF: { arity: [1, 2], options: ['Variable', 'SizeLimit', 'PrimitiveElement'], run: finiteField },
  toField: unary((ring, session) => fieldValue(asExtension(session, asRing(ring)))),
  coefficientRing: unary((ring, session) => ringValue(coefficientsOfRing(session, asRing(ring)))),
  char: unary((ring) => integerValue(asRingOrIntegers(ring).field.characteristic)),
} satisfies Record<string, Builtin>;
