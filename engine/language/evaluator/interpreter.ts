import { Refusal } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import { declareRing } from '../builtins/declaration.ts';
import { known } from '../core/function.ts';
import { negation, shortCircuit } from '../core/logic.ts';
import { ScriptFailure, UnknownName } from '../errors.ts';
import { assignmentOperators } from '../syntax/grammar.ts';
import { setUpWords } from '../syntax/housekeeping.ts';
import { parseExpanded, parseStatements } from '../syntax/parser.ts';
import { Source, type Span } from '../syntax/source.ts';
import {
  isBinary,
  isName,
  withoutBrackets,
  type Binary,
  type Bracketed,
  type Node,
  type Prefix,
} from '../syntax/tree.ts';
import { applyValue } from './application.ts';
import { negate, sumOfElements, type ElementValue } from './arithmetic.ts';
import { closureOf, evaluateControl } from './control.ts';
import type { OptionValue, SymbolValue } from './core-values.ts';
import { asSmallInteger, flattened, mismatch } from './expect.ts';
import { withShownArgument } from './labels.ts';
import { functionNamed, isVariable, predefined, subscriptedName } from './names.ts';
import { negative } from './operators.ts';
import { nameOf, rangeOf } from './ranges.ts';
import { joiningOperators, Machine } from './runtime.ts';
import type { Session } from './session.ts';
import { expandShortNotation } from './short-notation.ts';
import { evaluateAssignment, type Assigner } from './targets.ts';
import { inexactFields } from './unknown.ts';
import { integerValue, isCollection, isElement, NOTHING, type Value } from './values.ts';

const takesShortNotation = new Set(['matrix', 'ideal', 'monomialIdeal']);
const digitValues = [...'0123456789'].map((digit) => integerValue(Number(digit)));

/** Gives the nodes of one script their values. */
export class Interpreter implements Assigner {
  readonly session: Session;
  readonly runtime: Machine;
  /** Nodes that have been evaluated ahead of their statement, and must not act twice. */
  readonly ahead = new Map<Node, Value>();
  private readonly source: Source;
  private readonly trees = new WeakMap<Node, Node>();

  constructor(session: Session, source: Source) {
    this.session = session;
    this.runtime = new Machine(session);
    this.source = source;
  }

  evaluate(node: Node): Value {
    const early = this.ahead.size > 0 && this.ahead.get(node);
    if (early) return early;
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
      case 'control':
        return this.at(node, () => evaluateControl(this, node));
      case ';':
        return node.items.reduce<Value>((_, item) => this.valueOf(item), NOTHING);
      default:
        return this.group(node, (item) => this.evaluate(item));
    }
  }

  valueOf(node: Node): Value {
    return known(this.evaluate(node));
  }

  /** Gives a refusal that has no place yet that of this span. */
  at<T>(span: Span, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof Refusal && !error.place ? placed(error, this.source, span) : error;
    }
  }

  /** A tree is kept only inside a function or a loop, where it is met again. */
  private treeOf(node: Node): Node {
    if (node.kind !== 'expanded') return node;
    const { session } = this;
    const parse = (): Node => parseExpanded(this.source, session.limits, node);
    return session.scope === session.globals ? parse() : getOrCreate(this.trees, node, parse);
  }

  private named(name: string, span: Span): Value {
    return this.session.get(name) ?? predefined(name) ?? this.symbol(name, span);
  }

  private symbol(name: string, span: Span, isQuoted = false): SymbolValue {
    const unknown = (): Refusal => this.source.refusal(this.session.unknown(name), span, UnknownName);
    return { kind: 'symbol', name, isQuoted, unknown };
  }

  private group(node: Bracketed, valueOf: (item: Node) => Value): Value {
    if (node.kind === '[') return { kind: 'array', entries: node.items.map(valueOf) };
    if (node.kind === '(' && node.items.length === 1) return valueOf(node.items[0]);
    return { kind: node.kind === '{' ? 'list' : 'sequence', items: node.items.map(valueOf) };
  }

  private prefix(node: Prefix): Value {
    const { session, runtime } = this;
    const { operator, operand } = node;
    if (operator === 'symbol' || operator === 'local' || operator === 'global') {
      if (operator === 'local' && isName(operand)) session.set(operand.text, undefined, session.scope);
      return isName(operand) ? this.symbol(operand.text, node, true) : this.declared(operand);
    }
    if (operator === '(*)') return { kind: 'sum of twists' };
    const value = this.evaluate(operand);
    return this.at(node, () => {
      if (operator === '>=' || operator === '>')
        return { kind: 'sum of twists', from: asSmallInteger(value, 'the lowest twist') + Number(operator === '>') };
      if (operator === 'not') return negation(runtime, value);
      if (operator === '#') return runtime.operate('# of', value, NOTHING);
      if (operator === '<<') return runtime.operate('<<', { kind: 'file', name: 'stdio' }, value);
      if (operator !== '-') return value;
      if (value.kind === 'infinity') return { ...value, sign: value.sign > 0 ? -1 : 1 };
      return value.kind === 'number' ? negate(value) : session.tracked([value], () => negative(value));
    });
  }

  /** The value of a node in which names are being declared, so that what they stood for does not matter. */
  declared(given: Node): Value {
    const node = this.treeOf(given);
    if (isName(node)) {
      const value = this.session.get(node.text);
      return value && (isCollection(value) || value.kind === 'symbol') ? value : this.symbol(node.text, node, true);
    }
    if ('items' in node && node.kind !== ';') return this.group(node, (item) => this.declared(item));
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
    for (; first.kind === 'binary' && !readsItsLeftSide(first) && !this.ahead.has(first); first = first.left)
      links.push(first);
    const start = first;
    let value =
      start.kind === 'binary' && !this.ahead.has(start)
        ? this.at(start, () => this.special(start))
        : this.evaluate(start);
    for (let link = links.at(-1); link; link = links.at(-1)) {
      const [left, node] = [value, link];
      value = this.at(node, () => this.continueChain(left, links));
    }
    return value;
  }

  /** Takes the next link, or a whole run of them where that is linear and one at a time would be quadratic. */
  private continueChain(left: Value, links: Binary[]): Value {
    const node = links.pop() as Binary;
    const { runtime } = this;
    const { operator } = node;
    if (operator === ' ') return this.apply(left, node);
    if (operator === '.' || operator === '.?') return runtime.operate(operator, left, this.declared(node.right));
    if (['and', 'or', '??'].includes(operator))
      return shortCircuit(runtime, operator, left, () => this.valueOf(node.right));
    if ((operator === '+' || operator === '-') && isElement(left)) return this.sum(left, node, links);
    const operands = [left, this.evaluate(node.right)];
    if (!joiningOperators.includes(operator)) return runtime.operate(operator, left, operands[1]);
    while (links.at(-1)?.operator === operator) operands.push(this.evaluate((links.pop() as Binary).right));
    return runtime.join(operator, operands);
  }

  private sum(left: ElementValue, first: Binary, links: Binary[]): Value {
    const { session } = this;
    const [given, terms] = [[left], [left]];
    const total = (end: Span): Value => this.at(end, () => session.tracked(given, () => sumOfElements(session, terms)));
    for (let node = first; ; node = links.pop() as Binary) {
      const term = this.evaluate(node.right);
      if (!isElement(term)) return this.at(node, () => this.runtime.operate(node.operator, total(node), term));
      given.push(term);
      terms.push(node.operator === '-' ? negate(term) : term);
      if (links.length === 0 || !isBinary(links[links.length - 1], '+', '-')) return total(node);
    }
  }

  private special(node: Binary): Value {
    const { operator, left } = node;
    if (operator === '..' || operator === '..<') return this.range(node, (name) => this.named(name, node));
    if (operator === '->') return closureOf(this, node);
    if (operator === '=>') return this.option(node);
    if (!isName(left) || assignmentOperators.includes(operator)) return evaluateAssignment(this, node);
    if (operator === '_') return this.subscripted(left.text, node);
    return setUpWords.has(left.text) ? NOTHING : this.apply(this.head(left.text, left), node);
  }

  private option({ left, right }: Binary): OptionValue {
    const given = this.evaluate(left);
    const name = isName(left) ? left.text : isVariable(given) ? nameOf(given) : '';
    const key = given.kind === 'symbol' ? { ...given, isQuoted: true } : given;
    const { scope } = this.session;
    const declared = (): Value => this.session.within(scope, () => this.declared(right));
    try {
      const value = this.evaluate(right);
      return { kind: 'option', name, key, value: () => value, declared };
    } catch (error) {
      if (!(error instanceof Refusal) || !/^[A-Z]/.test(name)) throw error;
      const value = (): never => {
        throw error;
      };
      return { kind: 'option', name, key, value, declared };
    }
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

  /** `x_1` is a name of its own, unless `x` has a value with parts or is a function that takes 1 as its first argument. */
  private subscripted(stem: string, node: Binary): Value {
    const { session } = this;
    const index = this.evaluate(node.right);
    const whole = this.named(stem, node.left);
    const isSubscript = index.kind === 'number' || (index.kind === 'sequence' && index.items.every(isElement));
    if (isSubscript && !session.takesIndex(stem)) {
      const name = subscriptedName(stem, index);
      // A function or a loop may list the variables of a ring to come.
      const isListed = whole.kind === 'symbol' && !session.get(name) && session.scope !== session.globals;
      if (isListed) return this.symbol(name, node, true);
      if (session.get(name) || isElement(whole) || whole.kind === 'symbol') return this.named(name, node);
    }
    return this.runtime.operate('_', whole, index);
  }

  /** A function keeps its meaning at the head of an application, even if a variable or a value has taken its name. */
  private head(name: string, span: Span): Value {
    const value = this.named(name, span);
    const callable = ['ring', 'sheaf', 'ring map', 'function'].includes(value.kind);
    return (!callable && functionNamed(name)) || value;
  }

  private apply(head: Value, node: Binary): Value {
    const { session, runtime } = this;
    const { right } = node;
    if (head.kind === 'symbol') return this.inexactRing(head, node);
    if (head.kind === 'function' && head.name === 'monoid' && right.kind === '[') return this.declared(right);
    if (
      right.kind === '[' &&
      !(head.kind === 'function' && !right.items.some((item) => isName(item) && !session.get(item.text)))
    ) {
      const items = right.items.map((item) => this.declared(item));
      return session.tracked([head], () => declareRing(session, head, items));
    }
    const argument = this.evaluate(right);
    if (head.kind !== 'function')
      return session.tracked([head, argument], () => applyValue(session, head, argument, node));
    const short = argument.kind === 'string' && !head.body && takesShortNotation.has(head.name);
    if (short) return runtime.apply(head, this.shortNotation(argument.text, right));
    return runtime.apply(
      head,
      head.body ? argument : withShownArgument(session, this.source, head.name, right, argument),
    );
  }

  /** A session may declare `CC[x,y]`, and is refused only when it uses that ring or its variables. */
  private inexactRing(field: SymbolValue, { right }: Binary): Value {
    const { session } = this;
    if (!session.audience.answersAll || !inexactFields.includes(field.name) || right.kind !== '[')
      throw field.unknown();
    for (const name of flattened(
      session.limits,
      right.items.map((item) => this.declared(item)),
    )) {
      if (name.kind === 'symbol') session.set(name.name, { ...field, name: name.name });
    }
    session.notes.add(`${session.unknown(field.name)} Nothing can be computed over this ring.`);
    return { ...field, isQuoted: true };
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
  return assignmentOperators.includes(node.operator) || isBinary(node, '->', '=>', '..', '..<');
}

/** The same kind of refusal, with a place. The words of a script's own `error` stay as they are. */
function placed(error: Refusal, source: Source, span: Span): Refusal {
  const message = error instanceof ScriptFailure ? error.message : asSentence(error.message);
  return source.refusal(message, span, error.constructor as typeof Refusal);
}

/** The mathematics words some of its refusals as clauses. */
function asSentence(message: string): string {
  const capital = message.replace(
    /^(the|an?|this|there|no|expected) /,
    (word) => word[0].toUpperCase() + word.slice(1),
  );
  return /[.?]$/.test(capital) ? capital : `${capital}.`;
}
