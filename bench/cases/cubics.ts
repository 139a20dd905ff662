import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decompose, type ModuleResult } from '../../engine/index.ts';
import { packagePath } from '../../main/layout.ts';

const LARGEST_Q = 16;

/** Prints the summands of F^e_* O_X for each surface in bench/cubic-surfaces, whose name gives the prime. */
export function printCubics(): void {
  const folder = packagePath('bench/cubic-surfaces');
  const primes = readdirSync(folder).map((name) => parseInt(name.slice(1)));
  for (const p of primes.sort((a, b) => a - b)) {
    const script = readFileSync(join(folder, `p${p}.m2`), 'utf8');
    for (let e = 1; p ** e <= LARGEST_Q; e++) {
      const { summands, complete } = decompose(script.replace(/^e = 1$/m, `e = ${e}`)) as ModuleResult;
      const classes = summands.map(
        ({ multiplicity, rank, generators, residueDegree }) =>
          `${multiplicity} x (rank ${rank}, ${generators} generators, residue degree ${residueDegree})`,
      );
      console.log(`p = ${p}, e = ${e}, ${complete ? 'proved' : 'not proved'}: ${classes.join(' + ')}`);
    }
  }
}
