import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { afterEach, expect, it } from 'vitest';
import { primeField } from '../../engine/field/prime.ts';
import { echelon } from '../../engine/linalg/echelon.ts';
import { setHelpers } from '../../engine/linalg/kernels/workspace.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { Random } from '../../engine/support/random.ts';
import { packagePath, workerPath } from '../../main/layout.ts';
import { useThreads } from '../../main/threads/pool.ts';
import { sparseMatrix } from './planted.ts';

afterEach(() => useThreads(1));

// Every method, cut into rows and into columns.
const cases = [
  [2, 1100, 1100, 1300, 100],
  [2, 2500, 1100, 500, 100],
  [13, 500, 400, 451, 100],
  [32003, 501, 300, 333, 100],
  [32003, 301, 300, 1033, 100],
  [32003, 700, 300, 333, 5],
  [2147483647, 2, 700, 1001, 100],
  [2147483647, 301, 300, 299, 100],
];

function compute([p, m, k, n, percent]) {
  const random = new Random(p);
  const product = sparseMatrix(primeField(p), m, k, percent, random).mul(Matrix.random(primeField(p), k, n, random));
  return [product, echelon(product).reduced];
}

/** Enough products that the engine calls its helpers. */
function warmUp() {
  const A = Matrix.random(primeField(2147483647), 700, 700, new Random(1));
  A.mul(A);
}

function expectSameAs(expected) {
  cases.flatMap(compute).forEach((M, index) => expect(M.equals(expected[index])).toBe(true));
}

const alone = cases.flatMap(compute);

it('gives the same results with helpers that are running', async () => {
  const workers = [1, 2].map(() => new Worker(workerPath('helper-thread')));
  const errors = [];
  for (const worker of workers) worker.on('error', (error) => errors.push(error));
  await Promise.all(workers.map((worker) => once(worker, 'online')));
  const requests = [];
  const send = (request) => {
    requests.push(request);
    workers[request.helper - 1].postMessage({ kind: 'products', request });
  };
  setHelpers({ count: 2, send });
  warmUp();
  // A helper clears its flag when it has run and found nothing more to do.
  await expect.poll(() => [...requests[0].called], { timeout: 60_000 }).toEqual([0, 0, 0]);
  expectSameAs(alone);
  await Promise.all(workers.map((worker) => worker.terminate()));
  expect(errors).toEqual([]);
});

it('gives the same results with helpers that never come', () => {
  setHelpers({ count: 4, send: () => undefined });
  warmUp();
  expectSameAs(alone);
});

it('gives the same results with the pool of the application', () => {
  useThreads(2);
  warmUp();
  expectSameAs(alone);
});

it('calls no helper for small products', () => {
  const requests = [];
  setHelpers({ count: 1, send: (request) => requests.push(request) });
  const A = Matrix.identity(primeField(7), 200);
  expect(A.mul(A).equals(A)).toBe(true);
  expect(requests).toEqual([]);
});

it.runIf(process.platform === 'linux')('starts its threads under a limit of 1 GB on data', () => {
  const command = ['ulimit -d 1048576; exec "$@"', 'sh', process.execPath, packagePath('main/cli/cli.ts')];
  const input = 'R = ZZ/7[x,y]; coker matrix{{x,y},{y,x}}';
  const output = execFileSync('sh', ['-c', ...command, 'decompose', '-', '--json', '--threads', '16'], { input });
  expect(JSON.parse(String(output)).verified).toBe(true);
});
