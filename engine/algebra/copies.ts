import { inverse } from '../linalg/echelon.ts';
import { Matrix } from '../linalg/matrix.ts';
import { restrict, type Frame } from './piece.ts';

/**
 * Groups of frames with equal corner algebras, found with the given elements of the algebra. A match may be missed.
 *
 * If e a f and f b e are both invertible, the inverse of u = e a f lies in f E e, so u conjugates f E f onto e E e.
 * The frame of f is then rebased by u, which leaves its idempotent as it was.
 */
export function groupCopies(frames: readonly Frame[], elements: readonly Matrix[]): Frame[][] {
  const whole = {
    inclusion: Matrix.beside(frames.map((frame) => frame.inclusion)),
    projection: Matrix.stack(frames.map((frame) => frame.projection)),
  };
  const adapted = elements.map((a) => restrict(a, whole));
  const groups: { start: number; size: number; copies: Frame[] }[] = [];
  let start = 0;
  for (const frame of frames) {
    const size = frame.projection.rows;
    const joined = groups.some((group) => {
      const u = group.size === size && invertibleBlock(adapted, group.start, start, size);
      if (!u || !invertibleBlock(adapted, start, group.start, size)) return false;
      group.copies.push({ inclusion: frame.inclusion.mul(u.inverse), projection: u.block.mul(frame.projection) });
      return true;
    });
    if (!joined) groups.push({ start, size, copies: [frame] });
    start += size;
  }
  return groups.map((group) => group.copies);
}

function invertibleBlock(
  elements: readonly Matrix[],
  row: number,
  column: number,
  size: number,
): { block: Matrix; inverse: Matrix } | undefined {
  for (const a of elements) {
    const block = a.block(row, column, size, size);
    const inverted = block.isZero() ? undefined : inverse(block);
    if (inverted) return { block, inverse: inverted };
  }
  return undefined;
}
