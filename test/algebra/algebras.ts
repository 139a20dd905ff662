import { isIrreducible } from '../../engine/field/factor/factor.ts';
import { inverse } from '../../engine/linalg/echelon.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { range } from '../../engine/support/lists.ts';

// Each function returns a basis of an algebra of matrices.

export const unit = (field, n, i, j) =>
  Matrix.build(field, n, n, (r, c) => (r === i && c === j ? field.one : field.zero));

export const scalars = (field, n) => [Matrix.identity(field, n)];

export const fullMatrices = (field, n) => range(0, n * n).map((at) => unit(field, n, Math.floor(at / n), at % n));

export const triangular = (field, n) => fullMatrices(field, n).filter((_, at) => Math.floor(at / n) <= at % n);

/** Triangular with a constant diagonal. */
export const unipotent = (field, n) => [
  ...scalars(field, n),
  ...fullMatrices(field, n).filter((_, at) => Math.floor(at / n) < at % n),
];

export function powers(a, count = a.rows) {
  const list = scalars(a.field, a.rows);
  while (list.length < count) list.push(list.at(-1).mul(a));
  return list;
}

export function companion(field, f) {
  const n = f.length - 1;
  return Matrix.build(field, n, n, (i, j) => (j === n - 1 ? field.neg(f[i]) : i === j + 1 ? field.one : field.zero));
}

export const quotientRing = (field, f) =>
  powers(
    companion(
      field,
      f.map((c) => field.fromInteger(c)),
    ),
  );

export function randomField(field, degree, random) {
  for (;;) {
    const f = [...range(0, degree).map(() => field.random(random)), field.one];
    if (isIrreducible(field, f)) return powers(companion(field, f));
  }
}

export function kronecker(a, b) {
  const n = b.rows;
  return Matrix.build(a.field, a.rows * n, a.rows * n, (i, j) =>
    a.field.mul(a.get(Math.floor(i / n), Math.floor(j / n)), b.get(i % n, j % n)),
  );
}

export const tensor = (...factors) =>
  factors.reduce((first, second) => first.flatMap((a) => second.map((b) => kronecker(a, b))));

export function product(...factors) {
  const zeros = factors.map(([a]) => Matrix.zero(a.field, a.rows, a.rows));
  return factors.flatMap((basis, i) => basis.map((a) => Matrix.diagonal(zeros.with(i, a))));
}

/** The algebra on the diagonal of 2 x 2 blocks, with everything above it: its radical commutes with no subfield. */
export function thickened(basis) {
  const { field, rows: n } = basis[0];
  return [...tensor(scalars(field, 2), basis), ...tensor([unit(field, 2, 0, 1)], fullMatrices(field, n))];
}

/** i^2 = a, j^2 = b and j i = -i j, acting on itself. */
export function quaternions(field, a, b) {
  const root = (c) => companion(field, [field.neg(c), field.zero, field.one]);
  const [one] = scalars(field, 2);
  const sign = unit(field, 2, 0, 0).sub(unit(field, 2, 1, 1));
  const [i, j] = [kronecker(root(a), one), kronecker(sign, root(b))];
  return [kronecker(one, one), i, j, i.mul(j)];
}

export function randomInvertible(field, n, random) {
  for (;;) {
    const P = Matrix.build(field, n, n, () =>
      field.order ? field.random(random) : field.fromInteger(random.below(19) - 9),
    );
    if (inverse(P)) return P;
  }
}

/** In dense coordinates, with one redundant element. */
export function scramble(basis, random, P = randomInvertible(basis[0].field, basis[0].rows, random)) {
  const Q = inverse(P);
  return [...basis, basis[0].add(basis.at(-1))].map((a) => P.mul(a).mul(Q));
}
