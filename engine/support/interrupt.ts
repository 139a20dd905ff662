/** `effort` is a rough measure of the work that comes next, in small steps of about a millisecond. */
type Watcher = (effort: number) => void;

let watchers: readonly Watcher[] = [];

/**
 * A point at which a long computation may be left, by an exception from a watcher. It stands only where nothing that
 * outlives the computation is half written.
 */
export function checkpoint(effort = 1): void {
  for (const watcher of watchers) watcher(effort);
}

/** Does the work, and calls the watcher at each checkpoint on the way. */
export function watched<T>(watcher: Watcher, work: () => T): T {
  const outer = watchers;
  watchers = [...outer, watcher];
  try {
    return work();
  } finally {
    watchers = outer;
  }
}
