import type { Residues, Table } from '../../engine/linalg/entries.ts';
import type { Kernels, Operands } from '../../engine/linalg/kernels/instance.ts';
import { workspaceFor } from '../../engine/linalg/kernels/workspace.ts';
import { randomMatrix, secondsFor } from './timing.ts';

type Method = (kernels: Kernels, operands: Operands) => void;

const methods = {
  rows: (kernels, operands) => kernels.multiplyBy(0, ...operands),
  panels: (kernels, operands) => kernels.multiplyBy(1, ...operands),
  tables: (kernels, operands) => kernels.multiplyBy(2, ...operands),
  winograd: (kernels, [c, cs, a, as, b, bs, m, k, n]) => kernels.addWinograd(c, cs, a, as, b, bs, m / 2, k / 2, n / 2),
} satisfies Record<string, Method>;

type MethodName = keyof typeof methods;

/** Prints the speed of each method on both sides of each cutoff in engine/linalg/kernels/assembly/. */
export function printCutoffs(): void {
  console.log('Multiplications in a nanosecond, for a product of m x k and k x n.');
  for (const m of [2, 4, 8]) for (const p of [32003, 2147483647]) compare(p, [m, 256, 256], ['rows', 'panels']);
  for (const m of [64, 128, 256]) {
    compare(2, [m, 1024, 1024], ['rows', 'tables']);
    for (const p of [3, 13]) compare(p, [m, 512, 512], ['panels', 'tables']);
  }
  for (const density of [0.05, 0.1, 0.2, 0.4]) {
    for (const p of [2, 13]) compare(p, [1024, 1024, 1024], ['rows', 'tables'], density);
    for (const p of [32003, 2147483647]) compare(p, [512, 512, 512], ['rows', 'panels'], density);
  }
  for (const n of [256, 512, 1024]) for (const p of [32003, 2147483647]) compare(p, [n, n, n], ['panels', 'winograd']);
  for (const n of [2048, 4096]) compare(13, [n, n, n], ['tables', 'winograd']);
  for (const n of [4096, 8192]) compare(2, [n, n, n], ['tables', 'winograd']);
}

function compare(p: number, [m, k, n]: number[], names: MethodName[], density = 1): void {
  const matrices = [randomMatrix(p, m, n, 0), randomMatrix(p, m, k, density), randomMatrix(p, k, n)];
  const workspace = workspaceFor(p);
  const { kernels } = workspace;
  const places = matrices.flatMap((M) => [workspace.write(M as Table<Residues>), kernels.strideOf(M.columns)]);
  const operands = [...places, m, k, n] as Operands;
  const speeds = names.map((name) => {
    const seconds = secondsFor(() => methods[name](kernels, operands));
    return `${name} ${((m * k * n) / seconds / 1e9).toFixed(1)}`;
  });
  console.log(`p = ${p}, ${m} x ${k} x ${n}, density ${density}: ${speeds.join(', ')}`);
}
