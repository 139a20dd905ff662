import { reducedBasis, sameKernel, seriesAndBetti, type Answer } from './answers.ts';
import { each } from './everyday.ts';
import { construction, type Question } from './question.ts';
import { sameValue } from './values.ts';

const pure = { skew: 'pure' } as const;
const exactly = { ...pure, answer: sameValue };
const mixed = { skew: 'mixed', equations: 0 } as const;

/** Macaulay2 has no Ext or Tor over these rings, so it gets them as the homology of a complex. */
function asHomology(ours: string, theirs: string): Question {
  const answer: Answer = (script) => `(X = ${theirs}; ${seriesAndBetti(`${script}; ${ours}`)})`;
  return construction('(res(prune M, LengthLimit => 4), L)', { ...pure, equations: 0, answer });
}

/**
 * Over exterior algebras and their quotients, wherever Macaulay2 is right. It has no signs in Hom and tensor products,
 * which need none with L, whose generators have one degree. Over a quotient it has none in a transpose either.
 */
export const exterior: Record<string, Question> = {
  'skew Groebner basis of an ideal': {
    ...pure,
    script: (inputs) => `${inputs.ring()} X = ${inputs.matrix(1, 3, () => inputs.form(inputs.degree(2, 3)))}`,
    answer: reducedBasis,
  },
  'skew Groebner basis of a module': {
    ...pure,
    standard: true,
    script: (inputs) => `${inputs.ring()} X = ${inputs.matrix(2, 3, () => inputs.form([2]))}`,
    answer: reducedBasis,
  },
  'skew inhomogeneous syzygies': {
    ...mixed,
    standard: true,
    script: (inputs) => `${inputs.ring(0)} X = ${inputs.matrix(2, 3, () => inputs.polynomial())}`,
    answer: sameKernel,
  },
  ...each(pure, [
    'coker A',
    'image A',
    'ker A',
    'subquotient(gens I, gens J)',
    'comodule(I * J + I^2)',
    'M / I',
    'image (res(prune M, LengthLimit => 3)).dd_2',
    'M ** L',
    'L ** M',
    'ker(A ** L)',
    'ker(L ** A)',
    'End L',
    'dual L',
  ]),
  ...each({ ...pure, equations: 0 }, [
    'coker transpose A',
    'dual M',
    'Hom(M, L)',
    'coker Hom(A, L)',
    'coker dual inducedMap(M, I*M)',
  ]),
  'skew Ext^1': asHomology('Ext^1(M, L)', 'HH^1 Hom(X#0, L)'),
  'skew Ext^2': asHomology('Ext^2(M, L)', 'HH^2 Hom(X#0, L)'),
  'skew Tor_1': asHomology('Tor_1(M, L)', 'HH_1(X#0 ** L)'),
  ...each(exactly, [
    '{f*g, g*f, f^2, (f+g)^2, f % I, f*A, gens I * (id_(source gens I) * f), A ** B}',
    '{A^{0}, submatrix(A, {0}, {0}), flatten A, entries(f*A_0)}',
    '{hilbertFunction(d, M), hilbertFunction(e, I), hilbertSeries M, poincare I, numcols basis(e, M), basis(d, R)}',
    '{betti res(prune M, LengthLimit => 3), betti A, degrees image A}',
    '{isInjective A, isSurjective A, isHomogeneous M, M == 0, I == J, I + I*J == I, isSubset(image A, image B)}',
    '{ann M, ann I, ann f, intersect(I, J), I : J, I : f}',
    '{image A + image B, intersect(image A, image B), coimage A, image modulo(A, B)}',
    '{image(A * (B // A) + B % A), image inducedMap(M, I*M), coker inducedMap(M, I*M), R*M_0, M/(f*M_0)}',
    "{homomorphism homomorphism' id_L == id_L, isIsomorphism (prune M).cache.pruningMap}",
  ]),
  ...each({ ...exactly, standard: true, equations: 0 }, [
    '{transpose A, transpose A * A, transpose(transpose B * A), trace(transpose A * A), ker transpose A}',
    '{jacobian I, diff(vars R, gens J), diff(f, f*g), contract(gens I, gens(I*J)), diff(x*y*z, basis R)}',
    '{sub(A, {x => y, y => x+z}), (map(R, R, reverse gens R)) I, dim R, degree R, degree I}',
  ]),
  ...each({ ...mixed, answer: sameValue }, [
    '{ker A, hilbertSeries M, betti res(prune M, LengthLimit => 3), transpose A * B}',
  ]),
  ...each({ ...mixed, standard: true, inhomogeneous: true, answer: sameValue }, [
    '{f*g, transpose A * B, f % I, intersect(I, J), isSubset(I, J), isSurjective A, isUnit f}',
  ]),
};
