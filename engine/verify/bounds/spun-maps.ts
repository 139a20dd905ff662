import { inverse } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { present } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import type { Correspondences, Pencil } from './pencil.ts';

/** The images of a basis are held for as many maps at once as fit in this many entries. */
const MOST_ENTRIES = 2 ** 25;
/** Unknowns that come late touch few vectors, and a small chunk of them skips the others. */
const SMALL_CHUNK = 48;

/** Some new vectors: seeds in an invariant subspace, or values of a correspondence at combinations of earlier vectors. */
export type SpinMove = { readonly count: number } & (
  { readonly subspace: number } | { readonly correspondence: number; readonly inputs: Matrix }
);

/** The moves that reach a basis of V. */
interface Moves {
  readonly moves: readonly SpinMove[];
  readonly reached: Matrix;
  freedomOf(move: SpinMove, target: Correspondences): Matrix;
}

/** Some relations of a pencil of the source, with the same pencil of the target. */
export interface Relations {
  readonly rows: Matrix;
  readonly target: Pencil;
}

/** The linear maps on V that follow the moves of a spin. One is given by a row of values for the unknowns. */
export class SpunMaps {
  readonly unknowns: number;
  private readonly moves: readonly SpinMove[];
  private readonly target: Correspondences;
  /** Whether the spin is on the duals, and so gives the transposes of the maps. */
  private readonly transposed: boolean;
  private readonly freedom: readonly Matrix[];
  /** From the reached vectors back to the standard basis. */
  private readonly back: Matrix;

  constructor(spin: Moves, target: Correspondences, transposed: boolean) {
    this.moves = spin.moves;
    this.target = target;
    this.transposed = transposed;
    this.freedom = spin.moves.map((move) => spin.freedomOf(move, target));
    this.unknowns = sumOf(range(0, this.moves.length), (k) => this.moves[k].count * this.freedom[k].rows);
    this.back = present(inverse(spin.reached), 'a basis');
  }

  /** Column j of each is the image of the basis vector j. */
  matrices(choices: Matrix): Matrix[] {
    const n = this.target.size;
    return this.inChunks(choices, n).flatMap((chunk) => {
      const images = this.back.mul(this.images(chunk));
      const listed = range(0, chunk.rows).map((k) => images.block(0, k * n, n, n));
      return this.transposed ? listed : listed.map((matrix) => matrix.transpose());
    });
  }

  /** A row for each map, which is zero if it takes these relations to relations. */
  defects(choices: Matrix, batch: readonly Relations[]): Matrix {
    const { field, size: n } = this.target;
    const vectors = sumOf(batch, ({ rows }) => (rows.rows * rows.columns) / n);
    const chunks = batch.length === 0 ? [] : this.inChunks(choices, Math.max(n, vectors));
    const defects = chunks.map((chunk) => {
      const [images, t] = [this.images(chunk), chunk.rows];
      const values = batch.map(({ rows, target }) => {
        const [count, m] = [rows.rows, rows.columns / n];
        const mapped = this.applied(images, t, rows.reshape(count * m, n));
        return target.valuesOf(mapped.reshape(t * count, m * n)).reshape(t, count * target.width);
      });
      return Matrix.beside(values);
    });
    return defects.length > 0 ? Matrix.stack(defects) : Matrix.zero(field, choices.rows, 0);
  }

  /** For each of t maps in turn, a row for the image of each vector. */
  private applied(images: Matrix, t: number, vectors: Matrix): Matrix {
    const { rows: count, columns: n } = vectors;
    if (!this.transposed) return vectors.mul(this.back).mul(images).regroup(1, count, t, n);
    const paired = images.reshape(n * t, n).mul(vectors.transpose());
    return this.back.mul(paired.reshape(n, t * count)).transpose();
  }

  /** The same moves in the target give a row for each reached vector, with its image under each map in turn. */
  private images(choices: Matrix): Matrix {
    const { target, freedom } = this;
    const [n, t] = [target.size, choices.rows];
    const images = Matrix.zero(target.field, n, t * n);
    // The rows above `live` are zero.
    let [row, live, unknown] = [0, 0, 0];
    this.moves.forEach((move, k) => {
      const [count, open] = [move.count, freedom[k].rows];
      const chosen = choices.block(0, unknown, t, count * open);
      let values = chosen.isZero()
        ? undefined
        : chosen
            .regroup(1, t, count, open)
            .reshape(count * t, open)
            .mul(freedom[k]);
      if ('inputs' in move && live < row) {
        const used = new Set<number>();
        move.inputs.forEachNonZero((_, earlier) => earlier >= live && used.add(earlier));
        const combined = move.inputs.selectColumns([...used]).mul(images.selectRows([...used]));
        const mapped = combined.reshape(count * t, n).mul(target.at(move.correspondence).operator);
        values = values?.add(mapped) ?? mapped;
      }
      if (values) images.paste(values.reshape(count, t * n), row, 0);
      else if (live === row) live += count;
      [row, unknown] = [row + count, unknown + count * open];
    });
    return images;
  }

  private inChunks(choices: Matrix, vectors: number): Matrix[] {
    const n = this.target.size;
    const height = Math.ceil(Math.min(Math.max(SMALL_CHUNK, n / 4), MOST_ENTRIES / (vectors * n)));
    return range(0, Math.ceil(choices.rows / height)).map((k) =>
      choices.block(k * height, 0, Math.min(height, choices.rows - k * height), choices.columns),
    );
  }
}
