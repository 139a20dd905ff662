import { factor, type Factor } from '../field/factor/factor.ts';
import { univariates } from '../field/univariate.ts';
import { inverse, kernel, RowSpace } from '../linalg/echelon.ts';
import { Matrix } from '../linalg/matrix.ts';
import { evaluateAt, minimalPolynomial } from '../linalg/polynomials.ts';
import { present } from '../support/errors.ts';
import type { Random } from '../support/random.ts';
import { restrict, within, type Frame } from './piece.ts';

/**
 * The generalised eigenspaces of a square matrix, one for each irreducible factor of its minimal polynomial. This is the
 * loop of the paper's Algorithm 1, with algebraic multiplicities and without a splitting field.
 */
export function splitByElement(a: Matrix, random: Random): Frame[] {
  return a.rows === 0 ? [] : primaryFrames(a, minimalFactors(a, random));
}

export function minimalFactors(a: Matrix, random: Random): Factor[] {
  return factor(a.field, minimalPolynomial(a, random));
}

/** The generalised eigenspaces for the factors of the minimal polynomial. Their idempotents are polynomials in a. */
export function primaryFrames(a: Matrix, factors: readonly Factor[]): Frame[] {
  if (factors.length === 1) {
    const identity = Matrix.identity(a.field, a.rows);
    return [{ inclusion: identity, projection: identity }];
  }
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  const ring = univariates(a.field);
  const lower = ring.product(halves[0].map((part) => ring.power(part.factor, part.multiplicity)));
  const value = evaluateAt(lower, a);
  return framesOf([kernel(value), RowSpace.of(value.transpose()).basis().transpose()]).flatMap((frame, i) =>
    halves[i].length === 1 ? [frame] : primaryFrames(restrict(a, frame), halves[i]).map((part) => within(frame, part)),
  );
}

/** The frames of a direct sum decomposition, given a basis of each summand as columns. */
export function framesOf(inclusions: readonly Matrix[]): Frame[] {
  const projections = present(inverse(Matrix.beside(inclusions)), 'a direct sum');
  let end = 0;
  return inclusions.map((inclusion) => {
    end += inclusion.columns;
    return { inclusion, projection: projections.block(end - inclusion.columns, 0, inclusion.columns, inclusion.rows) };
  });
}
