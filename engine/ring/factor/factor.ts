import { extendByDegree } from '../../field/embedding.ts';
import { factor } from '../../field/factor/factor.ts';
import { power, type Scalar } from '../../field/field.ts';
import { frobeniusRoot } from '../../field/frobenius.ts';
import { univariates, type Univariate } from '../../field/univariate.ts';
import { present } from '../../support/errors.ts';
import { Random } from '../../support/random.ts';
import { derivative } from '../calculus.ts';
import { exactQuotient, monic, normalised, polynomialGcd } from '../division.ts';
import { isConstant, mapCoefficients, type Polynomial } from '../polynomial.ts';
import { polynomialRing, Ring } from '../ring.ts';
import { substitute, supportOf } from '../substitute.ts';
import { liftFactors } from './hensel.ts';

export interface Factorisation {
  readonly unit: Scalar;
  /** Irreducible and normalised, by increasing terms. */
  readonly factors: readonly { readonly factor: Polynomial; readonly multiplicity: number }[];
}

/** So many lines are tried, before a polynomial is taken to have a repeated factor or its field to be too small. */
const LINES = 12;
/** The line with the fewest factors among so many is lifted. */
const GOOD_LINES = 3;

/** The factorisation of a polynomial that is not zero, in a polynomial ring. */
export function factorPolynomial(ring: Ring, f: Polynomial): Factorisation {
  let rest = f;
  const factors: { factor: Polynomial; multiplicity: number }[] = [];
  const divideOut = (g: Polynomial): void => {
    let multiplicity = 0;
    for (let q = exactQuotient(ring, rest, g); q; q = exactQuotient(ring, rest, g), multiplicity++) rest = q;
    if (multiplicity > 0) factors.push({ factor: g, multiplicity });
  };
  ring.names.forEach((_, v) => divideOut(ring.variable(v)));
  // A ring on the variables that occur, with the standard grading, makes the lead term one of the total degree.
  const support = supportOf(ring, [rest]);
  const names = support.map((v) => ring.names[v]);
  const small = polynomialRing(ring.field, names);
  const down = ring.names.map((_, v) => (support.includes(v) ? small.variable(support.indexOf(v)) : small.one));
  const up = support.map((v) => ring.variable(v));
  for (const g of primeFactors(small, substitute(ring, rest, small, down), new Random(0))) {
    divideOut(normalised(ring, substitute(small, g, ring, up)));
  }
  factors.sort((a, b) => comparePolynomials(ring, a.factor, b.factor));
  return { unit: rest.coefficients[0], factors };
}

/** Term by term, and then by the text of the coefficients, in which a minus sign comes first. */
function comparePolynomials(ring: Ring, f: Polynomial, g: Polynomial): number {
  for (let t = 0; t < Math.min(f.monomials.length, g.monomials.length); t++) {
    const order = ring.monomials.compare(f.monomials[t], g.monomials[t]);
    if (order !== 0) return order;
  }
  const text = ({ coefficients }: Polynomial): string => coefficients.map((a) => ring.field.format(a)).join();
  return f.monomials.length - g.monomials.length || Number(text(f) > text(g)) - Number(text(f) < text(g));
}

/**
 * Each irreducible factor at least once. The divisor that f shares with all its derivatives holds each factor once less
 * than f does, or as often if the characteristic divides its multiplicity.
 */
function primeFactors(ring: Ring, f: Polynomial, random: Random): Polynomial[] {
  if (isConstant(f)) return [];
  const found = alongLines(ring, f, random);
  if (found) return found;
  const common = ring.names.reduce((g, _, v) => polynomialGcd(ring, g, derivative(ring, f, v)), f);
  if (isConstant(common)) return overLargerField(ring, f, random);
  const rest = present(exactQuotient(ring, f, common), 'a quotient by a divisor');
  const parts = isConstant(rest) ? [characteristicRoot(ring, f)] : [rest, common];
  return parts.flatMap((part) => primeFactors(ring, part, random));
}

function characteristicRoot({ field, monomials: table }: Ring, f: Polynomial): Polynomial {
  return {
    monomials: f.monomials.map((m) => table.fromExponents(table.exponents(m).map((e) => e / field.characteristic))),
    coefficients: f.coefficients.map((a) => frobeniusRoot(field, a, 1)),
  };
}

interface Line {
  /** Variable v is `point[v] + direction[v] x` on the line, where x is the first variable. */
  readonly point: readonly Scalar[];
  readonly direction: readonly Scalar[];
  readonly factors: readonly Univariate[];
}

/** The factors, if f is found to have no repeated root on some line, and no root at its end. */
function alongLines(ring: Ring, f: Polynomial, random: Random): Polynomial[] | undefined {
  const lines: Line[] = [];
  for (let attempt = 0; attempt < LINES && lines.length < GOOD_LINES; attempt++) {
    const line = randomLine(ring, f, random, attempt);
    if (line?.factors.length === 1) return [f];
    if (line) lines.push(line);
  }
  if (lines.length === 0) return undefined;
  const [{ point, direction, factors }] = lines.sort((a, b) => a.factors.length - b.factors.length);
  const moved = (g: Polynomial, move: (a: Polynomial, b: Polynomial) => Polynomial): Polynomial => {
    const offset = (v: number): Polynomial =>
      ring.add(ring.constant(point[v]), ring.scale(ring.variable(0), direction[v]));
    const images = ring.names.map((_, v) => (v === 0 ? ring.variable(0) : move(ring.variable(v), offset(v))));
    return substitute(ring, g, ring, images);
  };
  const upright = monic(
    ring,
    moved(f, (a, b) => ring.add(a, b)),
  );
  return liftFactors(ring, upright, factors).map((g) => moved(g, (a, b) => ring.sub(a, b)));
}

function randomLine(ring: Ring, f: Polynomial, random: Random, attempt: number): Line | undefined {
  const { field, monomials: table } = ring;
  const U = univariates(field);
  const scalar = (): Scalar => (field.order ? field.random(random) : field.fromInteger(random.below(4 << attempt) - 1));
  const point = ring.names.map((_, v) => (v === 0 ? field.zero : scalar()));
  const direction = ring.names.map((_, v) => (v === 0 ? field.one : scalar()));
  const terms = f.monomials.map((m) =>
    U.product(table.exponents(m).map((e, v) => U.power(U.trim([point[v], direction[v]]), e))),
  );
  const restricted = U.combination(f.coefficients, terms);
  if (restricted.length <= table.order(f.monomials[0])) return undefined;
  if (U.gcd(restricted, U.derivative(restricted)).length > 1) return undefined;
  return { point, direction, factors: factor(field, restricted).map((part) => part.factor) };
}

/** For f with no repeated factor. An irreducible factor is the product of the conjugates of one over an extension. */
function overLargerField(ring: Ring, f: Polynomial, random: Random): Polynomial[] {
  const { order } = ring.field;
  if (!order) return primeFactors(ring, f, random);
  const { target, apply, preimage } = extendByDegree(ring.field, 2);
  const larger = new Ring(target, ring, []);
  return primeFactors(larger, mapCoefficients(f, apply), random).map((found) => {
    const g = monic(larger, found);
    const conjugate = mapCoefficients(g, (a) => power(target, a, order));
    const norm = larger.equals(g, conjugate) ? g : larger.mul(g, conjugate);
    return mapCoefficients(norm, (a) => present(preimage(a), 'a coefficient of a norm'));
  });
}
