import { InvalidArgumentError, type Command } from 'commander';
import { parseLimit, type Limits } from '../../engine/entries/basics.ts';
import { messageOf } from '../errors.ts';

/** The options of every command that computes. */
export interface JobFlags {
  timeout?: number;
  memory?: number;
  threads?: number;
  limit?: Partial<Limits>;
  timings?: boolean;
}

const leastMegabytes = 128;

export function addJobFlags(command: Command): Command {
  const help = 'write the time of each phase and the peak memory to standard error, as JSON';
  return addResourceFlags(command).option('--timings', help);
}

export interface SessionFlags extends Omit<JobFlags, 'timings'> {
  seed?: number;
}

export function addSessionFlags(command: Command): Command {
  return addResourceFlags(command.option('--seed <n>', 'the seed of the random choices (default: 0)', integer(0)));
}

export function addResourceFlags(command: Command): Command {
  return command
    .option('--timeout <seconds>', 'give up after this time, such as 90, 30m or 2h', seconds)
    .option('--memory <size>', 'give up beyond this memory, such as 800M or 4G (default: 3/4 of all)', megabytes)
    .option('--threads <n>', 'threads for large matrices (default: one for each core)', integer(1, 1024))
    .option('--limit <name=value>', 'raise a limit on the input; may be repeated', limit);
}

export function integer(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected an integer from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  const value = quantity(text, { '': 1, s: 1, m: 60, h: 3600 });
  if (value > 0) return value;
  throw new InvalidArgumentError('Expected a positive number of seconds, or a time such as 30m or 2h.');
}

function megabytes(text: string): number {
  const value = quantity(text, { '': 1, m: 1, mb: 1, g: 1024, gb: 1024 });
  if (value >= leastMegabytes && value < 2 ** 30) return Math.floor(value);
  throw new InvalidArgumentError(`Expected a size such as 800M or 4G, and at least ${leastMegabytes}M.`);
}

function quantity(text: string, units: Record<string, number>): number {
  const [, amount, unit = ''] = /^(\d*\.?\d+) ?([a-z]*)$/.exec(text.toLowerCase()) ?? [];
  return Number(amount) * units[unit];
}

function limit(text: string, earlier: Partial<Limits> | undefined): Partial<Limits> {
  try {
    return { ...earlier, ...parseLimit(text) };
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}
