import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { primeField } from '../../engine/field/prime.ts';
import { directSum } from '../../engine/module/presentation.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { randomModule, scramble, scriptOf } from '../planted-modules.ts';
import type { Conditions } from './ours.ts';
import { benchCases } from './table.ts';

/** Generators x relations * copies, of matrices of linear forms in four variables. Each pair is compared. */
const comparisons = [
  ['Twice the size', '37x37*3 31x38*2 27x27', '74x74*3 62x76*2 54x54'],
  ['Wide beside tall', '100x100 100x100', '100x140 100x75'],
];

/** Dense sums over ZZ/32003, hidden by a change of basis on both sides. */
export function benchPlanted(seed: number, conditions: Conditions): void {
  const folder = mkdtempSync(join(tmpdir(), 'summands-planted-'));
  const [ring, random] = [polynomialRing(primeField(32003), ['x', 'y', 'z', 'w']), new Random(seed)];
  const plant = (shapes: string): string => {
    const parts = shapes.split(' ').flatMap((shape) => {
      const [rows, columns, copies = 1] = shape.split(/[x*]/).map(Number);
      const module = randomModule(ring, range(0, rows).fill(0), range(0, columns).fill(1), random);
      return range(0, copies).map(() => module);
    });
    const file = join(folder, `${shapes.replaceAll('*', '_')}.m2`);
    writeFileSync(file, scriptOf(scramble(directSum(ring, parts), random)));
    return file;
  };
  try {
    for (const [name, ...pair] of comparisons) {
      const [first, second] = benchCases(pair.map(plant), conditions);
      console.log(`${name} takes ${(second.processSeconds / first.processSeconds).toFixed(1)} times as long.`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
