import { primeField } from '../../engine/field/prime.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { Random } from '../../engine/support/random.ts';

const random = new Random(1);

export function randomMatrix(p: number, rows: number, columns: number, density = 1): Matrix {
  const entry = (): number => (random.word() < density * 2 ** 32 ? random.word() % p : 0);
  return Matrix.build(primeField(p), rows, columns, entry);
}

/** The processor seconds for one call: the least of three rounds, each of at least 10 ms. */
export function secondsFor(work: () => unknown): number {
  let best = Infinity;
  for (let round = 0, calls = 1; round < 3;) {
    const before = process.cpuUsage();
    for (let call = 0; call < calls; call++) work();
    const { user, system } = process.cpuUsage(before);
    if (user + system < 10_000) {
      calls *= 4;
      continue;
    }
    best = Math.min(best, (user + system) / 1e6 / calls);
    round++;
  }
  return best;
}
