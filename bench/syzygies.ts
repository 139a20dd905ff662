/** Syzygies of random matrices of forms, over QQ and over a prime field. Run with `node bench/syzygies.ts`. */
import { parseField } from '../engine/language/evaluate.ts';
import { syzygies } from '../engine/ring/groebner/syzygies.ts';
import { PolyMatrix } from '../engine/ring/poly-matrix.ts';
import type { Polynomial } from '../engine/ring/polynomial.ts';
import { polynomialRing } from '../engine/ring/ring.ts';
import { Random } from '../engine/support/random.ts';
import { multisets } from '../engine/support/subsets.ts';

const cases = [
  { rows: 1, columns: 4, variables: 5, degree: 3 },
  { rows: 5, columns: 8, variables: 4, degree: 1 },
  { rows: 12, columns: 16, variables: 3, degree: 1 },
];

for (const { rows, columns, variables, degree } of cases) {
  const times = ['ZZ/32003', 'QQ'].map((name) => {
    const ring = polynomialRing(parseField(name), ['a', 'b', 'c', 'd', 'e'].slice(0, variables));
    const random = new Random(1);
    const term = (factors: readonly number[]): Polynomial =>
      factors.reduce(
        (f, v) => ring.mul(f, ring.variable(v)),
        ring.constant(ring.field.fromInteger(random.below(19) - 9)),
      );
    const A = PolyMatrix.build(ring, rows, columns, () => ring.sum(multisets(variables, degree).map(term)));
    const before = process.cpuUsage();
    syzygies(A);
    return `${(process.cpuUsage(before).user / 1e6).toFixed(2)} over ${name}`;
  });
  console.log(`${rows} x ${columns}, degree ${degree} in ${variables} variables, CPU seconds: ${times.join(', ')}`);
}
