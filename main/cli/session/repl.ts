import { createInterface, type Interface } from 'node:readline';
import { version } from '../../../engine/entries/basics.ts';
import { isUnfinished, type ShownValue, type StatementOutcome } from '../../../engine/entries/syntax.ts';
import { defaultMemoryMegabytes } from '../../jobs/job.ts';
import { SessionThread } from '../../sessions/thread.ts';
import type { SessionFlags } from '../flags.ts';
import { printError } from '../output.ts';
import { completions, helpFor } from './help.ts';
import { addToHistory, historySize, readHistory } from './history.ts';
import { SessionTerminal } from './terminal.ts';

/** As in Macaulay2, these values are shown without their type. */
const plainTypes = ['Number', 'Boolean', 'String', 'Net'];

function shown(number: number, { lines, above, type }: ShownValue): string {
  const label = `o${number} = `;
  const value = lines.map((line, k) => (k === above ? label : ' '.repeat(label.length)) + line).join('\n');
  return `\n${value}\n${plainTypes.includes(type) ? '' : `\no${number} : ${type}\n`}`;
}

class Prompt {
  private readonly flags: SessionFlags;
  private readonly isTerminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  private readonly terminal = new SessionTerminal('stdio', () => this.thread.close());
  private readonly lines: Interface;
  private thread: SessionThread;
  private typed: string[] = [];
  private number = 1;
  private lineCount = 0;
  private isRunning = false;
  private isClosed = false;

  constructor(flags: SessionFlags) {
    this.flags = flags;
    this.thread = this.start();
    this.lines = createInterface({
      input: process.stdin,
      output: process.stdout,
      terminal: this.isTerminal,
      history: this.isTerminal ? readHistory() : [],
      historySize,
      completer: (line: string) => completions(line, this.thread.names),
    });
    this.lines.on('SIGINT', () => this.interrupt()).on('close', () => (this.isClosed = true));
    process.on('SIGINT', () => this.interrupt());
  }

  async run(): Promise<void> {
    if (this.isTerminal)
      this.terminal.write(`Summands ${version}. Type help for the names, and exit to leave.\n\n`, 'stdio');
    this.ask();
    for await (const line of this.lines) {
      if (this.isTerminal) addToHistory(line);
      else this.terminal.write(`${line}\n`, 'stdio');
      this.lineCount++;
      this.typed.push(line);
      const text = this.typed.join('\n');
      if (/^\s*(exit|quit)\s*;?\s*$/.test(text)) return this.terminal.settle();
      if (!isUnfinished(text)) await this.answer(text);
      this.ask();
    }
    this.terminal.write('\n', 'stdio');
    if (this.typed.length > 0) await this.answer(this.typed.join('\n'));
    await this.terminal.settle();
  }

  private start(): SessionThread {
    const { seed, threads, limit: limits, memory = defaultMemoryMegabytes() } = this.flags;
    return new SessionThread({ seed, limits, threads, streams: true, showsValues: true }, memory);
  }

  private ask(): void {
    const prompt = `i${this.number} : `;
    const text = this.typed.length > 0 ? ' '.repeat(prompt.length) : prompt;
    if (!this.isTerminal || this.isClosed) return this.terminal.write(text, 'stdio');
    this.lines.setPrompt(text);
    this.lines.prompt();
  }

  private interrupt(): void {
    if (this.isRunning) return this.thread.interrupt();
    this.typed = [];
    if (this.isTerminal) for (const name of ['e', 'u']) this.lines.write(null, { ctrl: true, name });
    this.terminal.write('\n', 'stdio');
    this.ask();
  }

  private async answer(text: string): Promise<void> {
    const firstLine = this.lineCount - this.typed.length + 1;
    const help = helpFor(text);
    this.typed = [];
    if (/^\s*(--.*)?$/.test(text)) return;
    if (help) this.terminal.write(`\n${help}\n`, 'stdio');
    else if (/^\s*(restart|clearAll)\s*;?\s*$/.test(text)) {
      this.thread.close();
      [this.thread, this.number] = [this.start(), 1];
    } else await this.compute(text, firstLine, this.number++);
    this.terminal.write('\n', 'stdio');
  }

  private async compute(text: string, firstLine: number, number: number): Promise<void> {
    const { terminal, thread } = this;
    const listener = {
      progress: terminal.progress,
      restoring: () => terminal.restoring(),
      write: terminal.write.bind(terminal),
      outcome(outcome: StatementOutcome): void {
        terminal.outcome(outcome);
        if (outcome.value) terminal.write(shown(number, outcome.value), 'stdio');
      },
    };
    this.isRunning = true;
    const ending = await thread.run({ text, firstLine, number }, listener, this.flags.timeout);
    this.isRunning = false;
    await terminal.settle();
    if (terminal.lost) throw terminal.lost;
    const exit = ending && terminal.exitFor(ending, thread.line);
    if (ending?.cause === 'exit') throw exit;
    if (exit) await printError(exit.message);
  }
}

export function repl(flags: SessionFlags): Promise<void> {
  return new Prompt(flags).run();
}
