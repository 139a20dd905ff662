import Database from 'better-sqlite3';
import { onTestFinished } from 'vitest';

/** Holds a file as another program would. Whoever waits for it on this thread waits in vain. */
export function lock(path: string, kind: 'read' | 'write') {
  const other = new Database(path);
  other.exec(kind === 'read' ? 'BEGIN; SELECT count(*) FROM sqlite_schema' : 'BEGIN EXCLUSIVE');
  onTestFinished(() => void other.close());
  return () => void other.close();
}
