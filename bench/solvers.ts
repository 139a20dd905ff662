// Times both solvers for End_0 around the cutoff between them: node bench/solvers.ts
import { denseCandidates, LEAST_DENSE_UNKNOWNS } from '../engine/decompose/endomorphisms/dense.ts';
import { primeField } from '../engine/field/prime.ts';
import { MapSpace } from '../engine/module/pieces/hom0.ts';
import { GradedModule } from '../engine/module/pieces/pieces.ts';
import { PolyMatrix } from '../engine/ring/poly-matrix.ts';
import { polynomialRing } from '../engine/ring/ring.ts';
import { range } from '../engine/support/lists.ts';
import { Random } from '../engine/support/random.ts';
import { secondsFor } from './kernels/timing.ts';

const random = new Random(1);

/** The maps from the cokernel of random linear forms in four variables to itself. */
function randomSpace(p: number, generators: number, relations: number): MapSpace {
  const ring = polynomialRing(primeField(p), ['x', 'y', 'z', 'w']);
  const matrix = PolyMatrix.build(ring, generators, relations, () =>
    ring.sum(range(0, 4).map((v) => ring.scale(ring.variable(v), ring.field.random(random)))),
  );
  const module = GradedModule.finest({ ring, degrees: range(0, generators).map(() => [0]), relations: matrix });
  return new MapSpace(module, module);
}

console.log(`The time of plain elimination over that of spinning. The cutoff is ${LEAST_DENSE_UNKNOWNS} unknowns.`);
const sizes = [12, 16, 20, 24, 28, 32, 40, 48];
console.log('unknowns'.padEnd(20) + sizes.map((n) => String(n * n).padStart(8)).join(''));
for (const p of [2, 3, 32003]) {
  for (const [shape, ratio] of Object.entries({ square: 1, wide: 1.25 })) {
    const cells = sizes.map((n) => {
      const space = randomSpace(p, n, n * ratio);
      const spinning = secondsFor(() => space.solve(denseCandidates(space, 0)?.columns()));
      return (secondsFor(() => space.solve()) / spinning).toFixed(2).padStart(8);
    });
    console.log(`p = ${p}, ${shape}`.padEnd(20) + cells.join(''));
  }
}
