import { createHash } from 'node:crypto';

/** The SHA-256 of the parts joined by zero bytes, in hexadecimal. */
export function sha256(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  parts.forEach((part, index) => hash.update(index === 0 ? '' : '\0').update(part));
  return hash.digest('hex');
}
