import Database from 'better-sqlite3';
import { accessSync, constants, existsSync, fsyncSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { lockMilliseconds } from '../api/patience.ts';
import { messageOf } from '../errors.ts';
import { megabyte } from '../jobs/job.ts';
import { headerLength, sqliteHeader, withFile } from './file-header.ts';
import { isBusy } from './locks.ts';
import { formatOf, loadMigrations, migrate } from './migrations.ts';
import { Damage, explaining, projectRefusal } from './project-errors.ts';

/** `create` is `write`, but makes the file if it is missing. */
export type Access = 'read' | 'write' | 'create';

const header = { magic: 'SQLite format 3\0', applicationId: 'SUMM', applicationIdAt: 68 };
/** Beyond this size the pages of results are not checked on opening. Each has a checksum for when it is read. */
const fullCheckBytes = 64 * megabyte;

/**
 * Opens a project file and brings it to the current format. A file that is refused is not written to.
 *
 * It uses a rollback journal, not a write-ahead log, so that between transactions the one file is the whole project.
 */
export function openProjectFile(
  path: string,
  access: Access,
  migrations: readonly string[] = loadMigrations('project'),
  waitMilliseconds: number = lockMilliseconds,
): Database.Database {
  return explaining(path, () => {
    checkHeader(path, access);
    const writable = isWritable(path);
    if (!writable && access !== 'read') {
      throw projectRefusal(path, 'is read-only, or its folder is. Make it writable, or work on a copy');
    }
    // A reader too takes write access if it can: the journal of a killed writer has to be rolled back.
    const database = new Database(path, { readonly: !writable, timeout: waitMilliseconds });
    try {
      database.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; PRAGMA synchronous = EXTRA');
      database.transaction(() => checkContents(database, access, migrations))();
      return access === 'read' ? upgradeInMemory(database, migrations) : upgrade(database, migrations);
    } catch (error) {
      database.close();
      throw error;
    }
  });
}

/** Lets `write` make a database under a second name, so that it appears under its own only when it is whole. */
export function writeWhole(path: string, write: (partial: string) => unknown): void {
  const partial = `${path}.${process.pid}.partial`;
  try {
    write(partial);
    withFile(partial, 'r+', fsyncSync);
    replaceDatabase(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

export function copyDatabase(database: Database.Database, path: string): void {
  writeWhole(path, (partial) => database.prepare('VACUUM INTO ?').run(partial));
}

/** A journal that a former file left under the name would be played back into the new one, so it goes first. */
export function replaceDatabase(source: string, path: string): void {
  rmSync(`${path}-journal`, { force: true });
  renameSync(source, path);
}

/** Where a project is kept as it was before its upgrade from this format. */
export function backupPath(path: string, format: number): string {
  return `${path}.format-${format}.backup`;
}

/** Another program's database is recognised by its first bytes. */
function checkHeader(path: string, access: Access): void {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) {
    if (access !== 'create') throw projectRefusal(path, 'does not exist');
    if (!existsSync(dirname(path))) throw projectRefusal(path, 'cannot be made, because its folder does not exist');
    return;
  }
  if (!status.isFile()) throw projectRefusal(path, 'is not a file');
  if (status.size === 0) return;
  const text = sqliteHeader(path).toString('latin1');
  if (!text.startsWith(header.magic)) throw projectRefusal(path, 'is not a Summands project: it is not a SQLite file');
  if (status.size < headerLength) throw new Damage();
  if (!text.startsWith(header.applicationId, header.applicationIdAt)) {
    throw projectRefusal(path, "is not a Summands project: it is another program's database");
  }
}

function isWritable(path: string): boolean {
  try {
    accessSync(dirname(path), constants.W_OK);
    if (!existsSync(path)) return true;
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function checkContents(database: Database.Database, access: Access, migrations: readonly string[]): void {
  const format = formatOf(database);
  if (format > migrations.length) {
    const formats = `its format is ${format}, and this version reads up to ${migrations.length}`;
    throw projectRefusal(database.name, `was written by a newer version of Summands: ${formats}. Update to open it`);
  }
  // Only our own tables and triggers are let in, so no SQL from a stranger's file ever runs.
  if (format < 0 || schemaOf(database) !== expectedSchema(migrations.slice(0, format))) throw new Damage();
  if (format === 0 && access !== 'create') throw projectRefusal(database.name, 'is an empty file');
  const small = statSync(database.name).size <= fullCheckBytes;
  const checks = small ? ['1'] : ['experiments', 'runs', 'cells'];
  if (checks.some((check) => database.pragma(`quick_check(${check})`, { simple: true }) !== 'ok')) throw new Damage();
}

function schemaOf(database: Database.Database): string {
  const query = "SELECT sql FROM sqlite_schema WHERE sql NOT LIKE 'CREATE TABLE sqlite_stat%' ORDER BY name";
  return database.prepare(query).pluck().all().join(';').replace(/\s+/g, ' ');
}

function expectedSchema(migrations: readonly string[]): string {
  const model = new Database(':memory:');
  migrate(model, migrations);
  const schema = schemaOf(model);
  model.close();
  return schema;
}

function upgrade(database: Database.Database, migrations: readonly string[]): Database.Database {
  database.exec('PRAGMA journal_mode = DELETE; PRAGMA foreign_keys = ON');
  const format = formatOf(database);
  if (format === 0) migrate(database, migrations);
  if (format === 0 || format === migrations.length) return database;
  // A lock is met before the copy is paid for.
  database.exec('BEGIN EXCLUSIVE; ROLLBACK');
  const backup = backupPath(database.name, format);
  copyDatabase(database, backup);
  try {
    migrate(database, migrations);
  } catch (error) {
    if (isBusy(error)) throw error;
    const cause = `could not be brought to format ${formatOf(database) + 1} (${messageOf(error)})`;
    throw projectRefusal(database.name, `${cause}. "${backup}" is the file as it was`);
  }
  return database;
}

function upgradeInMemory(database: Database.Database, migrations: readonly string[]): Database.Database {
  if (formatOf(database) === migrations.length) return database;
  const copy = new Database(database.serialize());
  database.close();
  migrate(copy, migrations);
  return copy;
}
