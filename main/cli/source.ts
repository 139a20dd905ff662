import { createReadStream, readFileSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import {
  checkLimit,
  decodeInput,
  Refusal,
  withDefaultLimits,
  type Limits,
  type Place,
} from '../../engine/entries/basics.ts';
import { messageOf, systemCause } from '../errors.ts';
import { Exit, exitStatus } from './output.ts';

export interface InputFile {
  /** As it stands in messages. */
  name: string;
  /** The title of its experiment in a project. */
  title: string;
  text: string;
}

export function refusalAt(name: string, message: string, place: Place = { line: 1, column: 1 }): Exit {
  return new Exit(exitStatus.refused, `${name}:${place.line}:${place.column}: ${message}`);
}

/** Reads a file, or standard input for `-`. One that is too large is refused without being read to its end. */
export async function readSource(path: string, limits?: Partial<Limits>): Promise<InputFile> {
  const [name, title] = path === '-' ? ['stdin', 'Standard input'] : [path, basename(path, extname(path))];
  const checkSize = (bytes: number): void => checkLimit(withDefaultLimits(limits), 'size', bytes, 'This file');
  try {
    return { name, title, text: decodeInput(await readBytes(path, checkSize)) };
  } catch (error) {
    if (error instanceof Refusal) throw refusalAt(name, error.message);
    throw refusalAt(name, `The file cannot be read: ${systemCause(error) ?? messageOf(error)}.`);
  }
}

async function readBytes(path: string, checkSize: (bytes: number) => void): Promise<Buffer> {
  const status = path === '-' ? undefined : statSync(path);
  if (status?.isFile()) {
    checkSize(status.size);
    return readFileSync(path);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of status ? createReadStream(path) : process.stdin) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
