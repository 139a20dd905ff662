import { inverse, RowSpace } from '../linalg/echelon.ts';
import { Matrix } from '../linalg/matrix.ts';
import { present } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import type { MatrixSpan } from './span.ts';

/** Whether all long enough products of these matrices vanish. They do exactly when they lower one flag. */
export function isNilpotent(span: MatrixSpan, random: Random): boolean {
  return span.rows.isZero() || loweredFlag(span, random) !== undefined;
}

/**
 * A flag that all these matrices lower, if there is one. A few random combinations nearly always have the flag of the
 * whole list, so that flag is found first and then checked against the list.
 */
export function loweredFlag(span: MatrixSpan, random: Random): RowSpace[] | undefined {
  for (let count = 4; 2 * count < span.count; count *= 4) {
    const flag = descendingFlag(span.sample(count, random));
    if (!flag || lowersFlag(span, flag)) return flag;
  }
  return descendingFlag(span);
}

/** The sum of the images of a column space under all the matrices. Both spaces are given by their transposes. */
export function imageOf(span: MatrixSpan, space: Matrix): RowSpace {
  const images = span.times(space.transpose()).regroup(span.count, span.size, space.rows, 1);
  return RowSpace.of(images);
}

/** V, J V, J^2 V, ... down to and including 0, or nothing if the chain stops above 0. */
export function descendingFlag(span: MatrixSpan): RowSpace[] | undefined {
  const flag = [RowSpace.of(Matrix.identity(span.field, span.size))];
  for (let space = flag[0]; space.rank > 0; flag.push(space)) {
    const next = imageOf(span, space.basis());
    if (next.rank === space.rank) return undefined;
    space = next;
  }
  return flag;
}

/** Rows that are a basis of each space of a flag modulo the next: those whose pivots the next does not have. */
export function layersOf(flag: readonly RowSpace[]): Matrix[] {
  return flag.slice(0, -1).map((space, depth) => {
    const deeper = new Set(flag[depth + 1].pivots);
    return space.basis().selectRows(range(0, space.rank).filter((row) => !deeper.has(space.pivots[row])));
  });
}

function lowersFlag(span: MatrixSpan, flag: readonly RowSpace[]): boolean {
  const layers = layersOf(flag);
  const depths = layers.flatMap((layer, depth) => range(0, layer.rows).map(() => depth));
  const inclusion = Matrix.stack(layers).transpose();
  const adapted = span.corner({ inclusion, projection: present(inverse(inclusion), 'a basis along the flag') });
  const n = span.size;
  const notLowering = range(0, n * n).filter((at) => depths[Math.floor(at / n)] <= depths[at % n]);
  return adapted.rows.selectColumns(notLowering).isZero();
}
