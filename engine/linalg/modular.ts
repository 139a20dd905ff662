import type { Reduction, Residues, Table } from './entries.ts';
import { workspaceFor } from './kernels/workspace.ts';
import { multiplyAdd } from './residues.ts';

export function modularProduct(p: number, A: Table<Residues>, B: Table<Residues>): Residues {
  const workspace = workspaceFor(p);
  const { kernels } = workspace;
  const a = workspace.write(A);
  const b = workspace.write(B);
  const c = workspace.zero(A.rows, B.columns);
  const stride = kernels.strideOf(B.columns);
  kernels.addProduct(c, stride, a, kernels.strideOf(A.columns), b, stride, A.rows, A.columns, B.columns);
  return workspace.read(c, A.rows, B.columns);
}

export function modularReduction(p: number, A: Table<Residues>): Reduction<Residues> {
  const workspace = workspaceFor(p);
  const a = workspace.write(A);
  const pivots = workspace.allocate(Math.min(A.rows, A.columns), 4);
  const rank = workspace.kernels.reduce(a, A.rows, A.columns, pivots);
  return { pivots: workspace.readIndices(pivots, rank), tail: workspace.read(a, rank, A.columns - rank) };
}

/** A shorter sum is done before it has been copied to the kernels, and a longer one goes in pieces that fit a cache. */
const [shortestSum, longestSum] = [100, 2 ** 16];

/** Adds `factor` times the source to the target. */
export function addMultipleModulo(p: number, target: Residues, factor: number, source: Residues): void {
  const { length } = source;
  if (length < shortestSum) {
    for (let k = 0; k < length; k++) target[k] = multiplyAdd(source[k], factor, target[k], p);
  } else if (length > longestSum) {
    for (let k = 0; k < length; k += longestSum) {
      addMultipleModulo(p, target.subarray(k, k + longestSum), factor, source.subarray(k, k + longestSum));
    }
  } else {
    const workspace = workspaceFor(p);
    const sum = workspace.write({ rows: 1, columns: length, entries: target });
    workspace.kernels.addMultiple(sum, workspace.write({ rows: 1, columns: length, entries: source }), factor, length);
    workspace.readInto(target, sum, 1, length);
  }
}
