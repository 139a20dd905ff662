import type { Scalar } from '../../field/field.ts';
import { SparseEchelon, type SparseVector } from '../../linalg/sparse.ts';
import { emptyColumnSum } from '../../ring/column-sum.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import { PolyMatrix, type Column } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { range, sumOf } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import type { Presentation } from '../presentation.ts';

/** A monomial times a generator. */
export interface BasisTerm {
  readonly row: number;
  readonly monomial: Monomial;
}

/** The element with these coordinates. */
export function combination(ring: Ring, terms: readonly BasisTerm[], { indices, values }: SparseVector): Column {
  const sum = emptyColumnSum(ring);
  indices.forEach((place, k) => {
    sum.row = terms[place].row;
    ring.addTerm(sum, terms[place].monomial, values[k]);
  });
  return sum.finish();
}

/** The dimension of F/m^N F for the free module over the polynomial ring, on which the cost of a truncation depends. */
export function truncationSize({ ring, degrees }: Presentation, order: number): number {
  const skew = ring.monomials.skew.length;
  const below = (bound: number): number =>
    range(0, ring.names.length - skew).reduce((count, v) => (count * (bound + v)) / (v + 1), degrees.length);
  return skew === 0
    ? below(order)
    : sumOf(range(0, Math.min(order, skew + 1)), (k) => binomial(skew, k) * below(order - k));
}

/** The vector space M/m^N M. Terms of low order are eliminated first, so a normal form has no lower terms than before. */
export class Truncation {
  readonly order: number;
  /** By increasing order. If the generators are minimal, they come first. */
  readonly basis: readonly BasisTerm[];
  private readonly ring: Ring;
  private readonly rowCount: number;
  private readonly monomials: readonly Monomial[];
  private readonly positions: ReadonlyMap<Monomial, number>;
  /** The coordinates of each term. */
  private readonly forms: SparseVector[];

  constructor(module: Presentation, order: number) {
    const { ring, degrees, relations } = module;
    const { field } = ring;
    this.ring = ring;
    this.order = order;
    this.rowCount = degrees.length;
    this.monomials = monomialsBelow(ring, order);
    this.positions = new Map(this.monomials.map((monomial, position) => [monomial, position]));

    const ofRing = ring.equations.flatMap((f) => degrees.map((_, row) => ({ rows: [row], entries: [f] })));
    const echelon = new SparseEchelon(field, this.monomials.length * this.rowCount);
    echelon.insertAll(this.multiples([...ofRing, ...relations.columns]));
    const free = echelon.free();
    this.basis = free.map((j) => ({ row: j % this.rowCount, monomial: this.monomials[Math.floor(j / this.rowCount)] }));
    const places = new Int32Array(echelon.columns);
    this.forms = new Array<SparseVector>(echelon.columns);
    free.forEach((j, place) => ([places[j], this.forms[j]] = [place, { indices: [place], values: [field.one] }]));
    for (const { indices, values } of echelon.basis()) {
      this.forms[indices[0]] = {
        indices: indices.slice(1).map((j) => places[j]),
        values: values.slice(1).map((a) => field.neg(a)),
      };
    }
  }

  /** The coordinates of a monomial times an element, with increasing indices. */
  coordinates(element: Column, factor: Monomial = ONE): SparseVector {
    const { field } = this.ring;
    const sums = new Map<number, Scalar>();
    const terms = this.terms(element, factor);
    terms.indices.forEach((j, t) => {
      const { indices, values } = this.forms[j];
      for (let k = 0; k < indices.length; k++) {
        sums.set(indices[k], field.add(sums.get(indices[k]) ?? field.zero, field.mul(terms.values[t], values[k])));
      }
    });
    const kept = [...sums].filter(([, value]) => !field.isZero(value)).sort((a, b) => a[0] - b[0]);
    return { indices: kept.map((pair) => pair[0]), values: kept.map((pair) => pair[1]) };
  }

  /** The normal form of each column, over the ring of the matrix. */
  reduce(matrix: PolyMatrix): PolyMatrix {
    const columns = matrix.columns.map((column) => combination(matrix.ring, this.basis, this.coordinates(column)));
    return new PolyMatrix(matrix.ring, matrix.rowCount, columns);
  }

  /** The highest multiples come first: they are short, and keep the others short. */
  private multiples(relations: readonly Column[]): SparseVector[] {
    const rows = this.monomials.toReversed().flatMap((factor) => relations.map((column) => this.terms(column, factor)));
    return rows.filter((row) => row.indices.length > 0);
  }

  private terms({ rows, entries }: Column, factor: Monomial): SparseVector {
    const table = this.ring.monomials;
    const room = this.order - table.order(factor);
    const indices: number[] = [];
    const values: Scalar[] = [];
    entries.forEach(({ monomials, coefficients }, k) => {
      for (let t = 0; t < monomials.length; t++) {
        if (table.order(monomials[t]) >= room) continue;
        const position = this.positions.get(table.multiply(monomials[t], factor));
        if (position === undefined) continue;
        indices.push(position * this.rowCount + rows[k]);
        values.push(table.swapsOddly(factor, monomials[t]) ? this.ring.field.neg(coefficients[t]) : coefficients[t]);
      }
    });
    return { indices, values };
  }
}

/** The monomials of the polynomial ring with fewer factors than `order` and no skew one twice, by increasing order. */
export function monomialsBelow({ names, monomials: table }: Ring, order: number): Monomial[] {
  const variables = range(0, names.length).map((v) => table.variable(v));
  const levels = [[ONE]];
  while (levels.length < order) {
    const products = levels[levels.length - 1].flatMap((lower) => variables.map((x) => table.multiply(lower, x)));
    const kept = [...new Set(products)].filter((product) => table.skew.every((v) => table.exponent(product, v) < 2));
    levels.push(kept.sort((a, b) => table.compare(b, a)));
  }
  return levels.flat();
}
