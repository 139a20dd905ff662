import type Database from 'better-sqlite3';
import { lstatSync, renameSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { getOrCreate } from '../../engine/support/lists.ts';
import { Damage, explaining, projectRefusal } from './project-errors.ts';
import { copyDatabase, lockMilliseconds, openProjectFile, type Access } from './project-file.ts';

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

export function refuseToReplace(path: string): void {
  if (explaining(path, () => lstatSync(path, { throwIfNoEntry: false })))
    throw projectRefusal(path, 'already exists. Choose another name');
}

/** An open project file. Statements run inside `read` or `write`, which explain what goes wrong. */
export class Connection {
  path: string;
  private database: Database.Database;
  private readonly statements = new Map<string, Database.Statement<unknown[], Row>>();

  constructor(path: string, access: Access) {
    this.path = path;
    this.database = openProjectFile(path, access);
  }

  read<T>(work: () => T): T {
    return explaining(this.path, () => this.database.transaction(work).deferred());
  }

  /** When this returns, the change is on the disk. If it throws, nothing has changed. */
  write<T>(work: () => T): T {
    return explaining(this.path, () => this.database.transaction(work).immediate());
  }

  sql(text: string): Database.Statement<unknown[], Row> {
    return getOrCreate(this.statements, text, () => this.database.prepare<unknown[], Row>(text));
  }

  /** Returns the id of the new row. */
  insert(text: string, ...values: unknown[]): number {
    return Number(this.sql(text).run(...values).lastInsertRowid);
  }

  addDocument(json: string | null): number | null {
    return json === null ? null : this.insert('INSERT INTO documents (gzip) VALUES (?)', gzipSync(json, { level: 1 }));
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
    if (!this.database.open) return undefined;
    try {
      this.database.pragma('busy_timeout = 0');
      return this.database.pragma('data_version', { simple: true });
    } catch {
      return undefined;
    } finally {
      this.database.pragma(`busy_timeout = ${lockMilliseconds}`);
    }
  }

  copyTo(path: string): void {
    refuseToReplace(path);
    explaining(path, () => copyDatabase(this.database, path));
  }

  moveTo(path: string): void {
    refuseToReplace(path);
    this.close();
    try {
      explaining(path, () => renameSync(this.path, path));
      this.path = path;
    } finally {
      this.reopen();
    }
  }

  /** Takes up whatever file is now at the path. */
  reopen(): void {
    const database = openProjectFile(this.path, 'write');
    this.close();
    this.database = database;
  }

  close(): void {
    this.statements.clear();
    this.database.close();
  }
}
