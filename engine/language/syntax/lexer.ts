import type { Refusal } from '../../support/errors.ts';
import { Unfinished } from '../errors.ts';
import type { Source } from './source.ts';

export type TokenKind = 'name' | 'integer' | 'string' | 'operator' | 'end';

const name = (): RegExp => /[\p{Ll}\p{Lu}\p{Lo}][\p{Ll}\p{Lu}\p{Lo}\p{M}\d']*/uy;
/** Most names match this, which spares the compiling of Unicode's classes. */
const plainName = /[A-Za-z][A-Za-z\d']*(?![A-Za-z\d'\x80-\uffff])/y;
const integer = /\d+/y;
const decimalTail = /\.(?!\.)|[ep]\d|e[+-]\d/y;
/** Macaulay2's operators, the longest first. The parser knows which of them we support. */
const operator =
  /\.\.<|\^\*\*|===?|=!=|[=-]>|<-|[:!<>]=|(?:\+\+|\*\*|\|\||\/\/|[-+*/|%^])=(?!=)|\+\+|\*\*|\|\||\/\/|\\\\|\.\.|_\*|\^\^|<<|>>|[#.?]\?|@@|[!#%&(-/:-@[-_{-~]/y;
const escapes: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', '"': '"', '\\': '\\' };

/** A cursor over the tokens of a script. It makes no object for a token. */
export class Lexer {
  kind: TokenKind = 'end';
  /** The token as written; for a string, its value. */
  text = '';
  start = 0;
  end: number;
  previousEnd = 0;
  /** Whether a line ends between the previous token and this one. */
  onNewLine = false;
  private readonly source: Source;
  private readonly input: string;

  constructor(source: Source, start = 0) {
    this.source = source;
    this.input = source.text;
    this.end = start;
    this.advance();
  }

  at(symbol: string): boolean {
    return this.text === symbol && this.kind === 'operator';
  }

  /** Goes on as if the current token reached to this offset. */
  skipTo(offset: number): void {
    this.end = offset;
    this.advance();
  }

  advance(): void {
    this.previousEnd = this.end;
    this.onNewLine = false;
    this.start = this.skipBlanks(this.end);
    const first = this.input[this.start];
    if (first === undefined) this.take('end', this.start);
    else if (first === ',' || first === '{' || first === '}') this.take('operator', this.start + 1);
    else if (first >= '0' && first <= '9') this.readInteger();
    else if (first === '"') this.readString();
    else if (first === '/' && this.input.startsWith('///', this.start)) this.readRawString();
    else if (!this.read('name', plainName) && !this.read('operator', operator) && !this.read('name', name())) {
      throw this.strayCharacter();
    }
  }

  private take(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.end = end;
    this.text = this.input.slice(this.start, end);
  }

  private read(kind: TokenKind, pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.input)) return false;
    this.take(kind, pattern.lastIndex);
    return true;
  }

  private readInteger(): void {
    this.read('integer', integer);
    decimalTail.lastIndex = this.end;
    if (decimalTail.test(this.input)) {
      const message = 'Decimal numbers are not exact. Write a fraction such as 3/2, or put * between factors.';
      throw this.source.refusal(message, { start: this.start, end: decimalTail.lastIndex });
    }
  }

  private readString(): void {
    let close = this.start + 1;
    while (close < this.input.length && this.input[close] !== '"') close += this.input[close] === '\\' ? 2 : 1;
    if (close >= this.input.length) throw this.unclosed('string', '"', this.start);
    this.take('string', close + 1);
    const written = this.source.originalText(this).slice(1, -1);
    this.text = written.replace(/\\([^])/g, (escape, letter: string) => escapes[letter] ?? escape);
  }

  private readRawString(): void {
    const close = this.input.indexOf('///', this.start + 3);
    if (close < 0) throw this.unclosed('string', '///', this.start);
    this.take('string', close + 3);
    this.text = this.source.originalText(this).slice(3, -3);
  }

  private unclosed(what: string, closer: string, start: number): Refusal {
    const message = `This ${what} is never closed. Add ${closer} at its end.`;
    return this.source.refusal(message, { start, end: start + 1 }, Unfinished);
  }

  private skipBlanks(from: number): number {
    const { input } = this;
    for (let at = from; ;) {
      const code = input.charCodeAt(at);
      if (code === 32 || code === 9 || code === 13 || code === 10) {
        this.onNewLine ||= code === 10;
        at++;
      } else if (code === 45 && input[at + 1] === '-') {
        at = input.indexOf('\n', at);
        if (at < 0) return input.length;
      } else if (code === 45 && input[at + 1] === '*') {
        const close = input.indexOf('*-', at + 2);
        if (close < 0) throw this.unclosed('comment', '*-', at);
        at = close + 2;
      } else return at;
    }
  }

  private strayCharacter(): Refusal {
    const code = this.input.codePointAt(this.start) ?? 0;
    const character = String.fromCodePoint(code);
    const point = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const message = /[\p{C}\p{Z}\ufffd]/u.test(character)
      ? `The character ${point} has no meaning in a script. Check that the file is plain text.`
      : `The character ${character} (${point}) has no meaning here. Remove it, or put it in a comment after --.`;
    return this.refusal(message, this.start);
  }

  private refusal(message: string, start: number): Refusal {
    return this.source.refusal(message, { start, end: start + 1 });
  }
}
