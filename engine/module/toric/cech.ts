import type { Field } from '../../field/field.ts';
import { independentRows, inverse, leftKernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { sparseRows, type SparseVector } from '../../linalg/sparse.ts';
import type { Fan } from '../../ring/ring.ts';
import { present } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { facesOf, liesIn, type Cone } from './faces.ts';
import { relationsAmong } from './lattice.ts';

/** One term of a complex, retracted onto its cohomology. Cochains have a coordinate for each cone of its codimension. */
export interface Retraction {
  /** Cocycles whose classes are a basis. */
  readonly cocycles: readonly SparseVector[];
  /** For each cone of the complex, the coordinates of its projection in that basis. */
  readonly projection: ReadonlyMap<number, SparseVector>;
  /** For each cone of the complex, a cochain of the term before. */
  readonly homotopy: ReadonlyMap<number, SparseVector>;
}

/**
 * The sections over the charts of the cones of codimension 0, 1, .. of a complete fan form a complex with the cohomology
 * of the sheaf. For a line bundle it is a sum over Laurent monomials, each of which lives on the cones that have no ray
 * with a negative exponent (Cox, Little and Schenck, Toric Varieties, 9.1).
 */
export class CechComplex {
  private readonly field: Field;
  private readonly faces: Cone[][];
  /** For each cone, the signs of its facets. */
  private readonly boundaries: Map<number, number>[][];
  private readonly retractions = new Map<string, Retraction[]>();

  constructor(fan: Fan, field: Field) {
    this.field = field;
    this.faces = facesOf(fan);
    this.boundaries = orientedBoundaries(this.faces);
  }

  /** The terms of the complex of a Laurent monomial. */
  of(exponents: readonly number[]): Retraction[] {
    let signs = '';
    for (const exponent of exponents) signs += exponent < 0 ? '-' : '+';
    return getOrCreate(this.retractions, signs, () =>
      this.retract(this.faces.map((all) => [...all.keys()].filter((k) => all[k].every((j) => exponents[j] >= 0)))),
    );
  }

  /** Each term has a basis of coboundaries, cocycles, and cones whose coboundaries are independent. */
  private retract(cones: readonly number[][]): Retraction[] {
    const { field } = this;
    let before = { cones: [] as number[], coboundaries: Matrix.zero(field, 0, cones[0].length) };
    return cones.map((own, i) => {
      checkpoint();
      const next = cones[i + 1] ?? [];
      const differential = Matrix.build(field, own.length, next.length, (a, b) =>
        field.fromInteger(this.boundaries[i][own[a]].get(next[b]) ?? 0),
      );
      const moving = independentRows(differential);
      const closed = Matrix.stack([before.coboundaries, leftKernel(differential)]);
      const cocycles = closed.selectRows(independentRows(closed));
      const basis = Matrix.stack([cocycles, Matrix.identity(field, own.length).selectRows(moving)]);
      const coordinates = present(inverse(basis), 'a basis of the cochains');
      const [exact, classes] = [range(0, before.cones.length), range(before.cones.length, cocycles.rows)];
      const byCone = (rows: SparseVector[]): Map<number, SparseVector> => new Map(rows.map((row, a) => [own[a], row]));
      const retraction = {
        cocycles: rowsOn(cocycles.selectRows(classes), own),
        projection: byCone(sparseRows(coordinates.selectColumns(classes))),
        homotopy: byCone(rowsOn(coordinates.selectColumns(exact), before.cones)),
      };
      before = { cones: moving.map((a) => own[a]), coboundaries: differential.selectRows(moving) };
      return retraction;
    });
  }
}

function rowsOn(matrix: Matrix, cones: readonly number[]): SparseVector[] {
  return sparseRows(matrix).map(({ indices, values }) => ({ indices: Array.from(indices, (k) => cones[k]), values }));
}

/** The boundary of a cone is the one cycle on its facets, up to a sign that orients the cone. */
function orientedBoundaries(faces: readonly Cone[][]): Map<number, number>[][] {
  const boundaries = [[new Map<number, number>()]];
  for (let i = faces.length - 2; i >= 0; i--) {
    const [below] = boundaries;
    const boundary = (face: Cone): Map<number, number> => {
      checkpoint(0.1);
      const facets = [...faces[i + 1].keys()].filter((k) => liesIn(faces[i + 1][k], face));
      const ridges = [...new Set(facets.flatMap((k) => [...below[k].keys()]))];
      const [signs] = relationsAmong(facets.map((k) => ridges.map((ridge) => below[k].get(ridge) ?? 0)));
      return new Map(facets.map((k, a) => [k, signs[a]]));
    };
    boundaries.unshift(faces[i].map(boundary));
  }
  return boundaries;
}
