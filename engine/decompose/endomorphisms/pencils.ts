import { power } from '../../field/field.ts';
import { leftKernel, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { FineGrading } from '../../module/grading/fine-grading.ts';
import { groupByDegree, type GradedModule } from '../../module/pieces/pieces.ts';
import { addDegrees, subtractDegrees, type Degree } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { groupBy, range } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';
import { Correspondence } from '../../linalg/correspondence.ts';

/** Beyond this many products of a monomial and a basis vector, the relations among them are not computed. */
const MOST_PRODUCTS = 20_000;
/** Two generic operators already have only scalars in common. More are for small fields, and each costs n^3. */
const MOST_CORRESPONDENCES = 12;
/** Over F_2 in four variables, this many draws miss a given point one time in twenty. */
const DRAWS = 48;

/** All linear relations among the products of V = M_d with the monomials of one degree. */
class Syzygies {
  readonly count: number;
  readonly size: number;
  readonly monomials: readonly Monomial[];
  private readonly ring: Ring;
  /** A row for each monomial: its coefficient in V in each relation in turn. */
  private readonly coefficients: Matrix;

  constructor(module: GradedModule, degree: Degree, target: Degree, monomials: readonly Monomial[]) {
    const piece = module.piece(degree);
    const relations = leftKernel(module.piece(target).coordinates(piece.basisVectors(), monomials));
    this.ring = module.ring;
    this.monomials = monomials;
    this.count = relations.rows;
    this.size = piece.dimension;
    this.coefficients = relations.regroup(1, this.count, monomials.length, this.size);
  }

  /** A row for each relation: its value in V under a random linear form on the monomials, or at a random point. */
  evaluate(atPoint: boolean, random: Random): Matrix {
    const { field, monomials: table, names } = this.ring;
    const point = names.map(() => field.random(random));
    const value = (monomial: Monomial): (typeof point)[number] =>
      atPoint
        ? point.reduce((product, a, v) => field.mul(product, power(field, a, table.exponent(monomial, v))), field.one)
        : field.random(random);
    return Matrix.fromRows(field, [this.monomials.map(value)])
      .mul(this.coefficients)
      .reshape(this.count, this.size);
  }

  /**
   * The pairs of values at two points, of the relations that vanish at `zeros` others. The first point is one of the
   * largest rank. For a square matrix A of linear forms these are the operators A(p)^-1 A(q).
   */
  correspondences(atPoints: boolean, zeros: number, random: Random): Correspondence[] {
    const draw = (): Matrix => this.evaluate(atPoints, random);
    const usable = zeros > 0 ? leftKernel(Matrix.beside(range(0, zeros).map(draw))) : undefined;
    const drawUsable = (): Matrix => (usable ? usable.mul(draw()) : draw());
    let [inputs, best] = [drawUsable(), -1];
    const draws = Math.max(2, Math.ceil(DRAWS / (Number(this.ring.field.order) - 1)));
    for (let k = 0; k < draws && best < Math.min(inputs.rows, inputs.columns); k++) {
      const candidate = drawUsable();
      const found = rank(candidate);
      if (found > best) [inputs, best] = [candidate, found];
    }
    const distinct = [inputs];
    for (let k = 0; k < DRAWS && distinct.length <= Math.min(this.monomials.length + 1, MOST_CORRESPONDENCES); k++) {
      const outputs = drawUsable();
      if (!outputs.isZero() && !distinct.some((other) => other.equals(outputs))) distinct.push(outputs);
    }
    return distinct.slice(1).map((outputs) => new Correspondence(inputs, outputs));
  }
}

/** Lists of correspondences on M_d that every endomorphism of degree 0 preserves, the cheapest to find first. */
export function* correspondenceFamilies(
  module: GradedModule,
  degree: Degree,
  random: Random,
): Generator<Correspondence[]> {
  for (const level of syzygyLevels(module, degree)) {
    const most = Math.max(...level.map(({ count, size }) => count / size));
    const linear = level.every(({ monomials }) =>
      monomials.every((monomial) => module.ring.monomials.order(monomial) === 1),
    );
    for (const zeros of new Set(
      [Math.round(most) - 1, Math.floor(most) - 1, Math.ceil(most) - 1, 0].map((z) => Math.max(z, 0)),
    )) {
      for (const atPoints of linear ? [true] : [true, false]) {
        const family = level.flatMap((syzygies) => syzygies.correspondences(atPoints, zeros, random));
        if (family.length > 0) yield family;
      }
    }
  }
}

/** By ascending weight, the syzygies in the degrees of the relations and one variable above d. */
function* syzygyLevels(module: GradedModule, degree: Degree): Generator<Syzygies[]> {
  const { ring, grading } = module;
  const ambient = new FineGrading(ring.ambient, grading.forms);
  const above = range(0, ring.names.length).map((v) =>
    addDegrees(degree, grading.degreeOf(ring.monomials.variable(v))),
  );
  const targets = groupByDegree(ring, [...above, ...module.relations.map((group) => group.degree)], (target) => target);
  const size = module.piece(degree).dimension;
  for (const groups of groupBy(targets, (group) => group.weight).values()) {
    const level = groups.flatMap(({ degree: target }) => {
      const { monomials } = ambient.basis(subtractDegrees(target, degree));
      if (monomials.length < 2 || monomials.length * size > MOST_PRODUCTS) return [];
      return [new Syzygies(module, degree, target, monomials)].filter((syzygies) => syzygies.count > 0);
    });
    if (level.length > 0) yield level;
  }
}
