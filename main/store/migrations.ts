import type { Database } from 'better-sqlite3';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../layout.ts';

/** The SQL of each migration in order. A file of format n has had the first n. */
export function loadMigrations(file: 'project' | 'cache'): string[] {
  const folder = packagePath(`migrations/${file}`);
  const names = readdirSync(folder).filter((name) => name.endsWith('.sql'));
  return names.sort().map((name) => readFileSync(join(folder, name), 'utf8'));
}

export function formatOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Applies each missing migration in a transaction of its own. */
export function migrate(database: Database, migrations: readonly string[]): void {
  // The format is read again under the lock, because another process may be doing the same.
  const step = database.transaction(() => {
    const format = formatOf(database);
    if (format >= migrations.length) return;
    database.exec(migrations[format]);
    database.pragma(`user_version = ${format + 1}`);
  });
  while (formatOf(database) < migrations.length) step.immediate();
}
