import type { Scalar } from '../../field/field.ts';
import { independentRows } from '../../linalg/echelon.ts';
import { SparseEchelon } from '../../linalg/sparse.ts';
import { constantPart } from '../../ring/coefficients.ts';
import type { Degree } from '../../ring/grading.ts';
import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import { withinBudget, type Budget } from '../../ring/groebner/budget.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { addColumns, columnOf, PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import { multiply, termCount } from '../../ring/poly-product.ts';
import { constantTerm, isConstant, isZero, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireLocalIfSkew } from '../../ring/skew.ts';
import { complement, getOrCreate, sumOf } from '../../support/lists.ts';
import type { Represented } from '../minimal/minimise.ts';
import type { Presentation } from '../presentation.ts';
import { trimColumns } from '../subquotient.ts';
import { effort } from './effort.ts';
import { inverseOfUnit, isUnit, liftAtOrigin } from './units.ts';

/** The inverse of `from` is `to` divided by the denominator, which does not vanish at the origin. */
export interface LocallyRepresented extends Represented {
  readonly denominator: Polynomial;
}

/** Beyond this, generators are eliminated by multiplying through, which always ends but swells the relations. */
const ELIMINATION_BUDGET = 2e8;
/** Constant pivots that swell the relations by this factor, and beyond a few terms, raise their degrees too. */
const [MOST_SWELLING, FEW_TERMS] = [4, 5000];
/** A Groebner basis of the given relations is then the only way that is likely to end. */
const DIRECT_BUDGET = 2e10;
const SHORTENING_BUDGET = 1e8;

/** A presentation of the same module at the origin, with as few generators and relations as there can be. */
export function minimiseAtOrigin(module: Presentation): LocallyRepresented {
  const smaller = minimiseGeneratorsAtOrigin(module);
  const { degrees, relations } = smaller.module;
  return { ...smaller, module: { ...smaller.module, relations: trimAtOrigin(relations, degrees) } };
}

/** The same module at the origin on some of its generators, with no unit among the entries of its relations. */
export function minimiseGeneratorsAtOrigin(module: Presentation): LocallyRepresented {
  const mostTerms = Math.max(FEW_TERMS, MOST_SWELLING * sumOf(module.relations.columns, termCount));
  const begun = eliminateGenerators(module, isConstant, mostTerms);
  const direct =
    sumOf(begun.module.relations.columns, termCount) > mostTerms &&
    withinBudget(effort(module.ring, DIRECT_BUDGET), (budget) => onMinimalGenerators(module, budget));
  if (direct) return direct;
  const first = followedBy(begun, eliminateGenerators(begun.module, isConstant));
  if (!first.module.relations.columns.some(({ entries }) => entries.some(isUnit))) return first;
  const second =
    withinBudget(effort(module.ring, ELIMINATION_BUDGET), (budget) => onMinimalGenerators(first.module, budget)) ??
    eliminateGenerators(first.module, isUnit);
  return followedBy(first, second);
}

/** The first step must have no denominator. */
function followedBy(first: LocallyRepresented, second: LocallyRepresented): LocallyRepresented {
  return { ...second, to: multiply(second.to, first.to), from: multiply(first.from, second.from) };
}

/** By Nakayama's lemma, generators that span M/mM generate a submodule that is all of M at the origin. */
function onMinimalGenerators({ ring, degrees, relations }: Presentation, budget: Budget): LocallyRepresented {
  const last = degrees.length - 1;
  const upsideDown = constantPart(relations).selectRows(degrees.map((_, row) => last - row));
  const kept = complement(
    independentRows(upsideDown).map((row) => last - row),
    degrees.length,
  );
  const from = PolyMatrix.inclusion(ring, degrees.length, kept);
  const { numerator, denominator } = liftAtOrigin(from, PolyMatrix.identity(ring, degrees.length), relations, budget);
  const module = {
    ring,
    degrees: kept.map((row) => degrees[row]),
    relations: trimColumns(syzygies(from, { relations, budget }), { budget }),
  };
  return { module, to: numerator, from, denominator };
}

const trimmed = new WeakMap<PolyMatrix, PolyMatrix>();

/** The same module at the origin on the same generators, with as few relations as there can be. */
export function withMinimalRelations(module: Presentation): Presentation {
  const { ring, degrees, relations } = module;
  const flat = degrees.map(() => ring.zeroDegree);
  return { ring, degrees: flat, relations: getOrCreate(trimmed, relations, () => trimAtOrigin(relations, flat)) };
}

/** The same module, also away from the origin, with shorter relations if a Groebner basis soon shows some. */
export function shortened(module: Presentation): Presentation {
  const { ring, relations } = module;
  const choices = withinBudget(effort(ring, SHORTENING_BUDGET), (budget) =>
    [relations, new GroebnerBasis(relations, { budget }).reduced()].map(({ rowCount, columns }) => {
      const sorted = columns.toSorted((a, b) => termCount(a) - termCount(b));
      return trimColumns(new PolyMatrix(ring, rowCount, sorted), { budget });
    }),
  );
  if (!choices) return module;
  const [given, reduced] = choices.map(({ columns }) => sumOf(columns, termCount));
  return { ...module, relations: choices[reduced <= given ? 1 : 0] };
}

/**
 * Minimal generators, among the columns, of their span at the origin. By Nakayama's lemma the columns that can go are
 * the pivots of the values of their syzygies there. The heaviest go first.
 */
export function trimAtOrigin(matrix: PolyMatrix, degrees: readonly Degree[]): PolyMatrix {
  requireLocalIfSkew(matrix.ring);
  const kept = trimColumns(matrix, { degrees });
  const last = kept.columnCount - 1;
  const values = new SparseEchelon(matrix.ring.field, kept.columnCount);
  for (const { rows, entries } of syzygies(kept, { degrees }).columns) {
    const indices = rows.filter((_, k) => isUnit(entries[k])).map((row) => last - row);
    values.insert({ indices, values: entries.filter(isUnit).map((entry) => constantTerm(entry) as Scalar) });
  }
  return kept.selectColumns(
    values
      .free()
      .map((j) => last - j)
      .reverse(),
  );
}

/** Solves relations for generators, free of fractions, for as long as some entry may serve as a pivot, and they stay short. */
export function eliminateGenerators(
  module: Presentation,
  isPivot: (entry: Polynomial) => boolean,
  mostTerms = Infinity,
): LocallyRepresented {
  const { ring, degrees } = module;
  let relations = module.relations.columns;
  let images = PolyMatrix.identity(ring, degrees.length).columns;
  let denominator = ring.one;
  const eliminated: number[] = [];
  for (let pivot = cheapestPivot(ring, relations, isPivot); pivot; pivot = cheapestPivot(ring, relations, isPivot)) {
    const step = pivot;
    relations = relations.map((column) => cleared(ring, column, step) ?? column);
    images = images.map((column) => cleared(ring, column, step) ?? scaled(ring, column, step.unit));
    denominator = ring.mul(denominator, step.unit);
    eliminated.push(step.row);
    if (mostTerms < Infinity && sumOf(relations, termCount) > mostTerms) break;
  }
  const kept = isZero(ring.one) ? [] : complement(eliminated, degrees.length);
  const onKept = (columns: readonly Column[]): PolyMatrix =>
    new PolyMatrix(ring, degrees.length, columns).selectRows(kept);
  return {
    module: { ring, degrees: kept.map((i) => degrees[i]), relations: onKept(relations).withoutZeroColumns() },
    to: onKept(images),
    from: PolyMatrix.inclusion(ring, degrees.length, kept),
    denominator,
  };
}

/** A relation whose entry in `row` is `unit`. That is 1 if it has an inverse in the ring. */
interface Pivot {
  readonly row: number;
  readonly unit: Polynomial;
  readonly relation: Column;
}

/** The pivot of lowest degree, in the shortest relation, since every other entry is multiplied by it. */
function cheapestPivot(
  ring: Ring,
  relations: readonly Column[],
  isPivot: (f: Polynomial) => boolean,
): Pivot | undefined {
  let best: Pivot | undefined;
  let [leastWeight, leastSize] = [Infinity, Infinity];
  for (const relation of relations) {
    const size = termCount(relation);
    for (const [k, unit] of relation.entries.entries()) {
      const weight = ring.monomials.weight(unit.monomials[0]);
      if (!isPivot(unit) || (weight - leastWeight || size - leastSize) > 0) continue;
      [best, leastWeight, leastSize] = [{ row: relation.rows[k], unit, relation }, weight, size];
    }
  }
  if (!best || !(isConstant(best.unit) || ring.isSkew)) return best;
  return { row: best.row, unit: ring.one, relation: scaled(ring, best.relation, inverseOfUnit(ring, best.unit)) };
}

/** The unit times the column, less the multiple of the relation that clears the pivot's row; nothing if it is clear. */
function cleared(ring: Ring, column: Column, { row, unit, relation }: Pivot): Column | undefined {
  const k = column.rows.indexOf(row);
  if (k < 0) return undefined;
  return addColumns(ring, scaled(ring, column, unit), scaled(ring, relation, ring.neg(column.entries[k])));
}

function scaled(ring: Ring, column: Column, factor: Polynomial): Column {
  return factor === ring.one
    ? column
    : columnOf(column.rows.map((row, k) => [row, ring.mul(factor, column.entries[k])]));
}
