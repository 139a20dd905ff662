import { isIrreducible } from '../../field/factor/factor.ts';
import type { Field, Scalar } from '../../field/field.ts';
import { mod, powerMod } from '../../field/integers.ts';
import { denominator, numerator } from '../../field/rationals.ts';
import { univariates } from '../../field/univariate.ts';
import { inverse, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { characteristicPolynomial } from '../../linalg/polynomials.ts';
import type { Locality } from '../../result/certificates.ts';
import { readScalars, readSquare } from '../../result/scalar-text.ts';
import type { SparseTextMatrix } from '../../ring/text-matrix.ts';
import { range } from '../../support/lists.ts';
import type { AlgebraBound } from '../bounds/bound.ts';
import { insist } from '../claim.ts';
import { checkDivisionAlgebra, provedPrime, traceForm } from './division.ts';

/**
 * Checks that an algebra E within the bound is local, with a residue algebra of dimension d. If that is given by an
 * order, it is returned in words.
 *
 * Let a true element have a power of an irreducible f of degree d as its characteristic polynomial. Then d divides r s
 * for each factor M_r(F) of E/J, where F has degree s. A space of nilpotent triangular matrices has codimension at least
 * the sum of the s r (r + 1) / 2. If that is at most d, then E/J is one field, of degree d.
 */
export function checkLocal(
  field: Field,
  bound: AlgebraBound,
  d: number,
  { flag, generator, quaternions, division }: Locality,
): string | undefined {
  if (bound.dimension > d) {
    const most =
      field.characteristic === 0
        ? rank(traceForm(bound.matrices(), bound.matrices()))
        : codimension(bound.matrices(), flag);
    insist(most <= d, `modulo their radical its endomorphisms may have dimension ${most}`);
  }
  if (division)
    return checkDivisionAlgebra(
      field,
      division.basis.map((map) => bound.actionOf(map)),
      d,
      division,
    );
  if (quaternions) checkQuaternions(field, bound, d, quaternions);
  else if (d !== 1) checkGenerator(field, bound, d, generator);
  return undefined;
}

function checkGenerator(field: Field, bound: AlgebraBound, d: number, generator: Locality['generator']): void {
  insist(generator, `nothing shows endomorphisms that span ${d} dimensions modulo the radical`);
  const f = readScalars(field, generator.polynomial);
  const action = bound.actionOf(generator.map);
  insist(d > 1 && f.length === d + 1 && action.rows % d === 0, `its endomorphism does not have degree ${d}`);
  const power = univariates(field).power(f, action.rows / d);
  insist(
    Matrix.fromRows(field, [power]).equals(Matrix.fromRows(field, [characteristicPolynomial(action)])),
    'its endomorphism has another polynomial',
  );
  insist(isIrreducible(field, f), 'the polynomial of its endomorphism is reducible');
}

/** The codimension of the matrices that are strictly upper triangular in the basis of the flag. */
function codimension(matrices: readonly Matrix[], flag: SparseTextMatrix | undefined): number {
  if (!flag) return matrices.length;
  const { field, rows: n } = matrices[0];
  const basis = readSquare(field, flag, n);
  const inverted = inverse(basis);
  insist(inverted, 'its flag is not a basis');
  const onOrBelow = range(0, n * n).filter((at) => Math.floor(at / n) >= at % n);
  return rank(Matrix.flattened(matrices.map((a) => inverted.mul(a).mul(basis))).selectColumns(onOrBelow));
}

/** The quaternion algebra (a, b) is simple, so it embeds in E/J, which has no room for more. */
function checkQuaternions(
  field: Field,
  bound: AlgebraBound,
  d: number,
  certificate: NonNullable<Locality['quaternions']>,
): void {
  insist(field.characteristic === 0 && field.degree === 1 && d === 4, 'quaternions have dimension 4 over QQ');
  const [i, j] = [certificate.i, certificate.j].map((map) => bound.actionOf(map));
  const [a, b] = readScalars(field, certificate.squares);
  const one = Matrix.identity(field, i.rows);
  const defects = [i.mul(i).sub(one.scale(a)), j.mul(j).sub(one.scale(b)), i.mul(j).add(j.mul(i))];
  insist(traceForm(defects, bound.matrices()).isZero(), 'its endomorphisms do not multiply as quaternions');
  checkPlace(field, certificate.squares, certificate.prime);
}

/** That the quaternions with these squares have no zero divisors over the p-adic numbers, or with no prime the reals. */
export function checkPlace(field: Field, squares: readonly string[], prime: string | undefined): void {
  const [a, b] = readScalars(field, squares);
  if (prime === undefined) return insist(numerator(a) < 0n && numerator(b) < 0n, 'its conic has a real point');
  const p = provedPrime(prime);
  insist(!field.isZero(a) && !field.isZero(b) && isRamified(a, b, p), `the Hilbert symbol at ${p} is not -1`);
}

/** Whether the Hilbert symbol of two non-zero rationals at a prime is -1, so that a x^2 + b y^2 = z^2 has no point. */
function isRamified(a: Scalar, b: Scalar, p: bigint): boolean {
  const [[s, u], [t, v]] = [a, b].map((value) => {
    let [order, unit] = [0n, numerator(value) * denominator(value)];
    while (unit % p === 0n) [order, unit] = [order + 1n, unit / p];
    return [order, unit];
  });
  const isThreeModFour = (x: bigint): bigint => BigInt(mod(x, 4n) === 3n);
  const isNoSquare = (x: bigint): bigint =>
    BigInt(p === 2n ? mod(x * x, 16n) !== 1n : powerMod(mod(x, p), (p - 1n) / 2n, p) !== 1n);
  const sign = p === 2n ? isThreeModFour(u) * isThreeModFour(v) : s * t * isThreeModFour(p);
  return (sign + t * isNoSquare(u) + s * isNoSquare(v)) % 2n === 1n;
}
