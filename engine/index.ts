export { Decomposable, type SplitChoices } from './api/objects/decomposable.ts';
export type { DirectSum, DirectSummand, ModuleMap, SummandMaps } from './api/objects/direct-sum.ts';
export { BaseField, type Coefficient } from './api/objects/field.ts';
export { RingMatrix, type CoefficientRows } from './api/objects/matrix.ts';
export { Module } from './api/objects/module.ts';
export {
  CommutativeRing,
  RingElement,
  type Multidegree,
  type PolynomialTerm,
  type RingEntry,
} from './api/objects/ring.ts';
export { Sheaf } from './api/objects/sheaf.ts';
export type { AsyncOptions } from './api/workers.ts';
export { evaluateScript as evaluate } from './language/evaluate.ts';
export type { Evaluation } from './subject/realise.ts';
export { isomorphic, ScriptRefusal } from './isomorphic.ts';
export type * from './result/comparison.ts';
export { decodeInput } from './language/decode.ts';
export type { Limits } from './support/limits.ts';
export type { DecomposeOptions, RunOptions } from './options.ts';
export type * from './result/result.ts';
export { decompose, decomposeAsync } from './run.ts';
export type { EngineCache } from './support/cache.ts';
export { Refusal, type Place } from './support/errors.ts';
export { Monitor, type Phase, type Progress, type Timings } from './support/progress.ts';
export { version } from './support/version.ts';
export { verify, type Verification } from './verification.ts';
