import { divide, power, type Field, type Scalar } from '../field/field.ts';
import { ONE, type Monomial } from './monomials.ts';
import { isConstant, isZero, ZERO, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';

/** What a name stands for: the number of a variable, or a scalar. */
export type Meaning = number | { readonly value: Scalar };

const [OPEN, CLOSE, TIMES, PLUS, MINUS, OVER, CARET, LOW, PRIME] = [..."()*+-/^_'"].map((c) => c.charCodeAt(0));
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isBlank = (code: number): boolean => code === 32 || code === 10 || code === 13 || code === 9;
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code > 127;

/** Past this degree a normal form, or a power of an algebraic number, is not left to a reader with no limits. */
const LARGEST_REDUCED_DEGREE = 64;

/** Reads a sum of terms in one pass, with no tokens and no tree. Brackets may stand around scalars only. */
export class PolynomialReader {
  /** Whether the last polynomial read named a variable. */
  sawVariable = false;
  private readonly ring: Ring;
  private readonly field: Field;
  private readonly lookUp: (name: string) => Meaning | undefined;
  private readonly largestWeight: number;
  private readonly meanings = new Map<string, Meaning>();
  private readonly letters = new Array<Meaning | undefined>(128).fill(undefined);
  private readonly powers: Monomial[][] = [];
  private text = '';
  private at = 0;
  private end = 0;
  private monomial: Monomial = ONE;
  /** Neighbouring entries of a matrix mostly have the same monomials, and then share the list. */
  private lastMonomials: readonly Monomial[] = [];

  constructor(ring: Ring, lookUp: (name: string) => Meaning | undefined, largestWeight: number) {
    this.ring = ring;
    this.field = ring.field;
    this.lookUp = lookUp;
    this.largestWeight = largestWeight;
  }

  /** Nothing, if the text is anything but a plain sum of terms in names that are known. */
  read(text: string, start: number, end: number): Polynomial | undefined {
    this.text = text;
    this.at = start;
    this.end = end;
    this.sawVariable = false;
    const f = this.sum(false);
    return this.at === end ? f : undefined;
  }

  private code(): number {
    return this.at < this.end ? this.text.charCodeAt(this.at) : 0;
  }

  private skip(code: number): boolean {
    let next = this.code();
    for (; next <= 32 && isBlank(next); next = this.code()) this.at++;
    if (next !== code) return false;
    this.at++;
    return true;
  }

  private sum(nested: boolean): Polynomial | undefined {
    const { field, ring } = this;
    const monomials: Monomial[] = [];
    const coefficients: Scalar[] = [];
    let normal = true;
    for (let minus = this.skip(MINUS), more = true; more; more = (minus = this.skip(MINUS)) || this.skip(PLUS)) {
      const coefficient = this.term(nested);
      if (coefficient === undefined) return undefined;
      if (field.isZero(coefficient)) continue;
      const { monomial } = this;
      if (!ring.isStandard(monomial)) {
        if (ring.monomials.order(monomial) > LARGEST_REDUCED_DEGREE) return undefined;
        normal = false;
      }
      normal &&= monomials.length === 0 || ring.monomials.compare(monomials[monomials.length - 1], monomial) > 0;
      monomials.push(monomial);
      coefficients.push(minus ? field.neg(coefficient) : coefficient);
    }
    if (normal) return this.packed(monomials, coefficients);
    const sum = ring.newSum();
    monomials.forEach((monomial, t) => ring.addTerm(sum, monomial, coefficients[t]));
    return sum.finish();
  }

  /** Arrays that were pushed to keep room to spare, which a copy does not. */
  private packed(monomials: Monomial[], coefficients: Scalar[]): Polynomial {
    if (monomials.length === 0) return ZERO;
    const last = this.lastMonomials;
    const same = last.length === monomials.length && monomials.every((monomial, t) => monomial === last[t]);
    if (!same) this.lastMonomials = monomials.slice();
    return { monomials: this.lastMonomials, coefficients: coefficients.slice() };
  }

  /** The coefficient of the next term. Its monomial is left in `monomial`. */
  private term(nested: boolean): Scalar | undefined {
    const { field } = this;
    const table = this.ring.monomials;
    let coefficient = field.one;
    let monomial = ONE;
    do {
      let scalar: Scalar | undefined;
      if (this.skip(OPEN)) scalar = nested ? undefined : this.bracketedScalar();
      else if (isDigit(this.code())) scalar = this.fraction();
      else {
        const meaning = this.name();
        const exponent = this.exponent();
        if (meaning === undefined || !(exponent <= this.largestWeight)) return undefined;
        if (typeof meaning === 'number') {
          if (table.weight(monomial) + exponent * table.weights[meaning] > this.largestWeight) return undefined;
          const factor = this.powerOf(meaning, exponent);
          if (this.ring.isSkew && table.swapsOddly(monomial, factor)) coefficient = field.neg(coefficient);
          monomial = table.multiply(monomial, factor);
          this.sawVariable = true;
          continue;
        }
        if (field.order || exponent <= Math.max(field.degree, LARGEST_REDUCED_DEGREE)) {
          scalar = exponent === 1 ? meaning.value : power(field, meaning.value, exponent);
        }
      }
      if (scalar === undefined) return undefined;
      coefficient = coefficient === field.one ? scalar : field.mul(coefficient, scalar);
    } while (this.skip(TIMES));
    this.monomial = monomial;
    return coefficient;
  }

  private powerOf(variable: number, exponent: number): Monomial {
    const table = this.ring.monomials;
    if (exponent > LARGEST_REDUCED_DEGREE) return table.power(table.variable(variable), exponent);
    return ((this.powers[variable] ??= [])[exponent] ??= table.power(table.variable(variable), exponent));
  }

  private bracketedScalar(): Scalar | undefined {
    const f = this.sum(true);
    if (!f || !isConstant(f) || !this.skip(CLOSE)) return undefined;
    return isZero(f) ? this.field.zero : f.coefficients[0];
  }

  private fraction(): Scalar | undefined {
    const top = this.integer();
    if (this.code() !== OVER) return top;
    this.at++;
    const bottom = isDigit(this.code()) ? this.integer() : this.field.zero;
    return this.field.isZero(bottom) ? undefined : divide(this.field, top, bottom);
  }

  private integer(): Scalar {
    const start = this.at;
    const value = this.digits();
    return this.field.fromInteger(this.at - start <= 15 ? value : BigInt(this.text.slice(start, this.at)));
  }

  private digits(): number {
    let value = 0;
    for (let code = this.code(); isDigit(code); this.at++, code = this.code()) value = value * 10 + (code - 48);
    return value;
  }

  private exponent(): number {
    if (this.code() !== CARET) return 1;
    this.at++;
    return isDigit(this.code()) ? this.digits() : NaN;
  }

  private name(): Meaning | undefined {
    const start = this.at;
    const first = this.code();
    for (let code = first; isLetter(code) || isDigit(code) || code === PRIME; code = this.code()) this.at++;
    if (this.code() === LOW) this.skipSubscript();
    else if (this.at === start + 1 && first < 128) return (this.letters[first] ??= this.lookUp(this.text[start]));
    const name = this.text.slice(start, this.at);
    const known = this.meanings.get(name);
    if (known !== undefined) return known;
    const meaning = this.lookUp(name);
    if (meaning !== undefined) this.meanings.set(name, meaning);
    return meaning;
  }

  private skipSubscript(): void {
    this.at++;
    if (this.code() !== OPEN) this.digits();
    else while (this.at < this.end && this.text.charCodeAt(this.at++) !== CLOSE);
  }
}

const readers = new WeakMap<Ring, PolynomialReader>();

/** Reads what `formatPolynomial` prints. The names are those of the ring and its field, whatever a script has assigned. */
export function parsePolynomial(ring: Ring, text: string): Polynomial {
  const reader = getOrCreate(readers, ring, () => {
    const meanings = new Map<string, Meaning>(ring.field.generators.map((generator) => [generator.name, generator]));
    ring.names.forEach((name, index) => meanings.set(name, index));
    return new PolynomialReader(ring, (name) => meanings.get(name), 2 ** 31 - 1);
  });
  const f = reader.read(text, 0, text.length);
  if (f) return f;
  const shown = text.length > 60 ? `${text.slice(0, 60)}...` : text;
  throw new Refusal(`Expected a sum of terms over ${ring.field.name} in ${ring.names.join(', ')}, got "${shown}".`);
}
