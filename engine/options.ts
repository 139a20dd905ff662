import type { Limits } from './support/limits.ts';
import type { EngineCache } from './support/cache.ts';
import type { Monitor } from './support/progress.ts';

/** The choices that can change a result. They are plain data, and are stored with each run. */
export interface RunOptions {
  /** The default is 0. */
  seed?: number;
  /** Include the maps to and from the summands. */
  witness?: boolean;
  /** Include the Hilbert series, Betti table, annihilator and endomorphism figures of each summand. */
  invariants?: boolean;
  /** Include the proved names, the properties and the cohomology of each summand; `briefly`, those that are quick to find. */
  identify?: boolean | 'briefly';
  /** For the cokernel of a matrix A, include P and Q with P A Q block diagonal. */
  diagonalise?: boolean;
  /** Local setting: formal parts are given modulo this power of the maximal ideal. */
  precision?: number;
  /** Persistence modules: the field, in the input language. The default is ZZ/2. */
  field?: string;
  /** Persistence modules: which homology of a chain complex to take. */
  homology?: number;
  /** Limits that differ from the defaults. */
  limits?: Partial<Limits>;
}

export interface DecomposeOptions extends RunOptions {
  monitor?: Monitor;
  cache?: EngineCache;
}
