import { solve } from '../../../linalg/echelon.ts';
import { Matrix } from '../../../linalg/matrix.ts';
import { RowSpace } from '../../../linalg/row-space.ts';
import { exteriorPower } from '../../../module/constructions/powers.ts';
import { tensor } from '../../../module/constructions/tensor.ts';
import { columnDegrees } from '../../../module/grading/degrees.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { constantMatrix, constantPart } from '../../../ring/coefficients.ts';
import { isScalarMatrix } from '../../../ring/determinants.ts';
import { ONE, type Monomial } from '../../../ring/monomials.ts';
import { columnOf, PolyMatrix } from '../../../ring/poly-matrix.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { binomial, sortingSign, subsets } from '../../../support/subsets.ts';
import { listValue } from '../../evaluator/core-values.ts';
import { asMatrix, asRing, asRingOrIntegers, asSmallInteger, mismatch } from '../../evaluator/expect.ts';
import { checkShape } from '../../evaluator/matrix-arithmetic.ts';
import { asModule, asModules, checkGenerators, inferredMap, isFree, presented } from '../../evaluator/modules.ts';
import { mutableOf } from '../../evaluator/mutable-matrix.ts';
import { commonRing, mapIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import { selectColumns } from '../../evaluator/subscripts.ts';
import { integerValue, matrixValue, NOTHING, type Value } from '../../evaluator/values.ts';
import { binary, unary, type Builtin, type Call } from '../builtin.ts';
import { fromRows } from '../matrices.ts';
import { checkPair } from '../modules.ts';
function scalarsOf(value: Value, name: string): Matrix {
  const { matrix } = asMatrix(value).map;
  if (!isScalarMatrix(matrix))
    throw new Refusal(`${name} needs a matrix of scalars. For polynomials, see B // A and gens gb A.`);
  return constantPart(matrix);
}

/** `mutableMatrix A`, or `mutableMatrix(R, m, n)` of zeros. */
function mutableMatrix({ session }: Call, values: readonly Value[]): Value {
  const [rows, columns] = values.slice(1).map((size) => asSmallInteger(size, 'a size', 0));
  const matrix =
    values.length === 3
      ? PolyMatrix.zero(asRingOrIntegers(values[0]), rows, columns)
      : fromRows(session, values[values.length - 1], values[1] && asRing(values[0])).matrix;
  checkShape(session, matrix.rowCount, matrix.columnCount);
  return mutableOf(matrix);
}

/** By degree, and then by the terms of the last entries that are not zero. */
function sortedColumns(value: Value, session: Session): Value {
  const { ring, map } = asMatrix(value);
  const { columns } = map.matrix;
  const weights = columnDegrees(map.matrix, map.target.degrees, map.source.degrees).map((degree) =>
    ring.weightOf(degree),
  );
  const lead = (j: number): Monomial =>
    columns[j].entries.map((f) => f.monomials[0]).reduce((a, b) => (ring.monomials.compare(a, b) > 0 ? a : b), ONE);
  const order = range(0, columns.length).sort(
    (a, b) =>
      weights[a] - weights[b] ||
      ring.monomials.compare(lead(a), lead(b)) ||
      (columns[a].rows.at(-1) ?? -1) - (columns[b].rows.at(-1) ?? -1),
  );
  return matrixValue(selectColumns(session, map, listValue(order.map(integerValue))));
}

function asFree(value: Value): Presentation {
  const module = presented(asModule(value));
  if (!isFree(module)) throw mismatch('a free module', value);
  return module;
}

/** The product of the p-th and the q-th exterior power of a free module. */
function wedgeProduct({ session }: Call, values: readonly Value[]): Value {
  const [p, q] = values.slice(0, 2).map((power) => asSmallInteger(power, 'the power', 0));
  const F = asFree(values[2]);
  const { ring } = F;
  const n = F.degrees.length;
  checkGenerators(session, Math.max(binomial(n, p) * binomial(n, q), binomial(n, p + q)), 'this product');
  const rows = new Map(subsets(n, p + q).map((subset, row) => [subset.join(), row]));
  const columns = subsets(n, p).flatMap((a) =>
    subsets(n, q).map((b) => {
      const row = rows.get([...a, ...b].sort((i, j) => i - j).join());
      return columnOf(
        row === undefined ? [] : [[row, ring.constant(ring.field.fromInteger(sortingSign([...a, ...b])))]],
      );
    }),
  );
  const source = tensor(exteriorPower(p, F), exteriorPower(q, F));
  return matrixValue({ target: exteriorPower(p + q, F), source, matrix: new PolyMatrix(ring, rows.size, columns) });
}

/** The isomorphism that swaps the factors of a tensor product. */
function flip(first: Value, second: Value, session: Session): Value {
  const [M, N] = asModules([first, second]).map(presented);
  checkPair(session, M, N, 'this tensor product');
  const [m, n] = [M.degrees.length, N.degrees.length];
  const rows = range(0, m * n).map((k) => (k % n) * m + Math.floor(k / n));
  return matrixValue({ target: tensor(N, M), source: tensor(M, N), matrix: PolyMatrix.inclusion(M.ring, m * n, rows) });
}

export const linearFunctions = {
  mutableMatrix: { arity: [1, 3], options: ['Dense'], run: mutableMatrix },
  sort: unary(sortedColumns),
  reducedRowEchelonForm: unary((value, session) => {
    const scalars = scalarsOf(value, 'reducedRowEchelonForm');
    const rows = Matrix.zero(scalars.field, scalars.rows, scalars.columns);
    rows.paste(RowSpace.of(scalars).basis(), 0, 0);
    return matrixValue(inferredMap(session, constantMatrix(asMatrix(value).ring, rows)));
  }),
  solve: binary((first, second, session) => {
    const ring = commonRing([first, second]);
    const [A, B] = [first, second].map((value) => scalarsOf(matrixValue(mapIn(ring, asMatrix(value))), 'solve'));
    if (A.rows !== B.rows) throw new Refusal('solve(A, B) needs two matrices with equally many rows.');
    const solution = solve(A, B);
    return solution ? matrixValue(inferredMap(session, constantMatrix(ring, solution))) : NOTHING;
  }),
  wedgeProduct: { arity: [3, 3], run: wedgeProduct },
  flip: binary(flip),
} satisfies Record<string, Builtin>;
