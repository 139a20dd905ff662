import Database from 'better-sqlite3';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { getOrCreate, sumOf, type CacheKind, type EngineCache } from '../../engine/entries/basics.ts';
import type { CacheContents } from '../api/records.ts';
import { codeOf } from '../errors.ts';
import { megabyte } from '../jobs/job.ts';
import { engineHash } from './engine-hash.ts';
import { sqliteHeader } from './file-header.ts';
import { sha256 } from './hash.ts';
import { isBusy } from './locks.ts';
import { formatOf, loadMigrations, migrate } from './migrations.ts';

/** Roughly what the keys, the checksum and the indexes add to a value. */
const entryOverhead = 400;
const nextUse = '(SELECT coalesce(max(used), 0) + 1 FROM entries)';
const unusable = /^SQLITE_(CORRUPT|NOTADB|ERROR)/;
/** The byte of SQLite's header that is 2 in a file with a write-ahead log. */
const journalKindAt = 18;

/**
 * The cache file, which many processes may have open. Nothing here throws: a cache that cannot be read has no
 * entries, one that cannot be written forgets, and one that is damaged is replaced.
 *
 * It uses a rollback journal. A write-ahead log needs memory that all its users share, and the nodes of a cluster
 * share only the folder. Nothing is synced to the disk, because each entry has a checksum over its key and value.
 */
export class Cache implements EngineCache {
  /** Whether another program has held the file for longer than the wait. From then on nothing waits. */
  metLock = false;
  private readonly path: string;
  private readonly waitMilliseconds: number;
  private readonly capacity: number;
  private readonly statements = new Map<string, Database.Statement>();
  private database: Database.Database | undefined;

  constructor(path: string, megabytes: number, waitMilliseconds: number = 2000) {
    this.waitMilliseconds = waitMilliseconds;
    this.path = path;
    this.capacity = megabytes * megabyte;
    this.open();
  }

  get(kind: CacheKind, text: string): string | undefined {
    const key = sha256(engineHash(), kind, text);
    const row = this.attempt(() => this.sql('SELECT checksum, value FROM contents WHERE key = ?').get(key)) as
      { checksum: string; value: string } | undefined;
    if (!row) return undefined;
    if (row.checksum !== sha256(key, String(row.value))) {
      this.attempt(() => this.drop(key));
      return undefined;
    }
    this.attempt(() => this.sql(`UPDATE entries SET used = ${nextUse}, hits = hits + 1 WHERE key = ?`).run(key));
    return row.value;
  }

  set(kind: CacheKind, text: string, value: string): void {
    const key = sha256(engineHash(), kind, text);
    const bytes = Buffer.byteLength(value) + entryOverhead;
    if (bytes > this.capacity) return;
    const checksum = sha256(key, value);
    this.write(() => {
      this.drop(key);
      this.shrinkTo(this.capacity - bytes);
      this.sql(`INSERT INTO entries VALUES (?, ?, ?, ${nextUse}, 0)`).run(key, kind, bytes);
      this.sql('INSERT INTO contents VALUES (?, ?, ?)').run(key, checksum, value);
    });
  }

  /** Drops the least recently used entries until the rest fit. */
  trim(): void {
    this.write(() => this.shrinkTo(this.capacity));
  }

  clear(): void {
    this.write(() => this.sql('DELETE FROM entries').run());
  }

  inspect(): CacheContents {
    const query = 'SELECT kind, count(*) AS entries, sum(bytes) AS bytes, sum(hits) AS hits FROM entries GROUP BY kind';
    const kinds = (this.attempt(() => this.sql(query).all()) ?? []) as CacheContents['kinds'];
    return { path: this.path, bytes: sumOf(kinds, (kind) => kind.bytes), kinds };
  }

  close(): void {
    this.database?.close();
    this.database = undefined;
    this.statements.clear();
  }

  private open(mayReplace: boolean = true): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      if (mayReplace && existsSync(this.path) && sqliteHeader(this.path)[journalKindAt] === 2) return this.replace();
      const database = (this.database = new Database(this.path, { timeout: this.waitMilliseconds }));
      const migrations = loadMigrations('cache');
      if (formatOf(database) === 0) database.pragma('auto_vacuum = FULL');
      database.exec('PRAGMA synchronous = OFF; PRAGMA foreign_keys = ON');
      migrate(database, migrations);
      if (formatOf(database) > migrations.length) this.close();
    } catch (error) {
      this.close();
      this.metLock ||= isBusy(error);
      if (mayReplace && unusable.test(codeOf(error))) this.replace();
    }
  }

  private replace(): void {
    this.close();
    try {
      for (const suffix of ['', '-journal', '-wal', '-shm']) rmSync(this.path + suffix, { force: true });
    } catch {
      return;
    }
    this.open(false);
  }

  private attempt<T>(work: (database: Database.Database) => T): T | undefined {
    try {
      return this.database && work(this.database);
    } catch (error) {
      if (isBusy(error)) this.stopWaiting();
      if (unusable.test(codeOf(error))) this.replace();
      return undefined;
    }
  }

  private stopWaiting(): void {
    this.metLock = true;
    this.database?.pragma('busy_timeout = 0');
  }

  private write(work: () => unknown): void {
    this.attempt((database) => database.transaction(work).exclusive());
  }

  private sql(text: string): Database.Statement {
    return getOrCreate(this.statements, text, () => (this.database as Database.Database).prepare(text));
  }

  private drop(key: string): void {
    this.sql('DELETE FROM entries WHERE key = ?').run(key);
  }

  private shrinkTo(bytes: number): void {
    const dropOldest = this.sql(`
      DELETE FROM entries
      WHERE key = (SELECT key FROM entries ORDER BY used LIMIT 1) AND (SELECT bytes FROM total) > ?`);
    while (dropOldest.run(bytes).changes > 0);
  }
}
