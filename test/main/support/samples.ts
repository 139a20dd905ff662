import type { RunInput } from '../../../main/api/records.ts';
import type { Finished } from '../../../main/jobs/job.ts';

export const elliptic = 'R = ZZ/7[x,y,z]/(x^3+y^3+z^3)\nX = Proj R\nsummands frobeniusPushforward(1, OO_X)\n';
export const ellipticOver49 = elliptic.replace(/summands (.*)/, 'summands changeBaseField(2, $1)');
/** Its pushforward has five blocks, each large enough for the cache. */
export const cone = 'R = ZZ/5[x,y,z]/(x^3+y^3+z^3+x*y*z)\nfrobeniusPushforward(1, R)\n';
export const small = 'R = ZZ/5[x,y]\ncoker matrix{{x, y}, {y, x}}\n';
/** Takes far longer than any test waits, and ever more memory. */
export const endless =
  'R = ZZ/101[x,y,z,w]/(x^3+y^3+z^3+w^3+x*y*z+2*y*z*w+3*x^2*w)\nfrobeniusPushforward(1, OO_(Proj R))\n';

export const hostileTexts = [
  '<img src=x onerror=alert(1)>',
  "'); DROP TABLE runs; --",
  '\\input{secret} 50% of F_7 & co #1',
  '=SUM(A1) $(touch x) `y` ../../z \\ ü 数',
];

export const inputOf = (script: string): RunInput => ({ kind: 'decomposition', script, options: {} });

export function doneWith(outcome: unknown, witness: unknown = { blocks: [] }): Finished {
  const usage = { seconds: 0.5, timings: { split: 0.25 }, peakMemory: 1e8 };
  return { status: 'done', outcome: JSON.stringify(outcome), witness: JSON.stringify(witness), digest: null, ...usage };
}
