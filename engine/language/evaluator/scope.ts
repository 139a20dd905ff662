import type { Value } from './values.ts';

/** The local names of one call or one loop. They live in a Map, so none can reach a property of JavaScript's. */
export class Scope {
  /** A local name that has no value is there, with `undefined`. */
  readonly bindings = new Map<string, Value | undefined>();
  readonly outer: Scope | undefined;

  constructor(outer?: Scope) {
    this.outer = outer;
  }

  /** The innermost scope that declares the name, or else the outermost. */
  holder(name: string): Scope {
    return this.outer && !this.bindings.has(name) ? this.outer.holder(name) : this;
  }
}
