/** Runs the precompiled script on small inputs, and keeps the bytecode of every function that they reach. */

import { rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { decompose } from '../engine/entries/compute.ts';
import type { LiveSession } from '../engine/entries/session.ts';
import { packagePath } from '../main/layout.ts';
import { bytecodeUrl, compileScript, type Bytecode } from '../main/precompiled/load.ts';

/** One input for each of the usual ways through the engine. They decide what is compiled ahead, and no answer. */
const samples = [
  'R = ZZ/5[x,y,z]/(y^2*z-x^3-x*z^2); changeBaseField(2, frobeniusPushforward(1, OO_(Proj R)))',
  'R = QQ[x,y]; summands coker matrix{{x,y,0},{0,x,y},{y,0,x}}',
  'R = ZZ/101[x,y]/(x^2,y^3); C = res(coker vars R, LengthLimit => 3); Hom(image C.dd_2, module ideal(x,y))',
  'R = ZZ/2[x,y,z]/(x*y-z^2-z^3); frobeniusPushforward(1, R)',
];
const session = `f = n -> (R := ZZ/3[x,y]; summands frobeniusPushforward(n, R))
  for i from 1 to 1 do print toString sort apply(select(f i, isFreeModule @@ prune), M -> rank M / 2)`;

const kind = process.argv[2] as Bytecode;
const dist = pathToFileURL(packagePath('dist/'));
const { script, exports } = compileScript(dist, kind);
process.on('exit', () => writeFileSync(bytecodeUrl(dist, kind), script.createCachedData()));

if ('decomposePlainly' in exports) {
  // It ends the process after each job, which here must go on.
  Object.assign(process, { exit: () => undefined });
  const file = packagePath('dist/precompiled/sample.m2');
  for (const [index, sample] of samples.entries()) {
    writeFileSync(file, sample);
    await exports.decomposePlainly({ file, json: index > 0, witness: false, timings: false });
  }
  rmSync(file);
} else {
  const { parts } = exports;
  if (kind !== 'command') {
    const engine = (await parts.engine()) as { decompose: typeof decompose; LiveSession: typeof LiveSession };
    for (const sample of samples) engine.decompose(sample);
    if (kind === 'engine') Array.from(new engine.LiveSession().run(session));
  }
  if (kind !== 'engine') {
    process.argv.splice(2, 1);
    await parts.command();
  }
}
