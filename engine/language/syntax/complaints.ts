import type { Refusal } from '../../support/errors.ts';
import { Unfinished } from '../errors.ts';
import { binaryOperators, isClauseWord } from './grammar.ts';
import type { Lexer } from './lexer.ts';
import type { Source } from './source.ts';

export const closers = { '(': ')', '{': '}', '[': ']' };
const bracketNames = { '(': 'bracket', '{': 'brace', '[': 'square bracket' };

export interface OpenBracket {
  readonly kind: keyof typeof closers;
  readonly start: number;
}

/** The refusal of the token at which the lexer stands, inside this bracket. */
export function unexpectedToken(source: Source, lexer: Lexer, bracket: OpenBracket | undefined): Refusal {
  if (bracket && (lexer.kind === 'end' || lexer.at(';'))) {
    const { kind, start } = bracket;
    const rows = lexer.at(';') ? ' Rows of a matrix are written {{a,b},{c,d}}.' : '';
    const message = `This ${bracketNames[kind]} ${kind} is never closed. Add the missing ${closers[kind]}.${rows}`;
    return source.refusal(message, { start, end: start + 1 }, lexer.kind === 'end' ? Unfinished : undefined);
  }
  if (lexer.kind !== 'end') return source.refusal(complaint(source, lexer.text, bracket), lexer);
  const message = 'The script ends in the middle of an expression. Complete it, or remove the operator.';
  return source.refusal(message, { start: lexer.previousEnd - 1, end: lexer.previousEnd }, Unfinished);
}

function complaint(source: Source, token: string, bracket: OpenBracket | undefined): string {
  const closing = Object.values(closers).includes(token);
  if (closing && bracket && closers[bracket.kind] !== token) {
    const { line, column } = source.place({ start: bracket.start, end: bracket.start });
    return `Expected ${closers[bracket.kind]} to close the ${bracket.kind} at line ${line}, column ${column}, got ${token}.`;
  }
  if (closing && !bracket) return `This ${token} closes nothing. Remove it, or add the opening bracket.`;
  if (token === ',' && !bracket) return 'A comma needs brackets around it, as in ideal(x, y).';
  if (closing || token === ',' || token === ';' || binaryOperators.has(token)) {
    return `Expected a value before ${token}. Add one, or remove the sign that is too many.`;
  }
  if (isClauseWord(token)) return `The word ${token} is out of place. It belongs to an if, a for, a while or a try.`;
  return `The operator ${token} is not supported.`;
}
