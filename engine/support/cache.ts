export type CacheKind = 'endomorphisms' | 'block' | 'result';

/**
 * Where the engine keeps work between runs. A key is a canonical text, which may be long: the store hashes it.
 * The store may forget any entry at any time.
 */
export interface EngineCache {
  /** What was set under this key, if it is still there. */
  get(kind: CacheKind, key: string): string | undefined;
  /** Offers a value to keep. */
  set(kind: CacheKind, key: string, value: string): void;
}
