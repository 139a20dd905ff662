import { closeSync, openSync, readSync } from 'node:fs';

export const headerLength = 100;

/** The first bytes of a database, read without SQLite, which may write to a file just by opening it. */
export function sqliteHeader(path: string): Buffer {
  const bytes = Buffer.alloc(headerLength);
  withFile(path, 'r', (file) => readSync(file, bytes));
  return bytes;
}

export function withFile(path: string, flags: string, work: (file: number) => unknown): void {
  const file = openSync(path, flags);
  try {
    work(file);
  } finally {
    closeSync(file);
  }
}
