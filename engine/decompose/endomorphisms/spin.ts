import type { Field } from '../../field/field.ts';
import { inverse, RowSpace, solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';
import type { Pairs, SpinPlan } from './spin-plan.ts';

/**
 * The images, under a matrix X that depends linearly on some unknowns, of the vectors that a plan reaches.
 * Every X that preserves the correspondences is among these matrices; there may be others.
 */
export class SpunImages {
  /** The number of unknowns. */
  dimension = 0;
  private readonly field: Field;
  private readonly size: number;
  private readonly basis: Matrix;
  /** A row for each vector: its image for each unknown in turn. Unknowns that came later are left off. */
  private blocks: Matrix[] = [];
  private reached = 0;

  constructor({ steps, basis }: SpinPlan, random: Random) {
    this.field = basis.field;
    this.size = basis.columns;
    this.basis = basis;
    for (const step of steps) {
      if (step.kind === 'seed') this.append(Matrix.zero(this.field, step.count, 0), step.subspace);
      else if (step.kind === 'spin') this.spin(step.pairs);
      else this.settle(step.pairs, random);
    }
  }

  /** An n^2 x t matrix whose columns are the matrices X, or their transposes, for these t columns of unknowns. */
  matrices(transposed: boolean, choices?: Matrix): Matrix {
    const n = this.size;
    const t = choices?.columns ?? this.dimension;
    const choose = (images: Matrix): Matrix => choices?.block(0, 0, images.rows, t).transpose().mul(images) ?? images;
    const blocks = this.blocks.map((block) => widen(choices ? this.substitute(block, choose) : block, t * n));
    const images = present(inverse(this.basis), 'a basis').mul(Matrix.stack(blocks));
    return transposed
      ? images
          .reshape(n * t, n)
          .transpose()
          .reshape(n * n, t)
      : images.regroup(n, t, n, 1);
  }

  private spin({ correspondence, inputs }: Pairs): void {
    const images = this.imagesOf(inputs).reshape(inputs.rows * this.dimension, this.size);
    this.append(
      images.mul(correspondence.operator).reshape(inputs.rows, this.dimension * this.size),
      correspondence.indeterminacy,
    );
  }

  /** New vectors, whose images are the given ones plus an unknown vector of a subspace each. */
  private append(known: Matrix, subspace: Matrix): void {
    const { size: n, blocks } = this;
    const block = widen(known, (this.dimension + known.rows * subspace.rows) * n);
    for (let row = 0; row < known.rows; row++, this.dimension += subspace.rows) {
      block.paste(subspace.reshape(1, subspace.rows * n), row, this.dimension * n);
    }
    this.reached += known.rows;
    // Few large blocks keep the products large; merging only with smaller ones copies each row a few times.
    let merged = block;
    while (
      blocks.length > 0 &&
      blocks[blocks.length - 1].rows <= merged.rows &&
      2 * blocks[blocks.length - 1].columns > merged.columns
    ) {
      merged = Matrix.stack([widen(blocks.pop() as Matrix, merged.columns), merged]);
    }
    blocks.push(merged);
  }

  /** The images of the vectors with these coordinates, laid out as a block. */
  private imagesOf(coordinates: Matrix): Matrix {
    const all = widen(coordinates, this.reached);
    let total: Matrix | undefined;
    let start = 0;
    for (const block of this.blocks) {
      const part = all.block(0, start, all.rows, block.rows);
      start += block.rows;
      if (part.isZero()) continue;
      const product = part.mul(block);
      total = total ? widen(total, product.columns).add(product) : product;
    }
    return widen(total ?? Matrix.zero(this.field, all.rows, 0), this.dimension * this.size);
  }

  /** Imposes random combinations of the pairs until two rounds have brought nothing new. */
  private settle(pairs: readonly Pairs[], random: Random): void {
    const { size: n, dimension: t } = this;
    const latestFirst = range(0, t).reverse();
    const equations = new RowSpace(this.field, t);
    const reached = this.basis.block(0, 0, this.reached, n).transpose();
    const tests = pairs.map(({ correspondence, inputs, outputs }) => ({
      sides: [inputs, present(solve(reached, outputs.transpose()), 'values that were reached').transpose()],
      forms: correspondence.equations(),
    }));
    for (let idle = 0; idle < 2 && equations.rank < t - 1;) {
      const wanted = equations.rank === 0 ? Math.ceil(t / (n * tests.length)) : 1;
      const rows = tests.map(({ sides, forms }) => {
        const mix = Matrix.random(this.field, Math.min(wanted, sides[0].rows), sides[0].rows, random);
        const [left, right] = sides.map((side, k) =>
          this.imagesOf(mix.mul(side))
            .reshape(mix.rows * t, n)
            .mul(forms[k]),
        );
        return left.add(right).regroup(mix.rows, t, left.columns, 1).selectColumns(latestFirst);
      });
      idle = equations.add(Matrix.stack(rows)) === 0 ? idle + 1 : 0;
    }
    this.eliminate(equations);
  }

  /** The equations list the latest unknown first, so each solves for an unknown in terms of earlier ones. */
  private eliminate({ pivots, free, tail, columns: t }: RowSpace): void {
    const solved = pivots.map((column) => t - 1 - column).reverse();
    const kept = free.map((column) => t - 1 - column).reverse();
    const factors = tail
      .selectRows(range(0, solved.length).reverse())
      .transpose()
      .selectRows(range(0, kept.length).reverse());
    this.blocks = this.blocks.map((block) => {
      const [gone, left] = [solved, kept].map((list) => list.filter((unknown) => unknown < block.columns / this.size));
      if (gone.length === 0) return block;
      return this.substitute(block, (images) =>
        images.selectRows(left).sub(factors.block(0, 0, left.length, gone.length).mul(images.selectRows(gone))),
      );
    });
    this.dimension = kept.length;
  }

  /** Changes the unknowns of a block, by a map on matrices with a row for each unknown. */
  private substitute(block: Matrix, change: (images: Matrix) => Matrix): Matrix {
    const changed = change(block.regroup(1, block.rows, block.columns / this.size, this.size));
    return changed.regroup(1, changed.rows, block.rows, this.size);
  }
}

/** With zero columns added on the right. */
function widen(matrix: Matrix, columns: number): Matrix {
  if (matrix.columns === columns) return matrix;
  const wider = Matrix.zero(matrix.field, matrix.rows, columns);
  wider.paste(matrix, 0, 0);
  return wider;
}
