import { complement, range } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import { independentRows, inverse, leftKernel, RowSpace } from './echelon.ts';
import { Matrix } from './matrix.ts';

/** A Kronecker module: matrices of one shape, which take rows from a source U to a target V. Its slope is dim U / dim V. */
export type Arrows = readonly Matrix[];

/** The unknowns of the one dense elimination that finds a complement. */
const MOST_UNKNOWNS = 16_000;

/**
 * The target of the step of the Harder-Narasimhan filtration that has the slopes above a / b, as a rule. It is the limit of
 * the second Wong sequence of a random blow-up, as in the algorithm of Ivanyos, Qiao and Subrahmanyam.
 */
export function steepPart(arrows: Arrows, a: number, b: number, random: Random): RowSpace {
  const { field, rows: r, columns: n } = arrows[0];
  const weights = Matrix.random(field, b * a, arrows.length, random);
  const blownUp = weights.mul(Matrix.flattened(arrows)).regroup(b, a, r, n);
  const sideBySide = Matrix.beside(arrows);
  const target = new RowSpace(field, n);
  for (;;) {
    const classes = target.classesOf(blownUp.reshape(b * r * a, n));
    const preimage = leftKernel(classes.reshape(b * r, a * classes.columns));
    const sources = RowSpace.of(preimage.reshape(preimage.rows * b, r)).basis();
    const grown = target.add(sources.mul(sideBySide).reshape(sources.rows * arrows.length, n));
    if (grown === 0 || target.rank === n) return target;
  }
}

/**
 * Rows that span a complement of a subspace W of the target, such that the module is the sum of its parts over the two,
 * if there is one and it is within reach.
 *
 * The complement is the graph of a map X from V / W to W. That takes each source vector to one whose values lie in W, up to
 * the values of its part there. The unknowns are such vectors for a few source vectors whose values span V / W.
 */
export function directComplement(arrows: Arrows, W: RowSpace): Matrix | undefined {
  const { field } = W;
  const [m, w, t] = [arrows.length, W.rank, W.free.length];
  const quotient = Matrix.beside(arrows.map((arrow) => W.classesOf(arrow)));
  const inside = Matrix.beside(arrows.map((arrow) => arrow.selectColumns(W.pivots)));
  const sub = leftKernel(quotient).mul(inside);
  const outer = independentRows(quotient);
  const [values, offsets] = [quotient, inside].map((each) => each.selectRows(outer));
  const spanning = independentRows(values.reshape(outer.length * m, t));
  const chosen = [...new Set(spanning.map((row) => Math.floor(row / m)))];
  const unknowns = chosen.length * sub.rows;
  const back = spanning.length === t && inverse(values.reshape(outer.length * m, t).selectRows(spanning));
  if (!back || unknowns > MOST_UNKNOWNS) return undefined;

  // X = back (offsets + Y sub), with the last factor at the rows that span. `spread` has zeros for the other rows.
  const spread = Matrix.zero(field, chosen.length * m, t);
  spread.pasteRows(
    back.transpose(),
    spanning.map((row) => chosen.indexOf(Math.floor(row / m)) * m + (row % m)),
  );
  const mapFor = (Y: Matrix): Matrix =>
    spread.transpose().mul(
      offsets
        .selectRows(chosen)
        .add(Y.mul(sub))
        .reshape(chosen.length * m, w),
    );
  const modulo = RowSpace.of(sub).kernel();
  const defects = (X: Matrix): Matrix =>
    values
      .reshape(outer.length * m, t)
      .mul(X)
      .reshape(outer.length, m * w)
      .sub(offsets)
      .mul(modulo);

  const width = modulo.columns;
  const constants = defects(mapFor(Matrix.zero(field, chosen.length, sub.rows)));
  // For each pair of arrows, the effect of Y on a defect: a row for each of its coordinates, and a column for each of Y.
  const pairs = range(0, m).flatMap((i) =>
    range(0, m).map((j) =>
      sub
        .block(0, j * w, sub.rows, w)
        .mul(modulo.block(i * w, 0, w, width))
        .transpose(),
    ),
  );
  const equationsOf = (rows: readonly number[]): Matrix => {
    const shares = values
      .selectRows(rows)
      .reshape(rows.length * m, t)
      .mul(spread.transpose());
    const effects = shares.regroup(rows.length, m, chosen.length, m).mul(Matrix.flattened(pairs));
    return Matrix.beside([
      effects.regroup(rows.length, chosen.length, width, sub.rows),
      constants.selectRows(rows).reshape(rows.length * width, 1),
    ]);
  };

  const equations = new RowSpace(field, unknowns + 1);
  const order = [...complement(chosen, outer.length), ...chosen];
  for (let used = 0; ;) {
    const Y = Matrix.zero(field, unknowns, 1);
    Y.pasteRows(equations.tail.selectColumns([equations.free.length - 1]).neg(), equations.pivots);
    const X = mapFor(Y.reshape(chosen.length, sub.rows));
    if (defects(X).isZero()) return Matrix.identity(field, W.columns).selectRows(W.free).add(X.mul(W.basis()));
    const count = Math.ceil((unknowns - equations.rank + 1) / width);
    equations.add(equationsOf(order.slice(used, (used += count))));
    if (equations.pivots.at(-1) === unknowns) return undefined;
  }
}
