import {
  sumOf,
  type BlockWitness,
  type SparseTextMatrix,
  type Summand,
  type TextMatrix,
  type Witness,
} from '../../engine/entries/basics.ts';

/** One copy of a class in the decomposition, with its maps from and to the block of the input that holds it. */
export interface SummandCopy {
  block: number;
  projection: TextMatrix;
  inclusion: TextMatrix;
  denominators: BlockWitness['denominators'];
}

/** The rectangle of the given size whose corner is at `top`, `left`. */
function rectangle(matrix: SparseTextMatrix, top: number, left: number, rows: number, columns: number): TextMatrix {
  const dense = Array.from({ length: rows }, () => new Array<string>(columns).fill('0'));
  for (const [i, j, entry] of matrix.entries) {
    if (i >= top && i < top + rows && j >= left && j < left + columns) dense[i - top][j - left] = entry;
  }
  return dense;
}

export function denseMatrix(matrix: SparseTextMatrix): TextMatrix {
  return rectangle(matrix, 0, 0, matrix.rows, matrix.columns);
}

/** The copy of a class that has this many copies before it in the witness. */
export function findCopy(
  witness: Witness,
  summands: readonly Summand[],
  index: number,
  skipped: number,
): SummandCopy | undefined {
  let seen = 0;
  for (const [block, { copies, to, from, denominators }] of witness.blocks.entries()) {
    const position = copies.findIndex((copy) => copy === index && seen++ === skipped);
    if (position < 0) continue;
    const offset = sumOf(copies.slice(0, position), (copy) => summands[copy].generators);
    const { generators } = summands[index];
    const projection = rectangle(to, offset, 0, generators, to.columns);
    return { block, projection, inclusion: rectangle(from, 0, offset, from.rows, generators), denominators };
  }
  return undefined;
}

/** The rows as nested lists of the input language. */
export function rowsText(matrix: TextMatrix): string {
  return `{${matrix.map((row) => `{${row.join(', ')}}`).join(',\n    ')}}`;
}
