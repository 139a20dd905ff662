import type { Reduction, Residues, Table } from './entries.ts';
import { workspaceFor } from './kernels/workspace.ts';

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
