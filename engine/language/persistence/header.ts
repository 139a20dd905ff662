import { Refusal } from '../../support/errors.ts';
import { LineReader, linesOf, placeOf, quoted, wordsOf } from './lines.ts';
import type { Line } from './lines.ts';

export interface Header {
  readonly format: 'scc2020' | 'firep';
  readonly parameters: number;
  /** The parameters, counted from 0, in which the filtration grows as the value falls. */
  readonly reversed: number[];
  readonly labels?: string[];
  /** The ranks of the free modules in the order of the file, from the highest homological degree down. */
  readonly sizes: number[];
  readonly sizesLine: Line;
  /** The degree of the module of the last size. It is -1 for the 0 that closes an scc2020 file. */
  readonly lowestDegree: number;
}

const mostParameters = 100;
const rivetDataType = /^\s*--datatype\s+(firep|points|points_fn|metric|metric_fn|bifiltration)\s*$/i;

const isFlag = (line: Line | undefined): boolean => /^\s*--/.test(line?.text ?? '');

/** Whether the text starts as a file of a persistence module does. It may still be refused. */
export function isPersistenceFile(source: string): boolean {
  for (const line of linesOf(source)) {
    if (rivetDataType.test(line.text)) return true;
    if (!isFlag(line)) return /^\s*(scc2020|firep)\s*$/i.test(line.text);
  }
  return false;
}

export function readHeader(lines: LineReader): Header {
  const flags = readFlags(lines);
  if (flags.some(({ text }) => rivetDataType.test(text))) return firepHeader(lines, flags);
  const first = lines.take('the name of the format');
  const format = first.text.trim().toLowerCase();
  if (format === 'scc2020') return sccHeader(lines, flags);
  if (format !== 'firep') {
    throw new Refusal(`Expected "scc2020", "firep" or "--datatype firep", got ${quoted(first.text)}.`, placeOf(first));
  }
  const labels = ['x', 'y'].map((axis) => lines.take(`the label of the ${axis} axis`).text.trim());
  return { ...firepHeader(lines, flags), labels };
}

/** The degrees of homology that can be asked of a file, and the one that is taken by default. */
export function homologyChoices(source: string): { degrees: number[]; standard: number } {
  return choicesOf(readHeader(new LineReader(source)));
}

/** By default the second module of the file holds the generators, as it does in a presentation. */
export function choicesOf({ format, sizes, lowestDegree }: Header): { degrees: number[]; standard: number } {
  const top = lowestDegree + sizes.length - 1;
  if (format === 'firep') return { degrees: [1], standard: 1 };
  return { degrees: Array.from({ length: top + 1 }, (_, degree) => degree), standard: Math.max(0, top - 1) };
}

function readFlags(lines: LineReader): Line[] {
  const flags: Line[] = [];
  while (isFlag(lines.next)) flags.push(lines.take('a flag'));
  return flags;
}

function readCounts(line: Line, what: string): number[] {
  return wordsOf(line.text).map((word, position) => {
    if (/^\d{1,9}$/.test(word)) return Number(word);
    throw new Refusal(`Expected ${what}, got ${quoted(word)}.`, placeOf(line, position));
  });
}

function sccHeader(lines: LineReader, flags: Line[]): Header {
  flags.push(...readFlags(lines));
  const line = lines.take('the number of parameters');
  const [parameters, ...more] = readCounts(line, 'the number of parameters');
  if (more.length > 0 || parameters < 1 || parameters > mostParameters) {
    const expected = `the number of parameters, from 1 to ${mostParameters}`;
    throw new Refusal(`Expected ${expected}, got ${quoted(line.text)}.`, placeOf(line));
  }
  flags.push(...readFlags(lines));
  const sizesLine = lines.take('the sizes of the blocks');
  const sizes = readCounts(sizesLine, 'the size of a block');
  flags.push(...readFlags(lines));
  const reversed = [...new Set(flags.flatMap((flag) => reversedParameters(flag, parameters)))].sort((a, b) => a - b);
  // "r 0" is r free generators, but in "r g 0" the 0 only says that the generators have no boundary.
  const lowestDegree = sizes.length > 1 && sizes.at(-1) === 0 ? -1 : 0;
  return { format: 'scc2020', parameters, reversed, sizes, sizesLine, lowestDegree };
}

function reversedParameters(flag: Line, parameters: number): number[] {
  const [name, ...words] = wordsOf(flag.text);
  const chosen = words.map(Number);
  if (name === '--reverse' && chosen.length > 0 && chosen.every((k) => k >= 1 && k <= parameters && k % 1 === 0)) {
    return chosen.map((k) => k - 1);
  }
  const known = `The only flag of an scc2020 file is --reverse, with parameters from 1 to ${parameters}.`;
  throw new Refusal(`Cannot read the flag ${quoted(flag.text)}. ${known}`, placeOf(flag));
}

/** RIVET's other flags concern its own display and coarsening, and do not change the module in the file. */
const idleFlags = /^(xlabel|ylabel|xbins|ybins|homology|verbosity|num_threads|format|minpres|betti|koszul|binary)$/;

function firepHeader(lines: LineReader, flags: readonly Line[]): Header {
  const values = new Map<string, string>();
  for (const flag of flags) {
    const [word, ...rest] = wordsOf(flag.text);
    const name = word.slice(2).toLowerCase();
    if (name === 'datatype' && rest[0]?.toLowerCase() !== 'firep') {
      const advice = 'Let RIVET or mpfree write a chain complex or a presentation of it first.';
      throw new Refusal(`Of RIVET's data types only firep can be read. ${advice}`, placeOf(flag, 1));
    }
    if (!/^(datatype|[xy]reverse)$/.test(name) && !idleFlags.test(name)) {
      throw new Refusal(`A firep file has no flag ${quoted(word)}.`, placeOf(flag));
    }
    values.set(name, flag.text.trim().slice(word.length).trim());
  }
  const sizesLine = lines.take('the three sizes "t s r"');
  const sizes = readCounts(sizesLine, 'the three sizes "t s r"');
  if (sizes.length !== 3) throw new Refusal(`Expected three sizes "t s r", got ${sizes.length}.`, placeOf(sizesLine));
  const labelled = values.has('xlabel') || values.has('ylabel');
  return {
    format: 'firep',
    parameters: 2,
    reversed: [0, 1].filter((axis) => values.has(`${'xy'[axis]}reverse`)),
    labels: labelled ? [values.get('xlabel') ?? '', values.get('ylabel') ?? ''] : undefined,
    sizes,
    sizesLine,
    lowestDegree: 0,
  };
}
