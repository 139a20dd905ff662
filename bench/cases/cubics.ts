import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ModuleResult } from '../../engine/index.ts';
import { packagePath } from '../../main/layout.ts';
import { measure } from './ours.ts';

/** Prints the summands of F^e_* O_X up to this q, for each surface in bench/cubic-surfaces, whose name gives the prime. */
export function printCubics(largest: number): void {
  const folder = packagePath('bench/cubic-surfaces');
  const iterates = readdirSync(folder).flatMap((name) => {
    const [p, found] = [parseInt(name.slice(1)), [] as { p: number; e: number }[]];
    for (let e = 1; p ** e <= largest; e++) found.push({ p, e });
    return found;
  });
  const scratch = mkdtempSync(join(tmpdir(), 'summands-cubics-'));
  try {
    for (const { p, e } of iterates.sort((a, b) => a.p ** a.e - b.p ** b.e)) {
      const file = join(scratch, 'cubic.m2');
      writeFileSync(file, readFileSync(join(folder, `p${p}.m2`), 'utf8').replace(/^e = 1$/m, `e = ${e}`));
      const { result, processSeconds } = measure(file, { repeats: 1 });
      const classes = (result as ModuleResult).summands.map(
        ({ multiplicity, rank, generators, residueDegree }) =>
          `${multiplicity} x (rank ${rank}, ${generators} generators, residue degree ${residueDegree})`,
      );
      const outcome = `${result.complete ? 'proved' : 'not proved'} in ${processSeconds.toFixed(1)} s`;
      console.log(`p = ${p}, e = ${e}, ${outcome}: ${classes.join(' + ')}`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
