import type { ModuleValue } from '../../api/module-value.ts';
import type { Field, Scalar } from '../../field/field.ts';
import { rationals } from '../../field/rationals.ts';
import type { Homomorphism } from '../../module/homomorphism.ts';
import type { Degree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing, type Fan, type Ring } from '../../ring/ring.ts';
import { getOrCreate } from '../../support/lists.ts';
import { describeCore, isCore, type CoreValue } from './core-values.ts';
import type { InvariantValue } from './invariant-values.ts';

export type { ModuleValue };

/** An integer or a fraction, as an element of QQ. */
export interface NumberValue {
  readonly kind: 'number';
  readonly value: Scalar;
}

/** An element of a field is a polynomial in no variables. */
export interface PolynomialValue {
  readonly kind: 'polynomial';
  readonly ring: Ring;
  readonly value: Polynomial;
  /** Set for a variable of the ring itself. */
  readonly variable?: number;
}

export interface IdealValue {
  readonly kind: 'ideal';
  readonly ring: Ring;
  readonly generators: readonly Polynomial[];
  readonly name?: string;
}

export interface MatrixValue {
  readonly kind: 'matrix';
  readonly ring: Ring;
  readonly map: Homomorphism;
  /** The modules that `map` presents the source and the target of, where they are more than those presentations. */
  readonly ends?: { readonly target: ModuleValue; readonly source: ModuleValue };
  /** For the value of `map` itself: the ends and the degree as they were given, before any degrees were inferred. */
  readonly typed?: { readonly map: Homomorphism; readonly degree: Degree };
  readonly name?: string;
}

export interface MutableMatrixValue {
  readonly kind: 'mutable matrix';
  readonly ring: Ring;
  readonly rows: readonly Polynomial[][];
  readonly columnCount: number;
}

export interface VectorValue {
  readonly kind: 'vector';
  readonly ring: Ring;
  readonly of: ModuleValue;
  /** One column, of coefficients on the generators of the module. */
  readonly column: PolyMatrix;
}

export interface RingMapValue {
  readonly kind: 'ring map';
  readonly ring: Ring;
  readonly source: Ring;
  readonly images: readonly Polynomial[];
  /** Set if the script says how it changes degrees. */
  readonly hasDegreeMap?: boolean;
}

/** A resolution or another complex. Each step is computed when it is first asked for. `maps` is `C.dd`. */
export interface ResolutionValue {
  readonly kind: 'resolution' | 'maps';
  readonly ring: Ring;
  /** The map from this step to the one before it. */
  differential(index: number): Homomorphism;
  /** The first and the last step. To learn them, all of a resolution is computed. */
  steps(): readonly [number, number];
  /** Set if `steps` may be refused, since the resolution need not end. */
  readonly isOpen?: boolean;
}

/** A sum of the divisors of the rays of a toric variety, whose Cox ring this is. */
export interface DivisorValue {
  readonly kind: 'divisor';
  readonly ring: Ring;
  readonly coefficients: readonly number[];
}

/** `F(>=d)` or `F(*)`, which stand for sums of twists under `HH^i`. Without the sheaf it is the bound alone. */
export interface TwistsValue {
  readonly kind: 'sum of twists';
  readonly sheaf?: ModuleValue;
  readonly from?: number;
}

/** The values of algebra and geometry. */
export type MathValue =
  | NumberValue
  | PolynomialValue
  | IdealValue
  | MatrixValue
  | ModuleValue
  | RingMapValue
  | ResolutionValue
  | MutableMatrixValue
  | VectorValue
  | InvariantValue
  | DivisorValue
  | TwistsValue
  | { readonly kind: 'Groebner basis'; readonly ring: Ring; readonly of: MatrixValue }
  | { readonly kind: 'ill-defined map'; readonly cause: string }
  | { readonly kind: 'ring'; readonly ring: Ring; readonly name?: string }
  | { readonly kind: 'variety'; readonly ring: Ring }
  | { readonly kind: 'ZZ' | 'OO' | 'id' };

export type Value = MathValue | CoreValue;

export const NOTHING: Value = { kind: 'nothing' };

export function integerValue(value: number | bigint): NumberValue {
  return { kind: 'number', value: BigInt(value) };
}

export function polynomialValue(ring: Ring, value: Polynomial): PolynomialValue {
  return { kind: 'polynomial', ring, value };
}

/** The same, but a number if the ring is ZZ or QQ. */
export function elementValue(ring: Ring, value: Polynomial): NumberValue | PolynomialValue {
  if (!isField(ring) || ring.field !== rationals) return polynomialValue(ring, value);
  return { kind: 'number', value: value.coefficients[0] ?? 0n };
}

export function ringValue(ring: Ring): Value {
  return ring === integerRing ? { kind: 'ZZ' } : { kind: 'ring', ring };
}

/** An integer, or plus or minus infinity. */
export function extendedInteger(value: number): Value {
  return Number.isFinite(value) ? integerValue(value) : { kind: 'infinity', sign: value > 0 ? 1 : -1 };
}

/** As in Macaulay2, a degree over a field is the empty list. */
export function degreeValue(ring: Ring, degree: Degree): Value {
  return { kind: 'list', items: isField(ring) ? [] : degree.map(integerValue) };
}

export function variableValue(ring: Ring, variable: number): PolynomialValue {
  return { kind: 'polynomial', ring, value: ring.variable(variable), variable };
}

export function matrixValue(map: Homomorphism): MatrixValue {
  return { kind: 'matrix', ring: map.matrix.ring, map };
}

export function idealValue({ ring, generators }: Pick<IdealValue, 'ring' | 'generators'>): IdealValue {
  return { kind: 'ideal', ring, generators };
}

const fieldRings = new WeakMap<Field, Ring>();

/** A field as a ring with no variables. */
export function fieldRing(field: Field): Ring {
  return getOrCreate(fieldRings, field, () => polynomialRing(field, []));
}

/** The ring of a matrix of integers alone. It computes as QQ does, so whatever would tell the two apart is refused. */
export const integerRing = polynomialRing(rationals, []);

/** The number of variables of the top floor of a tower, which come first, or else of all. */
export function ownVariableCount({ names, base }: Ring): number {
  return names.length - (base?.names.length ?? 0);
}

export function isField(ring: Ring): boolean {
  return ring.names.length === 0;
}

export function isCollection(value: Value): value is Extract<Value, { items: unknown }> {
  return value.kind === 'list' || value.kind === 'sequence';
}

export function isElement(value: Value): value is NumberValue | PolynomialValue {
  return value.kind === 'number' || value.kind === 'polynomial';
}

export function isModule(value: Value): value is ModuleValue {
  return value.kind === 'module' || value.kind === 'sheaf';
}

/** The variety of a quotient of a Cox ring has a fan around it, but is not toric. */
export function isToric(value: Value): value is { readonly kind: 'variety'; readonly ring: Ring & { fan: Fan } } {
  return value.kind === 'variety' && value.ring.fan !== undefined && value.ring.ideal.length === 0;
}

/** The ring in a few characters, for messages. */
export function ringName(ring: Ring): string {
  const { names, field } = ring;
  if (isField(ring)) return ring === integerRing ? 'ZZ' : field.name;
  const shown = names.length > 6 ? [names[0], '..', names[names.length - 1]] : names;
  return `${field.name}[${shown.join()}${ring.isSkew ? ', SkewCommutative' : ''}]${ring.equations.length > 0 ? '/(..)' : ''}`;
}

/** The value in a few words, for messages. */
export function describe(value: Value): string {
  if (isCore(value)) return describeCore(value);
  switch (value.kind) {
    case 'number':
      return typeof value.value === 'bigint' ? 'an integer' : 'a fraction';
    case 'ring':
      return `the ${isField(value.ring) ? 'field' : 'ring'} ${ringName(value.ring)}`;
    case 'matrix':
      return `a ${value.map.matrix.rowCount} by ${value.map.matrix.columnCount} matrix`;
    case 'maps':
      return 'the maps of a resolution';
    case 'vector':
      return 'an element of a module';
    case 'ZZ':
    case 'OO':
    case 'id':
      return value.kind;
    default:
      return `${value.kind.startsWith('i') ? 'an' : 'a'} ${value.kind}`;
  }
}
