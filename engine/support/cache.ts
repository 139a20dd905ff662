export type CacheKind = 'endomorphisms' | 'block' | 'result';

/**
 * Where the engine keeps work between runs. A key is a canonical text, which may be long: the store hashes it.
 * The store may forget any entry at any time.
 */
export interface EngineCache {
  get(kind: CacheKind, key: string): string | undefined;
  set(kind: CacheKind, key: string, value: string): void;
}
