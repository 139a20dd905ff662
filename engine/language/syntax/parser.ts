import type { Refusal } from '../../support/errors.ts';
import { excess, type LimitName, type Limits } from '../../support/limits.ts';
import { endOfExpanded } from './expanded.ts';
import { Lexer } from './lexer.ts';
import type { Source } from './source.ts';
import { isName, type Group, type Node } from './tree.ts';

/** Macaulay2's table: an operator takes the left operand by its precedence, and the right one by its strength. */
const binaryOperators = new Map(
  (
    [
      ['= := =>', 14, 13],
      ['||', 38, 38],
      [':', 40, 39],
      ['|', 42, 42],
      ['.. ..<', 48, 48],
      ['+ - ++', 50, 50],
      ['**', 52, 52],
      ['* / // %', 56, 56],
      ['^ ^** _ . #', 68, 68],
    ] as const
  ).flatMap(([all, precedence, strength]) => all.split(' ').map((one) => [one, { precedence, strength }] as const)),
);
const levels = { item: 10, timing: 12, sign: 50, squareBracket: 54, application: 60, postfix: 66, symbol: 72 };
export const timingWords = ['time', 'elapsedTime', 'timing', 'elapsedTiming'];
const prefixWords = new Map([...timingWords.map((word) => [word, levels.timing] as const), ['symbol', levels.symbol]]);
const assignmentSign = /[ \t]*:?=(?!=)/y;
const closers = { '(': ')', '{': '}', '[': ']' };
const bracketNames = { '(': 'bracket', '{': 'brace', '[': 'square bracket' };

/** Outside a list, a short expression keeps its tree: it is more likely `-1` or `R^2` than a polynomial. */
const SHORTEST_EXPANDED = 20;
/** A sparse matrix is mostly zeros, and no message points at one. */
const ZERO: Node = { kind: 'integer', text: '0', start: 0, end: 0 };

/** The statements of a script, up to `end`. */
export function parseStatements(source: Source, limits: Limits): Node[] {
  return new Parser(source, limits, 0).statements();
}

/** The tree of an `expanded` leaf. */
export function parseExpanded(source: Source, limits: Limits, leaf: Node): Node {
  return new Parser(source, limits, leaf.start).item();
}

/** Whether a line that ends with this operator goes on in the next. */
export function continuesLine(operator: string): boolean {
  return binaryOperators.has(operator);
}

/** Whether the script ends at a token that starts a statement. What follows `end` need not be tokens at all. */
export function endsScript(source: Source, lexer: Lexer): boolean {
  if (lexer.kind !== 'name' || lexer.text !== 'end') return lexer.kind === 'end';
  assignmentSign.lastIndex = lexer.end;
  if (assignmentSign.test(source.text))
    throw source.refusal('The word end stops a script. Assign to another name.', lexer);
  return true;
}

/** It recurses only where the script nests: sums, products and lists are loops. */
class Parser {
  private readonly source: Source;
  private readonly limits: Limits;
  private readonly lexer: Lexer;
  private depth = 0;
  private parts = 0;
  private zeros = 0;
  /** Inside brackets a line end does not end the statement. */
  private readonly open: { kind: Group['kind']; start: number }[] = [];

  constructor(source: Source, limits: Limits, start: number) {
    this.source = source;
    this.limits = limits;
    this.lexer = new Lexer(source, start);
  }

  statements(): Node[] {
    const { lexer } = this;
    const statements: Node[] = [];
    while (!endsScript(this.source, lexer)) {
      if (lexer.at(';')) lexer.advance();
      else {
        statements.push(this.item());
        if (lexer.kind !== 'end' && !lexer.onNewLine && !lexer.at(';')) throw this.unexpected();
      }
    }
    return statements;
  }

  item(): Node {
    return this.expression(levels.item);
  }

  private expression(level: number): Node {
    this.count('nesting', ++this.depth, 'The depth of nesting');
    let left = this.operand(level);
    for (let longer = this.extend(left, level); longer; longer = this.extend(left, level)) left = longer;
    this.depth--;
    return left;
  }

  /** `left` with the next operator and its operand, if that operator binds more tightly than `level`. */
  private extend(left: Node, level: number): Node | undefined {
    const { lexer } = this;
    if (lexer.kind === 'end' || (lexer.onNewLine && this.open.length === 0)) return undefined;
    const operator = lexer.text;
    if (lexer.kind !== 'operator' || operator in closers) {
      const precedence = lexer.at('[') ? levels.squareBracket : levels.application;
      return precedence > level ? this.binary(' ', left, this.expression(levels.application - 1)) : undefined;
    }
    if ((operator === '_*' || operator === '~') && levels.postfix > level) {
      lexer.advance();
      return this.binary(operator, left, { kind: '(', items: [], start: left.end, end: lexer.previousEnd });
    }
    const binding = binaryOperators.get(operator);
    if (!binding || binding.precedence <= level) return undefined;
    lexer.advance();
    const written = operator === '=' ? this.expanded(SHORTEST_EXPANDED) : undefined;
    return this.binary(operator, left, written ?? this.expression(binding.strength));
  }

  private binary(operator: string, left: Node, right: Node): Node {
    this.countPart();
    return { kind: 'binary', operator, left, right, start: left.start, end: right.end };
  }

  private operand(level: number): Node {
    const { lexer } = this;
    const { kind, text, start, end } = lexer;
    this.countPart();
    if (kind === 'end') throw this.unexpected();
    if (kind === 'operator') {
      if (text === '(' || text === '{' || text === '[') return this.group(text);
      if (text !== '-' && text !== '+') throw this.unexpected();
      lexer.advance();
      return this.prefix(text, start, Math.max(level, levels.sign));
    }
    if (kind === 'integer') this.count('digits', text.length, 'The number of digits');
    lexer.advance();
    const strength = kind === 'name' ? prefixWords.get(text) : undefined;
    if (strength && this.startsOperand()) return this.prefix(text, start, Math.max(level, strength));
    return { kind, text, start, end };
  }

  /** A word such as `time` is an ordinary name unless an operand follows it. */
  private startsOperand(): boolean {
    const { lexer } = this;
    if (lexer.onNewLine && this.open.length === 0) return false;
    return lexer.kind === 'operator' ? lexer.at('(') || lexer.at('{') : lexer.kind !== 'end';
  }

  private prefix(operator: string, start: number, level: number): Node {
    const operand = this.expression(level);
    return { kind: 'prefix', operator, operand, start, end: operand.end };
  }

  private group(kind: Group['kind']): Node {
    const { lexer } = this;
    const { start } = lexer;
    const items: Node[] = [];
    this.open.push({ kind, start });
    lexer.advance();
    while (!lexer.at(closers[kind])) {
      if (items.length > 0) {
        if (!lexer.at(',')) throw this.unexpected();
        lexer.advance();
      }
      items.push(this.groupItem(kind, items));
    }
    this.open.pop();
    lexer.advance();
    return { kind, items, start, end: lexer.previousEnd };
  }

  private groupItem(kind: Group['kind'], before: readonly Node[]): Node {
    const { lexer } = this;
    const { start } = lexer;
    // The source of a map may be left out: map(F, , entries).
    if (kind === '(' && before.length > 0 && lexer.at(',') && !isName(before[before.length - 1], 'null')) {
      return { kind: 'name', text: 'null', start, end: start };
    }
    if (kind === '{' && lexer.text === '0' && lexer.kind === 'integer' && this.source.text[lexer.end] === ',') {
      this.count('entries', ++this.zeros, 'The number of entries up to here');
      lexer.advance();
      return ZERO;
    }
    return this.expanded(kind === '{' ? 0 : SHORTEST_EXPANDED) ?? this.item();
  }

  private expanded(shortest: number): Node | undefined {
    const { lexer } = this;
    const { start } = lexer;
    const end = endOfExpanded(this.source.text, start, this.open.length > 0);
    if (end === undefined || end === lexer.end || end - start < shortest) return undefined;
    this.countPart();
    lexer.skipTo(end);
    return { kind: 'expanded', text: '', start, end };
  }

  private countPart(): void {
    this.count('tokens', ++this.parts, 'The number of parts in the script up to here');
  }

  private count(name: LimitName, amount: number, what: string): void {
    if (amount > this.limits[name]) throw this.source.refusal(excess(this.limits, name, amount, what), this.lexer);
  }

  private unexpected(): Refusal {
    const { lexer, source } = this;
    const bracket = this.open.at(-1);
    if (bracket && (lexer.kind === 'end' || lexer.at(';'))) {
      const { kind, start } = bracket;
      const rows = lexer.at(';') ? ' Rows of a matrix are written {{a,b},{c,d}}.' : '';
      const message = `This ${bracketNames[kind]} ${kind} is never closed. Add the missing ${closers[kind]}.${rows}`;
      return source.refusal(message, { start, end: start + 1 });
    }
    if (lexer.kind === 'end') {
      const last = { start: lexer.previousEnd - 1, end: lexer.previousEnd };
      return source.refusal(
        'The script ends in the middle of an expression. Complete it, or remove the operator.',
        last,
      );
    }
    return source.refusal(this.complaint(lexer.text), lexer);
  }

  private complaint(token: string): string {
    const bracket = this.open.at(-1);
    const closing = Object.values(closers).includes(token);
    if (closing && bracket && closers[bracket.kind] !== token) {
      const { line, column } = this.source.place({ start: bracket.start, end: bracket.start });
      return `Expected ${closers[bracket.kind]} to close the ${bracket.kind} at line ${line}, column ${column}, got ${token}.`;
    }
    if (closing && !bracket) return `This ${token} closes nothing. Remove it, or add the opening bracket.`;
    if (token === ',' && !bracket) return 'A comma needs brackets around it, as in ideal(x, y).';
    if (closing || token === ',' || token === ';' || binaryOperators.has(token)) {
      return `Expected a value before ${token}. Add one, or remove the sign that is too many.`;
    }
    return `The operator ${token} is not supported. A script consists of assignments and expressions.`;
  }
}
