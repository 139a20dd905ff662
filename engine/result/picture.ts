import type { PolyMatrix } from '../ring/poly-matrix.ts';
import { sumOf } from '../support/lists.ts';
import type { Picture } from './result.ts';

/** In cells. A picture is stored with every run, and at this size it has under 10 kB. */
const LARGEST_SIDE = 96;

/** Where a block diagonal matrix is not zero: the row and the column of each entry in turn. */
export interface Outline {
  rows: number;
  columns: number;
  readonly positions: number[];
}

export function emptyOutline(): Outline {
  return { rows: 0, columns: 0, positions: [] };
}

/** Adds a block at the bottom right. */
export function extendOutline(outline: Outline, block: PolyMatrix): void {
  block.forEachEntry((row, column) => outline.positions.push(outline.rows + row, outline.columns + column));
  outline.rows += block.rowCount;
  outline.columns += block.columnCount;
}

/** The picture of these matrices along a diagonal. */
export function drawOutlines(outlines: readonly Outline[]): Picture {
  const [rows, columns] = [sumOf(outlines, (each) => each.rows), sumOf(outlines, (each) => each.columns)];
  const [height, width] = [Math.min(rows, LARGEST_SIDE), Math.min(columns, LARGEST_SIDE)];
  const counts = new Float64Array(height * width);
  let [top, left] = [0, 0];
  for (const outline of outlines) {
    const { positions } = outline;
    for (let k = 0; k < positions.length; k += 2) {
      counts[
        Math.floor(((top + positions[k]) * height) / rows) * width +
          Math.floor(((left + positions[k + 1]) * width) / columns)
      ]++;
    }
    [top, left] = [top + outline.rows, left + outline.columns];
  }
  const area = (rows / height) * (columns / width);
  return {
    rows,
    columns,
    width,
    height,
    cells: counts.map((count) => Math.min(9, Math.ceil((9 * count) / area))).join(''),
  };
}
