import type { ModuleValue } from '../../api/module-value.ts';
import type { Field, Scalar } from '../../field/field.ts';
import type { Homomorphism } from '../../module/homomorphism.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { getOrCreate } from '../../support/lists.ts';
import { describeCore, isCore, type CoreValue } from './core-values.ts';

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
  readonly name?: string;
}

export interface RingMapValue {
  readonly kind: 'ring map';
  readonly ring: Ring;
  readonly source: Ring;
  readonly images: readonly Polynomial[];
}

/** Each step is computed when it is first asked for. `maps` is `C.dd`. */
export interface ResolutionValue {
  readonly kind: 'resolution' | 'maps';
  readonly ring: Ring;
  differential(index: number): Homomorphism;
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

/** The ring in a few characters, for messages. */
export function ringName(ring: Ring): string {
  const { names, field } = ring;
  if (isField(ring)) return field.name;
  const shown = names.length > 6 ? [names[0], '..', names[names.length - 1]] : names;
  return `${field.name}[${shown.join()}]${ring.ideal.length > 0 ? '/(..)' : ''}`;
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
    case 'ZZ':
    case 'OO':
    case 'id':
      return value.kind;
    default:
      return `${value.kind === 'ideal' ? 'an' : 'a'} ${value.kind}`;
  }
}
