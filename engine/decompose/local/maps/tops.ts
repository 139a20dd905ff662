import type { Scalar } from '../../../field/field.ts';
import { independentRows, RowSpace, solve } from '../../../linalg/echelon.ts';
import { Matrix } from '../../../linalg/matrix.ts';
import { basisOf } from '../../../module/local/units.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { constantPart } from '../../../ring/coefficients.ts';
import { columnOf, PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import type { TermSum } from '../../../ring/polynomial.ts';
import { present } from '../../../support/errors.ts';
import { getOrCreate, range } from '../../../support/lists.ts';
import { Random } from '../../../support/random.ts';

/** A map between minimally generated modules, with its top: the map that it induces modulo the maximal ideal. */
export interface LiftedTop {
  readonly top: Matrix;
  lift(): PolyMatrix;
}

export function withTop(map: PolyMatrix): LiftedTop {
  return { top: constantPart(map), lift: () => map };
}

/** A space of tops of true maps. */
export interface Tops {
  readonly basis: readonly Matrix[];
  /** A map with this top, which must lie in the space, after `cut`, which drops terms of high order. */
  lift(top: Matrix, cut: (map: PolyMatrix) => PolyMatrix): PolyMatrix;
}

/** An endomorphism after an earlier member of the basis. */
interface Product {
  readonly top: Matrix;
  readonly factor: PolyMatrix;
  readonly earlier: number;
}

/** Products are formed until this many random factors in a row have brought nothing. */
const PATIENCE = 2;

/** A growing space of tops of true maps M -> N, each of which can be lifted. */
export class TopSpace implements Tops {
  private readonly source: Presentation;
  private readonly target: Presentation;
  private readonly span: RowSpace;
  private readonly members: (LiftedTop | Product)[] = [];

  constructor(source: Presentation, target: Presentation) {
    this.source = source;
    this.target = target;
    this.span = new RowSpace(source.ring.field, source.degrees.length * target.degrees.length);
  }

  get basis(): Matrix[] {
    return this.members.map(({ top }) => top);
  }

  /** The members of the basis that were given, and are not products. */
  get given(): LiftedTop[] {
    return this.members.filter((member) => 'lift' in member);
  }

  /** Keeps those whose tops are new, the earlier by preference. */
  add(maps: readonly (LiftedTop | Product)[]): number {
    if (maps.length === 0) return 0;
    const classes = this.span.classesOf(Matrix.flattened(maps.map(({ top }) => top)));
    const fresh = independentRows(classes);
    for (const k of fresh) this.members.push(maps[k]);
    return this.span.addClasses(classes.selectRows(fresh));
  }

  /** For endomorphisms: adds composites, in the hope of reaching this dimension. */
  addProducts(dimension: number): void {
    const { field } = this.source.ring;
    const random = new Random(0);
    for (let misses = 0; misses < PATIENCE && this.members.length < dimension;) {
      const factor = this.combine(this.members.map((member) => ('lift' in member ? field.random(random) : field.zero)));
      const top = constantPart(factor);
      const added = this.add(this.members.map((member, earlier) => ({ top: top.mul(member.top), factor, earlier })));
      misses = added > 0 ? 0 : misses + 1;
    }
  }

  lift(top: Matrix, cut = (map: PolyMatrix): PolyMatrix => map): PolyMatrix {
    const coefficients = solve(Matrix.flattened(this.basis).transpose(), Matrix.flattened([top]).transpose());
    return cut(this.combine(present(coefficients, 'the top of a map').transpose().row(0)));
  }

  /** Products with the same factor are added up before they are multiplied out. */
  private combine(coefficients: readonly Scalar[]): PolyMatrix {
    const { ring, relations } = this.target;
    const { field } = ring;
    const sums = this.source.degrees.map(() => new Map<number, TermSum>());
    const addMultiple = (map: PolyMatrix, scalar: Scalar): void =>
      map.forEachEntry((row, column, entry) => {
        getOrCreate(sums[column], row, () => ring.newSum()).addPolynomial(ring.scale(entry, scalar));
      });
    const byFactor = new Map<PolyMatrix, Scalar[]>();
    coefficients.forEach((scalar, k) => {
      const member = this.members[k];
      if (field.isZero(scalar)) return;
      if ('lift' in member) addMultiple(member.lift(), scalar);
      else getOrCreate(byFactor, member.factor, () => coefficients.map(() => field.zero))[member.earlier] = scalar;
    });
    for (const [factor, inner] of byFactor) {
      addMultiple(basisOf(relations).reduce(multiply(factor, this.combine(inner))), field.one);
    }
    const columns = range(0, sums.length).map((j) =>
      columnOf(Array.from(sums[j], ([row, sum]) => [row, sum.finish()])),
    );
    return new PolyMatrix(ring, relations.rowCount, columns);
  }
}

/** A row for each matrix. */
