import { echelon, rank, solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { restrict, within, type Frame } from '../piece.ts';
import { splitByElement } from '../primary.ts';
import { splitAlgebra } from '../split.ts';
import { integerPoints, unflatten } from './lattice.ts';

/** An algebra acting on itself. An element is the column of its coordinates. */
export interface RegularRepresentation {
  /** Multiplication from the left by each member of the basis. */
  readonly left: readonly Matrix[];
  readonly one: Matrix;
}

/**
 * From the products of all pairs of the basis, and then 1, as columns. A guess that is not associative gives nothing.
 * The law is linear in the first factor, so one random element tests it. No proof rests on that: splittings are verified.
 */
export function fromTable(table: Matrix): RegularRepresentation | undefined {
  const { field, rows: d } = table;
  const left = range(0, d).map((a) => table.block(0, a * d, d, d));
  const one = table.selectColumns([d * d]);
  const random = new Random(0);
  const element = Matrix.build(field, d, 1, () => field.fromInteger(random.word()));
  const a = multiplication({ left, one }, element);
  const ofProducts = a.transpose().mul(Matrix.flattened(left));
  const isAssociative = ofProducts.equals(
    a
      .mul(Matrix.beside(left))
      .regroup(1, d, d, d)
      .reshape(d, d * d),
  );
  return isAssociative && multiplication({ left, one }, one).equals(Matrix.identity(field, d))
    ? { left, one }
    : undefined;
}

/** Its columns span the right ideal of the element. */
function multiplication({ left }: RegularRepresentation, element: Matrix): Matrix {
  return element.transpose().mul(Matrix.flattened(left)).reshape(element.rows, element.rows);
}

/**
 * Orthogonal idempotents with sum 1. The basis should be reduced, with its shortest members first. Those have low rank and
 * mostly split a matrix algebra by themselves, where the regular representation has long entries that hide them.
 */
export function primitiveIdempotents({ left, one }: RegularRepresentation): Matrix[] {
  const random = new Random(0);
  const identity = Matrix.identity(one.field, one.rows);
  let frames: Frame[] = [{ inclusion: identity, projection: identity }];
  for (const a of left) {
    frames = frames.flatMap((frame) => {
      const corner = restrict(a, frame);
      const isScalar = corner.equals(Matrix.identity(a.field, corner.rows).scale(corner.get(0, 0)));
      return isScalar ? frame : splitByElement(corner, random).map((part) => within(frame, part));
    });
  }
  return frames.flatMap((frame) =>
    splitAlgebra(
      left.map((a) => restrict(a, frame)),
      random,
    ).map((piece) => frame.inclusion.mul(piece.inclusion.mul(piece.projection.mul(frame.projection.mul(one))))),
  );
}

/**
 * Conjugates of orthogonal idempotents with sum 1, whose images in a faithful module have short vectors. Row k of the
 * sketch stands for the matrix by which member k of the basis acts there.
 *
 * In a matrix algebra the elements of E e are u w, for one row w and any column u. So the short ones have short images.
 * Each right ideal e E is exchanged for x E, for the shortest x in E e that keeps the sum direct.
 */
export function withShortImages(
  algebra: RegularRepresentation,
  idempotents: readonly Matrix[],
  sketch: Matrix,
): readonly Matrix[] {
  const { field, rows: d } = algebra.one;
  if (rank(sketch) < d) return idempotents;
  const rightIdeal = (element: Matrix): Matrix => echelon(multiplication(algebra, element).transpose()).reduced;
  const ideals = idempotents.map(rightIdeal);
  idempotents.forEach((e, k) => {
    const leftIdeal = Matrix.flattened(algebra.left.map((a) => a.mul(e)));
    const short = unflatten(field, integerPoints(leftIdeal.mul(sketch)));
    const elements = present(solve(sketch.transpose(), short.transpose()), 'elements of the algebra');
    for (let j = 0; j < elements.columns; j++) {
      const ideal = rightIdeal(elements.selectColumns([j]));
      if (rank(Matrix.stack(ideals.with(k, ideal))) < d) continue;
      ideals[k] = ideal;
      break;
    }
  });
  const coefficients = present(solve(Matrix.stack(ideals).transpose(), algebra.one), 'the parts of 1');
  let end = 0;
  return ideals.map((ideal) => ideal.transpose().mul(coefficients.selectRows(range(end, (end += ideal.rows)))));
}
