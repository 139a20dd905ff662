import { numerator, rationals } from '../../field/rationals.ts';
import { leftKernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { range } from '../../support/lists.ts';
import { commonDenominator, integerPoints, integerRows } from './lattice.ts';
import { lllTransform } from './lll.ts';

/** The largest coordinate, in a reduced basis, of the vectors that are tried. */
const largestCoordinate = 4;

/** Two rows that span a plane on which an integral symmetric form vanishes. Its primitive part must be nearly unimodular. */
export function isotropicPlane(form: Matrix): Matrix | undefined {
  const basis = reducedBasis(form);
  const reduced = basis.mul(form).mul(basis.transpose());
  const first = shortIsotropicVector(reduced);
  if (!first) return undefined;
  // The vectors orthogonal to the first, modulo it, are those among them that vanish where it has the coordinate 1.
  const unit = Matrix.identity(rationals, form.rows).selectColumns([first.row(0).indexOf(1n)]);
  const orthogonal = integerPoints(leftKernel(Matrix.beside([reduced.mul(first.transpose()), unit])));
  const quotient = reducedBasis(orthogonal.mul(reduced).mul(orthogonal.transpose())).mul(orthogonal);
  const second = shortIsotropicVector(quotient.mul(reduced).mul(quotient.transpose()));
  return second && Matrix.stack([first, second.mul(quotient)]).mul(basis);
}

/**
 * A basis that is reduced for a positive definite form that bounds the given one and has the same determinant.
 * Either its first vector is so short that the form vanishes on it, or the form has only small entries.
 */
function reducedBasis(form: Matrix): Matrix {
  const bound = majorant(form);
  return Matrix.fromRows(rationals, lllTransform(integerRows(bound.scale(commonDenominator(bound)))));
}

/** Writes the form as a signed sum of squares, and drops the signs. */
function majorant(form: Matrix): Matrix {
  const n = form.rows;
  const units = Matrix.identity(rationals, n);
  const sums = range(0, n * n).map((at) => units.selectRows([at % n]).add(units.selectRows([Math.floor(at / n)])));
  let [rest, total] = [form, Matrix.zero(rationals, n, n)];
  while (!rest.isZero()) {
    for (const vector of sums) {
      const functional = vector.mul(rest);
      const value = functional.mul(vector.transpose()).get(0, 0);
      if (value === 0n) continue;
      const square = functional.transpose().mul(functional).scale(rationals.inv(value));
      rest = rest.sub(square);
      total = numerator(value) < 0n ? total.sub(square) : total.add(square);
    }
  }
  return total;
}

/** A zero of the form with small coordinates, one of which is 1. */
function shortIsotropicVector(form: Matrix): Matrix | undefined {
  const rows = integerRows(form);
  for (let height = 1; height <= largestCoordinate; height++) {
    const radix = 2 * height + 1;
    for (let index = 1; index < radix ** rows.length; index++) {
      const digits = rows.map((_, place) => Math.floor(index / radix ** place) % radix);
      const x = digits.map((digit) => BigInt(digit > height ? digit - radix : digit));
      if (
        x.includes(1n) &&
        dot(
          rows.map((row) => dot(row, x)),
          x,
        ) === 0n
      )
        return Matrix.fromRows(rationals, [x]);
    }
  }
  return undefined;
}

function dot(first: readonly bigint[], second: readonly bigint[]): bigint {
  return first.reduce((sum, entry, i) => sum + entry * second[i], 0n);
}
