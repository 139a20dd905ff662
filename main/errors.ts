export { messageOf } from './api/message.ts';

/** The code that Node or SQLite put on an error, or the empty string. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

const systemCauses: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'it is a loop of links',
};

/** Why a file could not be used, in plain words, if the error is one that users meet. */
export function systemCause(error: unknown): string | undefined {
  return systemCauses[codeOf(error)];
}
