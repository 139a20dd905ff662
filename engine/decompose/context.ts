import type { CacheReport } from '../result/result.ts';
import type { EngineCache } from '../support/cache.ts';
import { Monitor } from '../support/progress.ts';

export interface RunSettings {
  readonly seed?: number;
  readonly monitor?: Monitor;
  readonly cache?: EngineCache;
}

/** What all steps of one run share. */
export interface Context {
  readonly seed: number;
  readonly monitor: Monitor;
  readonly cache: EngineCache | undefined;
  readonly report: CacheReport;
}

export function createContext({ seed = 0, monitor = new Monitor(), cache }: RunSettings): Context {
  return { seed, monitor, cache, report: { result: false, blocks: 0, endomorphismsReused: 0, endomorphismsSolved: 0 } };
}
