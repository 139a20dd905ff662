import { Refusal } from '../../support/errors.ts';
import { checkLimit, withDefaultLimits, type Limits } from '../../support/limits.ts';
import { withDialectAdvice } from './foreign.ts';
import { withoutHousekeeping } from './housekeeping.ts';
import { Lexer } from './lexer.ts';
import { continuesLine, endsScript, parseStatements } from './parser.ts';
import { Source } from './source.ts';
import type { Node } from './tree.ts';

export interface Script {
  readonly source: Source;
  readonly statements: readonly Node[];
}

export function parseScript(text: string, limits: Limits = withDefaultLimits()): Script {
  return reading(text, () => {
    checkLimit(limits, 'size', text.length, 'The length of the script');
    const source = new Source(text);
    return { source, statements: withoutHousekeeping(source.text, parseStatements(source, limits)) };
  });
}

/** Runs work on a script, so that each refusal has a place and, for another system's syntax, our spelling. */
export function reading<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const start = { line: 1, column: 1 };
    if (error instanceof RangeError && /call stack/.test(error.message)) {
      throw new Refusal('The script is nested too deeply for the stack. Assign its parts to names.', start);
    }
    if (!(error instanceof Refusal)) throw error;
    throw error.place ? withDialectAdvice(error, text) : new Refusal(error.message, start);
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

/**
 * The tokens of a script, one statement on a line. Scripts that differ only in spacing and comments have the same
 * canonical text, and scripts with the same canonical text have the same meaning.
 */
export function canonicalScript(text: string): string {
  try {
    return canonicalTokens(new Source(text)) ?? `\0${text}`;
  } catch (error) {
    if (error instanceof Refusal) return `\0${text}`;
    throw error;
  }
}

function canonicalTokens(source: Source): string | undefined {
  const chunks: string[] = [];
  let tokens: string[] = [];
  let depth = 0;
  let state: 'between' | 'complete' | 'continued' = 'between';
  for (const lexer = new Lexer(source); lexer.kind !== 'end'; lexer.advance()) {
    const { kind, text } = lexer;
    if (depth === 0 && state === 'complete' && (lexer.onNewLine || lexer.at(';'))) state = 'between';
    if (state === 'between' && lexer.at(';')) continue;
    if (state === 'between' && endsScript(source, lexer)) break;
    // The meaning of o3 depends on the prompts, which are no tokens.
    if (source.prompts.length > 0 && kind === 'name' && /^o\d+$/.test(text)) return undefined;
    tokens.push(state === 'between' ? '\n' : ' ', kind === 'string' ? `"${text}"` : text);
    if (kind === 'operator') depth += Number('({['.includes(text)) - Number(')}]'.includes(text));
    state = kind === 'operator' && continuesLine(text) ? 'continued' : 'complete';
    if (tokens.length > 4096) [chunks[chunks.length], tokens] = [tokens.join(''), []];
  }
  return (chunks.join('') + tokens.join('')).slice(1);
}
