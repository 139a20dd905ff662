import { Refusal } from '../../support/errors.ts';
import { LineReader, linesOf, placeOf, quoted, wordsOf, type Line } from './lines.ts';
import { isDataType, namesDataType, readAxisLabel, readRivetFlags, requireFirep, type RivetSettings } from './rivet.ts';

export interface Header {
  readonly format: 'scc2020' | 'firep';
  readonly parameters: number;
  /** The parameters, counted from 0, in which the filtration grows as the value falls. */
  readonly reversed: number[];
  readonly labels?: string[];
  /** Whether the file asks RIVET to round the grades to a coarser grid. */
  readonly isCoarsened?: boolean;
  /** The ranks of the free modules in the order of the file, from the highest homological degree down. */
  readonly sizes: number[];
  readonly sizesLine: Line;
  /** The degree of the module of the last size. It is -1 for the 0 that closes an scc2020 file. */
  readonly lowestDegree: number;
}

const mostParameters = 100;

const isFlag = (line: Line | undefined): boolean => /^\s*-[-a-z]/i.test(line?.text ?? '');

/** Whether the text starts as a file of a persistence module does. It may still be refused. */
export function isPersistenceFile(source: string): boolean {
  for (const line of linesOf(source)) {
    if (namesDataType(line)) return true;
    if (!isFlag(line)) return /^\s*scc2020\s*$/i.test(line.text) || isDataType(line.text);
  }
  return false;
}

export function readPersistenceHeader(lines: LineReader): Header {
  const flags = readFlags(lines);
  if (flags.some(namesDataType)) return firepHeader(lines, readRivetFlags(flags));
  const first = lines.take('the name of the format');
  const format = first.text.trim().toLowerCase();
  if (format === 'scc2020') return sccHeader(lines, flags);
  if (!isDataType(format)) {
    throw new Refusal(`Expected "scc2020", "firep" or "--datatype firep", got ${quoted(first.text)}.`, placeOf(first));
  }
  requireFirep(first, 0);
  const flagged = readRivetFlags(flags);
  const axes = ['x', 'y'].map((axis) => readAxisLabel(lines.take(`the label of the ${axis} axis`)));
  return firepHeader(lines, {
    ...flagged,
    labels: axes.map(({ label }) => label),
    reversed: [0, 1].filter((axis) => axes[axis].isReversed || flagged.reversed.includes(axis)),
  });
}

/** The degrees of homology that can be asked of a file, and the one that is taken by default. */
export function homologyChoices(source: string): { degrees: number[]; standard: number } {
  return choicesOf(readPersistenceHeader(new LineReader(source)));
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

function firepHeader(lines: LineReader, settings: RivetSettings): Header {
  const line = lines.take('the three sizes "t s r"');
  const sizesLine = { ...line, text: line.text.replaceAll(',', ' ') };
  const sizes = readCounts(sizesLine, 'the three sizes "t s r"');
  if (sizes.length !== 3) throw new Refusal(`Expected three sizes "t s r", got ${sizes.length}.`, placeOf(sizesLine));
  return { format: 'firep', parameters: 2, ...settings, sizes, sizesLine, lowestDegree: 0 };
}
