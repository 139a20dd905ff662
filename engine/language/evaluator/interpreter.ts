import { rationals } from '../../field/rationals.ts';
import { Refusal } from '../../support/errors.ts';
import { callFunction, isFunctionName } from '../builtins/index.ts';
import { declareRing } from '../builtins/declaration.ts';
import { setUpWords } from '../syntax/housekeeping.ts';
import { parseExpanded, parseStatements } from '../syntax/parser.ts';
import { Source, type Span } from '../syntax/source.ts';
import { isBinary, isName, withoutBrackets, type Binary, type Group, type Node, type Prefix } from '../syntax/tree.ts';
import { negate, sumOfElements, type Element } from './arithmetic.ts';
import { applyValue } from './application.ts';
import { assign } from './assignment.ts';
import { asSmallInteger, mismatch } from './expect.ts';
import { negative, operate, operateOnAll } from './operators.ts';
import { indexedName, rangeOf } from './ranges.ts';
import type { Session } from './session.ts';
import { expandShortNotation } from './short-notation.ts';
import type { SymbolValue } from './core-values.ts';
import { fieldRing, integerValue, isCollection, isElement, NOTHING, type Value } from './values.ts';

const constants = new Map<string, Value>([
  ['ZZ', { kind: 'ZZ' }],
  ['QQ', { kind: 'ring', ring: fieldRing(rationals) }],
  ['OO', { kind: 'OO' }],
  ['id', { kind: 'id' }],
  ['null', NOTHING],
]);
const takesShortNotation = new Set(['matrix', 'ideal', 'monomialIdeal']);
const digitValues = [...'0123456789'].map((digit) => integerValue(Number(digit)));

/** Gives the nodes of one script their values. */
export class Interpreter {
  private readonly session: Session;
  private readonly source: Source;

  constructor(session: Session, source: Source) {
    this.session = session;
    this.source = source;
  }

  evaluate(node: Node): Value {
    switch (node.kind) {
      case 'integer':
        return node.text.length === 1 ? digitValues[Number(node.text)] : integerValue(BigInt(node.text));
      case 'string':
        return { kind: 'string', text: node.text };
      case 'name':
        return this.named(node.text, node);
      case 'expanded':
        return this.session.readExpanded(this.source.text, node) ?? this.evaluate(this.treeOf(node));
      case 'prefix':
        return this.prefix(node);
      case 'binary':
        return this.chain(node);
      default:
        return this.group(node, (item) => this.evaluate(item));
    }
  }

  /** Gives a refusal that has no place yet that of this span. */
  at<T>(span: Span, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof Refusal && !error.place ? this.source.refusal(asSentence(error.message), span) : error;
    }
  }

  private treeOf(node: Node): Node {
    return node.kind === 'expanded' ? parseExpanded(this.source, this.session.limits, node) : node;
  }

  private named(name: string, span: Span): Value {
    const value = this.session.get(name) ?? constants.get(name);
    return value ?? (isFunctionName(name) ? { kind: 'function', name } : this.symbol(name, span));
  }

  private symbol(name: string, span: Span): SymbolValue {
    return { kind: 'symbol', name, unknown: () => this.source.refusal(this.session.unknown(name), span) };
  }

  private group(node: Group, valueOf: (item: Node) => Value): Value {
    if (node.kind === '[') throw this.source.refusal('A list is written in braces: {x, y}.', node);
    if (node.kind === '(' && node.items.length === 1) return valueOf(node.items[0]);
    return { kind: node.kind === '{' ? 'list' : 'sequence', items: node.items.map(valueOf) };
  }

  private prefix(node: Prefix): Value {
    if (node.operator === 'symbol')
      return isName(node.operand) ? this.symbol(node.operand.text, node) : this.declared(node.operand);
    const value = this.evaluate(node.operand);
    return node.operator === '-' ? this.at(node, () => negative(value)) : value;
  }

  /** The value of a node in which names are being declared, so that what they stood for does not matter. */
  private declared(given: Node): Value {
    const node = this.treeOf(given);
    if (isName(node)) {
      const value = this.session.get(node.text);
      return value && isCollection(value) ? value : this.symbol(node.text, node);
    }
    if ('items' in node) return this.group(node, (item) => this.declared(item));
    if (isBinary(node, '_') && isName(node.left)) {
      const stem = node.left.text;
      return this.at(node, () => this.symbol(subscriptedName(stem, this.evaluate(node.right)), node));
    }
    if (!isBinary(node, '..', '..<')) return this.evaluate(node);
    return this.at(node, () => this.range(node, (name) => this.symbol(name, node)));
  }

  /** The operators down the left side of a tree, which may be very many, are applied in a loop. */
  private chain(top: Binary): Value {
    const links: Binary[] = [];
    let first: Node = top;
    for (; first.kind === 'binary' && !readsItsLeftSide(first); first = first.left) links.push(first);
    const start = first;
    let value = start.kind === 'binary' ? this.at(start, () => this.special(start)) : this.evaluate(start);
    for (let link = links.at(-1); link; link = links.at(-1)) {
      const [left, node] = [value, link];
      value = this.at(node, () => this.continueChain(left, links));
    }
    return value;
  }

  /** Takes the next link, or a whole run of them where that is linear and one at a time would be quadratic. */
  private continueChain(left: Value, links: Binary[]): Value {
    const node = links.pop() as Binary;
    const { operator } = node;
    if (operator === ' ') return this.apply(left, node);
    if (operator === '.') return operate(this.session, '.', left, this.declared(node.right));
    if ((operator === '+' || operator === '-') && isElement(left)) return this.sum(left, node, links);
    const operands = [left, this.evaluate(node.right)];
    if (!['++', '|', '||'].includes(operator)) return operate(this.session, operator, left, operands[1]);
    while (links.at(-1)?.operator === operator) operands.push(this.evaluate((links.pop() as Binary).right));
    return operateOnAll(this.session, operator, operands);
  }

  private sum(left: Element, first: Binary, links: Binary[]): Value {
    const terms = [left];
    const total = (end: Span): Value => this.at(end, () => sumOfElements(this.session, terms));
    for (let node = first; ; node = links.pop() as Binary) {
      const term = this.evaluate(node.right);
      if (!isElement(term)) return this.at(node, () => operate(this.session, node.operator, total(node), term));
      terms.push(node.operator === '-' ? negate(term) : term);
      if (links.length === 0 || !isBinary(links[links.length - 1], '+', '-')) return total(node);
    }
  }

  private special(node: Binary): Value {
    const { operator, left, right } = node;
    if (operator === '..' || operator === '..<') return this.range(node, (name) => this.named(name, node));
    if (operator === '=' || operator === ':=') return this.assignment(node);
    if (!isName(left)) throw new Refusal('The left side of => must be the name of an option, as in Degrees => {1, 2}.');
    if (operator === '_') return this.subscripted(left.text, node);
    if (operator === ' ') return setUpWords.has(left.text) ? NOTHING : this.apply(this.head(left.text, left), node);
    return { kind: 'option', name: left.text, value: () => this.evaluate(right), declared: () => this.declared(right) };
  }

  private range(node: Binary, named: (name: string) => Value): Value {
    const [first, last] = [node.left, node.right].map((end) => {
      const value = this.evaluate(end);
      const inner = withoutBrackets(end);
      return { value, isName: isName(inner) || isBinary(inner, '_'), end };
    });
    const numeric = [first, last].every(({ value }) => value.kind === 'number' || isCollection(value));
    const ofNames = !numeric && first.isName && last.isName;
    const [from, to] = [first, last].map(({ value, end }) =>
      ofNames && !isVariable(value) ? this.declared(end) : value,
    );
    const items = rangeOf(this.session, from, to, named);
    return { kind: 'sequence', items: node.operator === '..<' ? items.slice(0, -1) : items };
  }

  private assignment({ operator, left, right }: Binary): Value {
    const target = isName(left) ? this.symbol(left.text, left) : isBinary(left, '_') ? this.declared(left) : undefined;
    if (target?.kind !== 'symbol')
      throw this.source.refusal('Only a name can be assigned to, as in R = QQ[x,y].', left);
    const value = this.evaluate(right);
    if (value.kind !== 'symbol') return assign(this.session, target.name, operator, value);
    if (value.name !== target.name) throw value.unknown();
    this.session.set(target.name, undefined);
    return NOTHING;
  }

  private subscripted(stem: string, node: Binary): Value {
    const index = this.evaluate(node.right);
    const isSubscript = index.kind === 'number' || index.kind === 'sequence';
    if (isSubscript && !this.session.takesIndex(stem)) return this.named(subscriptedName(stem, index), node);
    return operate(this.session, '_', this.named(stem, node.left), index);
  }

  /** A function keeps its meaning at the head of an application, even if a variable or a value has taken its name. */
  private head(name: string, span: Span): Value {
    const value = this.named(name, span);
    const callable = ['ring', 'sheaf', 'ring map', 'function'].includes(value.kind);
    return !callable && isFunctionName(name) ? { kind: 'function', name } : value;
  }

  private apply(head: Value, node: Binary): Value {
    const { session } = this;
    const { right } = node;
    if (head.kind === 'symbol') throw head.unknown();
    if (right.kind === '[') {
      return declareRing(
        session,
        head,
        right.items.map((item) => this.declared(item)),
      );
    }
    const argument = this.evaluate(right);
    if (head.kind !== 'function') return applyValue(session, head, argument, node);
    const short = argument.kind === 'string' && takesShortNotation.has(head.name);
    return callFunction(session, head, short ? this.shortNotation(argument.text, right) : argument);
  }

  private shortNotation(text: string, span: Span): Value {
    try {
      const source = new Source(expandShortNotation(text));
      const rows = new Interpreter(this.session, source).evaluate(parseStatements(source, this.session.limits)[0]);
      const entries = isCollection(rows) ? rows.items.flatMap((row) => (isCollection(row) ? row.items : [row])) : [];
      const stray = entries.find((entry) => !isElement(entry));
      if (stray) throw mismatch('a polynomial', stray);
      return rows;
    } catch (error) {
      throw error instanceof Refusal ? this.source.refusal(error.message, span) : error;
    }
  }
}

/** Whether the left side is read as it is written, and not simply evaluated. */
function readsItsLeftSide(node: Binary): boolean {
  if (node.operator === ' ' || node.operator === '_') return isName(node.left);
  return isBinary(node, '=', ':=', '=>', '..', '..<');
}

function isVariable(value: Value): boolean {
  return value.kind === 'symbol' || (value.kind === 'polynomial' && value.variable !== undefined);
}

function subscriptedName(stem: string, index: Value): string {
  const items = index.kind === 'sequence' && index.items.length > 0 ? index.items : [index];
  return indexedName(
    stem,
    items.map((item) => asSmallInteger(item, 'a subscript')),
  );
}

/** The mathematics words some of its refusals as clauses. */
function asSentence(message: string): string {
  const capital = message.replace(
    /^(the|an?|this|there|no|expected) /,
    (word) => word[0].toUpperCase() + word.slice(1),
  );
  return /[.?]$/.test(capital) ? capital : `${capital}.`;
}
