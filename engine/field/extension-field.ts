import { invariant } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import type { Extension, Field, Scalar } from './field.ts';
import { degreeOf, univariates, type Univariate, type UnivariateRing } from './univariate.ts';

/** What fixes an extension. `name` is a shorter name than the definition, where there is one. */
export interface Floor {
  readonly base: Field;
  readonly modulus: Univariate;
  readonly variable: string;
  readonly name?: string;
}

/** Macaulay2's `GF` factors the order of the unit group, so larger fields are written with `toField`. */
const largestGF = 2n ** 64n;

export function definitionOf({ base, modulus, variable }: Floor): string {
  const small = !base.extension && base.order !== undefined && base.order ** BigInt(degreeOf(modulus)) < largestGF;
  const quotient = `${base.definition}[${variable}]/(${univariates(base).format(modulus, variable)})`;
  return `${small ? 'GF' : 'toField'}(${quotient})`;
}

/** base[t]/(modulus). An element is its polynomial in t, unless a subclass encodes it otherwise. */
export class ExtensionField implements Field, Extension {
  readonly name: string;
  readonly definition: string;
  readonly characteristic: number;
  readonly order: bigint | undefined;
  readonly primeField: Field;
  readonly degree: number;
  readonly extension: Extension = this;
  readonly base: Field;
  readonly modulus: Univariate;
  readonly generator: Extension['generator'];
  readonly generators: Field['generators'];
  readonly zero: Scalar;
  readonly one: Scalar;
  protected readonly ring: UnivariateRing;

  constructor(floor: Floor) {
    const { base, modulus } = floor;
    this.definition = definitionOf(floor);
    this.name = floor.name ?? this.definition;
    this.characteristic = base.characteristic;
    this.order = base.order && base.order ** BigInt(degreeOf(modulus));
    this.primeField = base.primeField;
    this.degree = base.degree * degreeOf(modulus);
    this.base = base;
    this.modulus = modulus;
    this.ring = univariates(base);
    this.zero = this.encode([]);
    this.one = this.encode(this.ring.one);
    this.generator = { name: floor.variable, value: this.fromCoefficients(this.ring.x) };
    const lower = base.generators.map(({ name, value }) => ({ name, value: this.encode(this.ring.trim([value])) }));
    this.generators = [...lower, this.generator];
  }

  /** The inverse of `coefficients`. */
  protected encode(reduced: Univariate): Scalar {
    return reduced;
  }

  coefficients(a: Scalar): Univariate {
    return a as Univariate;
  }

  fromCoefficients(coefficients: Univariate): Scalar {
    return this.encode(this.ring.rem(coefficients, this.modulus));
  }

  add(a: Scalar, b: Scalar): Scalar {
    return this.encode(this.ring.add(this.coefficients(a), this.coefficients(b)));
  }

  sub(a: Scalar, b: Scalar): Scalar {
    return this.add(a, this.neg(b));
  }

  neg(a: Scalar): Scalar {
    return this.encode(this.ring.neg(this.coefficients(a)));
  }

  mul(a: Scalar, b: Scalar): Scalar {
    return this.fromCoefficients(this.ring.mul(this.coefficients(a), this.coefficients(b)));
  }

  inv(a: Scalar): Scalar {
    invariant(!this.isZero(a), `division by zero in ${this.name}`);
    return this.encode(this.ring.inverseMod(this.coefficients(a), this.modulus));
  }

  isZero(a: Scalar): boolean {
    return this.coefficients(a).length === 0;
  }

  equals(a: Scalar, b: Scalar): boolean {
    return this.ring.equals(this.coefficients(a), this.coefficients(b));
  }

  fromInteger(value: number | bigint): Scalar {
    return this.encode(this.ring.fromIntegers([value]));
  }

  coordinates(a: Scalar): Scalar[] {
    const coefficients = this.coefficients(a);
    const known = this.base.degree === 1 ? [...coefficients] : coefficients.flatMap((c) => this.base.coordinates(c));
    while (known.length < this.degree) known.push(this.primeField.zero);
    return known;
  }

  fromCoordinates(coordinates: readonly Scalar[]): Scalar {
    const step = this.base.degree;
    if (step === 1) return this.encode(this.ring.trim(Array.from(coordinates)));
    const chunks = range(0, degreeOf(this.modulus)).map((i) => coordinates.slice(i * step, (i + 1) * step));
    return this.encode(this.ring.trim(chunks.map((chunk) => this.base.fromCoordinates(chunk))));
  }

  random(random: Random): Scalar {
    return this.encode(this.ring.trim(this.modulus.slice(1).map(() => this.base.random(random))));
  }

  format(a: Scalar): string {
    return this.ring.format(this.coefficients(a), this.generator.name);
  }
}

/** An extension of degree 1. It has the scalars of its base, and one more name for one of them. */
export class TrivialExtension extends ExtensionField {
  protected override encode(reduced: Univariate): Scalar {
    return reduced[0] ?? this.base.zero;
  }

  override coefficients(a: Scalar): Univariate {
    return this.ring.trim([a]);
  }
}
