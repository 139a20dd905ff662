import { Refusal } from '../../support/errors.ts';
import { reservedWords } from './grammar.ts';
import { Lexer } from './lexer.ts';
import type { Source } from './source.ts';

const anyWord = reservedWords.join('|');
const hint = new RegExp(String.raw`\b(?:${anyWord})(?:_|\s*(?::?=(?![=>!])|[,\]]))`);
const found = new WeakMap<Source, ReadonlySet<string>>();

/**
 * The words that are reserved in a script. One that the script assigns to or lists as a variable, as in `list = {x}` or
 * `QQ[from, to]`, is an ordinary name throughout it.
 */
export function reservedIn(source: Source): ReadonlySet<string> {
  const known = found.get(source);
  if (known) return known;
  const words = new Set(reservedWords);
  if (hint.test(source.text)) for (const word of declaredNames(source)) words.delete(word);
  found.set(source, words);
  return words;
}

function declaredNames(source: Source): string[] {
  const names: string[] = [];
  let inSquareBrackets = 0;
  try {
    for (const lexer = new Lexer(source); lexer.kind !== 'end';) {
      const { kind, text } = lexer;
      inSquareBrackets += Number(lexer.at('[')) - Number(lexer.at(']'));
      lexer.advance();
      const followers = inSquareBrackets > 0 ? ['_', ',', ']'] : ['_', '=', ':='];
      if (kind === 'name' && followers.some((symbol) => lexer.at(symbol))) names.push(text);
    }
  } catch (error) {
    // The parser reports it, unless it lies after `end`.
    if (!(error instanceof Refusal)) throw error;
  }
  return names;
}
