import { columnDegrees, negated } from '../../module/grading/degrees.ts';
import type { Presentation } from '../../module/presentation.ts';
import { trimColumns } from '../../module/subquotient.ts';
import type { Recognition } from '../../result/result.ts';
import { degreeKey, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { spansColumns, spanTest } from '../../ring/groebner/basis.ts';
import { withinBudget, type Budget } from '../../ring/groebner/budget.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { entriesIdeal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { dualMatrix, isReversible } from '../../ring/skew.ts';
import { getOrCreate, groupBy, range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { monicEntries } from '../../verify/figures/names.ts';
import { genericRank } from './rank.ts';

/** An ideal with more generators is no shorter a name than the presentation. */
const LARGEST_IDEAL = 12;
/** Field operations. Every family is tried in every run, and a name is a convenience, so this is kept small. */
const RECOGNITION_BUDGET = 1e6;
/** Over a domain the first map that is not zero is injective. The others are for rings with zero divisors. */
const MAPS_PER_DEGREE = 3;

/** Twists share their relations, and so the row that embeds them in the ring. */
const embeddings = new WeakMap<PolyMatrix, PolyMatrix | null>();

/** What a minimal graded presentation is, if a short computation shows it. Every answer is proved. */
export function recognise(module: Presentation): Recognition | undefined {
  const { ring, degrees, relations } = module;
  if (degrees.length === 1) {
    const twist = [...negated(degrees)[0]];
    if (relations.isZero()) return { kind: 'free', twist };
    return isMaximal(relations)
      ? { kind: 'residue-field', twist }
      : { kind: 'quotient', twist, ideal: monicEntries(relations) };
  }
  const row = embeddingInRing(module);
  if (!row) return undefined;
  const twist = [...subtractDegrees(columnDegrees(row, [ring.zeroDegree])[0], degrees[0])];
  return isMaximal(row) ? { kind: 'maximal-ideal', twist } : { kind: 'ideal', twist, ideal: monicEntries(row) };
}

/** A row whose syzygies are the relations, if a short search finds one, or else one of `more` operations. */
export function embeddingInRing(module: Presentation, more = 0): PolyMatrix | undefined {
  const { ring, degrees, relations } = module;
  if (degrees.length > Math.max(LARGEST_IDEAL, ring.names.length)) return undefined;
  const search = (operations: number): PolyMatrix | undefined =>
    withinBudget(operations, (budget) => embedding(module, budget));
  const known = getOrCreate(embeddings, relations, () => search(RECOGNITION_BUDGET) ?? null);
  return known ?? (more > 0 ? search(more) : undefined);
}

/** The entries are homogeneous and none is a unit, so only those of the degrees of the variables matter. */
function isMaximal(row: PolyMatrix): boolean {
  const { ring } = row;
  const heaviest = Math.max(...ring.monomials.weights);
  const light = entriesIdeal(row).generators.filter((f) => ring.monomials.weight(f.monomials[0]) <= heaviest);
  const variables = PolyMatrix.fromRows(ring, [ring.names.map((_, v) => ring.variable(v))]);
  return light.length > 0 && spansColumns(PolyMatrix.fromRows(ring, [light]), variables);
}

/** An injective map to the ring, as a row. It is sought among the generators of the dual, the lowest first. */
function embedding(module: Presentation, budget: Budget): PolyMatrix | undefined {
  const { degrees, relations } = module;
  if ((genericRank(module) ?? Infinity) > 1 || !isReversible(module.ring)) return undefined;
  const cocycles = syzygies(dualMatrix(relations), { degrees: negated(columnDegrees(relations, degrees)), budget });
  const maps = trimColumns(cocycles, { degrees: negated(degrees), budget });
  const areRelations = spanTest(relations, { degrees, budget });
  return candidates(maps, columnDegrees(maps, negated(degrees))).find((row) => areRelations(syzygies(row, { budget })));
}

/** In each degree a few of the maps and one combination of them all, as rows without a zero. */
function candidates(maps: PolyMatrix, degrees: readonly Degree[]): PolyMatrix[] {
  const { ring } = maps;
  const random = new Random(0);
  const groups = groupBy(range(0, maps.columnCount), (j) => degreeKey(degrees[j]));
  const columns = [...groups.values()].flatMap((group) => {
    const mixture = PolyMatrix.build(ring, group.length, 1, () => ring.constant(ring.field.random(random)));
    const members = maps.selectColumns(group);
    return [
      ...members.columns.slice(0, MAPS_PER_DEGREE),
      ...(group.length > 1 ? multiply(members, mixture).columns : []),
    ];
  });
  return columns
    .filter((column) => column.rows.length === maps.rowCount)
    .map((column) => dualMatrix(new PolyMatrix(ring, maps.rowCount, [column])));
}
