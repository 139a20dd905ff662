import { Refusal, type Place } from '../../support/errors.ts';
import { checkLimit, withDefaultLimits, type Limits } from '../../support/limits.ts';
import { Unfinished } from '../errors.ts';
import { withDialectAdvice } from './foreign.ts';
import { withoutHousekeeping } from './housekeeping.ts';
import { askingWords } from './looks.ts';
import { parseStatements } from './parser.ts';
import { Source } from './source.ts';
import { isName, someNode, type Node } from './tree.ts';

export interface Script {
  readonly source: Source;
  readonly statements: readonly Node[];
}

export function parseScript(text: string, limits: Limits = withDefaultLimits(), firstLine = 1): Script {
  return reading(text, firstLine, () => {
    checkLimit(limits, 'size', text.length, 'The length of the script');
    const source = new Source(text, firstLine);
    return { source, statements: withoutHousekeeping(parseStatements(source, limits)) };
  });
}

/** Runs work on a script, so that each refusal has a place and, for another system's syntax, our spelling. */
export function reading<T>(text: string, firstLine: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const start = { line: firstLine, column: 1 };
    if (error instanceof RangeError && /call stack/.test(error.message)) {
      throw new Refusal('The script is nested too deeply for the stack. Assign its parts to names.', start);
    }
    if (!(error instanceof Refusal)) throw error;
    throw error.place ? withDialectAdvice(error, text, firstLine) : new Refusal(error.message, start);
  }
}

/** The first fault of syntax, if there is one. Nothing is evaluated. */
export function checkSyntax(text: string, limits?: Partial<Limits>): Refusal | undefined {
  try {
    parseScript(text, withDefaultLimits(limits));
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Whether more lines could complete the text. */
export function isUnfinished(text: string): boolean {
  return checkSyntax(text) instanceof Unfinished;
}

/** The statements of a script with their places, each with the semicolon that silences it. */
export function statementsOf(text: string, limits?: Partial<Limits>): { text: string; place: Place; asks: boolean }[] {
  const { source, statements } = parseScript(text, withDefaultLimits(limits));
  return statements.map((statement) => {
    const span = { start: statement.start, end: endWithSemicolon(source, statement) };
    const asks = someNode(statement, (node) => isName(node) && askingWords.includes(node.text));
    return { text: source.originalText(span), place: source.place(span), asks };
  });
}

export function endWithSemicolon(source: Source, { end }: Node): number {
  const semicolon = /[ \t]*;/y;
  semicolon.lastIndex = end;
  return semicolon.test(source.text) ? semicolon.lastIndex : end;
}
