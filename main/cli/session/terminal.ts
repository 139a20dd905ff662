import type { StatementOutcome } from '../../../engine/entries/syntax.ts';
import { codeOf, messageOf, systemCause } from '../../errors.ts';
import type { SessionEnding } from '../../sessions/messages.ts';
import type { SessionListener } from '../../sessions/thread.ts';
import { Exit, exitStatus, printable } from '../output.ts';
import { ProgressLine } from '../progress.ts';

/** Shows what a session prints, its warnings and its progress. `name` is the input's, for messages. */
export class SessionTerminal implements SessionListener {
  /** Set if standard output can take no more. */
  lost: Exit | undefined;
  private readonly name: string;
  private readonly line = new ProgressLine();
  private written: Promise<unknown> = Promise.resolve();

  constructor(name: string, onLoss: () => void) {
    this.name = name;
    process.stdout.on('error', (error) => {
      const message = `summands: the output is lost: ${systemCause(error) ?? messageOf(error)}.`;
      this.lost ??= codeOf(error) === 'EPIPE' ? new Exit(exitStatus.result) : new Exit(exitStatus.fault, message);
      onLoss();
    });
  }

  readonly progress: SessionListener['progress'] = (progress) => this.line.report(progress);

  /** A terminal would obey the control characters in a script's strings. */
  write(text: string, file: 'stdio' | 'stderr'): void {
    const stream = file === 'stdio' ? process.stdout : process.stderr;
    this.line.clear();
    const done = new Promise((resolve) => stream.write(stream.isTTY ? printable(text) : text, resolve));
    if (file === 'stdio') this.written = done;
  }

  outcome({ warnings, place }: StatementOutcome): void {
    for (const warning of warnings)
      this.write(printable(`${this.name}:${place.line}:${place.column}: warning: ${warning}\n`), 'stderr');
  }

  restoring(): void {
    this.write('-- The last computation was ended by force. Restoring the session.\n', 'stderr');
  }

  /** Resolves when a pipe has taken all the output. */
  async settle(): Promise<void> {
    this.line.clear();
    await this.written;
  }

  /** The exit that an ending calls for. `line` is where the session was. */
  exitFor(ending: SessionEnding, line: number): Exit {
    if (ending.cause === 'exit') return new Exit(ending.status);
    if (ending.cause === 'interrupted') return new Exit(exitStatus.interrupted, `${this.name}:${line}:1: Cancelled.`);
    const { cause, message, place } = ending;
    const where = `${this.name}:${place.line}:${place.column}:`;
    if (cause === 'fault')
      return new Exit(exitStatus.fault, `${where} This is a fault of ours, not of the input. ${message}`);
    if (cause === 'timeout' || cause === 'memory') {
      return new Exit(exitStatus.limit, `${where} ${message} The option --${cause} sets the limit.`);
    }
    return new Exit(cause === 'error' ? exitStatus.fault : exitStatus.refused, `${where} ${message}`);
  }
}
