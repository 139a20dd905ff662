import { isIrreducible } from '../../field/factor/factor.ts';
import type { Field, Scalar } from '../../field/field.ts';
import { isPrime, provedPrimeBound } from '../../field/integers.ts';
import { residueField } from '../../field/large-prime.ts';
import { denominator, numerator, rationals } from '../../field/rationals.ts';
import { inverse, leftKernel, solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { characteristicPolynomial } from '../../linalg/polynomials.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import type { DivisionCertificate } from '../../result/certificates.ts';
import { readRows } from '../../result/scalar-text.ts';
import { range } from '../../support/lists.ts';
import { insist } from '../claim.ts';

/** In characteristic 0 the radical is the kernel of this form, so the rank on a larger space bounds dim E/J. */
export function traceForm(left: readonly Matrix[], right: readonly Matrix[]): Matrix {
  return Matrix.flattened(left).mul(Matrix.flattened(right.map((a) => a.transpose())).transpose());
}

/** E/J as an algebra over QQ, from as many true endomorphisms as its dimension is at most. Elements are rows. */
export class ResidueAlgebra {
  readonly dimension: number;
  readonly one: Matrix;
  /** A basis of the centre. */
  readonly centre: Matrix;
  /** Row i holds the matrix whose row j is the product of basis elements i and j; and the same for j times i. */
  readonly tables: { readonly left: Matrix; readonly right: Matrix };

  constructor(basis: readonly Matrix[]) {
    const { field, rows } = basis[0];
    const n = (this.dimension = basis.length);
    // Any coordinate of the trace form is a form over QQ with the same kernel.
    const paired = (elements: readonly Matrix[]): Matrix => {
      const values = traceForm(elements, basis);
      return Matrix.build(rationals, elements.length, n, (i, j) => field.coordinates(values.get(i, j))[0]);
    };
    const dual = inverse(paired(basis));
    insist(dual, 'its endomorphisms are dependent modulo the radical');
    const left = Matrix.flattened(basis.map((a) => paired(basis.map((b) => a.mul(b))).mul(dual)));
    this.tables = { left, right: left.regroup(1, n, n, n) };
    this.one = paired([Matrix.identity(field, rows)]).mul(dual);
    this.centre = leftKernel(left.sub(this.tables.right));
  }

  /** The matrix of multiplication by an element, on that side. */
  times(element: Matrix, side: 'left' | 'right' = 'left'): Matrix {
    return element.mul(this.tables[side]).reshape(this.dimension, this.dimension);
  }

  /** Whether this element of the centre generates it as a field. The algebra is semisimple, and is then simple. */
  generatesCentre(element: Matrix): boolean {
    const action = solve(this.centre.transpose(), this.centre.mul(this.times(element)).transpose());
    return action !== undefined && isIrreducible(rationals, characteristicPolynomial(action));
  }

  /** The trace form has signature 2 on M_2(R), -2 on Hamilton's quaternions, 0 on M_2(C), and 1 on R. */
  isQuaternionAtRealPlace(): boolean {
    const signatureOn = (rows: Matrix): number => {
      const elements = range(0, rows.rows).map((k) => this.times(rows.selectRows([k])));
      // A symmetric matrix has only real eigenvalues, so Descartes' rule counts the positive ones.
      const signs = characteristicPolynomial(traceForm(elements, elements))
        .filter((c) => c !== 0n)
        .map((c) => numerator(c) > 0n);
      return 2 * signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length - rows.rows;
    };
    const whole = Matrix.identity(rationals, this.dimension);
    return this.dimension === 4 * this.centre.rows && signatureOn(whole) < 2 * signatureOn(this.centre);
  }

  /**
   * Whether the basis spans an order O at p, with O u = u O and with a field O/uO that `generator` generates. In a simple
   * algebra the powers of uO then meet in 0, so each element has an order in u, and orders add. So there are no zero divisors.
   */
  hasValuation(p: bigint, u: Matrix, generator: Matrix): boolean {
    const isIntegral = (matrix: Matrix): boolean =>
      range(0, matrix.rows).every((i) => matrix.row(i).every((a) => denominator(a) % p !== 0n));
    const multiples = this.times(u);
    const divided = inverse(multiples);
    if (!divided || ![this.tables.left, this.one, u, generator].every(isIntegral)) return false;
    if (!isIntegral(this.times(u, 'right').mul(divided)) || !isIntegral(divided.scale(p))) return false;
    const field = residueField(p);
    const ideal = RowSpace.of(modulo(field, multiples));
    const action = ideal.classesOf(modulo(field, this.times(generator)).selectRows(ideal.free));
    return action.rows > 0 && isIrreducible(field, characteristicPolynomial(action));
  }
}

function modulo(field: Field, matrix: Matrix): Matrix {
  const residue = (a: Scalar): Scalar =>
    field.mul(field.fromInteger(numerator(a)), field.inv(field.fromInteger(denominator(a))));
  return Matrix.build(field, matrix.rows, matrix.columns, (i, j) => residue(matrix.get(i, j)));
}

export function provedPrime(text: string): bigint {
  const p = /^\d{1,25}$/.test(text) ? BigInt(text) : 0n;
  insist(p < provedPrimeBound && isPrime(p), `${p} is not proved to be prime`);
  return p;
}

/** Checks that E/J, which has at most the dimension d, is a division algebra. It returns that in words. */
export function checkDivisionAlgebra(
  field: Field,
  basis: readonly Matrix[],
  d: number,
  { central, places }: DivisionCertificate,
): string {
  insist(field.characteristic === 0 && basis.length === d * field.degree, `its order does not have dimension ${d}`);
  const algebra = new ResidueAlgebra(basis);
  const read = (coordinates: string[]): Matrix => readRows(rationals, [coordinates], algebra.dimension);
  const { centre } = algebra;
  const element = read(central);
  insist(
    RowSpace.of(centre).contains(element) && algebra.generatesCentre(element),
    'its centre is not shown to be a field',
  );
  insist(places.length > 0 || algebra.isQuaternionAtRealPlace(), 'it has zero divisors at every real place');
  for (const { prime, uniformiser, generator } of places) {
    const isShown = algebra.hasValuation(provedPrime(prime), read(uniformiser), read(generator));
    insist(isShown, `its order gives no valuation above ${prime}`);
  }
  const degree = Math.sqrt(algebra.dimension / centre.rows);
  const over = centre.rows === 1 ? 'QQ' : `a number field of degree ${centre.rows}`;
  const named = places.length > 0 ? places.map(({ prime }) => `a place above ${prime}`) : ['a real place'];
  return degree === 2
    ? `a quaternion algebra over ${over} with Hilbert symbol -1 at ${named.join(' and at ')}`
    : `a central simple algebra of degree ${degree} over ${over} with local index ${named.map((place) => `${degree} at ${place}`).join(' and ')}`;
}
