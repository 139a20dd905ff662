import type { Field } from '../../field/field.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { isConstant } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { ringKey } from '../../ring/text.ts';
import { getOrCreate } from '../../support/lists.ts';
import { checkLimit, type LimitName, type Limits } from '../../support/limits.ts';
import { PolynomialReader, type Meaning } from '../../ring/polynomial-reader.ts';
import type { Span } from '../syntax/source.ts';
import { unknownName } from './unknown.ts';
import { fieldRing, polynomialValue, variableValue, type PolynomialValue, type Value } from './values.ts';

const indexable = new Set<Value['kind']>(['list', 'sequence', 'matrix', 'ring', 'ideal', 'module', 'resolution']);

/** The state of one evaluation. Names live in a Map, so none of them can reach a property of JavaScript's. */
export class Session {
  readonly limits: Limits;
  readonly notes = new Set<string>();
  /** Set once something was constructed that is right at the origin, and need not be elsewhere. */
  isAtOrigin = false;
  private readonly bindings = new Map<string, Value>();
  private readonly rings = new Map<string, Ring>();
  private readonly quotients = new Map<Ring, Ideal>();
  private readonly variables = new Map<string, Ring>();
  /** The ring with variables that was used last. */
  private ring: Ring | undefined;
  private reader: PolynomialReader | undefined;
  /** The names whose meanings the reader keeps. */
  private readonly read = new Set<string>();

  constructor(limits: Limits) {
    this.limits = limits;
  }

  check(name: LimitName, amount: number, what: string): void {
    checkLimit(this.limits, name, amount, what);
  }

  get(name: string): Value | undefined {
    return this.bindings.get(name);
  }

  set(name: string, value: Value | undefined): void {
    if (value) this.bindings.set(name, value);
    else this.bindings.delete(name);
    if (this.read.has(name)) this.forgetReader();
  }

  /** Rings that are defined alike are one ring, so a ring may be written out more than once. */
  known(ring: Ring): Ring {
    return ring.names.length === 0 ? fieldRing(ring.field) : getOrCreate(this.rings, ringKey(ring), () => ring);
  }

  /** The ring, remembered as the quotient by this ideal. */
  knownQuotient(quotient: Ring, ideal: Ideal): Ring {
    const ring = this.known(quotient);
    if (ring !== ideal.ring) this.quotients.set(ring, ideal);
    return ring;
  }

  /** The ideal by which the script divided to get the ring, with its own generators and in its own ring. */
  definingIdeal(ring: Ring): Ideal {
    return this.quotients.get(ring) ?? { ring: this.known(ring.ambient), generators: ring.ideal };
  }

  /** The first ring on the same variables. Rings that share its monomials differ only in their fields and ideals. */
  firstOnVariables(ring: Ring): Ring {
    return getOrCreate(this.variables, JSON.stringify([ring.names, ring.degrees]), () => ring);
  }

  /** Makes the names of the generators of the field, and then those of the variables, refer to this ring. */
  use(ring: Ring): void {
    this.nameGenerators(ring.field, () => true);
    ring.names.forEach((name, index) => {
      this.set(name, variableValue(ring, index));
      const [stem, subscript] = name.split('_');
      if (subscript && this.takesIndex(stem)) this.set(stem, undefined);
    });
    if (ring.names.length > 0) this.ring = ring;
    this.forgetReader();
  }

  nameGenerators(field: Field, replaces: (old: Value) => boolean): void {
    const ring = fieldRing(field);
    for (const { name, value } of field.generators) {
      const old = this.get(name);
      if (!old || replaces(old)) this.set(name, polynomialValue(ring, ring.constant(value)));
    }
  }

  /** Whether `stem_1` is a part of the value of `stem`, and not a name of its own. */
  takesIndex(stem: string): boolean {
    return indexable.has(this.get(stem)?.kind ?? 'nothing');
  }

  unknown(name: string): string {
    return unknownName(name, this.bindings.keys(), this.ring?.names ?? []);
  }

  /** The quick way to a polynomial of the current ring. Where it gives nothing, the tree decides. */
  readExpanded(text: string, { start, end }: Span): PolynomialValue | undefined {
    const { ring } = this;
    if (!ring) return undefined;
    this.reader ??= new PolynomialReader(ring, (name) => this.meaning(ring, name), this.limits.exponent);
    const f = this.reader.read(text, start, end);
    return f && this.reader.sawVariable ? polynomialValue(ring, f) : undefined;
  }

  private forgetReader(): void {
    this.reader = undefined;
    this.read.clear();
  }

  private meaning(ring: Ring, name: string): Meaning | undefined {
    const [stem] = name.split('_');
    this.read.add(name).add(stem);
    const value = this.get(name);
    if (value?.kind !== 'polynomial' || this.takesIndex(stem)) return undefined;
    if (value.ring === ring) return value.variable;
    const scalar = value.ring === fieldRing(ring.field) && isConstant(value.value);
    return scalar ? { value: value.value.coefficients[0] ?? ring.field.zero } : undefined;
  }
}
