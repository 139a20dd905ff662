import { power } from '../../field/field.ts';
import { Correspondence } from '../../linalg/correspondence.ts';
import { leftKernel, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { FineGrading } from '../../module/grading/fine-grading.ts';
import { groupByDegree, type GradedModule } from '../../module/pieces/pieces.ts';
import { addDegrees, subtractDegrees, type Degree } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import { groupBy, range } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';

/** Beyond this many products of a monomial and a basis vector, the relations among them are not computed. */
export const MOST_PRODUCTS = 20_000;
/** Two generic operators already have only scalars in common. More are for small fields, and each costs n^3. */
const MOST_CORRESPONDENCES = 9;
/** Over F_2 in four variables, this many draws miss a given point one time in twenty. */
const DRAWS = 48;

/** Linear forms on some monomials, each a row, with the values under them of the relations that vanish under `zeros`. */
export interface DrawnPencil {
  readonly monomials: readonly Monomial[];
  readonly zeros: readonly Matrix[];
  readonly forms: readonly Matrix[];
  readonly values: readonly Matrix[];
}

/** All linear relations among the products of V = M_d with the monomials of one degree. */
class Syzygies {
  readonly count: number;
  readonly size: number;
  readonly monomials: readonly Monomial[];
  private readonly ring: Ring;
  /** A row for each monomial: its coefficient in V in each relation in turn. */
  private readonly coefficients: Matrix;

  constructor(ring: Ring, monomials: readonly Monomial[], relations: Matrix) {
    this.ring = ring;
    this.monomials = monomials;
    this.count = relations.rows;
    this.size = relations.columns / monomials.length;
    this.coefficients = relations.regroup(1, this.count, monomials.length, this.size);
  }

  /** A random linear form on the monomials, or their values at a random point. */
  private drawForm(atPoint: boolean, random: Random): Matrix {
    const { field, monomials: table, names } = this.ring;
    const point = names.map(() => field.random(random));
    const value = (monomial: Monomial): (typeof point)[number] =>
      atPoint
        ? point.reduce((product, a, v) => field.mul(product, power(field, a, table.exponent(monomial, v))), field.one)
        : field.random(random);
    return Matrix.fromRows(field, [this.monomials.map(value)]);
  }

  /** A row for each relation: its value in V. */
  private evaluate(form: Matrix): Matrix {
    return form.mul(this.coefficients).reshape(this.count, this.size);
  }

  /**
   * The values at some points of the relations that vanish at `zeroCount` others. The first point is one of the largest
   * rank. Paired with each other point it gives a correspondence: for a square matrix A of linear forms, A(p)^-1 A(q).
   */
  draw(atPoints: boolean, zeroCount: number, random: Random): DrawnPencil {
    const zeros = range(0, zeroCount).map(() => this.drawForm(atPoints, random));
    const usable = zeroCount > 0 ? leftKernel(Matrix.beside(zeros.map((form) => this.evaluate(form)))) : undefined;
    const drawUsable = (): { form: Matrix; value: Matrix } => {
      const form = this.drawForm(atPoints, random);
      return { form, value: usable ? usable.mul(this.evaluate(form)) : this.evaluate(form) };
    };
    let [first, best] = [drawUsable(), -1];
    const draws = Math.max(2, Math.ceil(DRAWS / (Number(this.ring.field.order) - 1)));
    for (let k = 0; k < draws && best < Math.min(first.value.rows, first.value.columns); k++) {
      const candidate = drawUsable();
      const found = rank(candidate.value);
      if (found > best) [first, best] = [candidate, found];
    }
    const distinct = [first];
    for (let k = 0; k < DRAWS && distinct.length <= Math.min(2 * this.monomials.length, MOST_CORRESPONDENCES); k++) {
      const next = drawUsable();
      if (!next.value.isZero() && !distinct.some(({ value }) => value.equals(next.value))) distinct.push(next);
    }
    const { monomials } = this;
    return { monomials, zeros, forms: distinct.map(({ form }) => form), values: distinct.map(({ value }) => value) };
  }
}

/** Lists of correspondences on M_d that every endomorphism of degree 0 preserves, the cheapest to find first. */
export function* correspondenceFamilies(
  module: GradedModule,
  degree: Degree,
  random: Random,
): Generator<Correspondence[]> {
  const piece = module.piece(degree);
  const relationsOf: RelationFinder = (monomials, target) =>
    leftKernel(module.piece(target).coordinates(piece.basisVectors(), monomials));
  for (const level of syzygyLevels(module, degree, relationsOf)) {
    for (const family of pencilFamilies(module.ring, level, random)) {
      yield family.flatMap(({ values: [inputs, ...others] }) =>
        others.map((outputs) => new Correspondence(inputs, outputs)),
      );
    }
  }
}

/** The pencils of one level from which those lists come. */
export function* pencilFamilies(ring: Ring, level: readonly Syzygies[], random: Random): Generator<DrawnPencil[]> {
  const most = Math.max(...level.map(({ count, size }) => count / size));
  const linear = level.every(({ monomials }) => monomials.every((monomial) => ring.monomials.order(monomial) === 1));
  for (const zeros of new Set(
    [Math.round(most) - 1, Math.floor(most) - 1, Math.ceil(most) - 1, 0].map((z) => Math.max(z, 0)),
  )) {
    for (const atPoints of linear ? [true] : [true, false]) {
      const family = level.map((syzygies) => syzygies.draw(atPoints, zeros, random));
      if (family.some(({ forms }) => forms.length > 1)) yield family;
    }
  }
}

/** The relations, as rows, among the products of V with these monomials, which lie in the degree `target`. */
type RelationFinder = (monomials: readonly Monomial[], target: Degree) => Matrix;

/** By ascending weight, the syzygies in the degrees of the relations and one variable above d. */
export function* syzygyLevels(
  module: GradedModule,
  degree: Degree,
  relationsOf: RelationFinder,
): Generator<Syzygies[]> {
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
      return [new Syzygies(ring, monomials, relationsOf(monomials, target))].filter((syzygies) => syzygies.count > 0);
    });
    if (level.length > 0) yield level;
  }
}
