import { codeOf, messageOf, systemCause } from '../errors.ts';

export const exitStatus = { result: 0, fault: 1, refused: 2, limit: 3, interrupted: 130 } as const;

/** Ends the command with this status. The message, if any, goes to standard error as it is. */
export class Exit extends Error {
  readonly status: number;

  constructor(status: number, message: string = '') {
    super(message);
    this.status = status;
  }
}

/** Writes a line to standard output. A pipe takes it in pieces, so the process must not end before this resolves. */
export async function print(text: string): Promise<void> {
  const error = await writeLine(process.stdout, text);
  if (codeOf(error) === 'EPIPE') throw new Exit(exitStatus.result);
  if (error)
    throw new Exit(exitStatus.fault, `summands: the output is lost: ${systemCause(error) ?? messageOf(error)}.`);
}

export async function printError(text: string): Promise<void> {
  await writeLine(process.stderr, printable(text));
}

/** Users' text without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

function writeLine(stream: NodeJS.WriteStream, text: string): Promise<unknown> {
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined);
  return new Promise((resolve) => stream.write(text.endsWith('\n') ? text : `${text}\n`, resolve));
}
