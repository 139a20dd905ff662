import { range } from '../../engine/support/lists.ts';
import { list, type Inputs } from './inputs.ts';
import { construction, type Question } from './question.ts';
import { sameValue } from './values.ts';

const exactly = { answer: sameValue };
const standard = { ...exactly, standard: true };
const polynomial = { ...exactly, equations: 0 };
const inhomogeneous = { ...standard, inhomogeneous: true };

export function each(kind: Omit<Question, 'script'>, expressions: readonly string[]): Record<string, Question> {
  const prefix = (kind.skew ? 'skew ' : '') + (kind.inhomogeneous ? 'inhomogeneous ' : '');
  return Object.fromEntries(expressions.map((expression) => [prefix + expression, construction(expression, kind)]));
}

/** A map from a polynomial ring T to R by forms of one degree, and an expression in that map h. */
function alongRingMap(expression: string): Question {
  const script = (inputs: Inputs): string => {
    const ring = `${inputs.ring(1)} I = ${inputs.ideal()};`;
    const degree = 1 + inputs.random.below(2);
    const images = range(0, 3).map(() => inputs.form([degree]));
    return `${ring} L = ${list(images)}; T = K[u_1..u_3]; h = map(R, T, L); X = ${expression}`;
  };
  return { ...standard, primeField: true, script };
}

function product(inputs: Inputs): string {
  const ring = inputs.ring(0);
  const factors = range(0, 1 + inputs.random.below(3)).map(
    () => `(${inputs.polynomial()}+x^4)^${1 + inputs.random.below(2)}`,
  );
  return `${ring} X = factor(${factors.join('*')}*(${inputs.form(inputs.degree(2, 3))}+1))`;
}

/** Over the Cox ring of a Hirzebruch surface. */
function truncation({ random }: Inputs): string {
  const degree = (): string => list([random.below(7) - 3, random.below(3)]);
  const ring = `R = ZZ/101[x,y,z,w, Degrees => {{1,0},{${-1 - random.below(3)},1},{1,0},{0,1}}];`;
  const module = random.pick([
    `R^{${degree()}, ${degree()}}`,
    'module ideal(x*y, z*w)',
    'R^1/(x*y)',
    'R^1/(w^2, z)',
    'module ideal(x, y)/module ideal(x*y)',
  ]);
  return `${ring} X = truncate(${degree()}, ${module})`;
}

function tower(inputs: Inputs): string {
  const entry = (): string => `${inputs.form([1])}`;
  const ring = inputs.ring(1);
  return `${ring} R = R[u,p]; X = coker matrix{{u*(${entry()}), p*(${entry()})}, {p*(${entry()}), u*(${entry()})}}`;
}

/** The questions that a script can ask, and the constructions that it goes on with. */
export const everyday: Record<string, Question> = {
  ...each(exactly, [
    '{rank M, dim M, codim M, degree M, numgens M}',
    '{dim I, codim I, degree I, dim R, codim R, degree R}',
    '{rank A, degrees A, numrows A, numcols A, degree A, degrees(A * (id_(source A) ** R^{d}))}',
    '{pdim M, regularity M, regularity I}',
    '{hilbertFunction(d, M), hilbertFunction(e, I), hilbertSeries M, poincare I}',
    '{hilbertSeries(M, Order => 4), reduceHilbert hilbertSeries M}',
    '{betti res(prune M, LengthLimit => 3), betti A, betti coker A, degrees image A}',
    '{isHomogeneous M, isHomogeneous A, isFreeModule prune M, isInjective A, isSurjective A, isIsomorphism A}',
    '{M == N, M == 0, I == J, I == 1, I + I*J == I, image A == image(A | A), coker A == coker B, M == trim M}',
    '{A == B, A == 0, A - A == 0, map(M, M, f) == 0, id_M == 1, map(M, M, f) == f*id_M, f*g == 0}',
    '{image (M ++ N)_[1], ker (M ++ N)^[0], #components(M ++ N ++ M), I^[2]}',
    '{isIsomorphism (prune M).cache.pruningMap, image (prune M).cache.pruningMap}',
    "{homomorphism homomorphism' id_M == id_M, isWellDefined homomorphism (Hom(M ++ R^1, N ++ R^1))_0}",
    '{isSubset(I, J), isSubset(I*J, J), isMember(f, I), isSubset(image A, image B), isSubset(I*image A, image A)}',
    '{ann M, ann I, ann f, fittingIdeal(0, M), fittingIdeal(1, M)}',
    '{intersect(I, J), I : J, I : f, saturate(I, J), saturate I}',
    '{image A + image B, intersect(image A, image B), image A : I, image A : image B, saturate(image A, I)}',
    '{image(A*id_(source A)), ker(transpose A * A), coimage A, image modulo(A, B), preimage(A, image B)}',
    '{entries A, flatten A, submatrix(A, {0}, {0}), trace(transpose A * A), det(transpose A * A)}',
    '{basis(d, R), numcols basis(e, M), image basis(d, M)}',
    '{f % I, image(A * (B // A) + B % A)}',
    '{image map(M, M, f), ker map(M, M, f), coker map(M, M, f), isInjective map(M, M, f)}',
    '{image inducedMap(M, I*M), coker inducedMap(M, I*M), ker inducedMap(M/(I*M), M), super M, cover M}',
    '{R*M_0, M/(f*M_0), image matrix{x*M_0, f*M_0}}',
    '{isWellDefined map(coker A, coker B, id_(target A)), isWellDefined map(comodule I, comodule J, f)}',
    '{homology(koszul(1, gens I), koszul(2, gens I)), truncate({d, e}, M)}',
  ]),
  ...each(standard, [
    '{sheaf M == 0, isSurjective sheaf gens I, ker sheaf A == 0}',
    '{hilbertPolynomial M, hilbertPolynomial I, (hilbertPolynomial M) 3, length(M/(ideal vars R)^3)}',
    '{depth(M ++ R^1), depth(I, M ++ R^1/J), depth R}',
    '{jacobian I, jacobian R, koszul(2, gens I), diff(vars R, gens J), contract(vars R, gens J)}',
    '{rank sheaf M, degree sheaf M, dim Proj R, codim Proj R, degree Proj R}',
    '{sub(lift(I, S), {x => y, y => x+y}), lift(I, S), sub(A, 0)}',
  ]),
  ...each(polynomial, ['{betti res prune M, length res I, poincare res M}', '{ideal gcd(f*g, g*x), eliminate(x, I)}']),
  ...each({ ...exactly, primeField: true }, [
    '{radical(I*J), isPrime I, sort apply(minimalPrimes(I*J), dim), sort apply(ass(I*J), dim)}',
    '{intersect(primaryDecomposition(I*J) | {ideal 1_R}), #ass(M ++ R^1)}',
  ]),
  ...each({ ...inhomogeneous, primeField: true, equations: 0 }, ['{radical(I*J), isPrime I, #minimalPrimes(I*J)}']),
  ...each(inhomogeneous, [
    '{rank M, dim M, codim M, degree M, dim I, degree I, isHomogeneous I}',
    '{ann M, fittingIdeal(0, M), intersect(I, J), I : J, saturate(I, J), isSubset(I, J), isInjective A, isSurjective A}',
    '{ann Tor_1(M, comodule I), homogenize(I, y), f % I}',
  ]),
  ...each({}, [
    'End M',
    'Tor_1(M, N)',
    'Tor_2(M, N)',
    'coker Hom(A, M)',
    'ker Hom(map(M, M, f), N)',
    'coker dual inducedMap(M, I*M)',
    'HH_1(koszul gens I ** M)',
    'HH^1 Hom(res(prune M, LengthLimit => 3), N)',
    'coker truncate(d, A)',
  ]),
  'kernel of a map of rings': alongRingMap('{ker h, preimage(h, I), isInjective h}'),
  factor: { ...polynomial, script: product },
  'truncation where a degree is negative': { script: truncation },
  monomialCurveIdeal: {
    ...exactly,
    script: ({ random }) =>
      `R = ZZ/101[x,y,z,w]; X = monomialCurveIdeal(R, {${1 + random.below(2)}, ${3 + random.below(2)}, ${5 + random.below(3)}})`,
  },
  'symmetric and Rees algebras': construction(
    '{dim symmetricAlgebra M, degrees symmetricAlgebra coker A, dim reesAlgebra(I + ideal x), numgens trim reesIdeal trim(I + ideal x)}',
    { ...standard, primeField: true, equations: 0 },
  ),
  tower: { standard: true, script: tower },
  canonicalBundle: construction('hilbertPolynomial canonicalBundle Proj R', { ...standard, equations: 0 }),
};
