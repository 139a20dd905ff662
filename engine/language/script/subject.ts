import { summandsOf, type Summands } from '../../api/splitting.ts';
import { Refusal } from '../../support/errors.ts';
import { watched } from '../../support/interrupt.ts';
import { LimitPassed } from '../../support/limits.ts';
import { getOrCreate } from '../../support/lists.ts';
import { keyOf } from '../core/keys.ts';
import { ScriptExit, type Audience } from '../evaluator/audience.ts';
import { Interpreter } from '../evaluator/interpreter.ts';
import { calledByExpression } from '../evaluator/labels.ts';
import { Session, type SessionOptions } from '../evaluator/session.ts';
import { isModule, type ModuleValue, type Value } from '../evaluator/values.ts';
import { withDialectAdvice } from '../syntax/foreign.ts';
import { asCall } from '../syntax/housekeeping.ts';
import { canBeLeft, effectsOf, isAsk, isLook } from '../syntax/looks.ts';
import { parseScript, reading } from '../syntax/script.ts';
import type { Source } from '../syntax/source.ts';
import { isBinary, type Node } from '../syntax/tree.ts';
import { refuseLostTerm, rememberOutput, runStatement } from './statement.ts';

/** A look is evaluated only to report its faults, so it is left after about a third of a second, counted as work. */
const LOOK_EFFORT = 300;
const EFFORT_OF_A_STEP = 0.001;

class LookLeft extends Error {}

/** What a look that was left stands for as `oo`. A look that reads it is left too. */
const LEFT: Value = {
  kind: 'list',
  get items(): never {
    throw new LookLeft();
  },
};

function isSubject(value: Value): boolean {
  return isModule(value) || ['matrix', 'ideal', 'ring'].includes(value.kind);
}

/** Runs a script for its subject: the last value that it leaves or asks about. */
class SubjectSearch implements Audience {
  readonly answersAll = false;
  readonly session: Session;
  last: { value: Value; statement: Node; isAsked: boolean } | undefined;
  private readonly asked = new Map<Node, ModuleValue[]>();
  private readonly source: Source;
  private readonly statements: readonly Node[];
  private readonly interpreter: Interpreter;
  private readonly faults: Refusal[] = [];
  private readonly isAssigned = (name: string): boolean => this.session.get(name) !== undefined;
  private statement: Node;
  private isLooking = false;

  constructor(text: string, options: SessionOptions) {
    this.session = new Session(options, this);
    ({ source: this.source, statements: this.statements } = parseScript(text, this.session.limits));
    this.interpreter = new Interpreter(this.session, this.source);
    this.statement = this.statements[0];
  }

  write(): void {}

  leave(value: Value): void {
    if (isSubject(value)) this.last = { value, statement: this.statement, isAsked: false };
  }

  ask(value: ModuleValue): void {
    this.last = { value, statement: this.statement, isAsked: true };
    const earlier = getOrCreate(this.asked, this.statement, () => []);
    if (earlier.length < 2 && earlier[0]?.subject !== value.subject) earlier.push(value);
  }

  split(value: ModuleValue): Summands {
    if (this.isLooking) throw new LookLeft();
    return summandsOf(value, this.session.settings);
  }

  /** Hands the last value to `use`, which may refuse it at its place. */
  run<T>(use: (value: Value) => T): T {
    const { statements, source } = this;
    try {
      statements.forEach((statement, k) => {
        this.statement = statement;
        if (this.last)
          refuseLostTerm(
            source,
            statement,
            statements.slice(k + 1, k + 50).every((next) => this.isLook(next)),
          );
        if (this.isLook(statement)) this.look(statement, k);
        else this.take(statement, runStatement(this.interpreter, source, statement));
      });
    } catch (error) {
      if (!(error instanceof ScriptExit)) throw error;
    }
    const { last } = this;
    if (last) {
      const { statement, value, isAsked } = last;
      const named = isAsked ? value : calledByExpression(this.session, source, statement, value);
      return this.interpreter.at(statement, () => use(named));
    }
    const [fault] = this.faults;
    throw (
      fault ??
      new Refusal('The script is empty: there is nothing to decompose. Try R = QQ[x,y] and then coker matrix{{x,y}}.')
    );
  }

  /** Notes the lines that ask about anything but the subject. */
  noteOtherQuestions(subject: ModuleValue): void {
    const isOther = (value: ModuleValue): boolean =>
      value.subject !== subject.subject && keyOf(value) !== keyOf(subject);
    const others = [...this.asked].filter(([, values]) => values.some(isOther));
    const lines = [...new Set(others.map(([statement]) => this.lineOf(statement)))];
    if (lines.length === 0 || !this.last) return;
    const where =
      lines.length === 1 ? `line ${lines[0]}` : `lines ${lines.slice(0, -1).join(', ')} and ${lines.at(-1)}`;
    this.session.notes.add(
      `This result is about the last subject, in line ${this.lineOf(this.last.statement)}. The script also asks ` +
        `about others, in ${where}: summands run answers every question.`,
    );
  }

  private isLook(statement: Node): boolean {
    return isLook(statement, this.isAssigned);
  }

  private lineOf(statement: Node): number {
    return this.source.place(statement).line;
  }

  /** Any other last value is refused, since what comes before it is unlikely to be what was meant. */
  private take(statement: Node, value: Value): void {
    const isAnswer = isBinary(statement, '=', ':=') && this.isLook(statement.right);
    const isAside = isAnswer || ['nothing', 'file', 'function'].includes(value.kind);
    if (value.kind === 'list' && value.of) this.last = { value: value.of, statement, isAsked: true };
    else if (isSubject(value) || !(isAside || this.last?.isAsked)) this.last = { value, statement, isAsked: false };
  }

  private look(statement: Node, position: number): void {
    const { interpreter, source, session } = this;
    const effects = effectsOf(statement, this.isAssigned);
    const isOwnFunction = (name: string): boolean => session.get(name)?.kind === 'function';
    const reader = this.statements.at(position + 1);
    const isRead = reader && !this.isLook(reader) && /\boo\b/.test(source.text.slice(reader.start, reader.end));
    if (isRead || !canBeLeft(statement, effects, isOwnFunction)) {
      return void runStatement(interpreter, source, statement);
    }
    for (const effect of effects) {
      const node = isAsk(effect, this.isAssigned) ? effect.right : effect;
      const value = runStatement(interpreter, source, node);
      interpreter.ahead.set(node, value);
      if (node === effect) this.take(statement, value);
      else interpreter.at(effect, () => interpreter.runtime.apply({ kind: 'function', name: 'summands' }, value));
    }
    this.attempt(statement);
    interpreter.ahead.clear();
  }

  /** What a look notes on its way says nothing about the subject. */
  private attempt(statement: Node): void {
    const { session, source } = this;
    const notes = new Set(session.notes);
    let effort = 0;
    const spend = (amount: number): void => {
      if ((effort += amount) > LOOK_EFFORT) throw new LookLeft();
    };
    [this.isLooking, session.onStep] = [true, () => spend(EFFORT_OF_A_STEP)];
    try {
      watched(spend, () => runStatement(this.interpreter, source, statement));
    } catch (error) {
      rememberOutput(session, source, statement, LEFT);
      if (error instanceof LookLeft || error instanceof LimitPassed) {
        const isAssertion = asCall(statement).word === 'assert';
        if (isAssertion)
          notes.add(`The assertion in line ${this.lineOf(statement)} was not checked: summands run checks it.`);
      } else if (error instanceof Refusal) {
        const { line, column } = error.place ?? source.place(statement);
        this.faults.push(error);
        notes.add(
          `Line ${line}, column ${column} only looks at a value, and was passed over. ${withDialectAdvice(error, source.original).message}`,
        );
      } else throw error;
    } finally {
      [this.isLooking, session.onStep] = [false, undefined];
    }
    session.notes.clear();
    for (const note of notes) session.notes.add(note);
  }
}

/** Runs the statements of a script, and hands on the last value that it leaves or asks about. */
export function withLastValue<T>(
  text: string,
  options: SessionOptions,
  use: (value: Value, session: Session, noteOtherQuestions: (subject: ModuleValue) => void) => T,
): T {
  const search = new SubjectSearch(text, options);
  const note = (subject: ModuleValue): void => search.noteOtherQuestions(subject);
  return reading(text, 1, () => search.run((value) => use(value, search.session, note)));
}
