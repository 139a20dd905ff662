import { extendByDegree } from '../../field/embedding.ts';
import { power, type Embedding, type Scalar } from '../../field/field.ts';
import { rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { sizeOf, type Size } from '../../module/invariants/hilbert.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { withinBudget } from '../../ring/groebner/budget.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';

/** Field operations for a Hilbert series. The rank is in every result, so it has the largest budget of any figure. */
const RANK_BUDGET = 4e9;
/** The entries of a dense matrix of values: 4096 x 4096. */
const LARGEST_EVALUATION = 2 ** 24;
/** One point can be unlucky. If two are, the field is too small or the rank is not full. */
const POINTS_PER_FIELD = 2;
/** A minor rarely vanishes at a random point over a field of this many elements. */
const AMPLE_ORDER = 64;

/** Twists share their relations. */
const ranks = new WeakMap<PolyMatrix, number | null>();
const ringSizes = new WeakMap<Ring, Size>();

/**
 * The ratio of the multiplicities of a graded module and its ring, which over a domain is the generic rank. It is 0 for
 * a module of lower dimension, and null if it would take long to compute.
 */
export function genericRank(module: Presentation): number | null {
  return getOrCreate(ranks, module.relations, () => ratioOfMultiplicities(module));
}

function ratioOfMultiplicities(module: Presentation): number | null {
  const { ring, degrees, relations } = module;
  if (relations.isZero()) return degrees.length;
  if (ring.ideal.length === 0 && hasFullRankSomewhere(relations)) {
    return Math.max(0, relations.rowCount - relations.columnCount);
  }
  const size = withinBudget(RANK_BUDGET, (budget) => sizeOf(module, budget));
  if (!size) return null;
  const whole = getOrCreate(ringSizes, ring, () => sizeOf(freeModule(ring, [ring.zeroDegree])));
  return size.dimension < whole.dimension ? 0 : Number(size.multiplicity) / Number(whole.multiplicity);
}

/** Over a polynomial ring, full rank at one point proves full generic rank. A lower rank proves nothing. */
function hasFullRankSomewhere(matrix: PolyMatrix): boolean {
  const { field } = matrix.ring;
  if (matrix.rowCount * matrix.columnCount > LARGEST_EVALUATION) return false;
  const random = new Random(0);
  const isFullOver = (scalars: Pick<Embedding, 'target' | 'apply'>): boolean => {
    for (let attempt = 0; attempt < POINTS_PER_FIELD; attempt++) {
      if (rank(valueAtRandomPoint(matrix, scalars, random)) === Math.min(matrix.rowCount, matrix.columnCount))
        return true;
    }
    return false;
  };
  if (isFullOver({ target: field, apply: (a) => a })) return true;
  const degree = field.order ? Math.ceil(Math.log2(AMPLE_ORDER) / Math.log2(Number(field.order))) : 1;
  return degree > 1 && isFullOver(extendByDegree(field, degree));
}

function valueAtRandomPoint(matrix: PolyMatrix, scalars: Pick<Embedding, 'target' | 'apply'>, random: Random): Matrix {
  const { monomials: table, names } = matrix.ring;
  const field = scalars.target;
  const point = names.map(() => field.random(random));
  const known = new Map<Monomial, Scalar>();
  const valueOf = (monomial: Monomial): Scalar =>
    getOrCreate(known, monomial, () =>
      point.reduce((value, x, v) => field.mul(value, power(field, x, table.exponent(monomial, v))), field.one),
    );
  const values = Matrix.zero(field, matrix.rowCount, matrix.columnCount);
  matrix.forEachEntry((row, column, { monomials, coefficients }) => {
    monomials.forEach((monomial, t) =>
      values.addTo(row, column, field.mul(scalars.apply(coefficients[t]), valueOf(monomial))),
    );
  });
  return values;
}
