import type { FieldPlace } from '../../field/places.ts';
import { atGoodPrime, throughPrimes } from '../../linalg/rational/primes.ts';
import { factorPolynomial } from '../../ring/factor/factor.ts';
import { idealBasis } from '../../ring/groebner/basis.ts';
import { kernelOfSubstitution } from '../../ring/groebner/elimination.ts';
import { imageWeight } from '../../ring/groebner/modular-elimination.ts';
import { generatorRow, type Ideal } from '../../ring/ideal.ts';
import { isConstant, isZero, type Polynomial } from '../../ring/polynomial.ts';
import { ringAt } from '../../ring/residues.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { present, Refusal } from '../../support/errors.ts';
import { complement, range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { subsets } from '../../support/subsets.ts';
import { sizeOf } from '../invariants/hilbert.ts';
import { colon, idealContains, onIdeal, saturation, tidied } from '../submodules.ts';
import { comodule } from '../subquotient.ts';
import { genericFibre, type GenericFibre } from './generic-fibre.ts';

/** So many random elements are tried as generators of one field, before other variables are taken as the free ones. */
const RANDOM_ELEMENTS = 24;
/** A longer element of a Groebner basis is not worth factoring. */
const MOST_TERMS_FACTORED = 40;
/** A minimal polynomial that may have so many terms costs more than some fibres over points. */
const LEAST_TERMS_SPARED = 1000;
/** So many points for each sheet miss an irreducible fibre once in 3,000 times. */
const POINTS_PER_DEGREE = 8;

/** The minimal primes over an ideal, by increasing codimension. Each is proved prime. */
export function minimalPrimes({ ring, generators }: Ideal): Ideal[] {
  const S = ring.ambient;
  const random = new Random(0);
  let primes: Ideal[] = [];
  const pending = [[...ring.ideal, ...generators]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const J = { ring: S, generators: idealBasis(S, next) };
    if (J.generators.some(isConstant) || primes.some((P) => idealContains(J, P))) continue;
    const larger = byFactors(J) ?? (hasPrimeReduction(J) ? undefined : byProjection(J, random));
    if (larger) pending.push(...larger.map((more) => [...J.generators, ...more]).reverse());
    else primes = [...primes.filter((P) => !idealContains(P, J)), J];
  }
  return primes
    .map((P) => ({ P, dimension: dimensionOf(P) }))
    .sort((a, b) => b.dimension - a.dimension)
    .map(({ P }) => tidied({ ring, generators: P.generators.map((f) => ring.reduce(f)) }));
}

export function dimensionOf(I: Ideal): number {
  return sizeOf(comodule(I).ambient).dimension;
}

/** What to add to an ideal for each of some strictly larger ideals, whose varieties cover its own. */
type Splitting = (readonly Polynomial[])[];

/** The irreducible factors, unless f is one. */
function properFactors(ring: Ring, f: Polynomial): Polynomial[] | undefined {
  const { factors } = factorPolynomial(ring, f);
  return factors.length === 1 && factors[0].multiplicity === 1 ? undefined : factors.map(({ factor }) => factor);
}

/** No proper factor of an element of a reduced basis lies in the ideal. */
function byFactors({ ring, generators }: Ideal): Splitting | undefined {
  for (const f of generators) {
    const factors = f.monomials.length <= MOST_TERMS_FACTORED && properFactors(ring, f);
    if (factors) return factors.map((factor) => [factor]);
  }
  return undefined;
}

/**
 * Whether an ideal of characteristic 0, given by its monic Groebner basis, is prime at a place. The quotient is free over
 * the valuation ring there, so two zero divisors could be scaled to give two of the reduction.
 */
function hasPrimeReduction(J: Ideal): boolean {
  if (J.ring.field.order) return false;
  const isPrimeAt = (place: FieldPlace): boolean => {
    const { ambient: ring, ideal: generators } = atGoodPrime(ringAt(J.ring.withIdeal(J.generators), place));
    return !byProjection({ ring, generators }, new Random(0));
  };
  return throughPrimes(J.ring.field, (primes) => primes.first(isPrimeAt)) ?? false;
}

/**
 * Nothing if J is prime. Take variables u over which it is finite. Either a polynomial in u is a zero divisor, or J is
 * prime exactly when its fibre over k(u) is a field. An element proves that if its minimal polynomial is irreducible
 * and of the full degree, and splits J if that polynomial is reducible.
 *
 * Over a perfect field some choice of u makes each component separable, so that one of the two happens.
 */
function byProjection(J: Ideal, random: Random): Splitting | undefined {
  const { ring } = J;
  if (J.generators.length === 0) return undefined;
  for (const free of choicesOfVariables(J)) {
    const fibre = genericFibre(J, free);
    if (!fibre) continue;
    const torsion = byTorsion(J, fibre.denominators);
    if (torsion || fibre.basis.length === 1) return torsion;
    if (hasFieldAsFibre(J, free, fibre)) return undefined;
    const parameters = free.map((v) => ring.variable(v));
    for (const element of candidates(ring, fibre.basis, free, random)) {
      const images = [element, ...parameters];
      const { source, minimal } = relationBetween(J, images);
      const { factors } = factorPolynomial(source, minimal);
      const value = (f: Polynomial): Polynomial => substitute(source, f, ring, images);
      if (factors.length > 1 || factors[0].multiplicity > 1)
        return factors.map(({ factor }, k) => {
          const others = factors.filter((_, l) => l !== k).map((each) => source.power(each.factor, each.multiplicity));
          return [value(factor), ...quotientOf(J, [value(others.reduce((f, g) => source.mul(f, g), source.one))])];
        });
      if (minimal.monomials.some((m) => source.monomials.exponent(m, 0) === fibre.basis.length)) return undefined;
    }
  }
  throw new Refusal('a component of this ideal could be neither split nor proved prime');
}

/** The least polynomial that these elements satisfy modulo J, in a ring with a variable for each. There must be one. */
function relationBetween(J: Ideal, images: readonly Polynomial[]): { source: Ring; minimal: Polynomial } {
  const source = polynomialRing(
    J.ring.field,
    images.map((_, v) => `t_${v}`),
    images.map((f) => [imageWeight(J.ring, f)]),
  );
  return { source, minimal: idealBasis(source, kernelOfSubstitution(source, images, generatorRow(J)))[0] };
}

/**
 * Whether the fibre over a random point of the space of u is seen to be a field, if a minimal polynomial over k(u) would
 * be long. Near a point where no denominator vanishes the quotient is free over k[u], so it is then a domain.
 *
 * Over a finite field about one point in `degree` will do. Over any other nearly all do, by Hilbert's irreducibility.
 */
function hasFieldAsFibre({ ring, generators }: Ideal, free: readonly number[], fibre: GenericFibre): boolean {
  const { field, names } = ring;
  const degree = fibre.basis.length;
  const terms = free.reduce((count, _, k) => (count * (degree + k + 1)) / (k + 1), 1);
  if (terms < LEAST_TERMS_SPARED) return false;
  const bound = complement(free, names.length);
  const small = polynomialRing(
    field,
    bound.map((v) => names[v]),
  );
  const random = new Random(0);
  const scalar = (): Polynomial => small.constant(field.random(random));
  return range(0, field.order ? POINTS_PER_DEGREE * degree : 2).some(() => {
    const point = names.map((_, v) => (free.includes(v) ? scalar() : small.variable(bound.indexOf(v))));
    const at = (f: Polynomial): Polynomial => substitute(ring, f, small, point);
    if (fibre.denominators.some((h) => isZero(at(h)))) return false;
    const element = small.sum(bound.map((_, v) => small.mul(scalar(), small.variable(v))));
    const { source, minimal } = relationBetween({ ring: small, generators: generators.map(at) }, [element]);
    return source.monomials.order(minimal.monomials[0]) === degree && !properFactors(source, minimal);
  });
}

/** Sets of as many variables as the dimension. One that no lead term lies in comes first, since it is sure to be free. */
function* choicesOfVariables(J: Ideal): Generator<readonly number[]> {
  const { names, monomials: table } = J.ring;
  const supports = J.generators.map((f) => range(0, names.length).filter((v) => table.exponent(f.monomials[0], v) > 0));
  const size = dimensionOf(J);
  const extend = (chosen: number[], below: number): number[] | undefined => {
    if (supports.some((support) => support.every((v) => chosen.includes(v)))) return undefined;
    if (chosen.length === size) return chosen;
    for (let v = below - 1; v >= size - chosen.length - 1; v--) {
      const found = extend([v, ...chosen], v);
      if (found) return found;
    }
    return undefined;
  };
  yield present(extend([], names.length), 'a set of independent variables');
  yield* subsets(names.length, size);
}

/** Generators of J : (divisors). Its associated primes are among those of J, so no component has to be discarded later. */
function quotientOf(J: Ideal, divisors: readonly Polynomial[]): readonly Polynomial[] {
  return onIdeal(J, (N) => colon(N, { ring: J.ring, generators: divisors })).generators;
}

/** If h is a zero divisor, the variety is the union of the closure of its part off h = 0 and its components in it. */
function byTorsion(J: Ideal, denominators: readonly Polynomial[]): Splitting | undefined {
  const { ring } = J;
  const seen: Polynomial[] = [];
  for (const denominator of denominators.filter((h) => !isConstant(h))) {
    for (const { factor: h } of factorPolynomial(ring, denominator).factors) {
      if (seen.some((other) => ring.equals(other, h))) continue;
      seen.push(h);
      const off = onIdeal(J, (N) => saturation(N, { ring, generators: [h] }));
      if (!idealContains(J, off)) return [off.generators, [h, ...quotientOf(J, off.generators)]];
    }
  }
  return undefined;
}

/** The other variables, then combinations of them, and then any elements of the fibre. */
function* candidates(
  ring: Ring,
  basis: readonly Polynomial[],
  free: readonly number[],
  random: Random,
): Generator<Polynomial> {
  const variables = complement(free, ring.names.length).map((v) => ring.variable(v));
  yield* variables.toReversed();
  const scalar = (): Polynomial => ring.constant(ring.field.random(random));
  const multiple = (): Polynomial => ring.sum([scalar(), ...free.map((v) => ring.mul(scalar(), ring.variable(v)))]);
  for (let attempt = 0; attempt < RANDOM_ELEMENTS; attempt++) {
    const [terms, coefficient] = [attempt < 4 ? variables : basis, attempt < RANDOM_ELEMENTS / 2 ? scalar : multiple];
    const element = ring.sum(terms.map((term) => ring.mul(coefficient(), term)));
    if (!isZero(element)) yield element;
  }
}
