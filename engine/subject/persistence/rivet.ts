import { Refusal } from '../../support/errors.ts';
import { placeOf, quoted, wordsOf, type Line } from './lines.ts';

/** What the head of one of RIVET's files says about its two axes. */
export interface RivetSettings {
  readonly reversed: number[];
  readonly labels?: string[];
  readonly isCoarsened: boolean;
}

const DATA_TYPES = ['firep', 'points', 'points_fn', 'metric', 'metric_fn', 'bifiltration', 'rivet_msgpack'];

const SHORT_FLAGS = new Map([
  ['-H', '--homology'],
  ['-x', '--xbins'],
  ['-y', '--ybins'],
  ['-V', '--verbosity'],
  ['-f', '--format'],
  ['-b', '--betti'],
  ['-k', '--koszul'],
]);

const AXIS_FLAGS = /^--(datatype|function|[xy](reverse|label|bins))$/;
/** These concern RIVET's output, or how it builds a complex from points, and do not change the module in the file. */
const IDLE_FLAGS = /^--(homology|maxdist|bifil|verbosity|num_?threads|format|minpres|betti|bounds|koszul|binary)$/;

export function isDataType(text: string): boolean {
  return DATA_TYPES.includes(text.trim().toLowerCase());
}

export function namesDataType({ text }: Line): boolean {
  return isDataType(/^\s*--datatype\s(.*)/i.exec(text)?.[1] ?? '');
}

/** Refuses a line unless its word at this position is `firep`. */
export function requireFirep(line: Line, position: number): void {
  if (wordsOf(line.text).at(position)?.toLowerCase() === 'firep') return;
  const advice = 'Let RIVET or mpfree write a chain complex or a presentation of it first.';
  throw new Refusal(`Of RIVET's data types only firep can be read. ${advice}`, placeOf(line, position));
}

export function readRivetFlags(flags: readonly Line[]): RivetSettings {
  const values = new Map<string, string>();
  for (const flag of flags) {
    const [word] = wordsOf(flag.text);
    const name = SHORT_FLAGS.get(word) ?? word.toLowerCase();
    if (!AXIS_FLAGS.test(name) && !IDLE_FLAGS.test(name)) {
      throw new Refusal(`A firep file has no flag ${quoted(word)}.`, placeOf(flag));
    }
    if (name === '--datatype') requireFirep(flag, 1);
    values.set(name, (name.endsWith('label') ? wholeText(flag) : flag.text.trim()).slice(word.length).trim());
  }
  // RIVET lets these two functions fall along the x axis, whatever the data type.
  if (/^(balldensity|eccentricity)\[/.test(values.get('--function') ?? '')) values.set('--xreverse', '');
  const onAxes = (name: string): (string | undefined)[] => ['x', 'y'].map((axis) => values.get(`--${axis}${name}`));
  const labels = onAxes('label');
  return {
    reversed: [0, 1].filter((axis) => onAxes('reverse')[axis] !== undefined),
    ...(labels.some((label) => label !== undefined) && { labels: labels.map((label) => label ?? '') }),
    isCoarsened: onAxes('bins').some((bins) => Number(bins) > 0),
  };
}

/** A line of the older form. A direction in brackets may come before the label: `[-]` reverses the axis. */
export function readAxisLabel(line: Line): { label: string; isReversed: boolean } {
  const text = wholeText(line);
  if (!text.startsWith('[')) return { label: text, isReversed: false };
  const end = text.indexOf(']');
  const direction = text.slice(1, end).trim();
  if (end < 0 || /^[^-+]$/.test(direction)) {
    throw new Refusal(`Expected [-] or [+] before the label of an axis, got ${quoted(text)}.`, placeOf(line));
  }
  return { label: text.slice(end + 1).trim(), isReversed: direction === '-' };
}

/** For RIVET only a whole line is a comment, so a label may hold a #. */
function wholeText({ text, comment = '' }: Line): string {
  return (text + comment).trim();
}
