import {
  addMaps,
  compose,
  mapsBeside,
  mapsStacked,
  scaleMap,
  tensorMaps,
  type Homomorphism,
} from '../../module/homomorphism.ts';
import { directSum, type Presentation } from '../../module/presentation.ts';
import { sumOfModules } from '../../module/subquotient.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { sumOf } from '../../support/lists.ts';
import { bySquaring, checkGrowth, checkProduct, factorSizeOf, type FactorSize } from './arithmetic.ts';
import { asSmallInteger, mismatch } from './expect.ts';
import { identityOf, inverseOf, targetOf, withEnds } from './maps.ts';
import { checkGenerators, inferredMap, moduleValue, rankOne } from './modules.ts';
import { commonRing, elementIn, mapIn } from './promotion.ts';
import type { Session } from './session.ts';
import { describe, isElement, matrixValue, type MatrixValue, type Value } from './values.ts';

export function checkShape(session: Session, rows: number, columns: number): void {
  checkGenerators(session, Math.max(rows, columns), 'this matrix');
  session.check('entries', rows * columns, 'The number of entries of this matrix');
}

export function matrixSize(matrix: PolyMatrix): FactorSize {
  return factorSizeOf(
    matrix.ring,
    matrix.columns.flatMap((column) => column.entries),
  );
}

function identityOn(module: Presentation): Homomorphism {
  return { target: module, source: module, matrix: PolyMatrix.identity(module.ring, module.degrees.length) };
}

/** A polynomial stands for its multiple of the identity on a module. */
export function asMapOn(module: Presentation, value: Value): Homomorphism {
  if (value.kind === 'matrix') return mapIn(module.ring, value);
  if (!isElement(value)) throw mismatch('a matrix or a polynomial', value);
  return scaleMap(elementIn(module.ring, value), identityOn(module));
}

/** The operands over one ring, each polynomial as a map on one side of the first matrix among them. */
function asMaps(operands: readonly Value[], side?: 'target' | 'source'): { ring: Ring; maps: Homomorphism[] } {
  const ring = commonRing(operands);
  const first = operands.find((operand) => operand.kind === 'matrix');
  const module = first && side ? mapIn(ring, first)[side] : rankOne(ring);
  return { ring, maps: operands.map((operand) => asMapOn(module, operand)) };
}

function misfit(action: string, first: Homomorphism, second: Homomorphism, rule: string): Refusal {
  return new Refusal(`Cannot ${action} ${describe(matrixValue(first))} and ${describe(matrixValue(second))}: ${rule}.`);
}

function endsOf(value: Value): MatrixValue['ends'] {
  return value.kind === 'matrix' ? value.ends : undefined;
}

export function addMatrices(left: Value, right: Value): MatrixValue {
  const [f, g] = asMaps([left, right], 'target').maps;
  if (f.matrix.rowCount !== g.matrix.rowCount || f.matrix.columnCount !== g.matrix.columnCount) {
    throw misfit('add', f, g, 'they must have the same shape');
  }
  const ends = endsOf(left) ?? endsOf(right);
  return withEnds(addMaps(f, g), ends?.target, ends?.source);
}

export function multiplyMatrices(session: Session, left: Value, right: Value): MatrixValue {
  const [f, g] = asMaps([left, right]).maps;
  const [first, second] = [left, right].map(endsOf);
  if (left.kind === 'matrix' && right.kind === 'matrix') {
    return withEnds(checkedProduct(session, f, g), first?.target, second?.source);
  }
  const [scalar, map] = left.kind === 'matrix' ? [g, f] : [f, g];
  checkEntryProducts(session, scalar.matrix, map.matrix, 1);
  const ends = first ?? second;
  return withEnds(
    scaleMap(scalar.matrix.get(0, 0), map, left.kind === 'matrix' ? 'right' : 'left'),
    ends?.target,
    ends?.source,
  );
}

function checkedProduct(session: Session, f: Homomorphism, g: Homomorphism): Homomorphism {
  const inner = f.matrix.columnCount;
  if (inner !== g.matrix.rowCount)
    throw misfit('multiply', f, g, 'the first needs as many columns as the second has rows');
  checkEntryProducts(session, f.matrix, g.matrix, Math.max(1, inner));
  return compose(f, g);
}

/** Each entry of one matrix meets one in `spread` of those of the other. */
function checkEntryProducts(session: Session, a: PolyMatrix, b: PolyMatrix, spread: number): void {
  const [first, second] = [matrixSize(a), matrixSize(b)];
  const [left, right] = [a, b].map((matrix) => sumOf(matrix.columns, (column) => column.rows.length));
  checkGrowth(session, first.degree + second.degree, first.digits + second.digits);
  const filled = Math.min(a.rowCount * b.columnCount * (spread === 1 ? Infinity : 1) || 0, (left * right) / spread);
  session.check('entries', filled, 'The number of entries of this product');
  const typical = (size: FactorSize, count: number): FactorSize => ({
    ...size,
    terms: size.terms / Math.max(1, count),
  });
  const [u, v] = [typical(first, left), typical(second, right)];
  // Products of short entries are bounded by the count of entries.
  if (u.terms > 1 && v.terms > 1) checkProduct(session, a.ring, { ...u, terms: u.terms * Math.max(1, filled / 16) }, v);
}

export function matrixPower(session: Session, base: MatrixValue, raised: Value): MatrixValue {
  const exponent = asSmallInteger(raised, 'the power of a matrix');
  if (exponent !== -1 && base.map.matrix.rowCount !== base.map.matrix.columnCount) {
    throw new Refusal('Only a square matrix has powers.');
  }
  if (exponent === 0) return identityOf(targetOf(base));
  return bySquaring(exponent < 0 ? inverseOf(base) : base, Math.abs(exponent), (f, g) =>
    multiplyMatrices(session, f, g),
  );
}

export function tensorMatrices(session: Session, left: Value, right: Value): MatrixValue {
  const [f, g] = asMaps([left, right]).maps;
  const [a, b] = [f.matrix, g.matrix];
  checkGenerators(session, Math.max(a.rowCount * b.rowCount, a.columnCount * b.columnCount), 'this tensor product');
  checkEntryProducts(session, a, b, 1);
  const map = tensorMaps(f, g);
  const isOfSheaves = [left, right].some((value) => endsOf(value)?.target.kind === 'sheaf');
  return withEnds(map, isOfSheaves ? moduleValue('sheaf', map.target) : undefined);
}

/** `++`, `|` or `||` on any number of matrices. */
export function joinMatrices(session: Session, operator: string, operands: readonly Value[]): MatrixValue {
  const side = operator === '|' ? 'target' : operator === '||' ? 'source' : undefined;
  const { ring, maps } = asMaps(operands, side);
  const matrices = maps.map((map) => map.matrix);
  const counts = { target: matrices.map((A) => A.rowCount), source: matrices.map((A) => A.columnCount) };
  for (const end of ['target', 'source'] as const) {
    if (end !== side) checkGenerators(session, sumOf(counts[end], Number), 'this matrix');
  }
  const filled = sumOf(matrices, (matrix) => sumOf(matrix.columns, (column) => column.rows.length));
  session.check('entries', filled, 'The number of entries of this matrix');
  if (!side) {
    const [target, source] = (['target', 'source'] as const).map((end) =>
      directSum(
        ring,
        maps.map((map) => map[end]),
      ),
    );
    return withJoinedEnds({ target, source, matrix: PolyMatrix.diagonal(ring, matrices) }, operands);
  }
  const odd = counts[side].findIndex((count) => count !== counts[side][0]);
  if (odd >= 0)
    throw misfit(
      'join',
      maps[0],
      maps[odd],
      `${operator} needs equally many ${side === 'target' ? 'rows' : 'columns'}`,
    );
  return withJoinedEnds(inHalves(maps, side === 'target' ? mapsBeside : mapsStacked), operands, side);
}

/** The joined maps share one side, or none. Each other end is a direct sum. */
function withJoinedEnds(map: Homomorphism, operands: readonly Value[], side?: 'target' | 'source'): MatrixValue {
  const { ring } = map.matrix;
  const first = operands.map(endsOf).find((ends) => ends?.target.ring === ring);
  if (!first) return matrixValue(map);
  const [target, source] = (['target', 'source'] as const).map((end) => {
    if (end === side) return first[end];
    const parts = operands.map((operand) => {
      if (operand.kind !== 'matrix') return side ? first[side].module() : { ambient: rankOne(ring) };
      return operand.ends?.[end].ring === ring ? operand.ends[end].module() : { ambient: mapIn(ring, operand)[end] };
    });
    return moduleValue(first.target.kind, sumOfModules(ring, parts));
  });
  return withEnds(map, target, source);
}

function inHalves<T>(items: readonly T[], join: (a: T, b: T) => T): T {
  const half = items.length >> 1;
  return half === 0 ? items[0] : join(inHalves(items.slice(0, half), join), inHalves(items.slice(half), join));
}

export function rowMatrix(session: Session, ring: Ring, entries: readonly Polynomial[]): MatrixValue {
  return matrixValue(inferredMap(session, PolyMatrix.fromRows(ring, [entries])));
}
