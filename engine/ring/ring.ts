import type { Field, Scalar } from '../field/field.ts';
import { compareDegrees, dot, findHeft, type Degree } from './grading.ts';
import { MonomialTable, ONE, type Monomial } from './monomials.ts';
import { NormalForms } from './normal-forms.ts';
import { isZero, mapCoefficients, TermSum, ZERO, type Polynomial } from './polynomial.ts';

/** A complete fan: primitive rays, and the maximal cones as increasing lists of their numbers. */
export interface Fan {
  readonly rays: readonly (readonly number[])[];
  readonly cones: readonly (readonly number[])[];
}

/** What a polynomial ring shares with its quotients and its extensions of scalars, which use the same monomials. */
export interface Variables {
  /** Names as the input language writes them: `x`, `x_0`, `p_(0,1)`. */
  readonly names: readonly string[];
  readonly degrees: readonly Degree[];
  /** A linear form on degrees that gives each variable its positive weight. */
  readonly heft: readonly number[];
  readonly monomials: MonomialTable;
  /** For a tower such as QQ[x][y], the ring of coefficients. Its variables are the last ones. */
  readonly base?: Ring;
  /** For the Cox ring of a toric variety, its fan, with a ray for each variable. Sheaves lie on that variety. */
  readonly fan?: Fan;
}

/**
 * A polynomial ring under a positive grading, by default the standard one. Any other grading is refused. With the
 * increasing positions of some skew variables, it is the exterior algebra on those over the ring of the others.
 */
export function polynomialRing(
  field: Field,
  names: readonly string[],
  given?: readonly Degree[],
  skew: readonly number[] = [],
): Ring {
  const degrees = given ?? names.map(() => [1]);
  const heft = findHeft(names, degrees, degrees[0]?.length ?? 1);
  const monomials = new MonomialTable(
    degrees.map((degree) => dot(heft, degree)),
    skew,
  );
  return freeRing(field, { names, degrees, heft, monomials });
}

/** The ring on these variables with no equations but that the skew ones have square zero. */
export function freeRing(field: Field, variables: Variables): Ring {
  const table = variables.monomials;
  const squares = table.skew.map((v) => table.power(table.variable(v), 2)).sort((a, b) => table.compare(a, b));
  return new Ring(
    field,
    variables,
    squares.map((square) => ({ monomials: [square], coefficients: [field.one] })),
  );
}

/**
 * A quotient of a polynomial ring. Its elements are polynomials in normal form, and its operations keep them so.
 *
 * Skew variables anticommute in the ambient ring, and their squares, which are central there, lie in the ideal. So the
 * ambient ring is a domain with the same monomials as ever, and the theory of Groebner bases holds for its left modules
 * (an algebra of solvable type, after Kandri-Rody and Weispfenning). All modules are left modules.
 */
export class Ring implements Variables {
  readonly field: Field;
  readonly names: readonly string[];
  readonly degrees: readonly Degree[];
  readonly heft: readonly number[];
  readonly monomials: MonomialTable;
  readonly base: Ring | undefined;
  readonly fan: Fan | undefined;
  /** The reduced Groebner basis of the defining ideal, which need not be homogeneous. */
  readonly ideal: readonly Polynomial[];
  /** The polynomial ring of which this is a quotient. */
  readonly ambient: Ring;
  readonly isGraded: boolean;
  /** Whether it has skew variables. */
  readonly isSkew: boolean;
  readonly one: Polynomial;
  private readonly normalForms: NormalForms;
  private readonly monomialDegrees = new Map<Monomial, Degree>();

  constructor(field: Field, variables: Variables, ideal: readonly Polynomial[], ambient?: Ring) {
    this.field = field;
    this.names = variables.names;
    this.degrees = variables.degrees;
    this.heft = variables.heft;
    this.monomials = variables.monomials;
    this.base = variables.base;
    this.fan = variables.fan;
    this.isSkew = this.monomials.skew.length > 0;
    this.ideal = ideal;
    this.ambient = ambient ?? (ideal.length === 0 ? this : new Ring(field, variables, []));
    this.normalForms = new NormalForms(field, this.monomials, ideal);
    this.isGraded = ideal.every((f) => this.isHomogeneous(f));
    this.one = this.constant(field.one);
  }

  /** The quotient of the ambient ring by the ideal with this reduced, monic Groebner basis. */
  withIdeal(basis: readonly Polynomial[]): Ring {
    return basis.length === 0 ? this.ambient : new Ring(this.field, this, basis, this.ambient);
  }

  /** The Groebner basis of the ideal without the squares of the skew variables, which go without saying. */
  get equations(): readonly Polynomial[] {
    const table = this.monomials;
    const isSquare = ({ monomials: [lead] }: Polynomial): boolean =>
      table.skew.some((v) => table.exponent(lead, v) > 1);
    return this.isSkew ? this.ideal.filter((f) => !isSquare(f)) : this.ideal;
  }

  /** The polynomial ring or the exterior algebra of which a user sees this as a quotient. */
  get withoutEquations(): Ring {
    return this.isSkew ? freeRing(this.field, this) : this.ambient;
  }

  get zeroDegree(): Degree {
    return this.heft.map(() => 0);
  }

  constant(value: Scalar): Polynomial {
    return this.term(ONE, value);
  }

  variable(index: number): Polynomial {
    return this.term(this.monomials.variable(index), this.field.one);
  }

  term(monomial: Monomial, coefficient: Scalar): Polynomial {
    if (this.field.isZero(coefficient)) return ZERO;
    if (this.isStandard(monomial)) return { monomials: [monomial], coefficients: [coefficient] };
    return this.scale(this.normalForms.of(monomial), coefficient);
  }

  /** Whether no lead term of the ideal divides the monomial. These monomials are a basis of the ring. */
  isStandard(monomial: Monomial): boolean {
    return this.normalForms.isStandard(monomial);
  }

  newSum(): TermSum {
    return new TermSum(this.field, this.monomials);
  }

  /** Adds the normal form of a term to a sum. */
  addTerm(sum: Pick<TermSum, 'add'>, monomial: Monomial, coefficient: Scalar): void {
    if (this.normalForms.isStandard(monomial)) return sum.add(monomial, coefficient);
    const { monomials, coefficients } = this.normalForms.of(monomial);
    for (let t = 0; t < monomials.length; t++) sum.add(monomials[t], this.field.mul(coefficient, coefficients[t]));
  }

  /** Adds the normal form of a multiple of the product of two monomials, in this order. */
  addTermProduct(sum: Pick<TermSum, 'add'>, left: Monomial, right: Monomial, coefficient: Scalar): void {
    const table = this.monomials;
    const isNegated = this.isSkew && table.swapsOddly(left, right);
    this.addTerm(sum, table.multiply(left, right), isNegated ? this.field.neg(coefficient) : coefficient);
  }

  addProduct(sum: Pick<TermSum, 'add'>, f: Polynomial, g: Polynomial): void {
    const { field } = this;
    for (let s = 0; s < f.monomials.length; s++) {
      for (let t = 0; t < g.monomials.length; t++) {
        this.addTermProduct(sum, f.monomials[s], g.monomials[t], field.mul(f.coefficients[s], g.coefficients[t]));
      }
    }
  }

  /** The normal form of an element of the ambient ring. */
  reduce(f: Polynomial): Polynomial {
    if (f.monomials.every((monomial) => this.isStandard(monomial))) return f;
    const sum = this.newSum();
    f.monomials.forEach((monomial, t) => this.addTerm(sum, monomial, f.coefficients[t]));
    return sum.finish();
  }

  add(f: Polynomial, g: Polynomial): Polynomial {
    if (isZero(f) || isZero(g)) return isZero(f) ? g : f;
    const monomials: Monomial[] = [];
    const coefficients: Scalar[] = [];
    const [left, right] = [f.monomials, g.monomials];
    for (let s = 0, t = 0; s < left.length || t < right.length;) {
      const order = s === left.length ? -1 : t === right.length ? 1 : this.monomials.compare(left[s], right[t]);
      const monomial = order < 0 ? right[t] : left[s];
      const first = order < 0 ? g.coefficients[t++] : f.coefficients[s++];
      const coefficient = order === 0 ? this.field.add(first, g.coefficients[t++]) : first;
      if (this.field.isZero(coefficient)) continue;
      monomials.push(monomial);
      coefficients.push(coefficient);
    }
    return { monomials, coefficients };
  }

  sum(terms: Iterable<Polynomial>): Polynomial {
    const sum = this.newSum();
    for (const f of terms) sum.addPolynomial(f);
    return sum.finish();
  }

  neg(f: Polynomial): Polynomial {
    return mapCoefficients(f, (a) => this.field.neg(a));
  }

  sub(f: Polynomial, g: Polynomial): Polynomial {
    return this.add(f, this.neg(g));
  }

  scale(f: Polynomial, factor: Scalar): Polynomial {
    if (factor === this.field.one) return f;
    return this.field.isZero(factor) ? ZERO : mapCoefficients(f, (a) => this.field.mul(a, factor));
  }

  /** The product of a monomial, on the left, and f. */
  shift(f: Polynomial, monomial: Monomial): Polynomial {
    if (monomial === ONE) return f;
    const monomials = f.monomials.map((term) => this.monomials.multiply(term, monomial));
    const coefficients = this.isSkew
      ? f.coefficients.map((a, t) => (this.monomials.swapsOddly(monomial, f.monomials[t]) ? this.field.neg(a) : a))
      : f.coefficients;
    return this.reduce({ monomials, coefficients });
  }

  mul(f: Polynomial, g: Polynomial): Polynomial {
    if (f.monomials.length === 1) return this.shift(this.scale(g, f.coefficients[0]), f.monomials[0]);
    if (g.monomials.length === 1 && !this.isSkew) return this.mul(g, f);
    const sum = this.newSum();
    this.addProduct(sum, f, g);
    return sum.finish();
  }

  power(f: Polynomial, exponent: number): Polynomial {
    if (exponent <= 1) return exponent === 0 ? this.one : f;
    const half = this.power(f, Math.floor(exponent / 2));
    const square = this.mul(half, half);
    return exponent % 2 === 0 ? square : this.mul(square, f);
  }

  equals(f: Polynomial, g: Polynomial): boolean {
    if (f === g) return true;
    if (f.monomials.length !== g.monomials.length) return false;
    for (let t = 0; t < f.monomials.length; t++)
      if (f.monomials[t] !== g.monomials[t] || !this.field.equals(f.coefficients[t], g.coefficients[t])) return false;
    return true;
  }

  degreeOf(monomial: Monomial): Degree {
    let degree = this.monomialDegrees.get(monomial);
    if (!degree) {
      const exponents = this.monomials.exponents(monomial);
      degree = this.heft.map((_, k) => exponents.reduce((total, power, v) => total + power * this.degrees[v][k], 0));
      this.monomialDegrees.set(monomial, degree);
    }
    return degree;
  }

  /** The weight of a degree, or of a finer degree that starts with it. */
  weightOf(degree: Degree): number {
    return dot(this.heft, degree);
  }

  isHomogeneous(f: Polynomial): boolean {
    if (f.monomials.length <= 1) return true;
    const [first, last] = [f.monomials[0], f.monomials[f.monomials.length - 1]];
    if (this.heft.length === 1) return this.monomials.weight(first) === this.monomials.weight(last);
    return f.monomials.every((monomial) => compareDegrees(this.degreeOf(monomial), this.degreeOf(first)) === 0);
  }
}

export function isStandardGraded(ring: Ring): boolean {
  return ring.degrees.every((degree) => degree.length === 1 && degree[0] === 1);
}
