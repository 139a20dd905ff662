import { mapBetween, exchangeRowsAndColumns, type Homomorphism } from '../../../module/homomorphism.ts';
import { determinant, isScalarMatrix } from '../../../ring/determinants.ts';
import type { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { Refusal } from '../../../support/errors.ts';
import { complement, range } from '../../../support/lists.ts';
import { listValue } from '../../evaluator/core-values.ts';
import { asItems, asMatrix, asRing, asSmallInteger } from '../../evaluator/expect.ts';
import { idealIn } from '../../evaluator/ideals.ts';
import { normalForm } from '../../evaluator/maps.ts';
import { checkShape, rowMatrix } from '../../evaluator/matrix-arithmetic.ts';
import { rankOfValue } from '../../evaluator/measures.ts';
import { asModules, generatorCount, inferredMap, presented } from '../../evaluator/modules.ts';
import { mapIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import { selectColumns } from '../../evaluator/subscripts.ts';
import { describe, elementValue, integerValue, isModule, matrixValue, type Value } from '../../evaluator/values.ts';
import { columnVector, vectorEntries, vectorValue } from '../../evaluator/vectors.ts';
import { unary, type Builtin, type Call } from '../builtin.ts';
import { checkMinors } from '../ideals.ts';
import { fromRows } from '../matrices.ts';
import { exteriorPowerOf } from '../modules.ts';

function entries(value: Value, session: Session): Value {
  if (value.kind === 'vector') return listValue(vectorEntries(value));
  const matrix = normalForm(asMatrix(value));
  const { ring, rowCount, columnCount } = matrix;
  checkShape(session, rowCount, columnCount);
  const row = (i: number): Value => listValue(range(0, columnCount).map((j) => elementValue(ring, matrix.get(i, j))));
  return listValue(range(0, rowCount).map(row));
}

/** Some rows and columns, or with `others` the rest. With one list, it is of columns. A list left out keeps all. */
function submatrix(others: boolean): Builtin {
  const run = ({ session }: Call, [given, ...lists]: readonly Value[]): Value => {
    const choose = (map: Homomorphism, list: Value | undefined): Homomorphism => {
      if (!list || list.kind === 'nothing') return map;
      if (!others) return selectColumns(session, map, list);
      const dropped = asItems(session.limits, list, 'the indices').map((item) => asSmallInteger(item, 'an index', 0));
      return selectColumns(session, map, listValue(complement(dropped, map.matrix.columnCount).map(integerValue)));
    };
    const columns = choose(asMatrix(given).map, lists.at(-1));
    return matrixValue(
      lists.length === 2 ? exchangeRowsAndColumns(choose(exchangeRowsAndColumns(columns), lists[0])) : columns,
    );
  };
  return { arity: [2, 3], run };
}

function reshape({ session }: Call, [first, second, value]: readonly Value[]): Value {
  const [target, source] = asModules([first, second]).map(presented);
  const { matrix } = mapIn(target.ring, asMatrix(value));
  const [rows, columns] = [target.degrees.length, source.degrees.length];
  if (rows * columns !== matrix.rowCount * matrix.columnCount) {
    throw new Refusal(
      `reshape keeps the number of entries, so ${describe(value)} cannot become ${rows} by ${columns}.`,
    );
  }
  checkShape(session, rows, columns);
  return matrixValue(mapBetween(target, source, matrix.reshape(rows, columns)));
}

function square(value: Value, what: string): PolyMatrix {
  const { matrix } = asMatrix(value).map;
  if (matrix.rowCount !== matrix.columnCount) throw new Refusal(`Only a square matrix has a ${what}.`);
  return matrix;
}

/** Of a module or a sheaf, the exterior power of its rank. */
const det = unary((value, session) => {
  if (isModule(value)) return exteriorPowerOf({ kind: 'number', value: rankOfValue(value) }, value, session);
  const matrix = square(value, 'determinant');
  if (!isScalarMatrix(matrix)) checkMinors(session, matrix.rowCount, matrix);
  return elementValue(matrix.ring, determinant(matrix));
});

function vector({ session }: Call, values: readonly Value[]): Value {
  const [given, first] = [values[values.length - 1], values[0]];
  if (given.kind === 'vector' && values.length === 1) return given;
  const module = first.kind === 'module' ? first : undefined;
  const ring = values.length === 2 ? (module?.ring ?? asRing(first)) : undefined;
  const rows =
    given.kind === 'matrix'
      ? given
      : listValue(asItems(session.limits, given, 'the entries').map((f) => listValue([f])));
  const { matrix } = fromRows(session, rows, ring);
  if (matrix.columnCount !== 1 || (module && matrix.rowCount !== generatorCount(module))) {
    throw new Refusal('A vector is one column, with an entry for each generator of its module.');
  }
  if (module) return vectorValue(module, matrix);
  return columnVector(given.kind === 'matrix' && !ring ? given : matrixValue(inferredMap(session, matrix)), 0);
}

export const partFunctions = {
  entries: unary(entries),
  submatrix: submatrix(false),
  "submatrix'": submatrix(true),
  compress: unary((value, session) => {
    const { map } = asMatrix(value);
    const kept = map.matrix.columns.flatMap(({ rows }, j) => (rows.length > 0 ? [integerValue(j)] : []));
    return matrixValue(selectColumns(session, map, listValue(kept)));
  }),
  flatten: unary((value, session) => {
    const { ring } = asMatrix(value);
    return rowMatrix(session, ring, idealIn(session, ring, value).generators);
  }),
  reshape: { arity: [3, 3], run: reshape },
  trace: unary((value) => {
    const matrix = square(value, 'trace');
    return elementValue(matrix.ring, matrix.ring.sum(matrix.columns.map((_, j) => matrix.get(j, j))));
  }),
  det,
  determinant: det,
  vector: { arity: [1, 2], run: vector },
} satisfies Record<string, Builtin>;
