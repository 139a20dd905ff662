import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { echelon } from '../engine/linalg/echelon.ts';
import { Matrix } from '../engine/linalg/matrix.ts';
import { printCutoffs } from './kernels/cutoffs.ts';
import { randomMatrix, secondsFor } from './kernels/timing.ts';

const flintSize = 2000;

/** Prints the kernels against a plain loop and against FLINT, in processor time. Tells whether each goal was met. */
export function benchKernels(): boolean {
  return [againstLoop(), ...againstFlint()].every((met) => met);
}

function report(task: string, ours: number, rival: string, theirs: number, goal: number): boolean {
  const ratio = theirs / ours;
  const times = `${ours.toFixed(3)} s, ${rival} ${theirs.toFixed(3)} s`;
  console.log(`${task}: ${times}, ${ratio.toFixed(1)} times as fast (goal ${goal}${ratio < goal ? ', MISSED' : ''})`);
  return ratio >= goal;
}

function againstLoop(): boolean {
  const [p, n] = [32003, 1024];
  const [A, B] = [randomMatrix(p, n, n), randomMatrix(p, n, n)];
  const product = Matrix.zero(A.field, n, n);
  const [a, b, c] = [A, B, product].map(({ entries }) => entries as Uint16Array);
  const loop = secondsFor(() => loopProduct(a, b, c, n, p));
  if (!A.mul(B).equals(product)) throw new Error('The kernels and the loop give different products.');
  return report(
    `product, size ${n}, p = ${p}`,
    secondsFor(() => A.mul(B)),
    'typed-array loop',
    loop,
    10,
  );
}

/** Row by row, with exact sums in doubles and one reduction for each entry. */
function loopProduct(a: Uint16Array, b: Uint16Array, c: Uint16Array, n: number, p: number): void {
  const sums = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    sums.fill(0);
    for (let k = 0; k < n; k++) {
      const factor = a[i * n + k];
      for (let j = 0; j < n; j++) sums[j] += factor * b[k * n + j];
    }
    for (let j = 0; j < n; j++) c[i * n + j] = sums[j] % p;
  }
}

function againstFlint(): boolean[] {
  const folder = mkdtempSync(join(tmpdir(), 'summands-flint-'));
  const driver = join(folder, 'flint');
  const source = join(import.meta.dirname, 'kernels', 'flint.c');
  try {
    if (spawnSync('cc', ['-O2', source, '-o', driver, '-lflint', '-lgmp']).status === 0) {
      return [3, 32003].flatMap((p) => againstDriver(driver, p));
    }
    console.log('FLINT: skipped, because it needs a C compiler and libflint-dev.');
    return [];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function againstDriver(driver: string, p: number): boolean[] {
  const { status, stdout } = spawnSync(driver, [String(p), String(flintSize)], { encoding: 'utf8' });
  if (status !== 0) throw new Error('The FLINT driver failed.');
  const [product, reduction] = stdout.split(' ').map(Number);
  const [A, B] = [randomMatrix(p, flintSize, flintSize), randomMatrix(p, flintSize, flintSize)];
  const what = `size ${flintSize}, p = ${p}`;
  return [
    report(
      `product, ${what}`,
      secondsFor(() => A.mul(B)),
      'FLINT',
      product,
      1,
    ),
    report(
      `echelon form, ${what}`,
      secondsFor(() => echelon(A)),
      'FLINT',
      reduction,
      1,
    ),
  ];
}

if (import.meta.main) {
  if (process.argv.includes('--cutoffs')) printCutoffs();
  else if (!benchKernels()) process.exitCode = 1;
}
