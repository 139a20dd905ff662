import { Refusal, type Place } from '../../support/errors.ts';

export interface Line {
  readonly number: number;
  /** Without its comment. */
  readonly text: string;
  readonly comment?: string;
}

export function wordsOf(text: string): string[] {
  return text.match(/[^\s;]+|;/g) ?? [];
}

/** The place of a word of the line, counted from 0, or of the end of the line if there are fewer. */
export function placeOf(line: Line, word = 0): Place {
  const match = [...line.text.matchAll(/[^\s;]+|;/g)][word] as RegExpExecArray | undefined;
  const column = (match?.index ?? line.text.trimEnd().length) + 1;
  return { line: line.number, column, endLine: line.number, endColumn: column + (match?.[0].length ?? 0) };
}

export function quoted(text: string): string {
  const shown = text.trim();
  return JSON.stringify(shown.length > 40 ? `${shown.slice(0, 40)}...` : shown);
}

/** The lines of a file, whatever their ends, without comments and blank lines. */
export function* linesOf(source: string): Generator<Line, undefined> {
  const pattern = /([^\r\n#]*)([^\r\n]*)(?:\r*\n|\r|$)/y;
  for (let number = 1; pattern.lastIndex < source.length; number++) {
    const [, text = '', comment] = pattern.exec(source) ?? [];
    if (/\S/.test(text)) yield { number, text, comment };
  }
}

/** Lines with one of look-ahead. */
export class LineReader {
  /** The last line that was taken. */
  last: Line = { number: 1, text: '' };
  next: Line | undefined;
  private readonly lines: Generator<Line, undefined>;

  constructor(source: string) {
    this.lines = linesOf(source);
    this.next = this.lines.next().value;
  }

  take(expected: string): Line {
    if (!this.next) throw new Refusal(`The file ends where ${expected} should follow.`, placeOf(this.last));
    this.last = this.next;
    this.next = this.lines.next().value;
    return this.last;
  }
}
