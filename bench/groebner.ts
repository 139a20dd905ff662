/**
 * Groebner bases in characteristic 0: all steps exact, and through primes from some rows and bits on. It sets the cutoff of
 * `engine/ring/groebner/modular-step.ts`. Run with `node bench/groebner.ts`, or with `--large` for longer ones.
 */
import { parseField } from '../engine/language/evaluate.ts';
import { completionOf } from '../engine/ring/groebner/basis.ts';
import type { MacaulayMatrix } from '../engine/ring/groebner/macaulay-matrix.ts';
import { primesPay } from '../engine/ring/groebner/modular-step.ts';
import { PolyMatrix } from '../engine/ring/poly-matrix.ts';
import type { Polynomial } from '../engine/ring/polynomial.ts';
import { polynomialRing, type Ring } from '../engine/ring/ring.ts';
import { range } from '../engine/support/lists.ts';
import { Random } from '../engine/support/random.ts';
import { multisets } from '../engine/support/subsets.ts';

const GAUSSIAN = 'toField(QQ[i]/(i^2+1))';
const LEAST_SECONDS = 0.3;

function ringOn(count: number, field = 'QQ'): Ring {
  return polynomialRing(parseField(field), [...'abcdefgh'].slice(0, count));
}

function product(ring: Ring, variables: readonly number[]): Polynomial {
  return variables.reduce((f, v) => ring.mul(f, ring.variable(v)), ring.one);
}

function dense(ring: Ring, rows: number, columns: number, degrees: readonly number[]): PolyMatrix {
  const random = new Random(1);
  const monomials = degrees.flatMap((degree) => multisets(ring.names.length, degree)).map((m) => product(ring, m));
  return PolyMatrix.build(ring, rows, columns, () =>
    ring.sum(monomials.map((m) => ring.scale(m, ring.field.random(random)))),
  );
}

function cyclic(n: number): PolyMatrix {
  const ring = ringOn(n);
  const arc = (start: number, length: number): number[] => range(start, start + length).map((v) => v % n);
  const sums = range(1, n).map((length) => ring.sum(range(0, n).map((start) => product(ring, arc(start, length)))));
  return PolyMatrix.fromRows(ring, [[...sums, ring.sub(product(ring, range(0, n)), ring.one)]]);
}

const isLarge = process.argv.includes('--large');
const cases: Record<string, PolyMatrix> = isLarge
  ? {
      '6 quadrics in 7 variables': dense(ringOn(7), 1, 6, [2]),
      '3 sextics in affine 3-space': dense(ringOn(3), 1, 3, range(0, 7)),
      '7 x 10 linear forms in 4 variables': dense(ringOn(4), 7, 10, [1]),
      '4 x 7 linear forms in 4 variables over QQ(i)': dense(ringOn(4, GAUSSIAN), 4, 7, [1]),
    }
  : {
      '3 quadrics in 4 variables': dense(ringOn(4), 1, 3, [2]),
      '4 quadrics in 5 variables': dense(ringOn(5), 1, 4, [2]),
      '5 quadrics in 6 variables': dense(ringOn(6), 1, 5, [2]),
      '2 curves of degree 8 in the affine plane': dense(ringOn(2), 1, 2, range(0, 9)),
      '3 quartics in affine 3-space': dense(ringOn(3), 1, 3, range(0, 5)),
      '4 x 6 linear forms in 3 variables': dense(ringOn(3), 4, 6, [1]),
      '8 x 10 linear forms in 3 variables': dense(ringOn(3), 8, 10, [1]),
      '4 quadrics in 5 variables over QQ(i)': dense(ringOn(5, GAUSSIAN), 1, 4, [2]),
      'cyclic 6-roots': cyclic(6),
    };

type Policy = (matrix: MacaulayMatrix) => boolean;
const cutoffs = [4, 12, 32].flatMap((rows) => [16, 64].map((bits) => [rows, bits]));
const policies: [string, Policy][] = [
  ['exact', () => false],
  ['as set', primesPay],
  ...(isLarge ? [] : cutoffs).map(([rows, bits]): [string, Policy] => [
    `${rows}, ${bits}`,
    (matrix) => primesPay(matrix, rows, bits),
  ]),
];

function milliseconds(generators: PolyMatrix, policy: Policy): number {
  const before = process.cpuUsage();
  for (let runs = 1; ; runs++) {
    const completion = completionOf(generators, {});
    completion.usesPrimes = policy;
    completion.run();
    const seconds = process.cpuUsage(before).user / 1e6;
    if (seconds >= LEAST_SECONDS) return (1000 * seconds) / runs;
  }
}

const line = (cells: readonly string[], name: string): string => `${cells.map((c) => c.padStart(9)).join('')}  ${name}`;
// The first round is for the compiler.
for (const [, policy] of policies.slice(0, 2)) milliseconds(dense(ringOn(6), 1, 5, [2]), policy);
const heads = policies.map(([name]) => name);
console.log(line(heads, 'CPU milliseconds, by least rows and bits'));
for (const [name, generators] of Object.entries(cases)) {
  const times = policies.map(([, policy]) => milliseconds(generators, policy).toFixed(1));
  console.log(line(times, name));
}
