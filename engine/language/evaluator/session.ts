import type { RunSettings } from '../../decompose/context.ts';
import type { Field } from '../../field/field.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { PolynomialReader, type Meaning } from '../../ring/polynomial-reader.ts';
import { isConstant } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { ringKey } from '../../ring/text.ts';
import { checkLimit, LimitPassed, withDefaultLimits, type LimitName, type Limits } from '../../support/limits.ts';
import { getOrCreate } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import type { Span } from '../syntax/source.ts';
import type { Audience } from './audience.ts';
import { asLocal, isLocal } from './origin.ts';
import { Scope } from './scope.ts';
import { unknownName } from './unknown.ts';
import { fieldRing, polynomialValue, variableValue, type PolynomialValue, type Value } from './values.ts';

const indexable = new Set<Value['kind']>([
  ...(['list', 'sequence', 'matrix', 'mutable matrix', 'vector', 'ring', 'ideal', 'module'] as const),
  ...(['resolution', 'maps', 'Betti table', 'factorisation'] as const),
]);

const AT_ORIGIN =
  'The input of this step is not homogeneous, so its result is right over the local ring at the origin, and need not be elsewhere.';

export interface SessionOptions extends RunSettings {
  readonly limits?: Partial<Limits>;
}

/** The state of one evaluation. */
export class Session {
  readonly limits: Limits;
  readonly settings: RunSettings;
  readonly audience: Audience;
  readonly notes = new Set<string>();
  readonly globals = new Scope();
  /** The last name that was given to each ring, for printing. */
  readonly ringNames = new Map<Ring, string>();
  /** The same for the toric variety of each Cox ring. */
  readonly varietyNames = new Map<Ring, string>();
  scope = this.globals;
  random: Random;
  /** Set during an operation whose result is right at the origin, and need not be elsewhere. See `tracked`. */
  isAtOrigin = false;
  /** The steps of the current statement, and how deep it is in calls. */
  steps = 0;
  depth = 0;
  /** Called before each step. It may throw. */
  onStep: (() => void) | undefined;
  private readonly localRings = new Set<Ring>();
  private readonly rings = new Map<string, Ring>();
  private readonly quotients = new Map<Ring, Ideal>();
  private readonly variables = new Map<string, Ring>();
  /** The ring with variables that was used last. */
  private ring: Ring | undefined;
  private reader: PolynomialReader | undefined;
  /** The names whose meanings the reader keeps. */
  private readonly read = new Set<string>();

  constructor({ limits, seed = 0, monitor, cache }: SessionOptions, audience: Audience) {
    this.limits = withDefaultLimits(limits);
    this.settings = { seed, monitor, cache };
    this.audience = audience;
    this.random = new Random(seed);
  }

  /** Gives a way back to the names, the rings and the random choices as they are now. Values are not copied. */
  checkpoint(): () => void {
    const maps: Map<unknown, unknown>[] = [
      this.globals.bindings,
      this.ringNames,
      this.rings,
      this.quotients,
      this.variables,
    ];
    const [entries, localRings, ring] = [maps.map((map) => [...map]), [...this.localRings], this.ring];
    const copyOf = (random: Random): Random => Object.assign(new Random(0), random);
    const random = copyOf(this.random);
    return () => {
      for (const each of [...maps, this.localRings]) each.clear();
      maps.forEach((map, k) => entries[k].forEach(([key, value]) => map.set(key, value)));
      for (const local of localRings) this.localRings.add(local);
      [this.ring, this.random] = [ring, copyOf(random)];
      this.forgetReader();
    };
  }

  /** Counts a call, an operation or a turn of a loop. */
  step(): void {
    if (++this.steps > this.limits.steps) {
      throw new LimitPassed(
        `This has not ended after ${this.limits.steps} steps, and may never end. To wait longer, give --limit steps=${10 * this.limits.steps}.`,
      );
    }
    this.onStep?.();
  }

  /** Does an operation. Its result is taken at the origin if an operand is, or if the operation sets `isAtOrigin`. */
  tracked(operands: readonly Value[], operation: () => Value): Value {
    const outer = this.isAtOrigin;
    const inherited = (this.isAtOrigin = operands.some((value) => isLocal(value, this.localRings)));
    try {
      const value = operation();
      if (!this.isAtOrigin) return value;
      if (!inherited && this.audience.answersAll) this.notes.add(AT_ORIGIN);
      return asLocal(value);
    } finally {
      this.isAtOrigin = outer;
    }
  }

  check(name: LimitName, amount: number, what: string): void {
    checkLimit(this.limits, name, amount, what);
  }

  get(name: string): Value | undefined {
    return this.scope.holder(name).bindings.get(name);
  }

  /** With no value, the name is unbound again. */
  set(name: string, value: Value | undefined, scope = this.scope.holder(name)): void {
    if (value || scope !== this.globals) scope.bindings.set(name, value);
    else scope.bindings.delete(name);
    if (this.read.has(name)) this.forgetReader();
  }

  within<T>(scope: Scope, work: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    try {
      return work();
    } finally {
      this.scope = outer;
    }
  }

  /** Rings that are defined alike are one ring, so a ring may be written out more than once. */
  known(ring: Ring): Ring {
    return ring.names.length === 0 ? fieldRing(ring.field) : getOrCreate(this.rings, ringKey(ring), () => ring);
  }

  /** The ring, remembered as the quotient by this ideal. */
  knownQuotient(quotient: Ring, ideal: Ideal): Ring {
    const ring = this.known(quotient);
    if (ring !== ideal.ring && this.isAtOrigin) this.localRings.add(ring);
    if (ring !== ideal.ring) this.quotients.set(ring, ideal);
    return ring;
  }

  /** The ideal by which the script divided to get the ring, with its own generators and in its own ring. */
  definingIdeal(ring: Ring): Ideal {
    return this.quotients.get(ring) ?? { ring: this.known(ring.withoutEquations), generators: ring.equations };
  }

  /** The first ring on the same variables. Rings that share its monomials differ only in their fields and ideals. */
  firstOnVariables(ring: Ring): Ring {
    return getOrCreate(this.variables, JSON.stringify([ring.names, ring.degrees, ring.monomials.skew]), () => ring);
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
    return unknownName(name, this.globals.bindings.keys(), this.ring?.names ?? []);
  }

  /** The quick way to a polynomial of the current ring. Where it gives nothing, the tree decides. */
  readExpanded(text: string, { start, end }: Span): PolynomialValue | undefined {
    const { ring } = this;
    if (!ring || this.scope !== this.globals) return undefined;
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
