import { ZodError } from 'zod';
import { Refusal } from '../../engine/entries/basics.ts';
import { codeOf, systemCause } from '../errors.ts';
import { isBusy, Locked } from './locks.ts';

/** Something in a project file that Summands cannot have written. */
export class Damage extends Error {}

const damaged = 'is damaged. It has not been changed; go back to a copy or a backup of it';
const sqliteCauses: [RegExp, string][] = [
  [/^(SQLITE_(CORRUPT|NOTADB|ERROR|CONSTRAINT|MISMATCH|TOOBIG)|Z_)/, damaged],
  [/^SQLITE_FULL/, 'could not be written, because the disk is full. What was saved before is safe'],
  [/^SQLITE_IOERR/, 'could not be read or written: the disk may be full or detached. What was saved before is safe'],
  [/^SQLITE_READONLY_DBMOVED/, 'was moved, replaced or deleted while it was open. Open it again'],
  [/^SQLITE_(READONLY|PERM)/, 'is read-only. Make it writable, or work on a copy'],
  [/^SQLITE_CANTOPEN/, 'cannot be opened. Check that its folder exists and that you may write there'],
];

export function projectRefusal(path: string, cause: string): Refusal {
  return new Refusal(`The project "${path}" ${cause}.`);
}

/** Does the work, and turns whatever the file or the disk is to blame for into a refusal that names the cause. */
export function explaining<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (isBusy(error))
      throw new Locked(`The project "${path}" is locked by another program. Try again when that has finished.`);
    const cause = causeOf(error);
    throw cause ? projectRefusal(path, cause) : error;
  }
}

function causeOf(error: unknown): string | undefined {
  if (error instanceof Damage || error instanceof ZodError || error instanceof SyntaxError) return damaged;
  const system = systemCause(error);
  return system ? `cannot be used: ${system}` : sqliteCauses.find(([code]) => code.test(codeOf(error)))?.[1];
}
