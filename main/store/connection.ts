import type Database from 'better-sqlite3';
import { lstatSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { getOrCreate } from '../../engine/entries/basics.ts';
import { Damage, explaining, projectRefusal } from './project-errors.ts';
import { copyDatabase, openProjectFile, replaceDatabase, type Access } from './project-file.ts';

export type Row = Record<string, unknown>;

/** The value of a column that holds JSON or NULL. */
export function fromJson(column: unknown): unknown {
  return column === null ? null : JSON.parse(String(column));
}

export function toJson(value: unknown): string | null {
  return value === undefined || value === null ? null : JSON.stringify(value);
}

export function now(): string {
  return new Date().toISOString();
}

export function isTaken(path: string): boolean {
  return explaining(path, () => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
}

export function refuseToReplace(path: string): void {
  if (isTaken(path)) throw projectRefusal(path, 'already exists. Choose another name');
}

/** An open project file. Statements run inside `read` or `write`, which explain what goes wrong. */
export class Connection {
  path: string;
  private readonly waitMilliseconds: number;
  /** Missing after `release`. */
  private opened: Database.Database | undefined;
  private readonly statements = new Map<string, Database.Statement<unknown[], Row>>();

  /** The thread stands still during a wait for a lock. With no wait, the caller gets `Locked` and tries again. */
  constructor(path: string, access: Access, waitMilliseconds: number) {
    this.path = path;
    this.waitMilliseconds = waitMilliseconds;
    this.opened = this.open(access);
  }

  read<T>(work: () => T): T {
    return explaining(this.path, () => this.database.transaction(work).deferred());
  }

  /** When this returns, the change is on the disk. If it throws, nothing has changed. A lock is met before the work. */
  write<T>(work: () => T): T {
    return explaining(this.path, () => this.database.transaction(work).exclusive());
  }

  /**
   * A write that leaves no trace of what it deletes. Rewriting the file beforehand drops what earlier edits left in
   * free pages, and shows that the disk has room; rewriting it afterwards drops what moved between pages on the way.
   */
  erase(work: () => void): void {
    const rewrite = (): unknown => explaining(this.path, () => this.database.exec('BEGIN EXCLUSIVE; ROLLBACK; VACUUM'));
    rewrite();
    // Checking the references would read a whole table for each row that goes.
    this.database.exec('PRAGMA secure_delete = ON; PRAGMA foreign_keys = OFF');
    try {
      this.write(work);
    } finally {
      this.database.exec('PRAGMA secure_delete = OFF; PRAGMA foreign_keys = ON');
    }
    rewrite();
  }

  sql(text: string): Database.Statement<unknown[], Row> {
    return getOrCreate(this.statements, text, () => this.database.prepare<unknown[], Row>(text));
  }

  /** Returns the id of the new row. */
  insert(text: string, ...values: unknown[]): number {
    return Number(this.sql(text).run(...values).lastInsertRowid);
  }

  /** `alike` is a document that may be the same, and is then shared. */
  addDocument(json: string | null, alike: unknown = null): unknown {
    if (json === null) return null;
    const gzip = gzipSync(json, { level: 1 });
    const shared = alike !== null && this.sql('SELECT 1 FROM documents WHERE id = ? AND gzip = ?').get(alike, gzip);
    return shared ? alike : this.insert('INSERT INTO documents (gzip) VALUES (?)', gzip);
  }

  /** Unpacking checks the checksum that gzip keeps. */
  document(id: unknown): string | null {
    if (id === null) return null;
    const gzip = this.sql('SELECT gzip FROM documents WHERE id = ?').get(id)?.gzip;
    if (!(gzip instanceof Buffer)) throw new Damage();
    return gunzipSync(gzip, { maxOutputLength: 2 ** 29 }).toString();
  }

  /** Changes whenever another process has written to the file. It is undefined while the file is locked or lost. */
  dataVersion(): unknown {
    try {
      return this.database.pragma('data_version', { simple: true });
    } catch {
      return undefined;
    }
  }

  /** Replaces whatever is at the path. */
  copyTo(path: string): void {
    this.read(() => this.sql('SELECT count(*) FROM sqlite_schema').get());
    explaining(path, () => copyDatabase(this.database, path));
  }

  /** Replaces whatever is at the path. The file must be free: another program's journal would stay behind. */
  moveTo(path: string): void {
    this.write(() => undefined);
    this.release();
    explaining(path, () => replaceDatabase(this.path, path));
    this.path = path;
  }

  /** Takes up whatever file is now at the path. */
  reopen(): void {
    const database = this.open('write');
    this.close();
    this.opened = database;
  }

  /** Lets go of the file until it is next used. */
  release(): void {
    this.close();
    this.opened = undefined;
  }

  close(): void {
    this.statements.clear();
    this.opened?.close();
  }

  private get database(): Database.Database {
    return (this.opened ??= this.open('write'));
  }

  private open(access: Access): Database.Database {
    return openProjectFile(this.path, access, undefined, this.waitMilliseconds);
  }
}
