import type { Refusal } from '../../support/errors.ts';
import { excess, type LimitName, type Limits } from '../../support/limits.ts';
import { Unfinished } from '../errors.ts';
import { closers, unexpectedToken, type OpenBracket } from './complaints.ts';
import { endOfExpanded } from './expanded.ts';
import {
  binaryOperators,
  formOf,
  isControlWord,
  levels,
  postfixOperators,
  prefixOperators,
  prefixWords,
  type ClauseWord,
  type ControlWord,
} from './grammar.ts';
import { Lexer } from './lexer.ts';
import { reservedIn } from './reserved.ts';
import type { Source } from './source.ts';
import { isName, type Leaf, type Node } from './tree.ts';

const assignmentSign = /[ \t]*:?=(?!=)/y;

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

/** Whether the script ends at a token that starts a statement. What follows `end` need not be tokens at all. */
function endsScript(source: Source, lexer: Lexer): boolean {
  if (lexer.kind !== 'name' || lexer.text !== 'end') return lexer.kind === 'end';
  assignmentSign.lastIndex = lexer.end;
  if (assignmentSign.test(source.text))
    throw source.refusal('The word end stops a script. Assign to another name.', lexer);
  return true;
}

function opensOperand(symbol: string): boolean {
  return symbol in closers || symbol === 'not' || isControlWord(symbol);
}

function bracketed(items: Node[]): Node {
  return items.length === 1 ? items[0] : { kind: '(', items, start: items[0].start, end: items[items.length - 1].end };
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
  private readonly open: OpenBracket[] = [];
  /** Nor does it between `if` and `then`, or in the head of a loop. */
  private headers = 0;
  private readonly reserved: ReadonlySet<string>;

  constructor(source: Source, limits: Limits, start: number) {
    this.source = source;
    this.limits = limits;
    this.lexer = new Lexer(source, start);
    this.reserved = reservedIn(source);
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

  /** The token, if it is a sign or a reserved word. */
  private get symbol(): string | undefined {
    const { kind, text } = this.lexer;
    return kind === 'operator' || (kind === 'name' && this.reserved.has(text)) ? text : undefined;
  }

  private get isAtEnd(): boolean {
    const { lexer } = this;
    return lexer.kind === 'end' || (lexer.onNewLine && this.open.length + this.headers === 0);
  }

  /** `left` with the next operator and its operand, if that operator binds more tightly than `level`. */
  private extend(left: Node, level: number): Node | undefined {
    const { lexer, symbol } = this;
    if (this.isAtEnd) return undefined;
    if (symbol === undefined || opensOperand(symbol)) {
      const precedence = symbol === '[' ? levels.squareBracket : levels.application;
      return precedence > level ? this.binary(' ', left, this.expression(levels.application - 1)) : undefined;
    }
    if ((postfixOperators.get(symbol) ?? 0) > level) {
      lexer.advance();
      return this.binary(symbol, left, { kind: '(', items: [], start: left.end, end: lexer.previousEnd });
    }
    const binding = binaryOperators.get(symbol);
    if (!binding || binding.precedence <= level) return undefined;
    lexer.advance();
    const written = symbol === '=' ? this.expanded(SHORTEST_EXPANDED) : undefined;
    return this.binary(symbol, left, written ?? this.expression(binding.strength));
  }

  private binary(operator: string, left: Node, right: Node): Node {
    this.countPart();
    return { kind: 'binary', operator, left, right, start: left.start, end: right.end };
  }

  private operand(level: number): Node {
    const { lexer, symbol } = this;
    const { kind, text, start, end } = lexer;
    this.countPart();
    if (kind === 'end') throw this.unexpected();
    if (symbol !== undefined) {
      if (symbol === '(' || symbol === '{' || symbol === '[') return this.group(symbol);
      if (isControlWord(symbol)) return this.control(symbol);
      const strength = prefixOperators.get(symbol);
      if (!strength) throw this.unexpected();
      lexer.advance();
      return this.prefix(symbol, start, Math.max(level, strength));
    }
    if (kind === 'integer') this.count('digits', text.length, 'The number of digits');
    lexer.advance();
    const strength = kind === 'name' ? prefixWords.get(text) : undefined;
    if (strength && this.startsOperand()) return this.prefix(text, start, Math.max(level, strength));
    return { kind: kind as Leaf['kind'], text, start, end };
  }

  private startsOperand(): boolean {
    const { symbol } = this;
    return !this.isAtEnd && (symbol === undefined || symbol === '#' || (opensOperand(symbol) && symbol !== '['));
  }

  private prefix(operator: string, start: number, level: number): Node {
    const operand = this.expression(level);
    return { kind: 'prefix', operator, operand, start, end: operand.end };
  }

  private control(word: ControlWord): Node {
    const { lexer } = this;
    const { start, end } = lexer;
    const { first, clauses, needs = [] } = formOf(word);
    const parts: Partial<Record<ControlWord | ClauseWord, Node>> = {};
    const isWhole = (): boolean => needs.length === 0 || needs.some((clause) => clause in parts);
    const read = (key: ControlWord | ClauseWord, level: number): void => {
      const isHeader = Number(!isWhole() && !needs.includes(key as ClauseWord));
      this.headers += isHeader;
      parts[key] = this.expression(level);
      this.headers -= isHeader;
    };
    lexer.advance();
    if (clauses.length > 0 || this.startsOperand() || (lexer.at('-') && !this.isAtEnd)) read(word, first);
    for (const clause of clauses) {
      if (this.symbol !== clause) continue;
      lexer.advance();
      read(clause, ['in', 'from', 'to', 'when'].includes(clause) ? levels.header : levels.body);
    }
    if (isWhole()) return { kind: 'control', word, parts, start, end: lexer.previousEnd };
    const example =
      { if: 'if n > 0 then a else b', for: 'for i from 1 to 3 list i^2' }[word as 'if'] ?? 'while i < 3 do i = i + 1';
    const message = `This ${word} needs ${needs.join(' or ')}, as in ${example}.`;
    throw this.source.refusal(message, { start, end }, lexer.kind === 'end' ? Unfinished : undefined);
  }

  private group(kind: OpenBracket['kind']): Node {
    const { lexer } = this;
    const { start } = lexer;
    const steps: Node[] = [];
    let items: Node[] = [];
    this.open.push({ kind, start });
    lexer.advance();
    while (!lexer.at(closers[kind])) {
      if (items.length > 0) {
        if (!lexer.at(',') && !(kind === '(' && lexer.at(';'))) throw this.unexpected();
        if (lexer.at(';')) [steps[steps.length], items] = [bracketed(items), []];
        lexer.advance();
        if (items.length === 0 && lexer.at(')')) break;
      }
      items.push(this.groupItem(kind, items));
    }
    this.open.pop();
    lexer.advance();
    const end = lexer.previousEnd;
    if (steps.length === 0) return { kind, items, start, end };
    const last: Node = items.length > 0 ? bracketed(items) : { kind: 'name', text: 'null', start: end, end };
    return { kind: ';', items: [...steps, last], start, end };
  }

  private groupItem(kind: OpenBracket['kind'], before: readonly Node[]): Node {
    const { lexer } = this;
    const { start } = lexer;
    // The source of a map may be left out: map(F, , entries).
    if (kind === '(' && before.length > 0 && lexer.at(',') && !isName(before[before.length - 1], 'null')) {
      return { kind: 'name', text: 'null', start, end: start };
    }
    // F(>=d) and F(*) are sums of twists.
    if (kind === '(' && before.length === 0 && (lexer.at('>=') || lexer.at('>'))) {
      const { text } = lexer;
      lexer.advance();
      return this.prefix(text, start, levels.item);
    }
    if (kind === '(' && before.length === 0 && lexer.at('*') && this.source.text[lexer.end] === ')') {
      lexer.advance();
      return {
        kind: 'prefix',
        operator: '(*)',
        operand: { kind, items: [], start, end: start },
        start,
        end: start + 1,
      };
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
    return unexpectedToken(this.source, this.lexer, this.open.at(-1));
  }
}
