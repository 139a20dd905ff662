import { writeSync } from 'node:fs';
import { Refusal } from '../../engine/entries/basics.ts';
import { codeOf, messageOf, systemCause } from '../errors.ts';
import { usageOf, type Usage } from '../jobs/job.ts';

export const exitStatus = { result: 0, fault: 1, refused: 2, limit: 3, interrupted: 130 } as const;

/** Ends the command with this status. The message, if any, goes to standard error as it is. */
export class Exit extends Error {
  readonly status: number;

  constructor(status: number, message: string = '') {
    super(message);
    this.status = status;
  }
}

/** Does the work of a command, and ends the process with its status. A thread that passed its limit may still be running. */
export async function exitAfter(work: () => Promise<unknown>): Promise<never> {
  try {
    await work();
  } catch (error) {
    const exit = exitFor(error);
    if (exit.message) await printError(exit.message);
    process.exit(exit.status);
  }
  process.exit(exitStatus.result);
}

function exitFor(error: unknown): Exit {
  if (error instanceof Exit) return error;
  if (error instanceof Refusal) return new Exit(exitStatus.refused, `summands: ${error.message}`);
  const detail = (process.env.SUMMANDS_DEBUG && error instanceof Error && error.stack) || messageOf(error);
  return new Exit(exitStatus.fault, `summands: this is a fault of ours: ${detail}`);
}

/** Writes a line to standard output. A pipe takes it in pieces, so the process must not end before this resolves. */
export async function print(text: string | Uint8Array): Promise<void> {
  const error = await write(process.stdout, typeof text === 'string' ? asLine(text) : text);
  if (codeOf(error) === 'EPIPE') throw new Exit(exitStatus.result);
  if (error)
    throw new Exit(exitStatus.fault, `summands: the output is lost: ${systemCause(error) ?? messageOf(error)}.`);
}

/** As `print`, for the only output of a process. Node takes some milliseconds to make a stream, and that is mostly spared. */
export async function printOnce(text: string): Promise<void> {
  // A console of Windows needs the stream to read UTF-8.
  if (process.platform === 'win32') return print(text);
  let rest = Buffer.from(asLine(text));
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(1, rest));
  } catch {
    // The stream waits for a full pipe, and reports any other error.
    await print(rest);
  }
}

export async function printError(text: string): Promise<void> {
  await write(process.stderr, asLine(printable(text)));
}

export function printUsage(usage: Usage): Promise<void> {
  return printError(JSON.stringify({ ...usageOf(usage), peakMemory: process.resourceUsage().maxRSS * 1024 }));
}

/** Users' text without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\n\t -~\xa0-\uffff]/g, '\ufffd');
}

function asLine(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}

function write(stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<unknown> {
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined);
  return new Promise((resolve) => stream.write(data, resolve));
}
