import type { Picture } from '../result/result.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';

const LARGEST_SIDE = 96;

/** Draws where a block diagonal matrix is not zero, one block after another. */
export class PictureBuilder {
  private readonly positions: number[] = [];
  private rows = 0;
  private columns = 0;

  add(block: PolyMatrix): void {
    block.forEachEntry((row, column) => this.positions.push(this.rows + row, this.columns + column));
    this.rows += block.rowCount;
    this.columns += block.columnCount;
  }

  finish(): Picture {
    const { rows, columns, positions } = this;
    const [height, width] = [Math.min(rows, LARGEST_SIDE), Math.min(columns, LARGEST_SIDE)];
    const counts = new Float64Array(height * width);
    for (let k = 0; k < positions.length; k += 2) {
      counts[Math.floor((positions[k] * height) / rows) * width + Math.floor((positions[k + 1] * width) / columns)]++;
    }
    const area = (rows / height) * (columns / width);
    return { rows, columns, width, height, cells: counts.map((count) => Math.min(9, Math.ceil((9 * count) / area))).join('') };
  }
}
