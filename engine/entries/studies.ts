/** The mathematics of the other jobs: studies, comparisons and checks. */

export { isomorphic, ScriptRefusal } from '../isomorphic.ts';
export { macaulay2Script, recordedBlock } from '../recorded.ts';
export { compareFields, followIterates, matchSummands, tabulateSweep } from '../studies.ts';
export type { CellEnding } from '../study/sweep.ts';
export { verify, type Verification } from '../verification.ts';
export type { Comparison } from '../result/comparison.ts';
